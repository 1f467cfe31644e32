package id.kokoh.sni1726;

import com.google.common.collect.ImmutableList;
import id.kokoh.analysis.Element;
import id.kokoh.analysis.Floor;
import id.kokoh.analysis.Mode;
import id.kokoh.analysis.Solution;
import id.kokoh.analysis.Structure;
import id.kokoh.check.Check;
import id.kokoh.check.Remedy;
import id.kokoh.check.Subject;
import id.kokoh.model.Combination;
import id.kokoh.model.Direction;
import id.kokoh.model.Edition;
import id.kokoh.model.Numbers;
import id.kokoh.model.Phrase;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The checks of SNI 1726, from the results that the provisions gave. */
final class SeismicChecks {
  /** How far the summed floor loads may be from the computed ones. */
  private static final double SHORTFALL = 0.02;

  private final Solution solution;
  private final Structure structure;
  private final DesignBasis basis;
  private final FrameLayout layout;
  private final List<Check> checks = new ArrayList<>();

  SeismicChecks(Solution solution, DesignBasis basis, FrameLayout layout) {
    this.solution = solution;
    this.basis = basis;
    this.layout = layout;
    structure = solution.structure();
  }

  ImmutableList<Check> all() {
    return ImmutableList.copyOf(checks);
  }

  void addDirection(DirectionResponse response, FrameShare shares) {
    Direction direction = response.direction();
    Subject subject = Subject.of(direction);
    String earthquake = Combination.earthquake(direction);
    checks.addAll(new SystemChecks(structure, basis, layout, shares, direction).all());
    checks.add(
        Check.atMost(
            subject,
            SeismicProvision.MODAL_MASS,
            "",
            100 * Structure.ENOUGH_MASS,
            100 * solution.massRatio(direction)));
    Redundancy redundancy = response.redundancy();
    if (!basis.is2002()) {
      checks.add(
          redundancy.shown()
              ? Check.holds(
                  subject,
                  SeismicProvision.REDUNDANCY,
                  true,
                  Phrase.of("rho = {}: {}", redundancy.rho(), redundancy.reason()))
              : Check.unchecked(subject, SeismicProvision.REDUNDANCY, redundancy.reason()));
    }
    if (!structure.sumsExactly(solution.modes().size())) {
      double shortfall =
          Stream.of(response.action().forces(), response.torques())
              .mapToDouble(loads -> solution.floorLoads().solve(loads).shortfall(loads))
              .max()
              .orElseThrow();
      checks.add(
          shortfall <= SHORTFALL
              ? Check.atMost(
                  subject, SeismicProvision.LATERAL_SUM, "", 100 * shortfall, 100 * SHORTFALL)
              : Check.unchecked(
                  subject,
                  SeismicProvision.LATERAL_SUM,
                  Phrase.of(
                      "the computed modes reproduce the floor loads only to {}; set `modes: all`",
                      Phrase.of("{} %", Numbers.rounded(100 * shortfall, 1)))));
    }
    for (StoreyResponse storey : response.storeys()) {
      Subject place = Subject.storey(storey.floor().name(), direction);
      double height = 1000 * storey.floor().storey().height();
      checks.add(
          Check.atMost(
                  place,
                  SeismicProvision.DRIFT,
                  earthquake,
                  storey.drift().design(),
                  storey.driftLimit())
              .noting(Phrase.of(response.driftAtEdges() ? "at the edge" : "at the centre of mass"))
              .mendedBy(Remedy.STIFFER_FRAME)
              .showing(
                  () ->
                      Phrase.of(
                          basis.is2002()
                              ? "Δ = 0.7R Δe = {} × {} = {} mm ≤ {} × {} mm"
                              : "Δ = Cd/Ie Δe = {} × {} = {} mm ≤ {} × {} mm",
                          basis.driftFactor(direction),
                          storey.drift().design() / basis.driftFactor(direction),
                          storey.drift().design(),
                          storey.driftLimit() / height,
                          height)));
      checks.add(
          basis.is2002()
              ? Check.atMost(
                      place,
                      SeismicProvision.SERVICE_DRIFT,
                      earthquake,
                      storey.drift().elastic(),
                      storey.serviceLimit())
                  .mendedBy(Remedy.STIFFER_FRAME)
              : Check.atMost(
                      place,
                      SeismicProvision.STABILITY,
                      earthquake,
                      storey.stability().theta(),
                      storey.stability().limit())
                  .mendedBy(Remedy.STIFFER_FRAME)
                  .showing(
                      () ->
                          Phrase.of(
                              "θ = P / (K h) = {} ≤ min(0.5/Cd; 0.25) = {}; K = {} kN/m",
                              storey.stability().theta(),
                              storey.stability().limit(),
                              storey.stiffness())));
    }
    for (Element column : structure.steppedColumns()) {
      StoreyResponse storey = response.storeys().get(column.level() - 1);
      double share =
          (storey.floor().storey().top() - column.member().from().z())
              / storey.floor().storey().height();
      checks.add(
          Check.atMost(
                  new Subject(direction.label() + "@" + column.name(), column.storey(), ""),
                  SeismicProvision.DRIFT,
                  earthquake,
                  storey.drift().displacement(),
                  share * storey.driftLimit())
              .noting(
                  Phrase.of(
                      "its foot is on the ground, so it takes the floor's whole displacement")));
    }
    basis.seismic().neighbours().stream()
        .filter(neighbour -> neighbour.direction() == direction)
        .forEach(
            neighbour ->
                checks.add(
                    Check.atMost(
                        new Subject(neighbour.name(), "", ""),
                        SeismicProvision.SEPARATION,
                        earthquake,
                        separation(
                            basis.edition(),
                            response.displacement(neighbour.height()),
                            neighbour.displacement(),
                            Math.min(neighbour.height(), structure.height())),
                        neighbour.gap())));
  }

