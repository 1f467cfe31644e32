package id.kokoh.model;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableList;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A slab at a level. Where it overlaps an earlier one, it takes its place.
 *
 * @param thickness mm
 * @param unitWeight kN/m³
 * @param imposed kN/m², on top of the slab's own weight
 * @param span the unit vector along which a one-way slab spans
 * @param bars its top and bottom bars, the same each way; empty where they are not given
 */
public record Slab(
    int level,
    Region region,
    double thickness,
    double unitWeight,
    Loads imposed,
    Optional<Xy> span,
    ImmutableList<Ties> bars,
    Origin origin) {
  public Slab {
    checkArgument(level >= 0 && thickness >= 0 && unitWeight >= 0, "impossible slab");
  }

  /** All that the slab carries, its own weight included, kN/m². */
  public Loads loads() {
    return imposed.plusDead(thickness / 1000 * unitWeight);
  }

  /** All its bars in one direction, mm² per mm of width, where they are given. */
  public OptionalDouble steel() {
    return bars.stream()
        .mapToDouble(layer -> Bars.area(layer.diameter()) / layer.spacing())
        .reduce(Double::sum);
  }
}
