package id.kokoh.adapters.yaml;

import static java.util.stream.Collectors.joining;

import id.kokoh.adapters.files.Folders;
import id.kokoh.adapters.files.TextFiles;
import id.kokoh.design.Design;
import id.kokoh.model.BadInputException;
import id.kokoh.model.Edition;
import id.kokoh.model.Numbers;
import id.kokoh.model.Origin;
import id.kokoh.model.Section;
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
    design.parts().forEach(part -> editor.reinforce(part, model));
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
                site.flatMap(s -> child(s, "logs")).stream(),
                Stream.concat(
                    child(root, "schedule").stream(),
                    child(root, "soil").flatMap(soil -> child(soil, "cone")).stream())))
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
    addKeys(
        (MappingNode) entry.getValueNode(),
        entry.getKeyNode().getStartMark(),
        keys,
        wall.cover().orElseThrow(),
        model);
  }

  private void reinforce(Design.Part part, Path model) {
    Node list = child(root, part.item().list()).orElseThrow();
    addKeys(
        (MappingNode)
            (list instanceof SequenceNode items ? items.getValue().get(part.item().index()) : list),
        list.getStartMark(),
        BarText.of(part),
        part.bars().cover().orElseThrow(),
        model);
  }

  /** Before the first key that is the entry's own, and no merged one's. */
  private void addKeys(MappingNode entry, Mark after, List<String> bars, double cover, Path model) {
    Optional<Mark> own =
        entry.getValue().stream()
            .map(pair -> pair.getKeyNode().getStartMark())
            .filter(
                mark ->
                    mark.getIndex() >= Math.max(after.getIndex(), entry.getStartMark().getIndex()))
            .findFirst();
    if (entry.getAnchor() != null || own.isEmpty() || child(entry, "bars").isPresent()) {
      throw new BadInputException(
          new Origin(model.toString(), entry.getStartMark().getLine() + 1),
          "write this entry out, without an anchor or empty `bars`, so that its bars can be added"
              + " to it");
    }
    List<String> keys = new ArrayList<>(bars);
    if (child(entry, "cover").isEmpty()) {
      keys.add("cover: " + Numbers.trimmed(cover, 1));
    }
    String between = isFlow(entry) ? ", " : "\n" + " ".repeat(own.get().getColumn());
    insert(offset(own.get()), String.join(between, keys) + between);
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
        + BarText.of(section.reinforcement().orElseThrow())
        + "}";
  }

  private static String quoted(String name) {
    return PLAIN.matcher(name).matches() && !name.equalsIgnoreCase("null")
        ? name
        : '"' + name.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"';
  }
}
