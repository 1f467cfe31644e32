package id.kokoh.sni2847;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import id.kokoh.analysis.Element;
import id.kokoh.analysis.Forces;
import id.kokoh.analysis.Pier;
import id.kokoh.check.Checklist;
import id.kokoh.check.Place;
import id.kokoh.check.Remedy;
import id.kokoh.model.AreaProperties;
import id.kokoh.model.Bars;
import id.kokoh.model.Direction;
import id.kokoh.model.Edition;
import id.kokoh.model.Levels;
import id.kokoh.model.Phrase;
import id.kokoh.model.Ties;
import id.kokoh.model.WallSection;
import id.kokoh.model.Xy;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One end of one leg of a special wall: whether it needs a special boundary element, and has one
 * (18.10.6).
 */
final class WallBoundary {
  /**
   * What the piers below have found for the same end.
   *
   * @param stressed whether the stress method needed an element in the pier just below
   * @param hinge how high the displacement method needs one, m; NaN where it does not apply
   */
  record Below(boolean stressed, double hinge) {}

  private final PierUnderCheck wall;
  private final Pier.Leg leg;
  private final Xy end;
  private final Checklist list;
  private final Xy outwards;
  private final double lw;
  private final double behind;
  private final double c;
  private final List<PierUnderCheck.Demand> seismic;

  WallBoundary(PierUnderCheck wall, Pier.Leg leg, Xy end) {
    this.wall = wall;
    this.leg = leg;
    this.end = end;
    list = wall.list();
    outwards = wall.inSection(leg.direction().times(end.equals(leg.to()) ? 1 : -1));
    DoubleSummaryStatistics reach =
        wall.cage().rings().get(0).stream().mapToDouble(outwards::dot).summaryStatistics();
    lw = reach.getMax() - reach.getMin();
    behind = reach.getMax() - PierCage.local(wall.pier(), end).dot(outwards);
    seismic = wall.demands().stream().filter(demand -> demand.combination().isSeismic()).toList();
    double axial =
        1e3
            * seismic.stream()
                .mapToDouble(demand -> -demand.range().least().p())
                .max()
                .orElseThrow();
    c =
        Math.min(
            lw, wall.section().underAxial(Math.atan2(outwards.x(), outwards.y()), axial).depth());
  }

  /**
   * Either method may be used, so an element is needed only where each that applies asks for it.
   */
  Below check(Optional<Below> below, boolean continuous) {
    double stress = stress();
    double threshold = (below.filter(Below::stressed).isPresent() ? 0.15 : 0.2) * wall.cage().fc();
    double critical = WallRules.criticalDepth(wall.model().edition, lw, drift());
    double hinge =
        below
            .map(Below::hinge)
            .orElse(
                continuous
                        && (wall.model().edition != Edition.SNI_2019
                            || 1000 * wall.wholeHeight(leg) >= 2 * lw)
                    ? (c >= critical ? hingeHeight() : 0)
                    : Double.NaN);
    Phrase why =
        Phrase.lines(
            Phrase.of("σ = Pu/Ag + Mu y/Ig = {} MPa; σ,max = {} MPa", stress, threshold),
            Double.isNaN(hinge)
                ? Phrase.NONE
                : Phrase.of(
                    "c = {} mm; c,max = {} mm; δu/hw = {}; z ≤ {} m", c, critical, drift(), hinge));
    if (stress > threshold && (Double.isNaN(hinge) || wall.pier().low() < hinge)) {
      special(why, !Double.isNaN(hinge));
    } else {
      list.limit(
          WallProvision.WALL_BOUNDARY,
          place(Phrase.of("no special element is needed")),
          0,
          PierCage.boundaryLength(wall.pier(), leg, end),
          () -> why);
      ordinary();
    }
    return new Below(stress > threshold, hinge);
  }

  private Place place(Phrase what) {
    return wall.at(leg, what, Remedy.BOUNDARY);
  }

  /** 18.10.6.3: the greatest elastic compression at the corners of this end. */
  private double stress() {
    AreaProperties gross = wall.section().outline().properties();
    double determinant = gross.xx() * gross.yy() - gross.xy() * gross.xy();
    Xy centre = PierCage.local(wall.pier(), end);
    double near =
        1.5
                * PierCage.columnAt(wall.pier(), end)
                    .map(column -> column.section().shape())
                    .map(shape -> Math.max(shape.width(), shape.depth()))
                    .orElse(0.0)
            + wall.pier().legs().stream()
                .mapToDouble(each -> each.section().thickness())
                .max()
                .orElseThrow();
    return Stream.concat(
            Stream.of(centre),
            wall.cage().rings().stream()
                .flatMap(List::stream)
                .filter(corner -> corner.distance(centre) <= near))
        .map(
            at ->
                new Xy(
                        gross.yy() * at.x() - gross.xy() * at.y(),
                        gross.xx() * at.y() - gross.xy() * at.x())
                    .times(1e6 / determinant))
        .flatMapToDouble(
            perMoment ->
                seismic.stream()
                    .mapToDouble(
                        demand ->
                            -1e3 * demand.range().least().p() / gross.area()
                                + demand.moment(perMoment)))
        .max()
        .orElseThrow();
  }

