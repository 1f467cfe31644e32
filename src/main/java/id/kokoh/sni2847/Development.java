package id.kokoh.sni2847;

/**
 * Development and lap lengths of uncoated deformed bars in normal-weight concrete, mm (25.4, 25.5).
 */
public record Development(double fc, double fy, double diameter) {
  private double stress() {
    return fy * diameter / Shear.root(fc);
  }

  /**
   * 25.4.2: the lesser of the table's length and the general formula's with Ktr = 0.
   *
   * @param top whether more than 300 mm of concrete is cast below the bar
   * @param cover clear, to the bar; and likewise the clear spacing
   */
  public double straight(boolean top, double cover, double spacing) {
    boolean small = diameter <= 19;
    boolean good = cover >= diameter && spacing >= diameter;
    double table = 1 / (good ? (small ? 2.1 : 1.7) : (small ? 1.4 : 1.1));
    double confinement =
        Math.min(
            2.5, Math.min(cover + diameter / 2, (Math.max(0, spacing) + diameter) / 2) / diameter);
    return Math.max(
        300, (top ? 1.3 : 1) * stress() * Math.min(table, (small ? 0.8 : 1) / (1.1 * confinement)));
  }

  /** 25.5.2.1: a class B tension lap. */
  public double lap(boolean top, double cover, double spacing) {
    return 1.3 * straight(top, cover, spacing);
  }

  /** 25.4.3.1, with a factor for cover (ψc) and for steel in excess. */
  public double hook(double factor) {
    return atLeastAHook(0.24 * stress() * factor);
  }

  /** 18.8.5.1: in a joint of a special frame. */
  public double seismicHook() {
    return atLeastAHook(stress() / 5.4);
  }

  /** 25.4.9.2. */
  public double compression() {
    return Math.max(200, Math.max(0.24 * stress(), 0.043 * fy * diameter));
  }

  private double atLeastAHook(double length) {
    return Math.max(length, Math.max(8 * diameter, 150));
  }
}
