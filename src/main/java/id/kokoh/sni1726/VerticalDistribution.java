package id.kokoh.sni1726;

import id.kokoh.model.Edition;
import java.util.Arrays;

/** Shares a base shear among the floors. */
final class VerticalDistribution {
  private VerticalDistribution() {}

  /** 7.8.3: 1 up to 0.5 s, 2 from 2.5 s. Always 1 in 2002. */
  static double exponent(Edition edition, double period) {
    return edition == Edition.SNI_2002
        ? 1
        : Tables.interpolate(Tables.row(0.5, 2.5), Tables.row(1, 2), period);
  }

  /** 2002, 6.1.4: a slender building takes a tenth of the shear at its top. */
  static double topShare(Edition edition, double height, double width) {
    return edition == Edition.SNI_2002 && !Tables.below(height, 3 * width) ? 0.1 : 0;
  }

  /** 7.8.3: Fx = V wx hx^k / Σ wi hi^k, from the base up. */
  static double[] forces(
      double shear, double[] weights, double[] heights, double exponent, double topShare) {
    double[] forces = new double[weights.length];
    Arrays.setAll(forces, i -> weights[i] * Math.pow(heights[i], exponent));
    double sum = Arrays.stream(forces).sum();
    Arrays.setAll(
        forces,
        i -> shear * ((1 - topShare) * forces[i] / sum + (i == forces.length - 1 ? topShare : 0)));
    return forces;
  }
}