  /** δu/hw, from the building's greatest design displacement up to the wall's top. */
  private double drift() {
    double height = wall.wholeHeight(leg);
    return Direction.BOTH.stream()
            .mapToDouble(
                d -> Math.abs(leg.direction().along(d)) * wall.loads().displacement(d, height))
            .sum()
        / (1000 * height);
  }

  /** max(lw, Mu/4Vu), m, in the combination with most moment. */
  private double hingeHeight() {
    PierUnderCheck.Demand most =
        Collections.max(seismic, Comparator.comparingDouble(demand -> demand.moment(outwards)));
    double shear =
        most.range().peak(Forces::v3) * Math.abs(outwards.x())
            + most.range().peak(Forces::v2) * Math.abs(outwards.y());
    return Math.max(lw / 1000, most.moment(outwards) / (4 * Math.max(1e-6, shear)));
  }

  /** 18.10.6.4. */
  private void special(Phrase why, boolean slender) {
    Pier pier = wall.pier();
    Optional<Element> column = PierCage.columnAt(pier, end);
    double inWeb =
        leg.flangesAt(end, pier.legs())
            .mapToDouble(flange -> flange.section().thickness() / 2 + 300)
            .max()
            .orElse(0);
    double length =
        Math.min(Math.max(WallRules.boundaryLength(c, lw) - behind, inWeb), 1000 * leg.length());
    double provided =
        column
            .map(e -> e.section().shape().face(e.axes().inSection(leg.direction().at(0)).unit()))
            .orElseGet(() -> confined(leg, end));
    if (column.isPresent() && length > provided && PierCage.steel(leg).boundary().isPresent()) {
      list.unchecked(
          WallProvision.WALL_BOUNDARY,
          Phrase.of(
              "its boundary element must reach past the column, and the hoops there are not"
                  + " known"));
      return;
    }
    list.limit(
        WallProvision.WALL_BOUNDARY,
        place(Phrase.of("its length")),
        Math.max(length, 1),
        provided,
        () ->
            Phrase.lines(
                why,
                Phrase.of(
                    "lbe ≥ max(c − 0.1 lw; c/2) = max({} − 0.1 × {}; {}/2) = {} mm",
                    c,
                    lw,
                    c,
                    WallRules.boundaryLength(c, lw))));
    leg.flangesAt(end, pier.legs())
        .forEach(
            flange ->
                list.limit(
                    WallProvision.WALL_BOUNDARY,
                    wall.at(
                        flange, Phrase.of("as a flange, over its whole width"), Remedy.BOUNDARY),
                    1000 * flange.length(),
                    Math.min(confined(flange, flange.from()), confined(flange, flange.to())),
                    () -> why));
    if (leg.flangesAt(end, pier.legs())
        .anyMatch(flange -> !flange.section().equals(leg.section()))) {
      list.unchecked(
          WallProvision.WALL_CONFINEMENT,
          Phrase.of("the hoops of a flange of another section are not checked"));
    }
    // The web counts only where the element reaches into it.
    double b =
        column
            .filter(e -> length <= provided)
            .map(
                e ->
                    2
                        * e.section()
                            .shape()
                            .face(e.axes().inSection(leg.direction().left().at(0)).unit()))
            .orElse(leg.section().thickness());
    if (wall.model().edition == Edition.SNI_2019) {
      double least = Math.max(wall.storeyHeight() / 16, slender && c / lw >= 3.0 / 8 ? 300 : 0);
      list.limit(
          WallProvision.WALL_THICKNESS,
          wall.at(leg, Phrase.of("the boundary"), Remedy.LARGER_SECTION),
          least,
          b,
          () ->
              Phrase.of(
                  "b = {} mm ≥ hu/16 = {} mm; c/lw = {}", b, wall.storeyHeight() / 16, c / lw));
    }
    column.ifPresentOrElse(
        e -> WallColumn.of(wall, e).ifPresent(WallColumn::confined),
        () -> PierCage.steel(leg).boundary().ifPresent(zone -> confinement(zone, b)));
  }

