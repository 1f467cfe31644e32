package id.kokoh.section;

import id.kokoh.model.Xy;
import java.util.List;

/**
 * A section seen with its neutral axis level: u runs from the gross centroid towards compression.
 */
final class TurnedSection {
  final double sin;
  final double cos;
  final double top;
  final double depth;
  final double[] barU;
  final double[] barV;
  final double[] barArea;
  final double[] barRadius;
  private final double[] u;
  private final double[] v;

  /** The concrete above a level: its area, and its moments about that level and about v = 0. */
  record Block(double area, double firstU, double firstV, double secondU) {}

  TurnedSection(Outline outline, Xy centroid, List<Rebar> bars, double angle) {
    sin = Math.sin(angle);
    cos = Math.cos(angle);
    u = new double[outline.corners().size()];
    v = new double[u.length];
    double highest = Double.NEGATIVE_INFINITY;
    double lowest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < u.length; i++) {
      Xy corner = outline.corners().get(i).minus(centroid);
      u[i] = corner.x() * sin + corner.y() * cos;
      v[i] = corner.x() * cos - corner.y() * sin;
      highest = Math.max(highest, u[i]);
      lowest = Math.min(lowest, u[i]);
    }
    top = highest;
    depth = highest - lowest;
    barU = new double[bars.size()];
    barV = new double[barU.length];
    barArea = new double[barU.length];
    barRadius = new double[barU.length];
    for (int i = 0; i < barU.length; i++) {
      Rebar bar = bars.get(i);
      barU[i] = (bar.x() - centroid.x()) * sin + (bar.y() - centroid.y()) * cos;
      barV[i] = (bar.x() - centroid.x()) * cos - (bar.y() - centroid.y()) * sin;
      barArea[i] = bar.area();
      barRadius[i] = bar.diameter() / 2;
    }
  }

  /** Triangles from a point on the cut, along which the closing edges then add nothing. */
  Block above(double level) {
    double area = 0;
    double firstU = 0;
    double firstV = 0;
    double secondU = 0;
    for (int i = 0; i < u.length; i++) {
      int j = i + 1 == u.length ? 0 : i + 1;
      double u1 = u[i] - level;
      double u2 = u[j] - level;
      if (u1 > 0 || u2 > 0) {
        double v1 = u1 >= 0 ? v[i] : v[i] + (v[j] - v[i]) * u1 / (u1 - u2);
        double v2 = u2 >= 0 ? v[j] : v[i] + (v[j] - v[i]) * u1 / (u1 - u2);
        u1 = Math.max(u1, 0);
        u2 = Math.max(u2, 0);
        double triangle = (v1 * u2 - v2 * u1) / 2;
        area += triangle;
        firstU += triangle * (u1 + u2) / 3;
        firstV += triangle * (v1 + v2) / 3;
        secondU += triangle * (u1 * u1 + u1 * u2 + u2 * u2) / 6;
      }
    }
    double winding = Math.signum(area);
    return new Block(winding * area, winding * firstU, winding * firstV, winding * secondU);
  }
}
