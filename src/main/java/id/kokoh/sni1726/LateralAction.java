package id.kokoh.sni1726;

import id.kokoh.analysis.Floor;
import id.kokoh.analysis.FloorVector;
import id.kokoh.analysis.Solution;
import id.kokoh.analysis.SpectralResponse;
import id.kokoh.analysis.Structure;
import id.kokoh.model.Choice;
import id.kokoh.model.Direction;
import id.kokoh.model.Edition;
import id.kokoh.model.Seismic;
import java.util.List;
import java.util.Optional;

/**
 * The earthquake in one direction, both as static forces and by the response spectrum, before any
 * accidental torsion.
 *
 * @param forces the equivalent lateral forces
 * @param driftForces the same with the reliefs that drift may take
 * @param sway the floors' displacements under {@code forces}
 * @param modal under the spectrum reduced by R/Ie, unscaled
 */
public record LateralAction(
    Direction direction,
    ShearRule rule,
    ShearRule.Coefficient coefficient,
    double exponent,
    double staticShear,
    FloorVector forces,
    FloorVector driftForces,
    FloorVector sway,
    SpectralResponse modal,
    double dynamicShear,
    double scale,
    double driftScale) {
  static LateralAction of(Solution solution, DesignBasis basis, Direction direction) {
    Structure structure = solution.structure();
    ShearRule rule = basis.shearRule(direction);
    ShearRule.Coefficient coefficient = coefficient(solution, rule, direction);
    double weight = structure.weight();
    double staticShear = coefficient.cs() * weight;
    FloorVector forces = distribute(structure, basis.edition(), coefficient, direction);
    SpectralResponse modal = new SpectralResponse(solution, direction, rule::acceleration);
    double dynamicShear = modal.baseShear();
    double scale = scale(basis, weight, staticShear, dynamicShear);
    // 7.9.1.4.2: drifts are scaled only up to the floor that S1 sets.
    Seismic seismic = basis.seismic();
    double floor =
        Math.max(
            seismic.chooses(Choice.SCALE_DRIFT_TO_S1_FLOOR) ? rule.s1Floor() : 0,
            seismic.chooses(Choice.SCALE_DRIFT_TO_LEAST_SHEAR) && !basis.is2002()
                ? rule.leastShear()
                : 0);
    boolean likeForces = seismic.chooses(Choice.SCALE_DRIFT_LIKE_FORCES);
    FloorVector driftForces =
        likeForces
            ? forces
            : distribute(structure, basis.edition(), rule.forDrift(coefficient, floor), direction);
    return new LateralAction(
        direction,
        rule,
        coefficient,
        VerticalDistribution.exponent(basis.edition(), coefficient.period()),
        staticShear,
        forces,
        driftForces,
        solution.floorLoads().solve(forces).displacements(),
        modal,
        dynamicShear,
        scale,
        likeForces ? scale : ShearRule.scale(basis.edition(), floor * weight, dynamicShear));
  }

  /** Category A (6.6) needs all of its 1 % of the weight, whatever the edition's share. */
  static double scale(DesignBasis basis, double weight, double staticShear, double dynamicShear) {
    double least =
        basis.category().equals(Optional.of(DesignCategory.A)) ? 0.01 * weight / dynamicShear : 1;
    return Math.max(least, ShearRule.scale(basis.edition(), staticShear, dynamicShear));
  }

  static ShearRule.Coefficient coefficient(Solution solution, ShearRule rule, Direction direction) {
    return rule.coefficient(solution.mainMode(direction).period(), solution.structure().height());
  }

  private static FloorVector distribute(
      Structure structure,
      Edition edition,
      ShearRule.Coefficient coefficient,
      Direction direction) {
    List<Floor> floors = structure.floors();
    double width =
        structure.upperFloors().stream()
            .mapToDouble(floor -> floor.extent(direction))
            .max()
            .orElseThrow();
    double[] forces =
        VerticalDistribution.forces(
            coefficient.cs() * structure.weight(),
            floors.stream().mapToDouble(Floor::weight).toArray(),
            floors.stream()
                .mapToDouble(floor -> structure.building().levels().aboveSeismicBase(floor.level()))
                .toArray(),
            VerticalDistribution.exponent(edition, coefficient.period()),
            VerticalDistribution.topShare(edition, structure.height(), width));
    return structure.floorLoads(direction.freedom(), floor -> forces[floor.level() - 1]);
  }

  public double force(Floor floor) {
    return forces.load(floor, direction.freedom());
  }

  public double modalShear(Floor floor) {
    return modal.peak(mode -> mode.floorLoads().shear(floor, direction));
  }

  /** The storey's drift at the centre of mass under the static forces, m. */
  double staticDrift(Floor floor) {
    return sway.drift(floor, floor.centre(), direction);
  }

  /** Storey shear over storey drift under the static forces, kN/m. */
  public double stiffness(Floor floor) {
    return forces.shear(floor, direction) / Math.abs(staticDrift(floor));
  }
}
