package id.kokoh.model;

import java.util.function.Function;
import java.util.stream.Stream;

/** One value for x and one for y. */
public record ByDirection<T>(T x, T y) {
  public static <T> ByDirection<T> of(Function<Direction, T> value) {
    return new ByDirection<>(value.apply(Direction.X), value.apply(Direction.Y));
  }

  public T get(Direction direction) {
    return direction == Direction.X ? x : y;
  }

  public Stream<T> stream() {
    return Stream.of(x, y);
  }
}
