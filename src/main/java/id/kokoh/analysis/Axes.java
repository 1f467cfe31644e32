package id.kokoh.analysis;

import id.kokoh.model.Xy;
import id.kokoh.model.Xyz;

/** A member's local axes, named as in ETABS: 1 along it, 2 along the depth h, 3 along the width. */
public record Axes(Xyz one, Xyz two, Xyz three) {
  private static final double VERTICAL = 1e-3;

  /** Before the turn, axis 2 is global x for a vertical member and upwards for any other. */
  public static Axes of(Xyz start, Xyz end, double degrees) {
    Xyz one = end.minus(start).unit();
    Xyz reference = one.plan().length() < VERTICAL ? new Xyz(1, 0, 0) : Xyz.UP;
    Xyz three = one.cross(reference).unit();
    return new Axes(one, three.cross(one), three).turned(Math.toRadians(degrees));
  }

  /** Turned about axis 1, from axis 2 towards axis 3. */
  Axes turned(double radians) {
    double cos = StrictMath.cos(radians);
    double sin = StrictMath.sin(radians);
    return new Axes(
        one, two.times(cos).plus(three.times(sin)), three.times(cos).minus(two.times(sin)));
  }

  Xyz toGlobal(double along1, double along2, double along3) {
    return new Xyz(
        one.x() * along1 + two.x() * along2 + three.x() * along3,
        one.y() * along1 + two.y() * along2 + three.y() * along3,
        one.z() * along1 + two.z() * along2 + three.z() * along3);
  }

  /** A global vector as seen in the plane of the section, in the coordinates of its shape. */
  public Xy inSection(Xyz vector) {
    return new Xy(vector.dot(three), vector.dot(two));
  }
}
