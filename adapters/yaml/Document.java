package id.kokoh.adapters.yaml;

import com.google.common.collect.Lists;
import id.kokoh.adapters.files.TextFiles;
import id.kokoh.model.BadInputException;
import id.kokoh.model.Origin;
import java.nio.file.Path;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/** Parses YAML into nodes that keep their lines. No object is ever constructed from a tag. */
public final class Document {
  private static final int MOST_ALIASES = 1000;
  private static final long MOST_VALUES = 2_000_000;
  private static final int LONGEST_LINE = 200_000;
  static final int DEEPEST = 20;

  private Document() {}

  public static MappingNode parse(String text, Path file) {
    refuseExcess(text, file);
    LoaderOptions options = new LoaderOptions();
    options.setMaxAliasesForCollections(MOST_ALIASES);
    options.setNestingDepthLimit(DEEPEST);
    options.setCodePointLimit(Integer.MAX_VALUE);
    options.setMergeOnCompose(true);
    try {
      if (new Composer(new ParserImpl(new StreamReader(text), options), new Resolver(), options)
              .getSingleNode()
          instanceof MappingNode root) {
        if (size(root, new IdentityHashMap<>(), 0) > MOST_VALUES) {
          throw new BadInputException(
              Origin.of(file),
              "with its aliases written out, it has more than "
                  + MOST_VALUES
                  + " values, or contains itself");
        }
        return root;
      }
      throw new BadInputException(
          Origin.of(file),
          "this is not a model file, which starts with `kokoh: 1`; `kokoh init` writes one");
    } catch (MarkedYAMLException e) {
      Mark mark = e.getProblemMark();
      Mark context = e.getContextMark();
      String cause =
          e.getProblem()
              + (context == null || e.getContext() == null
                  ? ""
                  : " (" + e.getContext() + ", from line " + (context.getLine() + 1) + ")");
      throw new BadInputException(
          new Origin(file.toString(), mark == null ? 0 : mark.getLine() + 1),
          "not valid YAML: " + (cause.contains("(TAB)") ? "indent with spaces, not tabs" : cause));
    } catch (YAMLException e) {
      throw new BadInputException(Origin.of(file), "not valid YAML: " + e.getMessage());
    }
  }

  /** The parser takes minutes over these. */
  private static void refuseExcess(String text, Path file) {
    int line = 1;
    int length = 0;
    long values = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      line += c == '\n' ? 1 : 0;
      length = c == '\n' || c == '\r' ? 0 : length + 1;
      values += c == '\n' || c == ',' ? 1 : 0;
      if (length > LONGEST_LINE || values > MOST_VALUES) {
        throw new BadInputException(
            new Origin(file.toString(), line),
            length > LONGEST_LINE
                ? "this line has more than " + LONGEST_LINE + " characters"
                : "the file has more than " + MOST_VALUES + " values");
      }
    }
  }

  /** How many values a node stands for, as far as it matters. */
  private static long size(Node node, IdentityHashMap<Node, Long> known, int depth) {
    if (node instanceof ScalarNode) {
      return 1;
    }
    Long before = known.putIfAbsent(node, MOST_VALUES + 1);
    if (before != null || depth > 2 * DEEPEST) {
      return before != null ? before : MOST_VALUES + 1;
    }
    long sum = 1;
    for (Node child :
        node instanceof MappingNode map
            ? Lists.transform(map.getValue(), NodeTuple::getValueNode)
            : ((SequenceNode) node).getValue()) {
      sum += size(child, known, depth + 1);
    }
    known.put(node, Math.min(sum, MOST_VALUES + 1));
    return Math.min(sum, MOST_VALUES + 1);
  }

  /** A file whose nodes keep its name when they are laid over another's. */
  public static MappingNode readMarked(Path file) {
    return (MappingNode)
        marked(
            parse(TextFiles.read(file), file),
            node -> mark(file.toString(), node.getStartMark().getLine() + 1),
            new IdentityHashMap<>(),
            0);
  }

  /** One value in YAML, as if it stood at a place. */
  public static Node value(String text, Origin origin) {
    Mark mark = mark(origin.file(), origin.line());
    if (!text.startsWith("{") && !text.startsWith("[")) {
      return scalar(text, mark);
    }
    try {
      return marked(
          parse("value: " + text, Path.of(origin.file())).getValue().get(0).getValueNode(),
          node -> mark,
          new IdentityHashMap<>(),
          0);
    } catch (BadInputException e) {
      throw new BadInputException(origin, e.causes().get(0).cause());
    }
  }

  private static Node marked(
      Node node, Function<Node, Mark> marks, IdentityHashMap<Node, Node> done, int depth) {
    Node known = done.get(node);
    if (known != null) {
      return known;
    }
    Mark mark = marks.apply(node);
    if (depth > DEEPEST) {
      throw new BadInputException(
          new Origin(mark.getName(), mark.getLine() + 1), "an alias contains itself");
    }
    UnaryOperator<Node> inner = child -> marked(child, marks, done, depth + 1);
    Node copy =
        node instanceof MappingNode map
            ? mapping(
                map.getValue().stream()
                    .map(
                        pair ->
                            new NodeTuple(
                                inner.apply(pair.getKeyNode()), inner.apply(pair.getValueNode())))
                    .toList(),
                mark)
            : node instanceof SequenceNode items
                ? list(items.getValue().stream().map(inner).toList(), mark)
                : new ScalarNode(
                    node.getTag(),
                    ((ScalarNode) node).getValue(),
                    mark,
                    mark,
                    DumperOptions.ScalarStyle.PLAIN);
    done.put(node, copy);
    return copy;
  }

  /**
   * A place in a file that was not parsed as the model; its index of −1 says that its name counts.
   */
  public static Mark mark(String file, int line) {
    return new Mark(file, -1, line - 1, 0, new int[0], 0);
  }

  public static MappingNode mapping(List<NodeTuple> pairs, Mark mark) {
    return new MappingNode(Tag.MAP, true, pairs, mark, mark, DumperOptions.FlowStyle.FLOW);
  }

  public static Node list(List<Node> items, Mark mark) {
    return new SequenceNode(Tag.SEQ, true, items, mark, mark, DumperOptions.FlowStyle.FLOW);
  }

  public static Node scalar(String text, Mark mark) {
    return new ScalarNode(Tag.STR, text, mark, mark, DumperOptions.ScalarStyle.PLAIN);
  }
}
