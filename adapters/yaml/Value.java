package id.kokoh.adapters.yaml;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import id.kokoh.adapters.files.Spelling;
import id.kokoh.model.BadInputException;
import id.kokoh.model.ListItem;
import id.kokoh.model.Origin;
import id.kokoh.model.Problems;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/**
 * A value of the model file, or its absence, with its place. Reading never stops at a problem: it
 * is noted, and a placeholder is returned, so that the rest of the file is read too.
 */
final class Value {
  private final @Nullable Node node;
  private final String path;
  private final Origin origin;
  private final Problems problems;

  Value(@Nullable Node node, String path, Origin origin, Problems problems) {
    this.node = node;
    this.path = path;
    this.origin =
        node == null
            ? origin
            : new Origin(
                node.getStartMark().getIndex() < 0 ? node.getStartMark().getName() : origin.file(),
                node.getStartMark().getLine() + 1);
    this.problems = problems;
  }

  Origin origin() {
    return origin;
  }

  boolean present() {
    return node != null;
  }

  boolean isMap() {
    return node instanceof MappingNode;
  }

  boolean isList() {
    return node instanceof SequenceNode;
  }

  boolean isText() {
    return node instanceof ScalarNode && !isBlank();
  }

  boolean isWhole() {
    return isText() && text().matches("\\d+");
  }

  private boolean isBlank() {
    return node instanceof ScalarNode scalar && scalar.getTag().equals(Tag.NULL);
  }

  /** Notes a problem with this value. An absent one has been reported already, if it was needed. */
  void problem(String cause) {
    if (present()) {
      problems.add(origin, path.isEmpty() ? cause : path + ": " + cause);
    }
  }

  /**
   * Makes something of values that were read without a problem; a constructor's refusal is noted.
   */
  <T> Optional<T> attempt(Supplier<T> maker) {
    int before = problems.count();
    try {
      T made = maker.get();
      return problems.count() == before ? Optional.of(made) : Optional.empty();
    } catch (IllegalArgumentException e) {
      if (problems.count() == before) {
        problem(String.valueOf(e.getMessage()));
      }
    } catch (BadInputException e) {
      e.problems().forEach(this::problem);
    }
    return Optional.empty();
  }

  /** The entries of a mapping whose keys the user chooses. */
  Map<String, Value> entries() {
    Map<String, Value> entries = new LinkedHashMap<>();
    if (!(node instanceof MappingNode mapping)) {
      if (!isBlank()) {
        problem("expected keys with values, as in {key: value}");
      }
      return entries;
    }
    for (NodeTuple pair : mapping.getValue()) {
      Value key = new Value(pair.getKeyNode(), path, origin, problems);
      String name = key.text();
      Value value = child(pair.getValueNode(), name);
      if (value.isBlank() && !name.isEmpty() && Character.isDigit(name.charAt(0))) {
        key.problem("'" + name + "' stands alone after a comma; write decimals with a point");
      } else if (entries.put(name, value) != null) {
        key.problem("'" + name + "' is given twice");
      }
    }
    return entries;
  }

  /** Checks that this is a mapping with known keys only, and returns it. */
  Value keys(Keys keys) {
    entries();
    Set<String> seen = new HashSet<>();
    for (NodeTuple pair : pairs()) {
      Value key = new Value(pair.getKeyNode(), path, origin, problems);
      String name = key.text();
      boolean strayDecimals =
          child(pair.getValueNode(), name).isBlank()
              && !name.isEmpty()
              && Character.isDigit(name.charAt(0));
      if (!seen.add(Ascii.toLowerCase(name))) {
        key.problem("'" + name + "' is given twice");
      } else if (!strayDecimals && !keys.known().contains(Ascii.toLowerCase(name))) {
        key.problem(
            "unknown key '"
                + name
                + "'"
                + (name.contains(":")
                    ? "; a space must follow the colon"
                    : Spelling.hint(name, keys.known())));
      }
    }
    return this;
  }

