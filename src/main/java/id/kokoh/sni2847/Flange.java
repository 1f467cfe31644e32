package id.kokoh.sni2847;

import id.kokoh.model.Edition;

/**
 * The slab that acts with a beam, mm.
 *
 * @param overhang both sides together, where it is least along the span: what strength may count on
 * @param widest the same where it is greatest: what the beam may really deliver
 * @param twisting the overhang that counts in torsion
 * @param steel the slab's bars along the beam, mm² per mm of overhang
 */
public record Flange(
    double thickness, double overhang, double widest, double twisting, double steel) {
  static final Flange NONE = new Flange(0, 0, 0, 0, 0);

  /** 6.3.2.1: one side's overhang, before the next web or an edge cuts it short. 2013 has 8.12. */
  static double reach(
      Edition edition,
      boolean bothSides,
      double thickness,
      double web,
      double span,
      double clearSpan) {
    boolean modern = edition == Edition.SNI_2019;
    if (!bothSides) {
      return Math.min(6 * thickness, (modern ? clearSpan : span) / 12);
    }
    return Math.max(0, Math.min(8 * thickness, modern ? clearSpan / 8 : (span / 4 - web) / 2));
  }

  /** 9.2.4.4: in torsion one side counts as far as the web projects, and at most 4 hf. */
  static double twistingReach(double thickness, double depth) {
    return Math.max(0, Math.min(depth - thickness, 4 * thickness));
  }
}
