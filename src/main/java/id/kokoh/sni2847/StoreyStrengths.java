package id.kokoh.sni2847;

import id.kokoh.analysis.Element;
import id.kokoh.analysis.Floor;
import id.kokoh.analysis.Pier;
import id.kokoh.model.Bars;
import id.kokoh.model.Direction;
import id.kokoh.model.Loads;
import id.kokoh.model.MemberKind;
import id.kokoh.model.Ties;
import id.kokoh.model.WallSection;
import id.kokoh.sni1726.StoreyStrength;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The lateral strength of storeys, for irregularity V5. Each column gives the lesser of its shear
 * strength and the shear at which its ends yield under dead load. An end yields at the column's own
 * Mn, or at half the Mn of the beams there if that is less.
 */
public final class StoreyStrengths implements StoreyStrength {
  private final ReinforcedFrame model;

  private StoreyStrengths(ReinforcedFrame model) {
    this.model = model;
  }

  /** Absent unless every column, and every beam fixed to one, has its bars. */
  public static Optional<StoreyStrength> of(ReinforcedFrame model) {
    boolean known =
        model.solution.structure().building().walls().stream()
                .allMatch(wall -> wall.section().bars().isPresent())
            && model.frame.elements().stream()
                .filter(e -> e.kind() == MemberKind.COLUMN)
                .allMatch(
                    column ->
                        model.column(column).filter(ColumnStrength::hasKnownHoops).isPresent()
                            && IntStream.of(column.start(), column.end())
                                .allMatch(
                                    joint ->
                                        Plane.BOTH.stream()
                                            .allMatch(
                                                plane ->
                                                    BeamsAtJoint.of(
                                                            model, joint, plane.direction(column))
                                                        .allHaveBars())));
    return known ? Optional.of(new StoreyStrengths(model)) : Optional.empty();
  }

  @Override
  public double of(Floor floor, Direction direction) {
    return walls(floor, direction)
        + model.solution.structure().columnsOf(floor).parallelStream()
                .filter(column -> column.member().lateral())
                .mapToDouble(
                    column ->
                        Plane.BOTH.stream()
                            .mapToDouble(
                                plane -> {
                                  double share =
                                      Math.pow(plane.direction(column).plan().along(direction), 2);
                                  return share < 1e-12 ? 0 : share * strength(column, plane);
                                })
                            .sum())
                .sum()
            / 1000;
  }

  /** The shear strength of the legs, where the openings leave least of them, kN. */
  private double walls(Floor floor, Direction direction) {
    List<Pier> piers =
        model.solution.structure().walls().piers().stream()
            .filter(pier -> pier.level() == floor.level())
            .toList();
    return DoubleStream.concat(
            DoubleStream.of(floor.storey().bottom()),
            piers.stream().flatMapToDouble(pier -> DoubleStream.of(pier.low(), pier.high())))
        .filter(z -> z < floor.storey().top())
        .map(
            z ->
                piers.stream()
                    .filter(pier -> pier.low() <= z && z < pier.high())
                    .flatMap(pier -> pier.legs().stream())
                    .mapToDouble(
                        leg -> Math.pow(leg.direction().along(direction), 2) * shearStrength(leg))
                    .sum())
        .min()
        .orElse(0);
  }

  private double shearStrength(Pier.Leg leg) {
    WallSection section = leg.section();
    Ties bars = PierCage.steel(leg).horizontal();
    double slenderness =
        PierUnderCheck.wholeHeight(model.solution.structure().building(), leg) / leg.length();
    return leg.length()
        * section.thickness()
        * WallRules.specialShear(
            section.concrete().fc(),
            slenderness,
            WallRules.ratio(bars, section.thickness()),
            Shear.yieldOf(bars, model.steel, 420));
  }

  private double strength(Element column, Plane plane) {
    ColumnStrength section = model.column(column).orElseThrow();
    double axial =
        -1000 * model.solution.response(Loads.DEAD).forces(column, column.length() / 2).p();
    double own = section.surfaces.leastNominal(plane.angle(), axial, axial);
    Lift lift = model.lift(column, plane);
    double foot =
        plane.isReleased(lift.bottom().member().fromRelease())
            ? 0
            : endMoment(lift.bottom().start(), column, plane, own);
    double head =
        plane.isReleased(lift.top().member().toRelease())
            ? 0
            : endMoment(lift.top().end(), column, plane, own);
    Ties ties = section.cage.stated().middle().orElseThrow();
    Shear web = section.web(plane);
    return Math.min(
        (foot + head) / (1000 * lift.clear()),
        web.concrete(axial)
            + web.steel(
                plane.legs(ties, section.shape) * Bars.area(ties.diameter()) / ties.spacing(),
                Shear.yieldOf(ties, model.steel, 420)));
  }

  private double endMoment(int joint, Element column, Plane plane, double own) {
    if (model.frame.isFixedAgainstTurning(joint)) {
      return own;
    }
    BeamsAtJoint beams = BeamsAtJoint.of(model, joint, plane.direction(column));
    if (!beams.hasFramed()) {
      return model.frame.at(joint).stream().filter(e -> e.kind() == MemberKind.COLUMN).count() > 1
          ? own
          : 0;
    }
    return Math.min(
        own,
        (beams.sum(1, BeamStrength.Face::delivered) + beams.sum(-1, BeamStrength.Face::delivered))
            / 4);
  }
}
