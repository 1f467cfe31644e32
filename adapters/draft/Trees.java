package id.kokoh.adapters.draft;

import id.kokoh.adapters.yaml.Document;
import id.kokoh.model.Numbers;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;

/** Turns a model's tree into YAML nodes that are marked with the lines of its source. */
final class Trees {
  private static final int DIGITS = 8;

  private Trees() {}

  static MappingNode nodes(Map<String, Object> model, Path file) {
    return (MappingNode) node(model, Document.mark(file.toString(), 0));
  }

  private static Node node(Object value, Mark mark) {
    if (value instanceof Draft.Sourced sourced) {
      return node(sourced.value(), Document.mark(mark.getName(), sourced.line()));
    }
    if (value instanceof Map<?, ?> map) {
      return Document.mapping(
          map.entrySet().stream()
              .map(pair -> new NodeTuple(node(pair.getKey(), mark), node(pair.getValue(), mark)))
              .toList(),
          mark);
    }
    if (value instanceof List<?> list) {
      return Document.list(list.stream().map(item -> node(item, mark)).toList(), mark);
    }
    return Document.scalar(scalar(value), mark);
  }

  static String scalar(Object value) {
    return value instanceof Double number ? Numbers.significant(number, DIGITS) : value.toString();
  }
}
