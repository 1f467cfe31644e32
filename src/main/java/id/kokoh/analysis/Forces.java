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
    int at = 6 * element;
    values[at] = p;
    values[at + 1] = v2;
    values[at + 2] = v3;
    values[at + 3] = t;
    values[at + 4] = m2;
    values[at + 5] = m3;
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

  public Forces plus(double factor, Forces other, double lastFactor, Forces last) {
    return new Forces(
        p + factor * other.p + lastFactor * last.p,
        v2 + factor * other.v2 + lastFactor * last.v2,
        v3 + factor * other.v3 + lastFactor * last.v3,
        t + factor * other.t + lastFactor * last.t,
        m2 + factor * other.m2 + lastFactor * last.m2,
        m3 + factor * other.m3 + lastFactor * last.m3);
  }

  public static Forces sum(Forces[] parts, double[] factors) {
    double p = 0;
    double v2 = 0;
    double v3 = 0;
    double t = 0;
    double m2 = 0;
    double m3 = 0;
    for (int i = 0; i < parts.length; i++) {
      Forces part = parts[i];
      double factor = factors[i];
      p += factor * part.p;
      v2 += factor * part.v2;
      v3 += factor * part.v3;
      t += factor * part.t;
      m2 += factor * part.m2;
      m3 += factor * part.m3;
    }
    return new Forces(p, v2, v3, t, m2, m3);
  }

  public Forces times(double factor) {
    return new Forces(factor * p, factor * v2, factor * v3, factor * t, factor * m2, factor * m3);
  }

  /** The larger of each force, once both sets are multiplied. */
  public static Forces max(double factor, Forces first, double otherFactor, Forces other) {
    return new Forces(
        larger(factor * first.p, otherFactor * other.p),
        larger(factor * first.v2, otherFactor * other.v2),
        larger(factor * first.v3, otherFactor * other.v3),
        larger(factor * first.t, otherFactor * other.t),
        larger(factor * first.m2, otherFactor * other.m2),
        larger(factor * first.m3, otherFactor * other.m3));
  }

  /** The larger of each force and that of factor × first + second. */
  public Forces maxWithSum(double factor, Forces first, Forces second) {
    return new Forces(
        larger(p, factor * first.p + second.p),
        larger(v2, factor * first.v2 + second.v2),
        larger(v3, factor * first.v3 + second.v3),
        larger(t, factor * first.t + second.t),
        larger(m2, factor * first.m2 + second.m2),
        larger(m3, factor * first.m3 + second.m3));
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
