package id.kokoh.sni1726;

/** The design force of a floor in its own plane. */
final class DiaphragmForce {
  private DiaphragmForce() {}

  /**
   * 7.10.1.1: Fpx = (ΣF/Σw) wpx within 0.2 and 0.4 SDS Ie wpx, and no less than the floor's own
   * force.
   */
  static double of(
      double shear,
      double weightAbove,
      double weight,
      double ownForce,
      double sds,
      double importance) {
    double unit = sds * importance * weight;
    double fpx =
        weight == 0 ? 0 : Math.max(0.2 * unit, Math.min(0.4 * unit, shear / weightAbove * weight));
    return Math.max(fpx, ownForce);
  }
}
