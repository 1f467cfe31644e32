package id.kokoh.analysis;

import id.kokoh.model.Xyz;

/**
 * A slab shell's mean moments and shears, from the work of its nodal forces in bending it evenly.
 */
final class FacetForces {
  private FacetForces() {}

  /** Per metre: m3 stresses bars along x, m2 those along y, and t twists. Sagging is positive. */
  static Forces of(Facet facet, Frame frame, double[] onShells) {
    Xyz first = frame.joints().get(facet.joints().get(0));
    Xyz middle = first;
    for (int i = 1; i < facet.joints().length(); i++) {
      middle =
          middle.plus(
              frame
                  .joints()
                  .get(facet.joints().get(i))
                  .minus(first)
                  .times(1.0 / facet.joints().length()));
    }
    Forces sum = Forces.NONE;
    for (int i = 0; i < facet.joints().length(); i++) {
      Xyz at = frame.joints().get(facet.joints().get(i)).minus(middle);
      double up = onShells[facet.offset() + 6 * i + 2];
      double aboutX = onShells[facet.offset() + 6 * i + 3];
      double aboutY = onShells[facet.offset() + 6 * i + 4];
      sum =
          sum.plus(
              1 / facet.area(),
              new Forces(
                  0,
                  up * at.x(),
                  up * at.y(),
                  (up * at.x() * at.y() + aboutX * at.x() - aboutY * at.y()) / 2,
                  up * at.y() * at.y() / 2 + aboutX * at.y(),
                  up * at.x() * at.x() / 2 - aboutY * at.x()));
    }
    return sum;
  }
}
