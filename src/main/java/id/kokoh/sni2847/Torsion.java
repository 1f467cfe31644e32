package id.kokoh.sni2847;

import id.kokoh.check.Checklist;
import id.kokoh.check.Place;
import id.kokoh.check.Provision;
import id.kokoh.check.Remedy;
import id.kokoh.model.Bars;
import id.kokoh.model.Edition;
import id.kokoh.model.Phrase;
import id.kokoh.model.Ties;

/**
 * Torsion of a solid section as a tube, with θ = 45° (22.7).
 *
 * @param area Acp, with its perimeter pcp
 * @param core Aoh, inside the centre line of the closed ties, with its perimeter ph
 */
record Torsion(Shear web, double area, double perimeter, double core, double corePerimeter) {
  private static final Place NEGLIGIBLE = Place.of("under the threshold", Remedy.NONE);

  /** For a rectangle, or a circle if {@code round}; the inset is to the ties' centre line. */
  static Torsion of(Shear web, double b, double h, boolean round, double inset) {
    double shape = round ? Math.PI / 4 : 1;
    double x = Math.max(1, b - 2 * inset);
    double y = Math.max(1, h - 2 * inset);
    return new Torsion(web, shape * b * h, shape * 2 * (b + h), shape * x * y, shape * 2 * (x + y));
  }

  /** 9.2.4.4: with the slab's overhangs, unless they would lower Acp²/pcp. */
  Torsion with(Flange flange) {
    double flanged = area + flange.twisting() * flange.thickness();
    double round = perimeter + 2 * flange.twisting();
    return flanged * flanged / round > area * area / perimeter
        ? new Torsion(web, flanged, round, core, corePerimeter)
        : this;
  }

  /** 22.7.4.1: φTth, under which torsion may be ignored. */
  double threshold(double axial) {
    double root = Shear.root(web.fc());
    return Shear.PHI
        * (web.edition() == Edition.SNI_2002 ? 1.0 / 12 : 0.083)
        * root
        * area
        * area
        / perimeter
        * Math.sqrt(Math.max(0, 1 + axial / (0.33 * area * root)));
  }

  /** 22.7.7.1: the torque that the section can take beside a shear. */
  double crushing(double shear, double vc) {
    double allowed = Shear.PHI * (vc + web.mostSteel()) / (web.bw() * web.d());
    return Math.sqrt(Math.max(0, allowed * allowed - Math.pow(shear / (web.bw() * web.d()), 2)))
        * 1.7
        * core
        * core
        / corePerimeter;
  }

  /** 22.7.6.1: φTn of At/s in one leg. */
  double strength(double perLength, double fyt) {
    return Shear.PHI * 2 * 0.85 * core * fyt * perLength;
  }

  /** 22.7.6.1, 9.6.4.3: Al, at least its minimum. */
  double longitudinal(double torque, double fyt, double fy) {
    double perLength = torque / strength(1, fyt);
    double least =
        0.42 * Math.sqrt(web.fc()) * area / fy
            - Math.max(perLength, 0.175 * web.bw() / fyt) * corePerimeter * fyt / fy;
    return Math.max(perLength * corePerimeter * fyt / fy, least);
  }

  /** 9.7.6.3.3. */
  double widestSpacing() {
    return Math.min(corePerimeter / 8, 300);
  }

  /** What the torque meets: a shear, the part of it that the ties must take, and those ties. */
  record Loading(
      String combination,
      double torque,
      double shear,
      double axial,
      double vc,
      Ties ties,
      int legs,
      double fyt) {}

  /**
   * Checks a torque. True if it is over the threshold, so that longitudinal steel is needed too.
   */
  boolean check(Checklist list, Provision provision, Place place, Loading at) {
    double torque = at.torque / 1e6;
    double threshold = threshold(at.axial) / 1e6;
    if (torque <= threshold) {
      list.atMost(
          provision,
          NEGLIGIBLE,
          at.combination,
          torque,
          threshold,
          () ->
              Phrase.of(
                  "φTth = φ 0.083 √fc Acp²/pcp = {} × 0.083 × {} × {}² / {} = {} kNm",
                  Shear.PHI,
                  Shear.root(web.fc()),
                  area,
                  perimeter,
                  threshold));
      return false;
    }
    if (web.edition() == Edition.SNI_2002) {
      list.unchecked(
          provision,
          Phrase.of("torsion is over the threshold, and the rules of 2002 for it are not known"));
      return false;
    }
    double crushing = crushing(at.shear, at.vc) / 1e6;
    list.atMost(
        provision,
        place.mendedBy(Remedy.LARGER_SECTION),
        at.combination,
        torque,
        crushing,
        () ->
            Phrase.of(
                "√[(Vu/bw d)² + (Tu ph/1.7Aoh²)²] ≤ φ(Vc/bw d + 0.66√fc)\n"
                    + "Vu = {} kN; Vc = {} kN; Aoh = {} mm²; ph = {} mm → Tu ≤ {} kNm",
                at.shear / 1000,
                at.vc / 1000,
                core,
                corePerimeter,
                crushing));
    // Only the outer legs resist torsion, with what their share of the shear leaves of them.
    double forShear = Math.max(0, at.shear / Shear.PHI - at.vc) / (at.fyt * web.d()) / at.legs;
    double left =
        at.legs < 2 ? 0 : Math.max(0, Bars.area(at.ties.diameter()) / at.ties.spacing() - forShear);
    double strength = strength(left, at.fyt) / 1e6;
    list.atMost(
        provision,
        place,
        at.combination,
        torque,
        strength,
        () ->
            Phrase.of(
                "At/s = Ab/s − Av/(n s) = {} / {} − {} = {} mm²/mm\n"
                    + "φTn = φ 2 (0.85 Aoh) fyt At/s = {} × 1.7 × {} × {} × {} = {} kNm",
                Bars.area(at.ties.diameter()),
                at.ties.spacing(),
                forShear,
                left,
                Shear.PHI,
                core,
                at.fyt,
                left,
                strength));
    return true;
  }

  void checkSpacing(Checklist list, Provision provision, Place place, Ties ties) {
    list.limit(
        provision,
        place,
        ties.spacing(),
        widestSpacing(),
        () ->
            Phrase.of("s ≤ min(ph/8; 300) = {} mm; ph = {} mm", widestSpacing(), corePerimeter()));
  }
}
