package id.kokoh.adapters.yaml;

import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.ImmutableSet;
import id.kokoh.adapters.files.Spelling;
import id.kokoh.model.BadInputException;
import id.kokoh.model.Edition;
import id.kokoh.model.Items;
import id.kokoh.model.Origin;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.Tag;

/**
 * Sets single values of a model, as the row of a portfolio does. A value that would change nothing
 * is refused.
 */
public final class Overrides {
  /** Their entries have the user's own names, and a new one would go unused. */
  private static final ImmutableSet<String> NAMED =
      ImmutableSet.of("concrete", "materials", "sections");

  /** A site is given in one way, so each key ends those that would rival it. */
  private static final ImmutableListMultimap<String, String> RIVALS =
      ImmutableListMultimap.<String, String>builder()
          .putAll("class", "logs")
          .putAll("logs", "class")
          .putAll("ss", "sds", "sd1", "spectrum")
          .putAll("s1", "sds", "sd1", "spectrum")
          .putAll("sds", "ss", "spectrum")
          .putAll("sd1", "ss", "spectrum")
          .putAll("spectrum", "ss", "s1", "sds", "sd1")
          .putAll("zone", "spectrum")
          .putAll("risk-category", "occupancy")
          .putAll("occupancy", "risk-category")
          .build();

  private Overrides() {}

  /** The keys that a path may begin with. */
  public static List<String> roots() {
    return Keys.MODEL.known();
  }

  /** Takes the values by their paths, which are keys joined by points. */
  public static MappingNode apply(MappingNode model, Map<String, String> values, Origin origin) {
    MappingNode changed = model;
    for (String name : values.keySet()) {
      List<String> path = path(Ascii.toLowerCase(name));
      refuseHidden(model, path, name, origin);
      List<String> parent = path.subList(0, path.size() - 1);
      List<String> rivals = RIVALS.get(Items.last(path));
      // S1 goes with the Ss beside which it stands.
      boolean mapped =
          rivals.contains("ss")
              && at(model, parent).flatMap(hazard -> child(hazard, "ss")).isPresent();
      changed =
          without(
              changed,
              parent,
              mapped ? Stream.concat(rivals.stream(), Stream.of("s1")).toList() : rivals);
    }
    for (Map.Entry<String, String> each : values.entrySet()) {
      for (List<String> path : paths(changed, each.getKey(), origin)) {
        changed =
            Overlay.merge(
                changed, Overlay.setting(path, Document.value(each.getValue(), origin), origin));
      }
    }
    return changed;
  }

  /** Other parts of a model may replace a value after it is set. */
  private static void refuseHidden(
      MappingNode model, List<String> path, String name, Origin origin) {
    String plain = String.join(".", path);
    if (plain.matches("sections\\.[^.]*\\.(bars|hoops|cover|support|midspan|diagonals)\\b.*")
        && Stream.of("schedule", "reinforcement").anyMatch(key -> child(model, key).isPresent())) {
      throw new BadInputException(
          origin,
          name
              + ": the model's `schedule` or `reinforcement` would replace it; name another"
              + " `schedule`, or a file under `with`");
    }
    if (path.size() > 1
        && path.get(0).equals("analysis")
        && at(model, List.of("analysis", "editions")).stream()
            .flatMap(Overrides::pairs)
            .anyMatch(pair -> child(pair.getValueNode(), path.get(1)).isPresent())) {
      throw new BadInputException(
          origin, name + ": the model's `analysis.editions` would replace it; set it there");
    }
  }

  /**
   * Refuses an edition under which a row's site would count only in part. Takes the model as the
   * row has changed it.
   */
  public static void requireWholeSite(
      MappingNode model, Map<String, String> values, Edition edition, Origin origin) {
    List<String> paths =
        values.keySet().stream()
            .map(name -> String.join(".", path(Ascii.toLowerCase(name))))
            .toList();
    String own = "site.hazard." + edition.year();
    if (paths.stream()
        .anyMatch(
            path -> path.startsWith(own) || path.equals("site") || path.equals("site.hazard"))) {
      return;
    }
    if (paths.stream().anyMatch(path -> path.startsWith("site.hazard."))) {
      throw new BadInputException(
          origin, "the row gives a hazard for another edition, but none for " + edition.year());
    }
    if ((paths.contains("site.class") || paths.contains("site.logs"))
        && Stream.of("sds", "spectrum")
            .anyMatch(key -> at(model, path(own + "." + key)).isPresent())) {
      throw new BadInputException(
          origin,
          "the model states its spectrum for "
              + edition.year()
              + ", which the row's site class would not change; give the row a hazard too");
    }
  }

  private static Optional<Node> at(Node root, List<String> path) {
    return path.isEmpty()
        ? Optional.of(root)
        : child(root, path.get(0)).flatMap(next -> at(next, path.subList(1, path.size())));
  }

  private static List<String> path(String name) {
    return Splitter.on('.').trimResults().splitToList(name);
  }

  /** With `all` as each of the model's names. */
  private static List<List<String>> paths(MappingNode model, String name, Origin origin) {
    List<String> path = path(name);
    Optional<Node> at = Optional.of(model);
    for (int i = 0; i + 1 < path.size(); i++) {
      String key = path.get(i);
      at = at.flatMap(node -> child(node, key));
      if (at.filter(node -> node instanceof ScalarNode && !node.getTag().equals(Tag.NULL))
          .isPresent()) {
        throw new BadInputException(
            origin, name + ": the model gives `" + key + "` as one value, so set all of it");
      }
    }
    if (path.size() < 3 || !NAMED.contains(Ascii.toLowerCase(path.get(0)))) {
      return List.of(path);
    }
    List<String> known =
        child(model, path.get(0)).stream()
            .flatMap(Overrides::pairs)
            .map(pair -> Overlay.text(pair.getKeyNode()))
            .toList();
    List<String> meant =
        path.get(1).equalsIgnoreCase("all")
            ? known
            : Spelling.match(path.get(1), known).stream().toList();
    if (meant.isEmpty()) {
      throw new BadInputException(
          origin,
          name
              + ": the model has no '"
              + path.get(1)
              + "' under "
              + path.get(0)
              + Spelling.hint(path.get(1), known));
    }
    return meant.stream()
        .map(each -> Stream.concat(Stream.of(path.get(0), each), path.stream().skip(2)).toList())
        .toList();
  }

  private static Stream<NodeTuple> pairs(Node node) {
    return node instanceof MappingNode map ? map.getValue().stream() : Stream.empty();
  }

  private static String key(NodeTuple pair) {
    return Ascii.toLowerCase(Overlay.text(pair.getKeyNode()));
  }

  private static Optional<Node> child(Node node, String key) {
    return pairs(node)
        .filter(pair -> key(pair).equalsIgnoreCase(key))
        .map(NodeTuple::getValueNode)
        .findFirst();
  }

  private static MappingNode without(MappingNode node, List<String> path, List<String> keys) {
    return Document.mapping(
        pairs(node)
            .filter(pair -> !path.isEmpty() || !keys.contains(key(pair)))
            .map(
                pair ->
                    !path.isEmpty()
                            && key(pair).equals(path.get(0))
                            && pair.getValueNode() instanceof MappingNode inner
                        ? new NodeTuple(
                            pair.getKeyNode(), without(inner, path.subList(1, path.size()), keys))
                        : pair)
            .toList(),
        node.getStartMark());
  }
}
