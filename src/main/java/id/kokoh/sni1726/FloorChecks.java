package id.kokoh.sni1726;

import com.google.common.collect.Streams;
import id.kokoh.analysis.Body;
import id.kokoh.analysis.Floor;
import id.kokoh.analysis.FloorPlan;
import id.kokoh.analysis.Frame;
import id.kokoh.analysis.Lump;
import id.kokoh.analysis.Plate;
import id.kokoh.analysis.Structure;
import id.kokoh.check.Check;
import id.kokoh.check.Subject;
import id.kokoh.model.Diaphragm;
import id.kokoh.model.Direction;
import id.kokoh.model.MassSource;
import id.kokoh.model.MemberKind;
import id.kokoh.model.Phrase;
import id.kokoh.model.Physics;
import id.kokoh.model.Plans;
import id.kokoh.model.Slab;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Whether each floor is modelled as the standard asks: its diaphragm, its mass, and what lies under
 * the ground.
 */
record FloorChecks(Structure structure, DesignBasis basis, FrameLayout layout) {
  /** The share of a floor's weight that landings and the like may add from between the floors. */
  private static final double MOST_BETWEEN_FLOORS = 0.1;

  /**
   * The share of the standard's weight that a model's own mass factors may leave out, as for
   * overlaps.
   */
  private static final double LIGHTER = 0.01;

  List<Check> all(List<FloorPlan> plans, Irregularities found) {
    return Streams.concat(
            structure.upperFloors().stream()
                .map(floor -> diaphragm(floor, plans.get(floor.level() - 1), found)),
            structure.upperFloors().stream()
                .filter(floor -> floor.parts().size() > 1)
                .map(
                    floor ->
                        Check.unchecked(
                            Subject.storey(floor.name()),
                            SeismicProvision.FLOOR_PARTS,
                            Phrase.of(
                                "it has {} separate parts, and one of them may be soft, unstable or"
                                    + " under-loaded; model them apart",
                                floor.parts().size()))),
            structure.floors().stream()
                .limit(structure.building().levels().seismicBase())
                .map(
                    floor ->
                        Check.unchecked(
                            Subject.storey(floor.name()),
                            SeismicProvision.BASEMENT,
                            Phrase.of(
                                "its own inertia and the pressure of the soil are not applied"))),
            structure.upperFloors().stream().flatMap(floor -> lumping(floor).stream()),
            weights())
        .toList();
  }

  /** 7.3.1.2: a concrete slab, no horizontal irregularity, and a span of at most three depths. */
  private Check diaphragm(Floor floor, FloorPlan plan, Irregularities found) {
    Subject subject = Subject.storey(floor.name());
    List<Body> rigid = floor.bodies().stream().filter(Body::rigid).toList();
    if (rigid.isEmpty()) {
      return floor.storey().diaphragm() == Diaphragm.NONE && plan.volume() > 0 && !isAllShell(floor)
          ? Check.unchecked(
              subject,
              SeismicProvision.RIGID_DIAPHRAGM,
              Phrase.of(
                  "it has a slab, whose stiffness in its plane is left out; make the floor"
                      + " semi-rigid"))
          : Check.holds(
              subject,
              SeismicProvision.RIGID_DIAPHRAGM,
              true,
              Phrase.of("it is analysed with its own stiffness"));
    }
    double slenderness =
        Direction.BOTH.stream()
            .mapToDouble(d -> layout.widestGap(floor, d) / floor.extent(d))
            .max()
            .orElseThrow();
    String doubt = "";
    if (plan.volume() == 0) {
      doubt = "it has no concrete slab";
    } else if (Plans.polygons(plan.slabs()).size() > rigid.size()) {
      doubt = "its slabs are not joined";
    } else if (rigid.stream()
        .flatMapToInt(body -> body.joints().stream())
        .anyMatch(joint -> isLoose(joint, plan))) {
      doubt = "it braces a column that no slab or beam of it touches";
    } else if (basis.is2002() ? found.has(Irregularity.Kind.H3) : !found.isRegularInPlan()) {
      doubt = "the plan is irregular";
    } else if (Tables.exceeds(slenderness, 3)) {
      doubt = "it spans more than three times its depth";
    }
    return doubt.isEmpty()
        ? Check.atMost(subject, SeismicProvision.RIGID_DIAPHRAGM, "", slenderness, 3)
            .noting(Phrase.of("span over depth"))
        : Check.unchecked(
            subject,
            SeismicProvision.RIGID_DIAPHRAGM,
            Phrase.of(
                "the floor is analysed as rigid, but {}; set `diaphragm: semi-rigid`",
                Phrase.of(doubt)));
  }

  private boolean isAllShell(Floor floor) {
    return structure.plates().stream()
        .map(Plate::slab)
        .filter(slab -> slab.level() == floor.level() && slab.thickness() > 0)
        .allMatch(Slab::isShell);
  }

  private boolean isLoose(int joint, FloorPlan plan) {
    Frame frame = structure.frame();
    return joint < frame.memberJoints()
        && frame.at(joint).stream().allMatch(e -> e.kind() == MemberKind.COLUMN)
        && !plan.slabs()
            .isWithinDistance(Plans.point(frame.joints().get(joint).plan()), Physics.TOLERANCE);
  }

  /**
   * Mass acts only at floors, so what is heavy between them, or stands on the roof, gets no force
   * of its own.
   */
  private Optional<Check> lumping(Floor floor) {
    Frame frame = structure.frame();
    boolean onRoof =
        floor.level() == structure.floors().size()
            && frame.joints().get(frame.memberJoints() - 1).z() > floor.storey().top();
    return onRoof || structure.weightBetween(floor) > MOST_BETWEEN_FLOORS * floor.weight()
        ? Optional.of(
            Check.unchecked(
                Subject.storey(floor.name()),
                SeismicProvision.LUMPED_MASS,
                Phrase.of(
                    "{} get no earthquake force of their own; give them a storey",
                    Phrase.of(
                        onRoof
                            ? "members above the top floor"
                            : "heavy beams between the floors"))))
        : Optional.empty();
  }

  private Stream<Check> weights() {
    MassSource source = structure.building().analysis().mass();
    List<Lump> stated = structure.byLevel(source::weightOf);
    List<Lump> standard = structure.byLevel(source::standardWeightOf);
    return structure.upperFloors().stream()
        .filter(
            floor ->
                stated.get(floor.level()).weight()
                    < (1 - LIGHTER) * standard.get(floor.level()).weight())
        .map(
            floor ->
                Check.unchecked(
                    Subject.storey(floor.name()),
                    SeismicProvision.WEIGHT,
                    Phrase.of(
                        "the model's own mass factors give {} kN, where the standard counts {} kN;"
                            + " set `mass-source: standard`",
                        stated.get(floor.level()).weight(),
                        standard.get(floor.level()).weight())));
  }
}
