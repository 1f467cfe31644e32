package id.kokoh.sni2847;

import id.kokoh.analysis.Forces;
import id.kokoh.check.Checklist;
import id.kokoh.check.Place;
import id.kokoh.check.Remedy;
import id.kokoh.model.Bars;
import id.kokoh.model.Phrase;
import id.kokoh.model.Steel;
import id.kokoh.model.Ties;
import id.kokoh.section.BeamCage;
import id.kokoh.sni1726.DesignForces;

/**
 * A coupling beam whose two crossing groups of bars give all its strength, with its whole section
 * confined (18.10.7.4).
 *
 * @param clear ln, mm
 */
record DiagonalBars(BeamCage cage, Bars group, double fc, Steel steel, double clear) {
  private static final double PHI = 0.85;
  private static final Place BARS = Place.of("the diagonal bars", Remedy.DIAGONAL_BARS);
  private static final Place HOOPS =
      Place.of("the hoops round the diagonal bars", Remedy.STIRRUPS_AT_SUPPORT);

  /**
   * A group's centre at the wall's face lies a tenth of the width, or a bar and a half, inside the
   * face bars.
   */
  private double sine() {
    double inset =
        cage.inset()
            + cage.zone().top().get(0).diameter()
            + Math.max(cage.b() / 10, 1.5 * group.diameter());
    double rise = Math.max(0, cage.h() - 2 * inset);
    return rise / Math.hypot(rise, clear);
  }

  /** The diagonals also give an end moment of Vn ln/2. */
  void strength(Checklist list, String combination, DesignForces.Range range) {
    double byBars = 2 * group.area() * Math.min(420, steel.main()) * sine() / 1e3;
    double most = 0.83 * Shear.root(fc) * cage.b() * cage.h() / 1e3;
    double shear = Math.max(range.peak(Forces::v2), 2e3 * range.peak(Forces::m3) / clear);
    list.atMost(
        WallProvision.COUPLING_BEAM,
        byBars < most ? BARS : BARS.mendedBy(Remedy.LARGER_SECTION),
        combination,
        shear,
        PHI * Math.min(byBars, most),
        () ->
            Phrase.of(
                "max(Vu; 2Mu/ln) = {} kN; sin α = {}\n"
                    + "φVn = 0.85 min(2 Avd fy sin α; 0.83√fc Acw) = 0.85 × min({}; {}) kN",
                shear,
                sine(),
                byBars,
                most));
    if (Math.max(0, range.most().p()) > 0.1 * byBars / sine()) {
      list.unchecked(
          WallProvision.COUPLING_BEAM,
          Phrase.of("it is in tension too, which takes a share of the diagonal bars"));
    }
  }

  void detailing(Checklist list) {
    CommonRules.materials(
        list, WallProvision.WALL_MATERIALS, fc, steel.main(), true, group.plain());
    list.holds(
        WallProvision.COUPLING_BEAM,
        Place.of("each group has at least four bars, and ln/h is under 4", Remedy.DIAGONAL_BARS),
        group.count() >= 4 && clear < 4 * cage.h());
    if (cage.zone().stirrups().isEmpty()) {
      list.unchecked(WallProvision.WALL_CONFINEMENT, Phrase.of("the section has no stirrups"));
      return;
    }
    Ties ties = cage.zone().stirrups().get();
    double width = cage.b() - 2 * cage.cover();
    double depth = cage.h() - 2 * cage.cover();
    double ratio =
        Math.max(0.3 * (cage.b() * cage.h() / (width * depth) - 1), 0.09)
            * fc
            / Shear.yieldOf(ties, steel, 700);
    for (boolean upright : new boolean[] {true, false}) {
      double core = upright ? width : depth;
      int legs = upright ? ties.legsAlongH() : ties.legsAlongB();
      double required = ratio * ties.spacing() * core;
      list.limit(
          WallProvision.WALL_CONFINEMENT,
          HOOPS,
          required,
          legs * Bars.area(ties.diameter()),
          () ->
              Phrase.of(
                  "Ash ≥ {} × s × bc = {} × {} × {} = {} mm²",
                  ratio,
                  ratio,
                  ties.spacing(),
                  core,
                  required));
      double apart = (core - ties.diameter()) / Math.max(1, legs - 1);
      list.limit(
          WallProvision.WALL_BAR_SUPPORT,
          HOOPS,
          apart,
          200,
          () -> Phrase.of("hx = {} mm ≤ {} mm", apart, 200.0));
    }
    double most = Math.min(150, 6 * group.diameter());
    list.limit(
        WallProvision.WALL_HOOP_SPACING,
        HOOPS,
        ties.spacing(),
        most,
        () -> Phrase.of("s ≤ min(6db; 150) = {} mm", most));
  }

  /** 18.10.7.2: without diagonal bars, a short beam may have only so much shear, kN. */
  static void notNeeded(
      Checklist list, BeamCage cage, double fc, double clear, String combination, double shear) {
    double slenderness = clear / cage.h();
    double most = 0.33 * Shear.root(fc) * cage.b() * cage.h() / 1e3;
    if (slenderness >= 2) {
      list.holds(
          WallProvision.COUPLING_BEAM,
          Place.of("it is long enough to need no diagonal bars", Remedy.NONE),
          true);
    } else {
      list.atMost(
          WallProvision.COUPLING_BEAM,
          Place.of("without diagonal bars", Remedy.DIAGONAL_BARS),
          combination,
          shear,
          most,
          () -> Phrase.of("ln/h = {} < 2 → Vu ≤ 0.33√fc Acw = {} kN", slenderness, most));
    }
  }
}
