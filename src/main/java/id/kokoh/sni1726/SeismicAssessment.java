package id.kokoh.sni1726;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import id.kokoh.analysis.Floor;
import id.kokoh.analysis.FloorPlan;
import id.kokoh.analysis.Solution;
import id.kokoh.analysis.Structure;
import id.kokoh.check.Check;
import id.kokoh.check.Remarks;
import id.kokoh.model.AnalysisOptions;
import id.kokoh.model.Building;
import id.kokoh.model.ByDirection;
import id.kokoh.model.Combination;
import id.kokoh.model.Phrase;
import id.kokoh.model.Xy;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * One edition of SNI 1726 applied to a solved building.
 *
 * @param rigidityCentres for each floor, from the base up
 */
public record SeismicAssessment(
    Solution solution,
    DesignBasis basis,
    ImmutableList<Xy> rigidityCentres,
    Irregularities irregularities,
    ByDirection<DirectionResponse> directions,
    DesignForces forces,
    ImmutableList<Check> checks) {
  public static SeismicAssessment of(
      Solution solution, DesignBasis basis, Optional<StoreyStrength> strength, Remarks remarks) {
    Structure structure = solution.structure();
    List<Floor> floors = structure.floors();
    FrameLayout layout = new FrameLayout(structure, basis.seismic().system());
    StoppedColumns stopped = new StoppedColumns(structure);
    List<FloorPlan> plans = FloorPlan.of(structure);
    ImmutableList<Xy> centres =
        floors.stream().map(solution.floorLoads()::rigidityCentre).collect(toImmutableList());

    ByDirection<LateralAction> actions = ByDirection.of(d -> LateralAction.of(solution, basis, d));
    ByDirection<ImmutableList<Twist>> twists =
        ByDirection.of(d -> Twist.of(solution, actions.get(d)));
    Irregularities found =
        new IrregularitySearch(structure, basis, layout, plans, centres)
            .run(actions, twists, stopped, strength, remarks);
    boolean lateralForceMethod = usesLateralForce(structure, basis, found, actions, remarks);
    boolean enoughBays = Redundancy.enoughBays(structure.upperFloors(), layout, actions);
    DirectionResponse.Setting setting =
        new DirectionResponse.Setting(solution, basis, found, lateralForceMethod);
    ByDirection<DirectionResponse> directions =
        ByDirection.of(
            d ->
                DirectionResponse.of(
                    setting,
                    actions.get(d),
                    twists.get(d),
                    AccidentalTorsion.of(floors, centres, basis, d, twists.get(d), found),
                    Redundancy.of(basis, d, found, enoughBays)));

    ImmutableList<Combination> combinations =
        Combinations.of(
            basis,
            structure.building().loading(),
            ByDirection.of(d -> directions.get(d).redundancy().rho()),
            lateralForceMethod);
    DesignForces forces =
        new DesignForces(
            solution,
            basis,
            directions,
            combinations,
            basis.is2002() ? Set.of() : stopped.carriers());
    SeismicChecks checks = new SeismicChecks(solution, basis, layout);
    directions.stream().forEach(response -> checks.addDirection(response, forces.shares()));
    checks.addBuilding(found, strength.isPresent());
    List<Check> ofFloors = new FloorChecks(structure, basis, layout).all(plans, found);
    remark(structure.building(), basis, directions, remarks);
    return new SeismicAssessment(
        solution,
        basis,
        centres,
        found,
        directions,
        forces,
        ImmutableList.<Check>builder().addAll(checks.all()).addAll(ofFloors).build());
  }

  /** With a share of the earthquake in every combination, and all else as it is. */
  public SeismicAssessment withShare(double share) {
    return new SeismicAssessment(
        solution,
        basis,
        rigidityCentres,
        irregularities,
        directions,
        forces.withShare(basis, share),
        checks);
  }

  private static boolean usesLateralForce(
      Structure structure,
      DesignBasis basis,
      Irregularities found,
      ByDirection<LateralAction> actions,
      Remarks remarks) {
    if (!basis.seismic().lateralForceMethod()) {
      return false;
    }
    double longest =
        actions.stream()
            .mapToDouble(a -> Math.max(a.coefficient().period(), a.coefficient().computedPeriod()))
            .max()
            .orElseThrow();
    Optional<Phrase> objection =
        Procedure.objection(basis, structure.building().levels(), found, longest);
    objection.ifPresent(
        why ->
            remarks.warn(
                Phrase.of(
                    "The equivalent lateral force is not permitted, since {}. The response spectrum"
                        + " is used.",
                    why)));
    return objection.isEmpty();
  }

  private static void remark(
      Building building,
      DesignBasis basis,
      ByDirection<DirectionResponse> directions,
      Remarks remarks) {
    Infill.remark(building, remarks);
    if (directions.stream()
        .anyMatch(
            r ->
                r.redundancy().rho()
                    > basis.seismic().redundancy().get(r.direction()).orElse(Double.MAX_VALUE))) {
      remarks.warn(
          Phrase.of("The stated redundancy factor is not used: irregularity H1b demands 1.3."));
    }
    if (basis.seismic().neighbours().isEmpty()) {
      remarks.note(
          Phrase.of("No neighbours are stated, so separation is reported and not checked."));
    }
    if (basis.category().equals(Optional.of(DesignCategory.A))) {
      remarks.note(
          Phrase.of(
              "Category A needs only 1 % of the weight; the building is assessed as for category"
                  + " B."));
    }
    if (basis.is2002()) {
      AnalysisOptions options = building.analysis();
      remarks.note(
          Phrase.of(
              "2002 is applied with stiffness factors of {} and {} and the model's own seismic"
                  + " weight. Its designers used 0.75, and usually 30 % of the live load: see"
                  + " `analysis.editions`.",
              options.beamStiffness(), options.columnStiffness()));
    }
  }
}
