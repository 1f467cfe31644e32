package id.kokoh.sni2847;

import id.kokoh.analysis.Forces;
import id.kokoh.analysis.Pier;
import id.kokoh.check.Checklist;
import id.kokoh.check.Place;
import id.kokoh.check.Remedy;
import id.kokoh.model.Edition;
import id.kokoh.model.Phrase;
import id.kokoh.model.Ties;
import id.kokoh.model.WallSection;
import id.kokoh.model.Xy;
import id.kokoh.section.Strength;
import java.util.List;
import java.util.stream.Stream;

/** One leg of a pier: its shear, and the bars of its web. */
final class WallWeb {
  private final PierUnderCheck wall;
  private final Pier.Leg leg;
  private final Checklist list;
  private final WallSection.Steelwork bars;
  private final double h;
  private final double lw;
  private final double root;
  private final double fyt;
  private final double rhoT;
  private final double slenderness;
  private final List<PierUnderCheck.Demand> demands;

  WallWeb(PierUnderCheck wall, Pier.Leg leg) {
    this.wall = wall;
    this.leg = leg;
    list = wall.list();
    bars = PierCage.steel(leg);
    h = leg.section().thickness();
    lw = 1000 * leg.length();
    root = Shear.root(leg.section().concrete().fc());
    fyt = Shear.yieldOf(bars.horizontal(), wall.model().steel, 420);
    rhoT = WallRules.ratio(bars.horizontal(), h);
    slenderness = wall.wholeHeight(leg) / leg.length();
    demands = PierUnderCheck.demands(wall.loads(), leg.cuts());
  }

  void check() {
    double fc = leg.section().concrete().fc();
    CommonRules.materials(
        list,
        WallProvision.WALL_MATERIALS,
        fc,
        wall.model().steel.main(),
        wall.isSpecial(),
        bars.vertical().plain()
            || bars.horizontal().plain()
            || bars.boundary().filter(zone -> zone.bars().plain()).isPresent());
    double cover = leg.section().cover().orElseThrow();
    list.limit(
        WallProvision.WALL_COVER,
        new Place(Phrase.NONE, Remedy.MATERIALS),
        20,
        cover,
        () -> Phrase.of("cc = {} mm ≥ {} mm", cover, 20.0));
    double least = Math.max(100, Math.min(wall.storeyHeight(), lw) / 25);
    list.limit(
        WallProvision.WALL_THICKNESS,
        wall.at(leg, Phrase.of("the web"), Remedy.LARGER_SECTION),
        least,
        h,
        () -> Phrase.of("h = {} mm ≥ max(100; min(hu; lw) / 25) = {} mm", h, least));
    demands.forEach(this::shear);
    steel();
  }

  /** 11.5.4.6, with less under tension. */
  private double concrete(PierUnderCheck.Demand demand) {
    double tension = Math.max(0, 1e3 * demand.range().most().p());
    return 0.17 * root * h * 0.8 * lw * Math.max(0, 1 - tension / (3.5 * h * lw));
  }

  private void shear(PierUnderCheck.Demand demand) {
    double vu = 1e3 * demand.range().peak(Forces::v2);
    String combination = demand.combination().name();
    Place inPlane =
        wall.at(
            leg,
            Phrase.of("in its plane"),
            vu > 0.6 * 0.66 * root * h * lw ? Remedy.LARGER_SECTION : Remedy.HORIZONTAL_BARS);
    if (wall.isSpecial() && demand.combination().isSeismic()) {
      double vn =
          h * lw * WallRules.specialShear(leg.section().concrete().fc(), slenderness, rhoT, fyt);
      double phi = vn >= vu * overstrength(demand) ? Shear.PHI : 0.6;
      list.atMost(
          WallProvision.WALL_SHEAR,
          inPlane,
          combination,
          vu / 1e3,
          phi * vn / 1e3,
          () ->
              Phrase.of(
                  "Vn = Acv min(αc √fc + ρt fy; 0.66√fc) = {} × {} × min({} × {} + {} × {}; {}) ="
                      + " {} kN\n"
                      + "Vu Mn/Mu = {} kN → φ = {}",
                  h,
                  lw,
                  WallRules.alpha(slenderness),
                  root,
                  rhoT,
                  fyt,
                  0.66 * root,
                  vn / 1e3,
                  vu * overstrength(demand) / 1e3,
                  phi));
    } else {
      double vc = concrete(demand);
      double vs = rhoT * h * fyt * 0.8 * lw;
      double most = 0.83 * root * h * 0.8 * lw;
      list.atMost(
          WallProvision.WALL_SHEAR,
          inPlane,
          combination,
          vu / 1e3,
          Shear.PHI * Math.min(vc + vs, most) / 1e3,
          () ->
              Phrase.of(
                  "d = 0.8 lw = {} mm\n"
                      + "φVn = φ min(Vc + Vs; 0.83√fc h d) = 0.75 × min({} + {}; {}) kN",
                  0.8 * lw,
                  vc / 1e3,
                  vs / 1e3,
                  most / 1e3));
    }
    double d =
        bars.vertical().legsAlongH() == 1
            ? h / 2
            : h
                - leg.section().cover().orElseThrow()
                - bars.horizontal().diameter()
                - bars.vertical().diameter() / 2;
    double across = Shear.PHI * 0.17 * root * lw * d / 1e3;
    list.atMost(
        WallProvision.WALL_SHEAR,
        wall.at(leg, Phrase.of("across its plane"), Remedy.LARGER_SECTION),
        combination,
        demand.range().peak(Forces::v3),
        across,
        () ->
            Phrase.of(
                "φVc = 0.75 × 0.17√fc lw d = 0.75 × 0.17 × {} × {} × {} = {} kN",
                root,
                lw,
                d,
                across));
  }

