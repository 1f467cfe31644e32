package id.kokoh.adapters.yaml;

import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.ImmutableSet;
import id.kokoh.adapters.files.Spelling;
import id.kokoh.model.BadInputException;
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
          .putAll("sds", "ss", "s1", "spectrum")
          .putAll("sd1", "ss", "s1", "spectrum")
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
      changed = without(changed, path.subList(0, path.size() - 1), RIVALS.get(Items.last(path)));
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