  private List<NodeTuple> pairs() {
    return node instanceof MappingNode mapping ? mapping.getValue() : List.of();
  }

  private Value child(@Nullable Node value, String key) {
    return new Value(value, path.isEmpty() ? key : path + "." + key, origin, problems);
  }

  Value get(String key) {
    return child(
        pairs().stream()
            .filter(
                pair ->
                    pair.getKeyNode() instanceof ScalarNode name
                        && name.getValue().strip().equalsIgnoreCase(key))
            .map(NodeTuple::getValueNode)
            .findFirst()
            .orElse(null),
        key);
  }

  Value need(String key) {
    Value value = get(key);
    if (!value.present() && (isMap() || isBlank())) {
      problem("'" + key + "' is missing");
    }
    return value;
  }

  /** Notes each of these keys that is there. */
  void forbid(String why, String... keys) {
    Arrays.stream(keys).forEach(key -> get(key).problem(why));
  }

  /** The items of a list; a single value counts as a list of one. */
  List<Value> items() {
    if (node instanceof SequenceNode list) {
      return IntStream.range(0, list.getValue().size())
          .mapToObj(
              i -> new Value(list.getValue().get(i), path + "[" + (i + 1) + "]", origin, problems))
          .toList();
    }
    return present() && !isBlank() ? List.of(this) : List.of();
  }

  String text() {
    if (node instanceof ScalarNode scalar && isText()) {
      return scalar.getValue().strip();
    }
    problem(isBlank() ? "has no value" : "expected a single value");
    return "";
  }

  /** What a parser makes of the text. */
  <T> Optional<T> parse(Function<String, T> parser) {
    String text = text();
    return isText() ? attempt(() -> parser.apply(text)) : Optional.empty();
  }

  double number(Quantity quantity) {
    return parse(quantity::parse).orElse(quantity.placeholder());
  }

  double number(Quantity quantity, double ifAbsent) {
    return present() ? number(quantity) : ifAbsent;
  }

  OptionalDouble optional(Quantity quantity) {
    return present() ? OptionalDouble.of(number(quantity)) : OptionalDouble.empty();
  }

  int count() {
    double number = number(Quantity.COUNT);
    if (number != Math.rint(number)) {
      problem("expected a whole number");
    }
    return (int) number;
  }

  boolean flag(boolean ifAbsent) {
    return oneOf("value", ImmutableMap.of("true", true, "false", false, "yes", true, "no", false))
        .orElse(ifAbsent);
  }

  /** Looks the text up, in any letter case. */
  <T> Optional<T> oneOf(String what, Map<String, T> known) {
    String text = text();
    Optional<T> found = Spelling.match(text, known.keySet()).map(known::get);
    if (found.isEmpty() && isText()) {
      problem("unknown " + what + " '" + text + "'" + Spelling.hint(text, known.keySet()));
    }
    return found;
  }

  <T> Optional<T> oneOf(String what, T[] constants, Function<T, String> word) {
    return oneOf(
        what,
        Arrays.stream(constants)
            .collect(ImmutableMap.<T, String, T>toImmutableMap(word, constant -> constant)));
  }

  Optional<Value> ifPresent() {
    return present() ? Optional.of(this) : Optional.empty();
  }

  /** What a reader makes of each mapping of a list; one with a problem gives nothing. */
  <T> ImmutableList<T> each(Keys keys, Function<Value, Stream<T>> reader) {
    return items().stream()
        .flatMap(entry -> entry.attempt(() -> reader.apply(entry.keys(keys)).toList()).stream())
        .flatMap(List::stream)
        .collect(toImmutableList());
  }

  /** As {@link #each}, for a reader that needs the entry's place in this list. */
  <T> ImmutableList<T> eachItem(Keys keys, BiFunction<Value, ListItem, Stream<T>> reader) {
    Iterator<Integer> index = IntStream.iterate(0, i -> i + 1).iterator();
    return each(keys, entry -> reader.apply(entry, new ListItem(path, index.next())));
  }
}