  /** 21.2.4.1: Mn/Mu of the whole pier, bent along this leg, where that is greatest. */
  private double overstrength(PierUnderCheck.Demand shear) {
    Xy along = wall.inSection(leg.direction());
    return wall.demands().stream()
        .filter(demand -> demand.combination().name().equals(shear.combination().name()))
        .limit(1)
        .mapToDouble(
            foot ->
                Stream.of(along, along.times(-1))
                    // The static method bends it one way only.
                    .filter(
                        side ->
                            foot.moment(side)
                                >= Math.min(
                                    foot.moment(side.times(-1)) / 2, foot.moment(side.times(-1))))
                    .mapToDouble(
                        side -> {
                          Strength state =
                              wall.section()
                                  .underAxial(
                                      Math.atan2(side.x(), side.y()),
                                      -1e3 * foot.range().least().p());
                          return (state.m2() * side.x() + state.m3() * side.y())
                              / 1e6
                              / Math.max(1e-6, foot.moment(side));
                        })
                    .max()
                    .orElseThrow())
        .findFirst()
        .orElseThrow();
  }

  /** 11.6, 11.7 and 18.10.2. */
  private void steel() {
    double vu =
        1e3
            * demands.stream()
                .mapToDouble(demand -> demand.range().peak(Forces::v2))
                .max()
                .orElseThrow();
    boolean sheared =
        demands.stream()
            .anyMatch(
                demand ->
                    1e3 * demand.range().peak(Forces::v2) > 0.5 * Shear.PHI * concrete(demand));
    boolean full = sheared || (wall.isSpecial() && vu > 0.083 * root * h * lw);
    double rhoL = WallRules.ratio(bars.vertical(), h);
    boolean light =
        wall.model().steel.main() >= 420
            && fyt >= 420
            && Math.max(bars.vertical().diameter(), bars.horizontal().diameter()) <= 16;
    double needed =
        demands.stream()
            .mapToDouble(
                demand ->
                    (1e3 * demand.range().peak(Forces::v2) / Shear.PHI - concrete(demand))
                        / (fyt * h * 0.8 * lw))
            .max()
            .orElseThrow();
    double vertical =
        wall.isSpecial() && wall.wholeHeight(leg) <= 2 * wholeLength()
            ? Math.max(rhoT, full ? 0.0025 : 0.0015)
            : full
                ? Math.max(
                    0.0025,
                    Math.min(
                        needed, 0.0025 + 0.5 * Math.max(0, 2.5 - slenderness) * (rhoT - 0.0025)))
                : light ? 0.0012 : 0.0015;
    double horizontal = full || !light ? 0.0025 : 0.002;
    Place upright = wall.at(leg, Phrase.of("vertical bars"), Remedy.VERTICAL_BARS);
    Place level = wall.at(leg, Phrase.of("horizontal bars"), Remedy.HORIZONTAL_BARS);
    list.limit(
        WallProvision.WALL_MIN_STEEL,
        upright,
        vertical,
        rhoL,
        () -> Phrase.of("ρl = {} ≥ {}; hw/lw = {}", rhoL, vertical, slenderness));
    list.limit(
        WallProvision.WALL_MIN_STEEL,
        level,
        horizontal,
        rhoT,
        () -> Phrase.of("ρt = {} ≥ {}", rhoT, horizontal));
    if (rhoL > 0.01) {
      list.unchecked(
          WallProvision.WALL_MIN_STEEL,
          Phrase.of(
              "over 1 % of vertical steel needs ties in the web, which the model cannot state"));
    }
    spacing(upright, bars.vertical(), needed > 0 ? lw / 3 : 450);
    spacing(level, bars.horizontal(), needed > 0 ? lw / 5 : 450);
    boolean two =
        h > 250
            || (wall.isSpecial()
                && (vu > 0.17 * root * h * lw
                    || (wall.model().edition == Edition.SNI_2019 && slenderness >= 2)));
    int curtains = Math.min(bars.vertical().legsAlongH(), bars.horizontal().legsAlongH());
    list.limit(
        WallProvision.WALL_CURTAINS,
        wall.at(leg, Phrase.of("the web"), Remedy.VERTICAL_BARS),
        two ? 2 : 1,
        curtains,
        () ->
            Phrase.of(
                "h = {} mm; Vu = {} kN; 0.17√fc Acv = {} kN; hw/lw = {}",
                h,
                vu / 1e3,
                0.17 * root * h * lw / 1e3,
                slenderness));
    if (wall.isSpecial()
        && wall.pier().legs().size() == 1
        && lw <= 6 * h
        && 1000 * (wall.pier().high() - wall.pier().low()) >= 2 * lw) {
      list.unchecked(
          WallProvision.WALL_PIER,
          Phrase.of("it is so narrow that it needs a column's hoops; enter it as a column"));
    }
  }

  /** Of the wall as it was entered, openings and all, m. */
  private double wholeLength() {
    return leg.cuts().get(0).shells().stream()
        .mapToDouble(shell -> shell.cell().wall().length())
        .reduce(leg.length(), Math::max);
  }

  private void spacing(Place place, Ties layer, double forShear) {
    double most = Math.min(Math.min(3 * h, 450), forShear);
    list.limit(
        WallProvision.WALL_BAR_SPACING,
        place,
        layer.spacing(),
        most,
        () -> Phrase.of("s ≤ min(3h; 450; {}) = {} mm", forShear, most));
  }
}
