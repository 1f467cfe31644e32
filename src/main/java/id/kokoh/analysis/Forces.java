package id.kokoh.analysis;

/**
 * The forces at a section, in kN and kNm, with the signs of ETABS: P is positive in tension, M3
 * when it compresses the +2 face, and M2 when it compresses the +3 face.
 */
public record Forces(double p, double v2, double v3, double t, double m2, double m3) {
  public static final Forces NONE = new Forces(0, 0, 0, 0, 0, 0);

  static Forces read(double[] values, int element) {
    int at = 6 * element;
    return new Forces(
        values[at], values[at + 1], values[at + 2], values[at + 3], values[at + 4], values[at + 5]);
  }

  /** A section's forces, from those that an element's start joint exerts on it. */
  public static Forces atStart(double[] recorded, int place) {
    Forces end = read(recorded, place);
    return new Forces(-end.p, -end.v2, -end.v3, -end.t, end.m2, -end.m3);
  }

  void write(double[] values, int element) {
    System.arraycopy(toArray(), 0, values, 6 * element, 6);
  }

  public double[] toArray() {
    return new double[] {p, v2, v3, t, m2, m3};
  }

  public Forces plus(double factor, Forces other) {
    return new Forces(
        p + factor * other.p,
        v2 + factor * other.v2,
        v3 + factor * other.v3,
        t + factor * other.t,
        m2 + factor * other.m2,
        m3 + factor * other.m3);
  }

  public Forces times(double factor) {
    return new Forces(factor * p, factor * v2, factor * v3, factor * t, factor * m2, factor * m3);
  }

  /** The larger of each force. */
  public Forces max(Forces other) {
    return new Forces(
        larger(p, other.p),
        larger(v2, other.v2),
        larger(v3, other.v3),
        larger(t, other.t),
        larger(m2, other.m2),
        larger(m3, other.m3));
  }

  public Forces min(Forces other) {
    return new Forces(
        -larger(-p, -other.p),
        -larger(-v2, -other.v2),
        -larger(-v3, -other.v3),
        -larger(-t, -other.t),
        -larger(-m2, -other.m2),
        -larger(-m3, -other.m3));
  }

  /** Forces are finite, and this is far quicker than Math.max in the quick compiler. */
  private static double larger(double first, double second) {
    return first > second ? first : second;
  }

  public Forces abs() {
    return new Forces(
        Math.abs(p), Math.abs(v2), Math.abs(v3), Math.abs(t), Math.abs(m2), Math.abs(m3));
  }

  /** The same forces a distance further along, with no load between. */
  Forces carried(double distance) {
    return new Forces(p, v2, v3, t, m2 - v3 * distance, m3 - v2 * distance);
  }

  /** From an element's principal axes to its local ones. */
  Forces fromPrincipal(Element element) {
    double angle = element.rigidity().principalAngle();
    if (angle == 0) {
      return this;
    }
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    return new Forces(
        p, v2 * cos - v3 * sin, v2 * sin + v3 * cos, t, m3 * sin + m2 * cos, m3 * cos - m2 * sin);
  }
}
