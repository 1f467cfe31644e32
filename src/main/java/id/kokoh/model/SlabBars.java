package id.kokoh.model;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * A slab's bars, by the direction in which they run.
 *
 * @param cover clear, mm
 */
public record SlabBars(
    OptionalDouble cover, ByDirection<Optional<Ties>> top, ByDirection<Optional<Ties>> bottom) {

  /** Of one layer, mm² per mm of width. */
  public static double area(Ties layer) {
    return Bars.area(layer.diameter()) / layer.spacing();
  }

  public Optional<Ties> layer(boolean upper, Direction direction) {
    return (upper ? top : bottom).get(direction);
  }

  public Stream<Ties> all() {
    return Stream.concat(top.stream(), bottom.stream()).flatMap(Optional::stream);
  }

  /** Top and bottom together in the direction that has more, mm² per mm of width. */
  public OptionalDouble steel() {
    return Direction.BOTH.stream()
        .flatMapToDouble(
            d ->
                Stream.of(top.get(d), bottom.get(d))
                    .flatMap(Optional::stream)
                    .mapToDouble(SlabBars::area)
                    .reduce(Double::sum)
                    .stream())
        .max();
  }
}
