package id.kokoh.sni2847;

/** Magnified moments between a column's ends (6.2.5, 6.6.4.5), in N and mm. */
final class Slenderness {
  private Slenderness() {}

  /**
   * 6.2.5: whether k lu/r is past 34 − 12 m or 40, where m is M1/M2, positive in single curvature.
   */
  static boolean matters(double slenderness, double m) {
    return slenderness > Math.min(34 - 12 * m, 40);
  }

  /** 6.6.4.4: Pc with k = 1 and EI = 0.4 Ec Ig/(1 + βdns). */
  static double critical(double modulus, double inertia, double sustainedShare, double length) {
    return Math.PI * Math.PI * 0.4 * modulus * inertia / (1 + sustainedShare) / (length * length);
  }

  /** 6.6.4.5.2: δ, infinite from 0.75 Pc. */
  static double magnifier(double m, double axial, double critical) {
    return axial >= 0.75 * critical
        ? Double.POSITIVE_INFINITY
        : Math.max(1, (0.6 + 0.4 * m) / (1 - axial / (0.75 * critical)));
  }

  /** 6.6.4.5.4: M2,min. */
  static double leastMoment(double axial, double depth) {
    return axial * (15 + 0.03 * depth);
  }
}
