package id.kokoh.sni2847;

import id.kokoh.model.Bars;
import id.kokoh.model.Edition;
import id.kokoh.model.Ties;

/** The formulas for structural walls (11, 18.10), in N and mm. */
final class WallRules {
  private WallRules() {}

  /** Steel over concrete, of bars at a spacing in all curtains. */
  static double ratio(Ties bars, double thickness) {
    return bars.legsAlongH() * Bars.area(bars.diameter()) / (bars.spacing() * thickness);
  }

  /** 18.10.4.1: αc by hw/lw. */
  static double alpha(double slenderness) {
    return Math.max(0.17, Math.min(0.25, 0.25 - 0.16 * (slenderness - 1.5)));
  }

  /**
   * 18.10.4.1, as a stress. Each wall is held to the 0.66 √fc of all that share a force
   * (18.10.4.4).
   */
  static double specialShear(double fc, double slenderness, double ratio, double fy) {
    return Math.min(alpha(slenderness) * Shear.root(fc) + ratio * fy, 0.66 * Shear.root(fc));
  }

  /** 11.5.3.1: Pn over Ag, with k = 0.8. */
  static double bearingStress(double fc, double height, double thickness) {
    return Math.max(0, 0.55 * fc * (1 - Math.pow(0.8 * height / (32 * thickness), 2)));
  }

  /** 18.10.6.2: the depth c from which a special boundary element is needed. */
  static double criticalDepth(Edition edition, double length, double drift) {
    return length
        / (600
            * (edition == Edition.SNI_2019
                ? 1.5 * Math.max(drift, 0.005)
                : Math.max(drift, 0.007)));
  }

  /** 18.10.6.4 (a). */
  static double boundaryLength(double c, double length) {
    return Math.max(c - 0.1 * length, c / 2);
  }

  /** 18.10.6.4 (f): Ash/(s bc). */
  static double confinement(Edition edition, double fc, double fyt, double grossOverCore) {
    return (edition == Edition.SNI_2019 ? Math.max(0.3 * (grossOverCore - 1), 0.09) : 0.09)
        * fc
        / fyt;
  }
}
