package id.kokoh.model;

import java.util.Optional;
import java.util.OptionalDouble;

/** A named cross-section. The cover is clear, to the outermost steel, in mm. */
public record Section(
    String name,
    Shape shape,
    Concrete concrete,
    OptionalDouble cover,
    Optional<Reinforcement> reinforcement,
    Origin origin) {
  /** Self weight, kN/m. */
  public double weight() {
    return shape.properties().area() * 1e-6 * concrete.weight();
  }

  public Section with(double clearCover, Reinforcement bars) {
    return new Section(
        name, shape, concrete, OptionalDouble.of(clearCover), Optional.of(bars), origin);
  }
}
