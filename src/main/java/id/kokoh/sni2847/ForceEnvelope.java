package id.kokoh.sni2847;

import id.kokoh.analysis.Forces;
import id.kokoh.sni1726.DesignForces;
import java.util.List;

/** The least and the greatest of each force over the combinations, at a station in m. */
public record ForceEnvelope(double along, Forces least, Forces most) {
  static ForceEnvelope of(double along, List<DesignForces.Range> ranges) {
    Forces least = ranges.get(0).least();
    Forces most = ranges.get(0).most();
    for (int i = 1; i < ranges.size(); i++) {
      least = least.min(ranges.get(i).least());
      most = most.max(ranges.get(i).most());
    }
    return new ForceEnvelope(along, least, most);
  }
}
