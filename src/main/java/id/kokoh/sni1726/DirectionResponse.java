package id.kokoh.sni1726;

import com.google.common.collect.ImmutableList;
import id.kokoh.analysis.Floor;
import id.kokoh.analysis.FloorLoadSolver;
import id.kokoh.analysis.FloorVector;
import id.kokoh.analysis.Solution;
import id.kokoh.analysis.Structure;
import id.kokoh.model.Direction;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * All that SNI 1726 asks of one direction.
 *
 * @param torques the accidental torques that go with the static forces
 * @param driftScale the factor on the modal drifts that are checked
 */
public record DirectionResponse(
    LateralAction action,
    Redundancy redundancy,
    boolean lateralForceMethod,
    FloorVector torques,
    boolean driftAtEdges,
    double driftScale,
    ImmutableList<StoreyResponse> storeys) {
  /** What the other provisions have settled before the storeys can be worked out. */
  record Setting(
      Solution solution, DesignBasis basis, Irregularities found, boolean lateralForceMethod) {}

  static DirectionResponse of(
      Setting setting,
      LateralAction action,
      List<Twist> twists,
      AccidentalTorsion torsion,
      Redundancy redundancy) {
    Structure structure = setting.solution.structure();
    DesignBasis basis = setting.basis;

    Direction direction = action.direction();
    FloorLoadSolver solver = setting.solution.floorLoads();
    boolean atEdges = setting.found.isTorsional() && basis.categoryAtLeast(DesignCategory.C);
    // 2002, 8.2.1: only an irregular building may take the scale factor out of its ultimate drift.
    boolean regular2002 =
        basis.is2002()
            && setting.found.all().isEmpty()
            && !Procedure.isTall2002(structure.building().levels());
    double driftScale = regular2002 ? action.scale() : action.driftScale();
    Drift.Source drifts =
        new Drift.Source(
            action,
            setting.lateralForceMethod
                ? Optional.of(solver.solve(action.driftForces()).displacements())
                : Optional.empty(),
            solver
                .solve(torsion.torques(structure, action.driftForces(), direction))
                .displacements(),
            basis.driftFactor(direction),
            driftScale,
            atEdges);
    FloorVector torques = torsion.torques(structure, action.forces(), direction);
    double connectionFactor =
        setting.found.all().stream()
                .anyMatch(found -> Irregularities.raisesConnections(found.type(), basis))
            ? 1.25
            : 1;

    ImmutableList.Builder<StoreyResponse> storeys = ImmutableList.builder();
    double largestAmplification = 1;
    double weightAbove = structure.weight();
    for (Floor floor : structure.floors()) {
      int i = floor.level() - 1;
      ToDoubleFunction<ToDoubleFunction<FloorVector>> design =
          quantity ->
              setting.lateralForceMethod
                  ? quantity.applyAsDouble(action.forces())
                  : action.scale()
                      * action.modal().peak(mode -> quantity.applyAsDouble(mode.floorLoads()));
      Stability stability = Stability.of(structure, basis, action, floor);
      largestAmplification = Math.max(largestAmplification, stability.amplification());
      double staticShear = action.forces().shear(floor, direction);
      double ownForce = design.applyAsDouble(loads -> loads.load(floor, direction.freedom()));
      double diaphragm =
          basis.is2002()
              ? ownForce
              : DiaphragmForce.of(
                  staticShear,
                  weightAbove,
                  floor.weight(),
                  ownForce,
                  basis.spectrum().sds(),
                  basis.importance().factor());
      double height = floor.storey().height();
      storeys.add(
          new StoreyResponse(
              floor,
              action.force(floor),
              staticShear,
              action.modalShear(floor),
              design.applyAsDouble(loads -> loads.shear(floor, direction)),
              design.applyAsDouble(loads -> loads.overturning(floor, direction)),
              action.stiffness(floor),
              twists.get(i).ratio(),
              torsion.ax().get(i),
              torques.load(floor, Floor.TURN),
              stability,
              drifts.at(
                  floor,
                  structure.floors().get(Math.max(0, i - 1)),
                  stability.amplification(),
                  largestAmplification),
              DriftLimits.design(
                  basis, direction, redundancy.rho(), structure.upperFloors().size(), height),
              basis.is2002() ? DriftLimits.service(action.rule().system().r(), height) : Double.NaN,
              diaphragm,
              connectionFactor * diaphragm));
      weightAbove -= floor.weight();
    }
    return new DirectionResponse(
        action,
        redundancy,
        setting.lateralForceMethod,
        torques,
        atEdges,
        driftScale,
        storeys.build());
  }

  public Direction direction() {
    return action.direction();
  }

  /** The base shear that the building is designed for, before ρ. */
  public double designShear() {
    return storeys.get(0).designShear();
  }

  /** The storey whose drift is nearest to its limit, or furthest past it. */
  public StoreyResponse worstDrift() {
    return Collections.max(
        storeys, Comparator.comparingDouble(s -> s.drift().design() / s.driftLimit()));
  }

  /**
   * δM: the largest design displacement up to a height, which is the setback from a boundary, mm.
   */
  public double displacement(double height) {
    return storeys.stream()
        .filter(s -> s.floor().storey().bottom() < height)
        .mapToDouble(s -> s.drift().displacement())
        .max()
        .orElse(0);
  }
}
