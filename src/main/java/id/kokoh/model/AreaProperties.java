package id.kokoh.model;

import java.util.List;

/**
 * A plane figure's area, centroid and second moments about the centroid: xx is ∫x² dA, yy is ∫y² dA
 * and xy is ∫xy dA. For a section, xx is I2 and yy is I3.
 */
public record AreaProperties(double area, Xy centroid, double xx, double yy, double xy) {
  /** Of a simple polygon, in either winding. */
  public static AreaProperties of(List<Xy> corners) {
    Xy origin = corners.get(0);
    double area = 0;
    double sx = 0;
    double sy = 0;
    double xx = 0;
    double yy = 0;
    double xy = 0;
    for (int i = 1; i + 1 < corners.size(); i++) {
      Xy p = corners.get(i).minus(origin);
      Xy q = corners.get(i + 1).minus(origin);
      double triangle = p.cross(q) / 2;
      area += triangle;
      sx += triangle * (p.x() + q.x()) / 3;
      sy += triangle * (p.y() + q.y()) / 3;
      xx += triangle * (p.x() * p.x() + p.x() * q.x() + q.x() * q.x()) / 6;
      yy += triangle * (p.y() * p.y() + p.y() * q.y() + q.y() * q.y()) / 6;
      xy += triangle * (2 * p.x() * p.y() + p.x() * q.y() + q.x() * p.y() + 2 * q.x() * q.y()) / 12;
    }
    if (area == 0) {
      return new AreaProperties(0, origin, 0, 0, 0);
    }
    double sign = Math.signum(area);
    return new AreaProperties(
        sign * area,
        origin.plus(new Xy(sx / area, sy / area)),
        sign * (xx - sx * sx / area),
        sign * (yy - sy * sy / area),
        sign * (xy - sx * sy / area));
  }

  public double polar() {
    return xx + yy;
  }
}
