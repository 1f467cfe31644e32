package id.kokoh.report;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import id.kokoh.model.Direction;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/** Named values in order. A value is text, a number, a flag, a list, an optional or more fields. */
public final class Fields {
  private final Map<String, Object> values = new LinkedHashMap<>();

  @CanIgnoreReturnValue
  public Fields with(String name, Object value) {
    values.put(name, value);
    return this;
  }

  public Fields with(Fields others) {
    values.putAll(others.values);
    return this;
  }

  static Fields byDirection(Function<Direction, Object> value) {
    return new Fields().with("x", value.apply(Direction.X)).with("y", value.apply(Direction.Y));
  }

  public Map<String, Object> asMap() {
    return Collections.unmodifiableMap(values);
  }
}