  /** Boundaries that meet confine the whole leg. */
  private double confined(Pier.Leg of, Xy from) {
    double whole = 1000 * of.length();
    double both =
        PierCage.boundaryLength(wall.pier(), of, of.from())
            + PierCage.boundaryLength(wall.pier(), of, of.to());
    return both >= whole - 1e-6 ? whole : PierCage.boundaryLength(wall.pier(), of, from);
  }

  private void confinement(WallSection.Boundary zone, double b) {
    Ties hoops = zone.hoops();
    Edition edition = wall.model().edition;
    double cover = leg.section().cover().orElseThrow();
    double fyt = Shear.yieldOf(hoops, wall.model().steel, 700);
    double along = zone.length() - cover;
    double across = b - 2 * cover;
    double ratio =
        WallRules.confinement(
            edition, leg.section().concrete().fc(), fyt, zone.length() * b / (along * across));
    for (boolean lengthwise : new boolean[] {true, false}) {
      double core = lengthwise ? across : along;
      double required = ratio * hoops.spacing() * core;
      list.limit(
          WallProvision.WALL_CONFINEMENT,
          place(Phrase.of(lengthwise ? "legs along the wall" : "legs across the wall")),
          required,
          (lengthwise ? hoops.legsAlongH() : hoops.legsAlongB()) * Bars.area(hoops.diameter()),
          () ->
              Phrase.of(
                  "Ash ≥ {} × s × bc = {} × {} × {} = {} mm²",
                  ratio,
                  ratio,
                  hoops.spacing(),
                  core,
                  required));
    }
    double hx = held(zone, edition == Edition.SNI_2019 ? Math.min(350, 2 * b / 3) : 350);
    double so = Confinement.so(hx);
    double most =
        Math.min(Math.min(Math.min(b, zone.length()) / 3, 6 * zone.bars().diameter()), so);
    list.limit(
        WallProvision.WALL_HOOP_SPACING,
        place(Phrase.of("the boundary")),
        hoops.spacing(),
        most,
        () ->
            Phrase.of(
                "s ≤ min(b/3; 6db; so) = min({}/3; 6 × {}; {}) = {} mm",
                b,
                zone.bars().diameter(),
                so,
                most));
  }

  /** Checks hx and returns it. A third leg along the wall is taken to hold a bar at each end. */
  @CanIgnoreReturnValue
  private double held(WallSection.Boundary zone, double most) {
    double inset =
        2 * (leg.section().cover().orElseThrow() + zone.hoops().diameter())
            + zone.bars().diameter();
    int gaps = zone.bars().count() / 2 - 1;
    double hx =
        Math.max(
            (zone.length() - inset)
                / gaps
                * Math.ceil(gaps / Math.max(1.0, zone.hoops().legsAlongB() - 1)),
            (leg.section().thickness() - inset) / Math.max(1, zone.hoops().legsAlongH() - 1));
    list.limit(
        WallProvision.WALL_BAR_SUPPORT,
        place(Phrase.of("the boundary")),
        hx,
        most,
        () -> Phrase.of("hx = {} mm ≤ {} mm", hx, most));
    return hx;
  }

  /** 18.10.6.5: ties where the boundary has over 2.8/fy of steel. */
  private void ordinary() {
    WallSection.Steelwork steel = PierCage.steel(leg);
    double h = leg.section().thickness();
    double ratio =
        steel
            .boundary()
            .map(zone -> zone.bars().area() / (zone.length() * h))
            .orElse(WallRules.ratio(steel.vertical(), h));
    PierCage.columnAt(wall.pier(), end)
        .flatMap(column -> WallColumn.of(wall, column))
        .ifPresent(column -> column.atOrdinaryBoundary(this::tieSpacing));
    if (PierCage.columnAt(wall.pier(), end).isEmpty() && ratio > 2.8 / wall.model().steel.main()) {
      if (steel.boundary().isEmpty()) {
        list.holds(
            WallProvision.WALL_HOOP_SPACING,
            place(Phrase.of("its ends have over 2.8/fy of steel, and no ties")),
            false);
        return;
      }
      WallSection.Boundary zone = steel.boundary().get();
      double most = tieSpacing(zone.bars().diameter());
      held(zone, 350);
      list.limit(
          WallProvision.WALL_HOOP_SPACING,
          place(Phrase.of("the boundary")),
          zone.hoops().spacing(),
          most,
          () -> Phrase.of("ρ = {} > 2.8/fy → s ≤ {} mm", ratio, most));
    }
  }

  private double tieSpacing(double db) {
    Levels levels = wall.model().solution.structure().building().levels();
    boolean inHinge =
        wall.pier().low() - levels.elevation(levels.seismicBase())
            < Math.max(lw / 1000, hingeHeight());
    return wall.model().edition != Edition.SNI_2019
        ? 200
        : inHinge ? Math.min(6 * db, 150) : Math.min(8 * db, 200);
  }
}
