package id.kokoh.model;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Optional;
import java.util.OptionalDouble;

/** A named wall section. Its thickness and its clear cover are in mm. */
public record WallSection(
    String name,
    double thickness,
    Concrete concrete,
    OptionalDouble cover,
    Optional<Steelwork> bars,
    Origin origin) {

  /** The bars of the web, whose legs are its curtains, of the boundaries, and over openings. */
  public record Steelwork(
      Ties vertical,
      Ties horizontal,
      Optional<Boundary> boundary,
      Optional<Reinforcement.OfBeam> spandrel) {
    public Steelwork(Ties vertical, Ties horizontal, Optional<Boundary> boundary) {
      this(vertical, horizontal, boundary, Optional.empty());
    }

    public Steelwork {
      checkArgument(
          vertical.legsAlongH() <= 2 && horizontal.legsAlongH() <= 2,
          "a wall has one curtain or two, as in 1D13-200 or 2D13-200");
    }
  }

  /**
   * What each end and each corner of the wall has in place of the web's vertical bars.
   *
   * @param length along the wall, mm
   * @param bars half of them on each face
   * @param hoops their legs along h run along the wall, and those along b across it
   */
  public record Boundary(double length, Bars bars, Ties hoops) {
    public Boundary {
      checkArgument(
          bars.count() >= 4 && bars.count() % 2 == 0,
          "a boundary has an even number of bars, and at least four");
    }
  }

  /** Self weight, kN per m² of wall. */
  public double weight() {
    return thickness / 1000 * concrete.weight();
  }
}
