package id.kokoh.model;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * The bars of a slab, a stair or a footing, by the direction in which they run. In a stair or a
 * strip, x is along it.
 *
 * @param cover clear, mm
 * @param rib those of its joists, or of a strip's rib
 * @param fy MPa, where it is not the model's
 */
public record SlabBars(
    OptionalDouble cover,
    ByDirection<Optional<Ties>> top,
    ByDirection<Optional<Ties>> bottom,
    Optional<Reinforcement.OfBeam> rib,
    OptionalDouble fy) {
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

  public boolean isEmpty() {
    return rib.isEmpty() && all().findAny().isEmpty();
  }

  /** Top and bottom together in the direction that has more, mm² per mm of width. */
  public OptionalDouble steel() {
    OptionalDouble most = OptionalDouble.empty();
    for (Direction d : Direction.BOTH) {
      if (top.get(d).isPresent() || bottom.get(d).isPresent()) {
        double both =
            top.get(d).map(SlabBars::area).orElse(0.0)
                + bottom.get(d).map(SlabBars::area).orElse(0.0);
        most = OptionalDouble.of(Math.max(both, most.orElse(0)));
      }
    }
    return most;
  }
}
