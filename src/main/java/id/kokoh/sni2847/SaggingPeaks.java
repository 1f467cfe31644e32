package id.kokoh.sni2847;

import id.kokoh.sni1726.DesignForces;
import java.util.List;
import java.util.OptionalDouble;

/** Finds where a beam's sagging moment may peak between the stations that it has so far. */
final class SaggingPeaks {
  /** A peak that is missed is higher than the stations' greatest by less than this factor. */
  private static final double CLOSE = 1.001;

  private static final double SHORTEST = 1e-3;

  private SaggingPeaks() {}

  /**
   * Downward load makes the moment concave and a spectrum's share of it is convex, so the tangents
   * at two stations bound it between them. This is where they cross highest.
   */
  static OptionalDouble next(List<BeamStation> stations) {
    double[] greatest = new double[2];
    for (BeamStation station : stations) {
      int zone = station.supportBars() ? 0 : 1;
      greatest[zone] = Math.max(greatest[zone], station.sagging().value() / 1e6);
    }
    OptionalDouble place = OptionalDouble.empty();
    double excess = 1e-3;
    for (int i = 1; i < stations.size(); i++) {
      BeamStation before = stations.get(i - 1);
      BeamStation after = stations.get(i);
      double length = after.along() - before.along();
      for (int c = 0; length > SHORTEST && c < before.demands().size(); c++) {
        DesignForces.Range left = before.demands().get(c).range();
        DesignForces.Range right = after.demands().get(c).range();
        double tilt = (right.spread().m3() - left.spread().m3()) / length;
        double rise = tilt - left.centre().v2();
        double fall = tilt - right.centre().v2();
        if (rise > 0 && fall < 0) {
          double start = left.centre().m3() + left.spread().m3();
          double end = right.centre().m3() + right.spread().m3();
          double x = (end - start - fall * length) / (rise - fall);
          double over = start + rise * x - CLOSE * greatest[before.supportBars() ? 0 : 1];
          if (over > excess && x > 0 && x < length) {
            excess = over;
            place = OptionalDouble.of(before.along() + x);
          }
        }
      }
    }
    return place;
  }
}
