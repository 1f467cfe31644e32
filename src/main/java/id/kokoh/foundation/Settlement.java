package id.kokoh.foundation;

import id.kokoh.model.Footing;
import id.kokoh.model.Items;
import id.kokoh.model.Soil;
import id.kokoh.model.Xy;
import java.util.List;
import java.util.function.DoubleBinaryOperator;

/**
 * How far the ground sinks under flexible rectangles of pressure, in kN and m: at once by
 * elasticity, and then by consolidation.
 */
record Settlement(Soil soil, List<Patch> patches) {
  /**
   * Below the known soil, consolidation is summed down to where the added stress is under this
   * share of what was there.
   */
  private static final double INFLUENCE = 0.1;

  private static final double DEEPEST = 100;

  /** An even net pressure on a stretch of a footing's length, measured from its centre. */
  record Patch(Footing footing, double from, double to, double pressure) {
    /** Sums what lies under a rectangle's corner over the four that meet at a point. */
    double at(Xy point, DoubleBinaryOperator underCorner) {
      Xy local = footing.local(point);
      double sum = 0;
      for (double x : new double[] {to - local.x(), local.x() - from}) {
        for (double y :
            new double[] {footing.width() / 2 - local.y(), footing.width() / 2 + local.y()}) {
          sum +=
              Math.abs(x * y) < 1e-12
                  ? 0
                  : Math.signum(x * y) * underCorner.applyAsDouble(Math.abs(x), Math.abs(y));
        }
      }
      return pressure * sum;
    }
  }

  /** Whether every layer under a depth has a modulus. */
  static boolean isElastic(Soil soil, double depth) {
    return soil.below(depth).stream().allMatch(layer -> layer.modulus().isPresent());
  }

  /** And every cohesive one what it needs to consolidate. */
  static boolean isKnown(Soil soil, double depth) {
    return isElastic(soil, depth)
        && soil.below(depth).stream()
            .allMatch(
                layer ->
                    layer.cohesion() == 0
                        || layer.compression().isPresent()
                        || layer.constrained().isPresent());
  }

  /** Steinbrenner's method, layer by layer. */
  double immediate(Xy point) {
    double sum = 0;
    for (Patch patch : patches) {
      double base = patch.footing.depth();
      for (Soil.Layer layer : soil.below(base)) {
        sum +=
            patch.at(
                    point,
                    (a, b) ->
                        squeeze(a, b, soil.bottomOf(layer) - base, layer.poisson())
                            - squeeze(a, b, layer.top() - base, layer.poisson()))
                / layer.modulus().orElseThrow();
      }
    }
    return sum;
  }

  /** E times the shortening down to a depth, under the corner of a unit pressure. */
  private static double squeeze(double a, double b, double depth, double poisson) {
    if (depth <= 0) {
      return 0;
    }
    double z = Math.min(depth, 1e9);
    double diagonal = Math.hypot(a, b);
    double r = Math.hypot(diagonal, z);
    double first =
        a * Math.log((b + diagonal) * Math.hypot(a, z) / (a * (b + r)))
            + b * Math.log((a + diagonal) * Math.hypot(b, z) / (b * (a + r)));
    return ((1 - poisson * poisson) * first
            + (1 - poisson - 2 * poisson * poisson) * z / 2 * Math.atan(a * b / (z * r)))
        / Math.PI;
  }

  /** Boussinesq's, at a depth below the ground. */
  double stress(Xy point, double depth) {
    double sum = 0;
    for (Patch patch : patches) {
      double z = depth - patch.footing.depth();
      sum +=
          z <= 0
              ? 0
              : patch.at(
                  point,
                  (a, b) -> {
                    double r = Math.sqrt(a * a + b * b + z * z);
                    return (Math.atan(a * b / (z * r))
                            + a * b * z / r * (1 / (a * a + z * z) + 1 / (b * b + z * z)))
                        / (2 * Math.PI);
                  });
    }
    return sum;
  }

  /** Below a depth, with every clay normally consolidated. */
  double consolidation(Xy point, double base) {
    double sum = 0;
    for (Soil.Layer layer : soil.below(base)) {
      double end = Math.min(soil.bottomOf(layer), DEEPEST);
      for (double top = Math.max(base, layer.top());
          top < end - 1e-9
              && (layer.compression().isPresent() || layer.constrained().isPresent()); ) {
        double thickness = Math.min(end - top, Math.max(0.1, (top - base) / 10));
        double before = Math.max(1, soil.effectiveStress(top + thickness / 2));
        double added = stress(point, top + thickness / 2);
        if (added < INFLUENCE * before && top >= Items.last(soil.layers()).bottom()) {
          break;
        }
        sum +=
            thickness
                * (layer.compression().isPresent()
                    ? layer.compression().getAsDouble() * Math.log10(1 + added / before)
                    : added / layer.constrained().orElseThrow());
        top += thickness;
      }
    }
    return sum;
  }
}
