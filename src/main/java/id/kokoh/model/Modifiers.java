package id.kokoh.model;

import java.util.OptionalDouble;

/**
 * Factors on one member's properties. Those that may be absent then come from the analysis options.
 *
 * @param shear2 on the shear area along axis 2; 0 leaves its deformation out
 * @param mass on its weight where that counts as mass
 */
public record Modifiers(
    OptionalDouble i2,
    OptionalDouble i3,
    double torsion,
    double area,
    double shear2,
    double shear3,
    double weight,
    double mass,
    OptionalDouble rigidZone) {
  public static final Modifiers NONE =
      new Modifiers(
          OptionalDouble.empty(), OptionalDouble.empty(), 1, 1, 1, 1, 1, 1, OptionalDouble.empty());
}
