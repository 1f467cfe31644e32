package id.kokoh.model;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Optional;
import java.util.OptionalDouble;

/** A storey, whose floor is at its top. Elevations are in m above the base. */
public record Storey(
    String name, double bottom, double top, StatedMass stated, Diaphragm diaphragm, Origin origin) {
  public Storey {
    checkArgument(top > bottom, "a storey needs a height");
  }

  public double height() {
    return top - bottom;
  }

  /** What replaces the computed mass (t), inertia about the centre (t m²) and centre of mass. */
  public record StatedMass(OptionalDouble mass, OptionalDouble inertia, Optional<Xy> centre) {}
}
