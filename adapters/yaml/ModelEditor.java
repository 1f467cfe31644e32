package id.kokoh.adapters.yaml;

import static java.util.stream.Collectors.joining;

import id.kokoh.adapters.files.Folders;
import id.kokoh.adapters.files.TextFiles;
import id.kokoh.design.Design;
import id.kokoh.model.BadInputException;
import id.kokoh.model.Bars;
import id.kokoh.model.Edition;
import id.kokoh.model.Numbers;
import id.kokoh.model.Origin;
import id.kokoh.model.Reinforcement;
import id.kokoh.model.Section;
import id.kokoh.model.Ties;
import id.kokoh.model.WallSection;
import id.kokoh.report.DesignReport;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.nodes.CollectionNode;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/** Writes a design into the text of its model, so that all its author wrote stays as it was. */
public final class ModelEditor {
  private static final Pattern PLAIN = Pattern.compile("[A-Za-z][A-Za-z0-9_.+-]*");

  private final String text;
  private final MappingNode root;

  /** What to put at each place, and up to where it replaces the text. */
  private final NavigableMap<Integer, Map.Entry<Integer, String>> edits = new TreeMap<>();

  private ModelEditor(String text, Path file) {
    this.text = text;
    root = Document.parse(text, file);
  }

  /**
   * The model with the design's rows, and with the files that it names still found from its new
   * place.
   */
  public static String withDesign(Path model, Path output, Design design) {
    ModelEditor editor = new ModelEditor(TextFiles.read(model).replace("\r\n", "\n"), model);
    editor.repoint(model, output);
    List<String> keys = new ArrayList<>();
    if (child(editor.root, "steel").isEmpty()) {
      keys.add(
          "steel: {main: "
              + Numbers.trimmed(design.steel().main(), 1)
              + ", transverse: "
              + Numbers.trimmed(design.steel().transverse(), 1)
              + "}");
    }
    List<String> rows = design.groups().stream().map(ModelEditor::row).toList();
    Optional<Node> existing = child(editor.root, "reinforcement");
    if (existing.isPresent()) {
      editor.prepend(existing.get(), rows, model);
    } else if (!rows.isEmpty()) {
      keys.add(
          isFlow(editor.root)
              ? "reinforcement: [\n  " + String.join(",\n  ", rows) + "]"
              : "reinforcement:\n  - " + String.join("\n  - ", rows));
    }
    editor.add(keys);
    design.walls().forEach(wall -> editor.reinforce(wall, model));
    return editor.result()
        + "\n"
        + DesignReport.quantities(design)
            .lines()
            .map(line -> ("# " + line).strip() + "\n")
            .collect(joining());
  }

  private static Optional<Node> child(Node parent, String key) {
    return parent instanceof MappingNode mapping
        ? mapping.getValue().stream()
            .filter(
                pair ->
                    pair.getKeyNode() instanceof ScalarNode name
                        && name.getValue().equalsIgnoreCase(key))
            .map(NodeTuple::getValueNode)
            .findFirst()
        : Optional.empty();
  }

  private void repoint(Path model, Path output) {
    Optional<Node> site = child(root, "site");
    Stream<Node> spectra =
        Arrays.stream(Edition.values())
            .flatMap(
                edition ->
                    site
                        .flatMap(s -> child(s, "hazard"))
                        .flatMap(h -> child(h, String.valueOf(edition.year())))
                        .flatMap(h -> child(h, "spectrum"))
                        .stream());
    Stream.concat(
            spectra,
            Stream.concat(
                site.flatMap(s -> child(s, "logs")).stream(), child(root, "schedule").stream()))
        .flatMap(
            node -> node instanceof SequenceNode list ? list.getValue().stream() : Stream.of(node))
        .forEach(
            node -> {
              if (node instanceof ScalarNode name
                  && !ModelFile.beside(output, name.getValue())
                      .equals(ModelFile.beside(model, name.getValue()))) {
                Path target = ModelFile.beside(model, name.getValue()).toAbsolutePath().normalize();
                Path folder = Folders.holding(output);
                String path =
                    (Objects.equals(folder.getRoot(), target.getRoot())
                            ? folder.relativize(target)
                            : target)
                        .toString();
                edits.put(
                    offset(name.getStartMark()),
                    Map.entry(offset(name.getEndMark()), quoted(path.replace('\\', '/'))));
              }
            });
  }

  /** In front, so that the rows that were there still have the last word. */
  private void prepend(Node list, List<String> rows, Path model) {
    if (!(list instanceof SequenceNode sequence)) {
      throw new BadInputException(
          new Origin(model.toString(), list.getStartMark().getLine() + 1),
          "write `reinforcement` as a list, so that rows can be added to it");
    }
    String indent = " ".repeat(list.getStartMark().getColumn());
    insert(
        offset(list.getStartMark()) + (isFlow(sequence) ? 1 : 0),
        rows.stream()
            .map(row -> isFlow(sequence) ? row + ", " : "- " + row + "\n" + indent)
            .collect(joining()));
  }

