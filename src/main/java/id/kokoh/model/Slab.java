package id.kokoh.model;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Optional;

/**
 * A slab at a level. Where it overlaps an earlier one, it takes its place.
 *
 * @param thickness mm
 * @param unitWeight kN/m³
 * @param imposed kN/m², on top of the slab's own weight
 * @param span the unit vector along which a one-way slab spans
 */
public record Slab(
    int level,
    Region region,
    double thickness,
    double unitWeight,
    Loads imposed,
    Optional<Xy> span,
    Origin origin) {
  public Slab {
    checkArgument(level >= 0 && thickness >= 0 && unitWeight >= 0, "impossible slab");
  }

  /** All that the slab carries, its own weight included, kN/m². */
  public Loads loads() {
    return imposed.plusDead(thickness / 1000 * unitWeight);
  }
}