  /** 7.12.3: √(δM1² + δM2²). In 2002 (8.2.3) their sum, and at least 0.025 of the height. */
  static double separation(Edition edition, double own, double neighbour, double height) {
    return edition == Edition.SNI_2002
        ? Math.max(own + neighbour, 0.025 * height * 1000)
        : Math.hypot(own, neighbour);
  }

  void addBuilding(Irregularities found, boolean strengthKnown) {
    structure
        .building()
        .skipped()
        .forEach(
            (id, what) ->
                checks.add(
                    what.equalsIgnoreCase("accepted")
                        ? Check.holds(
                            new Subject(id, "", ""),
                            SeismicProvision.IMPORT,
                            true,
                            Phrase.of("left out by the import, and accepted by the engineer"))
                        : Check.unchecked(
                            new Subject(id, "", ""),
                            SeismicProvision.IMPORT,
                            Phrase.of("left out by the import: {}", what))));
    Seismicity seismicity = basis.seismicity();
    if (basis.is2002()) {
      Mode first = solution.modes().get(0);
      double limit =
          Zones.periodPerStorey(seismicity.hazard().zone().orElseThrow())
              * structure.upperFloors().size();
      checks.add(
          Check.atMost(Subject.BUILDING, SeismicProvision.PERIOD_LIMIT, "", first.period(), limit));
      double turning =
          structure.floors().stream()
              .mapToDouble(
                  f ->
                      f.inertia()
                          * Math.pow(first.response().displacements().motion(f, Floor.TURN), 2))
              .sum();
      checks.add(
          Check.atMost(Subject.BUILDING, SeismicProvision.FIRST_MODE, "", turning, 0.5)
              .noting(Phrase.of("the share of its energy that is rotation")));
      return;
    }
    if (!seismicity.hazard().spectrum().isEmpty()) {
      checks.add(
          seismicity.hazard().isMapped()
              ? Check.holds(
                  Subject.BUILDING,
                  SeismicProvision.SPECTRUM_FLOOR,
                  true,
                  Phrase.of("the spectrum used is nowhere below it"))
              : Check.unchecked(
                  Subject.BUILDING,
                  SeismicProvision.SPECTRUM_FLOOR,
                  Phrase.of(
                      "give ss and s1 beside the spectrum, so that its floor can be applied")));
    }
    for (Irregularity irregularity : found.all()) {
      boolean prohibited =
          Irregularities.isProhibited(irregularity.type(), basis, structure.building().levels());
      checks.add(
          Check.holds(
                  new Subject(irregularity.type().label(), irregularity.storeys().get(0), ""),
                  SeismicProvision.PROHIBITED,
                  !prohibited,
                  permitted(
                      irregularity.type().label(), !prohibited, basis.category().orElseThrow()))
              .mendedBy(Remedy.LAYOUT));
    }
    if (!strengthKnown && structure.upperFloors().size() > 1) {
      checks.add(
          Check.unchecked(
              Subject.BUILDING,
              SeismicProvision.WEAK_STOREY,
              Phrase.of(
                  "weak storeys (V5a, V5b) need the strength of every column and its beams")));
    }
  }

  static Phrase permitted(String what, boolean is, DesignCategory category) {
    return Phrase.of(
        is ? "{} is permitted in category {}" : "{} is not permitted in category {}",
        what,
        category);
  }
}
