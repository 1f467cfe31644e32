package id.kokoh.sni2847;

import id.kokoh.analysis.Forces;
import id.kokoh.sni1726.DesignForces;
import java.util.List;

/** The least and the greatest of each force over the combinations, at a station in m. */
public record ForceEnvelope(double along, Forces least, Forces most) {
  static ForceEnvelope of(double along, List<DesignForces.Range> ranges) {
    double[] low = ranges.get(0).least().toArray();
    double[] high = ranges.get(0).most().toArray();
    for (DesignForces.Range range : ranges) {
      double[] centre = range.centre().toArray();
      double[] spread = range.spread().toArray();
      for (int i = 0; i < low.length; i++) {
        low[i] = Math.min(low[i], centre[i] - spread[i]);
        high[i] = Math.max(high[i], centre[i] + spread[i]);
      }
    }
    return new ForceEnvelope(along, forces(low), forces(high));
  }

  private static Forces forces(double[] values) {
    return new Forces(values[0], values[1], values[2], values[3], values[4], values[5]);
  }
}
