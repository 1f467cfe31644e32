package id.kokoh.sni1726;

import id.kokoh.model.Choice;
import id.kokoh.model.Direction;

/** Allowable storey drifts, mm, for a storey height in m. */
final class DriftLimits {
  private DriftLimits() {}

  /** 7.12.1, Table 20; a moment frame in categories D to F divides it by ρ (7.12.1.1). */
  static double design(
      DesignBasis basis, Direction direction, double rho, int storeys, double height) {
    if (basis.is2002()) {
      return 0.02 * height * 1000;
    }
    double share =
        switch (basis.importance().risk()) {
          case I, II -> 0.020;
          case III -> 0.015;
          case IV -> 0.010;
        };
    boolean lowRise = storeys <= 4 && basis.seismic().chooses(Choice.LOW_RISE_DRIFT_LIMIT);
    boolean divided =
        basis.categoryAtLeast(DesignCategory.D)
            && basis.systems().get(direction).system().isMomentFrame();
    return (share + (lowRise ? 0.005 : 0)) * height * 1000 / (divided ? rho : 1);
  }

  /** 2002, 8.1.2. */
  static double service(double r, double height) {
    return Math.min(0.03 / r * height * 1000, 30);
  }
}
