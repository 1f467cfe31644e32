package id.kokoh.adapters.yaml;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import id.kokoh.model.BadInputException;
import id.kokoh.model.Origin;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/** Lays the keys of one model over those of another. */
public final class Overlay {
  private Overlay() {}

  /**
   * Mappings are merged key by key. A top-level list gains the other's entries, and anything else
   * is replaced.
   */
  public static MappingNode merge(MappingNode base, MappingNode over) {
    return (MappingNode) merge(base, over, "", 0);
  }

  /** The tree that sets one value, whose path is keys joined by points. */
  static MappingNode setting(List<String> path, Node value, Origin origin) {
    Mark mark = Document.mark(origin.file(), origin.line());
    Node node = value;
    for (String key : Lists.reverse(path)) {
      node = Document.mapping(List.of(new NodeTuple(Document.scalar(key, mark), node)), mark);
    }
    return (MappingNode) node;
  }

  private static Node merge(Node base, Node over, String key, int depth) {
    if (base instanceof MappingNode old
        && over instanceof MappingNode more
        && depth < Document.DEEPEST) {
      List<NodeTuple> pairs = new ArrayList<>(old.getValue());
      for (NodeTuple pair : more.getValue()) {
        String name = text(pair.getKeyNode());
        int place =
            Iterables.indexOf(
                old.getValue(), each -> text(each.getKeyNode()).equalsIgnoreCase(name));
        if (place < 0) {
          pairs.add(pair);
        } else {
          pairs.set(
              place,
              new NodeTuple(
                  pairs.get(place).getKeyNode(),
                  merge(pairs.get(place).getValueNode(), pair.getValueNode(), name, depth + 1)));
        }
      }
      return Document.mapping(pairs, base.getStartMark());
    }
    if (depth != 1 || !(base instanceof SequenceNode old)) {
      return over;
    }
    if (over instanceof MappingNode byName) {
      List<Node> items = new ArrayList<>(old.getValue());
      byName.getValue().forEach(pair -> change(items, pair));
      return Document.list(items, base.getStartMark());
    }
    return over instanceof SequenceNode more && !key.equalsIgnoreCase("storeys")
        ? Document.list(
            Stream.concat(old.getValue().stream(), more.getValue().stream()).toList(),
            base.getStartMark())
        : over;
  }

  /** Changes the entries of a name, the one at a place counted from 1, or with `all` every one. */
  private static void change(List<Node> items, NodeTuple pair) {
    String name = text(pair.getKeyNode());
    int[] places =
        IntStream.range(0, items.size())
            .filter(i -> nameOf(items.get(i)).equalsIgnoreCase(name))
            .toArray();
    if (places.length == 0) {
      places =
          IntStream.range(0, items.size())
              .filter(i -> name.equalsIgnoreCase("all") || name.equals(String.valueOf(i + 1)))
              .toArray();
    }
    if (places.length == 0) {
      Mark mark = pair.getKeyNode().getStartMark();
      throw new BadInputException(
          new Origin(mark.getName(), mark.getLine() + 1),
          "the model's list has no entry named or numbered '" + name + "'");
    }
    Arrays.stream(places)
        .forEach(i -> items.set(i, merge(items.get(i), pair.getValueNode(), name, 2)));
  }

  private static String nameOf(Node entry) {
    return entry instanceof MappingNode keys
        ? keys.getValue().stream()
            .filter(pair -> text(pair.getKeyNode()).equalsIgnoreCase("name"))
            .map(pair -> text(pair.getValueNode()))
            .findFirst()
            .orElse("")
        : "";
  }

  static String text(Node node) {
    return node instanceof ScalarNode scalar ? scalar.getValue().strip() : "";
  }
}
