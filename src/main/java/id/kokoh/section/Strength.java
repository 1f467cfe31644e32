package id.kokoh.section;

/**
 * The nominal forces on a section whose extreme fibre is crushing, about its gross centroid.
 *
 * @param depth c, of the neutral axis
 * @param strain εt, of the bar furthest in tension
 */
public record Strength(double axial, double m2, double m3, double depth, double strain) {
  public double moment() {
    return Math.sqrt(m2 * m2 + m3 * m3);
  }
}