  /** A wall's bars go into its section, which must be written out and be its own. */
  private void reinforce(WallSection wall, Path model) {
    NodeTuple entry =
        ((MappingNode) child(root, "sections").orElseThrow())
            .getValue().stream()
                .filter(
                    pair -> ((ScalarNode) pair.getKeyNode()).getValue().strip().equals(wall.name()))
                .findFirst()
                .orElseThrow();
    MappingNode section = (MappingNode) entry.getValueNode();
    Optional<Mark> own =
        section.getValue().stream()
            .map(pair -> pair.getKeyNode().getStartMark())
            .filter(mark -> mark.getIndex() > entry.getKeyNode().getStartMark().getIndex())
            .findFirst();
    if (section.getAnchor() != null || own.isEmpty()) {
      throw new BadInputException(
          new Origin(model.toString(), entry.getKeyNode().getStartMark().getLine() + 1),
          "write section "
              + wall.name()
              + " out, without an anchor, so that its bars can be added to it");
    }
    WallSection.Steelwork bars = wall.bars().orElseThrow();
    List<String> keys =
        new ArrayList<>(
            List.of(
                "vertical: " + bars.vertical().notation(),
                "horizontal: " + bars.horizontal().notation()));
    bars.boundary()
        .ifPresent(
            zone ->
                keys.add(
                    "boundary: {length: "
                        + Numbers.trimmed(zone.length(), 0)
                        + ", bars: "
                        + zone.bars().notation()
                        + ", hoops: "
                        + zone.hoops().notation()
                        + "}"));
    if (child(section, "cover").isEmpty()) {
      keys.add("cover: " + Numbers.trimmed(wall.cover().orElseThrow(), 1));
    }
    String after = isFlow(section) ? ", " : "\n" + " ".repeat(own.get().getColumn());
    insert(offset(own.get()), String.join(after, keys) + after);
  }

  private void add(List<String> keys) {
    if (isFlow(root)) {
      insert(
          offset(root.getStartMark()) + 1,
          keys.stream().map(key -> key + ",\n ").collect(joining()));
    } else {
      insert(
          offset(root.getEndMark()),
          "\n"
              + keys.stream()
                  .map(key -> key.indent(root.getStartMark().getColumn()))
                  .collect(joining()));
    }
  }

  private static boolean isFlow(CollectionNode<?> node) {
    return node.getFlowStyle() == DumperOptions.FlowStyle.FLOW;
  }

  private void insert(int at, String addition) {
    edits.put(at, Map.entry(at, addition));
  }

  private int offset(Mark mark) {
    return text.offsetByCodePoints(0, mark.getIndex());
  }

  private String result() {
    StringBuilder edited = new StringBuilder(text);
    edits
        .descendingMap()
        .forEach((from, edit) -> edited.replace(from, edit.getKey(), edit.getValue()));
    return edited.toString();
  }

  private static String row(Design.Group group) {
    Section section = group.section();
    return "{section: "
        + quoted(section.name())
        + ", storeys: "
        + quoted(group.storeys())
        + ", cover: "
        + Numbers.trimmed(section.cover().orElseThrow(), 1)
        + ", "
        + bars(section.reinforcement().orElseThrow())
        + "}";
  }

  private static String bars(Reinforcement bars) {
    if (bars instanceof Reinforcement.OfBeam beam) {
      return "support: " + zone(beam.support()) + ", midspan: " + zone(beam.midspan());
    }
    Reinforcement.OfColumn column = (Reinforcement.OfColumn) bars;
    String layout =
        column.bars() instanceof Reinforcement.ByFace faces
            ? "{along-b: "
                + faces.alongB().notation()
                + ", along-h: "
                + faces.alongH().notation()
                + "}"
            : ((Reinforcement.Spread) column.bars()).bars().notation();
    return "bars: "
        + layout
        + ", hoops: {end: "
        + ties(column.end())
        + ", middle: "
        + ties(column.middle())
        + "}";
  }

  private static String zone(Reinforcement.Zone zone) {
    return "{top: "
        + Bars.notation(zone.top())
        + ", bottom: "
        + Bars.notation(zone.bottom())
        + zone.side().map(side -> ", side: " + side.notation()).orElse("")
        + ", stirrups: "
        + ties(zone.stirrups())
        + "}";
  }

  private static String ties(Optional<Ties> ties) {
    return ties.orElseThrow().notation();
  }

  private static String quoted(String name) {
    return PLAIN.matcher(name).matches() && !name.equalsIgnoreCase("null")
        ? name
        : '"' + name.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"';
  }
}
