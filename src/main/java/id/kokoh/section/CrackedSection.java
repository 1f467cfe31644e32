package id.kokoh.section;

import id.kokoh.model.Xy;
import java.util.List;

/**
 * A cracked, elastic section in pure bending, transformed to concrete.
 *
 * @param depth of the neutral axis from the compressed face
 */
public record CrackedSection(double depth, double inertia) {
  /** Takes n = Es/Ec. A bar in the compressed concrete counts n − 1 times. */
  public static CrackedSection of(Outline outline, List<Rebar> bars, double n, double angle) {
    TurnedSection section = new TurnedSection(outline, new Xy(0, 0), bars, angle);
    double depth =
        Roots.ofRising(
            c -> section.above(section.top - c).firstU() + steel(section, n, section.top - c, 1),
            0,
            section.depth / 4,
            section.depth);
    return new CrackedSection(
        depth,
        section.above(section.top - depth).secondU() + steel(section, n, section.top - depth, 2));
  }

  private static double steel(TurnedSection section, double n, double level, int power) {
    double sum = 0;
    for (int i = 0; i < section.barU.length; i++) {
      double arm = section.barU[i] - level;
      sum += (arm > 0 ? n - 1 : n) * section.barArea[i] * Math.pow(arm, power);
    }
    return sum;
  }
}
