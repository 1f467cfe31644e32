package id.kokoh.sni1726;

import id.kokoh.analysis.Floor;
import id.kokoh.analysis.Structure;

/**
 * P-delta in one storey (7.8.7).
 *
 * @param theta the first-order stability coefficient
 * @param amplification what the storey's seismic forces and drifts are multiplied by
 */
public record Stability(double theta, double limit, double amplification) {
  /**
   * θ = P/(K h). The stiffness of a second-order analysis has already lost P/h, and needs no more.
   *
   * @param threshold the θ above which a first-order analysis is amplified
   */
  static Stability of(
      double load,
      double stiffness,
      double height,
      double cd,
      double threshold,
      boolean secondOrder) {
    double apparent = load == 0 ? 0 : load / (stiffness * height);
    double theta = secondOrder ? apparent / (1 + apparent) : apparent;
    // Past θ = 0.9 the storey has failed many times over; the cap only keeps the numbers finite.
    double amplification =
        secondOrder || !Tables.exceeds(theta, threshold) ? 1 : 1 / (1 - Math.min(theta, 0.9));
    return new Stability(theta, Math.min(0.5 / cd, 0.25), amplification);
  }

  /** 2002 (5.7) asks for P-delta in every storey of a tall building, and sets no limit on θ. */
  static Stability of(Structure structure, DesignBasis basis, LateralAction action, Floor floor) {
    double load =
        structure.floors().stream()
            .filter(other -> other.level() >= floor.level())
            .mapToDouble(other -> other.gravity().weight())
            .sum();
    double threshold =
        basis.is2002() && Procedure.isTall2002(structure.building().levels()) ? 0 : 0.10;
    Stability found =
        of(
            load,
            action.stiffness(floor),
            floor.storey().height(),
            action.rule().system().cd(),
            threshold,
            structure.building().analysis().secondOrder());
    return basis.is2002() ? new Stability(found.theta, Double.NaN, found.amplification) : found;
  }
}
