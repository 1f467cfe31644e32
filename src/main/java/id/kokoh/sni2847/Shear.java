package id.kokoh.sni2847;

import id.kokoh.check.Checklist;
import id.kokoh.check.Place;
import id.kokoh.check.Provision;
import id.kokoh.check.Remedy;
import id.kokoh.model.Edition;
import id.kokoh.model.Phrase;
import id.kokoh.model.Steel;
import id.kokoh.model.Ties;
import java.util.function.Supplier;

/** One-way shear of a web, bw by d (22.5). */
record Shear(Edition edition, double fc, double bw, double d, double grossArea) {
  static final double PHI = 0.75;

  /** 22.5.3.1: √fc counts up to 8.3 MPa. */
  static double root(double fc) {
    return Math.min(8.3, Math.sqrt(fc));
  }

  /** 20.2.2.4: fyt counts up to a cap, and plain bars are rolled only in grade 280. */
  static double yieldOf(Ties ties, Steel steel, double cap) {
    return Math.min(steel.transverse(), ties.plain() ? 280 : cap);
  }

  /** The factor on √fc bw d in Vc. */
  double coefficient() {
    return edition == Edition.SNI_2002 ? 1.0 / 6 : 0.17;
  }

  /** 22.5.6.1, 22.5.7.1. */
  double axialFactor(double axial) {
    return Math.max(0, 1 + axial / ((axial >= 0 ? 14 : 3.5) * grossArea));
  }

  double concrete(double axial) {
    return coefficient() * axialFactor(axial) * root(fc) * bw * d;
  }

  /** 22.5.1.2: the most of Vs that counts. */
  double mostSteel() {
    return (edition == Edition.SNI_2002 ? 2.0 / 3 : 0.66) * root(fc) * bw * d;
  }

  /** 22.5.10.5.3, for Av/s in mm²/mm. */
  double steel(double perLength, double fyt) {
    return Math.min(perLength * fyt * d, mostSteel());
  }

  /** 9.6.3.3: Av,min/s. */
  double leastStirrups(double fyt) {
    return (edition == Edition.SNI_2002
            ? Math.max(Math.sqrt(fc) / 16, 1.0 / 3)
            : Math.max(0.062 * Math.sqrt(fc), 0.35))
        * bw
        / fyt;
  }

  /** 9.7.6.2.2: halved where the Vs that is required is over half its cap. */
  double widestSpacing(double requiredSteel) {
    return Math.min(d / 2, 600) / (requiredSteel > mostSteel() / 2 ? 2 : 1);
  }

  /** The lines of a sheet, in kN. */
  Phrase working(
      double axial, boolean concreteCounts, double legsArea, double spacing, double fyt) {
    double vc = concreteCounts ? concrete(axial) / 1000 : 0;
    double vs = steel(legsArea / spacing, fyt) / 1000;
    return Phrase.lines(
        concreteCounts
            ? Phrase.of(
                "Vc = {} × {} × √fc × bw × d = {} × {} × {} × {} × {} = {} kN",
                coefficient(),
                Phrase.of(axial >= 0 ? "(1 + Nu/14Ag)" : "(1 + Nu/3.5Ag)"),
                coefficient(),
                axialFactor(axial),
                root(fc),
                bw,
                d,
                vc)
            : Phrase.of("Vc = 0"),
        Phrase.of(
            "Vs = min(Av fyt d / s; {} kN) = min({} × {} × {} / {}; {} kN) = {} kN",
            mostSteel() / 1000,
            legsArea,
            fyt,
            d,
            spacing,
            mostSteel() / 1000,
            vs),
        Phrase.of("φVn = {} × ({} + {}) = {} kN", PHI, vc, vs, PHI * (vc + vs)));
  }

  /** Av/s, in mm²/mm, against its minimum. */
  void checkStirrups(
      Checklist list, Provision provision, Place place, double perLength, double fyt) {
    double least = 1000 * leastStirrups(fyt);
    list.limit(
        provision,
        place,
        least,
        1000 * perLength,
        () ->
            Phrase.of(
                "Av,min/s = max(0.062√fc; 0.35) bw / fyt = {} mm²/m; bw = {} mm; fyt = {} MPa",
                least,
                bw,
                fyt));
  }

  void checkSpacing(
      Checklist list, Provision provision, Place place, double spacing, double requiredSteel) {
    double widest = widestSpacing(requiredSteel);
    list.limit(
        provision,
        place,
        spacing,
        widest,
        () ->
            Phrase.of(
                widest < widestSpacing(0)
                    ? "Vs > 0.33√fc bw d → s ≤ min(d/4; 300) = {} mm; d = {} mm"
                    : "s ≤ min(d/2; 600) = {} mm; d = {} mm",
                widest,
                d));
  }

  /**
   * 22.5.1: Vu against φ(Vc + Vs), in N. Where Vs would be too great, only a larger section mends
   * it.
   */
  void checkStrength(
      Checklist list,
      Provision provision,
      Place place,
      String combination,
      double shear,
      double vc,
      double vs,
      Supplier<Phrase> working) {
    list.atMost(
        provision,
        shear / PHI - vc > mostSteel() ? place.mendedBy(Remedy.LARGER_SECTION) : place,
        combination,
        shear / 1e3,
        PHI * (vc + vs) / 1e3,
        working);
  }
}
