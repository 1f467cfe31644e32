package id.kokoh.adapters.batch;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import id.kokoh.model.Edition;
import id.kokoh.model.Numbers;
import id.kokoh.report.Fields;
import java.util.List;
import java.util.Map;

/**
 * An object read from a JSON file of a batch. What is missing, or of another type, throws
 * IllegalArgumentException.
 */
record Saved(Map<?, ?> fields) {
  private <T> T get(String name, Class<T> type) {
    Object value = fields.get(name);
    checkArgument(type.isInstance(value), "it lacks `%s`", name);
    return type.cast(requireNonNull(value));
  }

  String text(String name) {
    return get(name, String.class);
  }

  double number(String name) {
    return get(name, Double.class);
  }

  Edition edition() {
    return Edition.ofYear(Numbers.trimmed(number("code"), 0))
        .orElseThrow(() -> new IllegalArgumentException("it has an unknown edition"));
  }

  List<Saved> list(String name) {
    List<?> items = get(name, List.class);
    checkArgument(
        items.stream().allMatch(Map.class::isInstance), "`%s` is no list of objects", name);
    return items.stream().map(item -> new Saved((Map<?, ?>) item)).toList();
  }

  /** In the order of the file. */
  <T> Map<String, T> map(String name, Class<T> type) {
    Saved inner = new Saved(get(name, Map.class));
    return Maps.toMap(
        inner.fields.keySet().stream().map(String::valueOf).iterator(),
        key -> inner.get(key, type));
  }

  static Fields fieldsOf(Map<String, ?> values) {
    Fields fields = new Fields();
    values.forEach(fields::with);
    return fields;
  }
}
