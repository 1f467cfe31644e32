package id.kokoh.sni2847;

import id.kokoh.analysis.Forces;
import id.kokoh.sni1726.DesignForces;
import java.util.List;

/** The least and the greatest of each force over the combinations, at a station in m. */
public record ForceEnvelope(double along, Forces least, Forces most) {
  public static ForceEnvelope of(double along, List<DesignForces.Range> ranges) {
    Forces negated = ranges.get(0).least().times(-1);
    Forces most = ranges.get(0).most();
    for (int i = 1; i < ranges.size(); i++) {
      DesignForces.Range range = ranges.get(i);
      negated = negated.maxWithSum(-1, range.centre(), range.spread());
      most = most.maxWithSum(1, range.centre(), range.spread());
    }
    return new ForceEnvelope(along, negated.times(-1), most);
  }

  /** The greatest size of each force. */
  public Forces peak() {
    return Forces.max(-1, least, 1, most);
  }
}
