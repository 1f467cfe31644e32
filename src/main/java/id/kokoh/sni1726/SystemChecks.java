package id.kokoh.sni1726;

import static java.util.stream.Collectors.joining;

import id.kokoh.analysis.Floor;
import id.kokoh.analysis.Structure;
import id.kokoh.check.Check;
import id.kokoh.check.Provision;
import id.kokoh.check.Remedy;
import id.kokoh.check.Subject;
import id.kokoh.model.Direction;
import id.kokoh.model.LateralSystem;
import id.kokoh.model.Phrase;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/** Whether a direction's system is permitted, and whether the building really has it (7.2). */
record SystemChecks(
    Structure structure,
    DesignBasis basis,
    FrameLayout layout,
    FrameShare shares,
    Direction direction) {
  /** The share of a storey's shear that may go to what is not part of the system. */
  private static final double STRAY = 0.1;

  private LateralSystem system() {
    return basis.systems().get(direction).system();
  }

  List<Check> all() {
    List<Check> checks = new ArrayList<>(List.of(permitted()));
    if (system().isMomentFrame() || system().isDual()) {
      checks.add(
          present(
              SeismicProvision.FRAMES,
              floor -> layout.hasBays(floor, direction),
              bare ->
                  Phrase.of(
                      "no beam is fixed between two columns in {} in {}, so the factors of {} may"
                          + " not hold",
                      direction.label(),
                      bare,
                      system().label())));
    }
    if (system().hasWalls()) {
      checks.add(
          present(
              SeismicProvision.WALLS,
              floor -> layout.hasWalls(floor, direction),
              bare ->
                  Phrase.of(
                      "no wall runs in {} in {}, so the factors of {} may not hold",
                      direction.label(),
                      bare,
                      system().label())));
    } else if (!structure.walls().piers().isEmpty()) {
      checks.add(
          present(
              SeismicProvision.WALLS,
              floor -> Math.abs(shares.ofWalls(floor.level(), direction)) <= STRAY,
              storeys ->
                  Phrase.of(
                      "walls take over a tenth of the shear in {} in {}, but {} has none; name a"
                          + " system with walls",
                      direction.label(),
                      storeys,
                      system().label())));
    }
    if (system().isDual()) {
      structure.upperFloors().forEach(floor -> checks.add(share(floor)));
    }
    return checks;
  }

  private Check permitted() {
    SystemFactors factors = basis.systems().get(direction);
    Subject subject = Subject.of(direction);
    String name = system().label();
    if (basis.is2002()) {
      int zone = basis.seismicity().hazard().zone().orElseThrow();
      return Check.holds(
              subject,
              SeismicProvision.SYSTEM,
              factors.permittedIn(zone),
              Phrase.of(
                  factors.permittedIn(zone)
                      ? "{} is permitted in zone {}"
                      : "{} is not permitted in zone {}",
                  name,
                  zone))
          .mendedBy(Remedy.LAYOUT);
    }
    DesignCategory category = basis.category().orElseThrow();
    double limit = factors.heightLimit(category);
    return (limit > 0 && Double.isFinite(limit)
            ? Check.atMost(subject, SeismicProvision.SYSTEM, "", structure.height(), limit)
                .noting(Phrase.of("the height of {} in category {}", name, category))
            : Check.holds(
                subject,
                SeismicProvision.SYSTEM,
                limit > 0,
                SeismicChecks.permitted(name, limit > 0, category)))
        .mendedBy(Remedy.LAYOUT);
  }

  private Check present(
      Provision provision, Predicate<Floor> holds, Function<String, Phrase> doubt) {
    String lacking =
        structure.upperFloors().stream()
            .filter(holds.negate())
            .map(Floor::name)
            .collect(joining(", "));
    return lacking.isEmpty()
        ? Check.holds(Subject.of(direction), provision, true, Phrase.NONE)
        : Check.unchecked(Subject.of(direction), provision, doubt.apply(lacking));
  }

  /** 7.2.5.1. The members' own checks decide whether the frame can resist its share. */
  private Check share(Floor floor) {
    Subject subject = Subject.storey(floor.name(), direction);
    double share = shares.ofFrames(floor.level(), direction);
    double walls = shares.ofWalls(floor.level(), direction);
    if (share < FrameShare.TOO_SMALL) {
      return Check.unchecked(
          subject,
          SeismicProvision.DUAL_SHARE,
          Phrase.of(
              "the frames take only {} % of the shear; check them in a model without the walls",
              100 * share));
    }
    if (system() == LateralSystem.INTERACTIVE && walls < 1 - FrameShare.LEAST) {
      return Check.unchecked(
          subject,
          SeismicProvision.DUAL_SHARE,
          Phrase.of(
              "the walls take {} % of the shear, and are not checked for the 75 % that they must"
                  + " resist",
              100 * walls));
    }
    return Check.holds(
        subject,
        SeismicProvision.DUAL_SHARE,
        true,
        share >= FrameShare.LEAST
            ? Phrase.of("the frames take {} % of the shear", 100 * share)
            : Phrase.of(
                "the frames take {} % of the shear, and are checked for {} times their earthquake"
                    + " forces",
                100 * share, shares.raise(floor.level(), direction)));
  }
}
