package id.kokoh.sni1726;

import com.google.common.collect.ImmutableList;
import id.kokoh.analysis.Floor;
import id.kokoh.analysis.FloorPlan;
import id.kokoh.analysis.Structure;
import id.kokoh.check.Remarks;
import id.kokoh.model.ByDirection;
import id.kokoh.model.Choice;
import id.kokoh.model.Direction;
import id.kokoh.model.Edition;
import id.kokoh.model.Phrase;
import id.kokoh.model.Xy;
import id.kokoh.sni1726.Irregularity.Finding;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** Looks for every irregularity of a building under one edition. */
record IrregularitySearch(
    Structure structure,
    DesignBasis basis,
    FrameLayout layout,
    List<FloorPlan> plans,
    List<Xy> rigidityCentres) {
  /** 2002 has no torsional irregularity, and no exceptions to the vertical ones. */
  Irregularities run(
      ByDirection<LateralAction> actions,
      ByDirection<ImmutableList<Twist>> twists,
      StoppedColumns stopped,
      Optional<StoreyStrength> strength,
      Remarks remarks) {
    List<Finding> found = new ArrayList<>(stopped.findings());
    for (Floor floor : structure.upperFloors()) {
      int i = floor.level() - 1;
      PlanIrregularities.reEntrant(floor, plans.get(i)).ifPresent(found::add);
      PlanIrregularities.diaphragm(
              floor,
              plans.get(i),
              i == structure.building().levels().seismicBase()
                  ? Optional.empty()
                  : Optional.of(plans.get(i - 1)))
          .forEach(found::add);
      PlanIrregularities.nonParallel(floor, layout).ifPresent(found::add);
      if (basis.edition() == Edition.SNI_2012
          && basis.seismic().chooses(Choice.H5_IF_UNSYMMETRIC_2012)) {
        PlanIrregularities.unsymmetric(floor, layout, rigidityCentres.get(i)).ifPresent(found::add);
      }
      if (!basis.is2002()) {
        Direction.BOTH.forEach(
            d ->
                PlanIrregularities.torsional(floor, d, twists.get(d).get(i).ratio())
                    .ifPresent(found::add));
      }
    }
    VerticalIrregularities vertical = new VerticalIrregularities(structure.upperFloors());
    ByDirection<Boolean> exempt =
        ByDirection.of(
            d ->
                basis
                    .category()
                    .filter(
                        category ->
                            VerticalIrregularities.exempt(
                                byFloor(
                                    floor ->
                                        Math.abs(actions.get(d).staticDrift(floor))
                                            / floor.storey().height()),
                                category))
                    .isPresent());
    for (Direction direction : Direction.BOTH) {
      found.addAll(
          unless(
              exempt.get(direction),
              vertical.soft(direction, byFloor(actions.get(direction)::stiffness)),
              remarks));
      found.addAll(vertical.setBack(direction, byFloor(floor -> layout.extent(floor, direction))));
      if (!basis.is2002()) {
        strength.ifPresent(
            known ->
                found.addAll(
                    vertical.weak(direction, byFloor(floor -> known.of(floor, direction)))));
      }
    }
    found.addAll(unless(exempt.x() && exempt.y(), vertical.heavy(byFloor(Floor::mass)), remarks));
    return Irregularities.of(found);
  }

  private static List<Finding> unless(boolean exempt, List<Finding> findings, Remarks remarks) {
    if (!exempt) {
      return findings;
    }
    findings.forEach(
        f ->
            remarks.note(
                Phrase.of(
                    "Storey {} is past the threshold of {}, but the exceptions of 7.3.2.2 (few"
                        + " storeys, or even drifts) apply.",
                    f.floor().name(),
                    f.type().label())));
    return List.of();
  }

  private double[] byFloor(ToDoubleFunction<Floor> value) {
    return structure.upperFloors().stream().mapToDouble(value).toArray();
  }
}
