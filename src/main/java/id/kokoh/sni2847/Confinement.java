package id.kokoh.sni2847;

import com.google.common.primitives.Doubles;
import id.kokoh.check.Checklist;
import id.kokoh.check.Place;
import id.kokoh.check.Provision;
import id.kokoh.model.Bars;
import id.kokoh.model.Edition;
import id.kokoh.model.Phrase;
import id.kokoh.model.Steel;
import id.kokoh.model.Ties;
import java.util.function.Supplier;

/** The hoops that confine a column's core (18.7.5.4, 25.7.3.3), in N and mm. */
record Confinement(Edition edition, ColumnStrength section, Steel steel, double axial) {
  private static final double MOST_FYT = 700;

  /** 2019 asks more above 0.3 Ag fc, or of concrete over 70 MPa. */
  boolean isHeavilyLoaded() {
    return edition == Edition.SNI_2019
        && (axial > 0.3 * section.grossArea * section.fc || section.fc > 70);
  }

  /** Ach, to the outside of the hoops. */
  private double core() {
    return (section.isRound() ? Math.PI / 4 : 1) * coreSize(Plane.H) * coreSize(Plane.B);
  }

  private double coreSize(Plane plane) {
    return Math.max(1, plane.size(section.shape) - 2 * section.cage.cover());
  }

  /** hx: the widest spacing of held bars. A round hoop holds them all. */
  double heldSpacing(Ties ties) {
    return section.isRound()
        ? section.clear + section.largestBar
        : Plane.BOTH.stream()
            .flatMapToDouble(
                plane ->
                    section.heldBy(plane).stream()
                        .mapToDouble(row -> row.heldSpacing(plane.legs(ties, section.shape))))
            .max()
            .orElseThrow();
  }

  /** 18.7.5.3: the least of a quarter of the column, 6 db and so. */
  double widestSpacing(Ties ties) {
    return Doubles.min(section.leastSize() / 4, 6 * section.smallestBar, so(heldSpacing(ties)));
  }

  static double so(double hx) {
    return Math.max(100, Math.min(150, 100 + (350 - hx) / 3));
  }

  Phrase spacingWorking(Ties ties) {
    return Phrase.of(
        "so = 100 + (350 − hx)/3 → {} mm; hx = {} mm\n"
            + "s ≤ min(b/4; 6db; so) = min({}/4; 6 × {}; {}) = {} mm",
        so(heldSpacing(ties)),
        heldSpacing(ties),
        section.leastSize(),
        section.smallestBar,
        so(heldSpacing(ties)),
        widestSpacing(ties));
  }

  /**
   * Checks a share of the special frame's amount: Ash in each plane, or the bar of a round hoop.
   */
  void check(Checklist list, Provision provision, Place place, Ties ties, double share) {
    double fyt = Shear.yieldOf(ties, steel, MOST_FYT);
    double fc = section.fc;
    double core = core();
    double cover = section.grossArea / core - 1;
    double kf = Math.max(1, fc / 175 + 0.6);
    if (section.isRound()) {
      double loaded = isHeavilyLoaded() ? 0.35 * kf * axial / (fyt * core) : 0;
      double ratio = share * Math.max(Math.max(0.45 * cover, 0.12) * fc / fyt, loaded);
      round(
          list,
          provision,
          place,
          ties,
          ratio,
          () ->
              Phrase.of(
                  "ρs ≥ {} × max(0.45 (Ag/Ach − 1) fc/fyt; 0.12 fc/fyt; 0.35 kf Pu/(fyt Ach)) = {}"
                      + " × max({}; {}; {}) = {}",
                  share,
                  share,
                  0.45 * cover * fc / fyt,
                  0.12 * fc / fyt,
                  loaded,
                  ratio));
      return;
    }
    int held =
        Math.max(
            3,
            Plane.BOTH.stream()
                    .flatMapToInt(
                        plane ->
                            section.heldBy(plane).stream()
                                .mapToInt(
                                    row -> Math.min(row.count(), plane.legs(ties, section.shape))))
                    .sum()
                - 4);
    double kn = held / (held - 2.0);
    double loaded = isHeavilyLoaded() ? 0.2 * kf * kn * axial / (fyt * core) : 0;
    double ratio = share * Math.max(Math.max(0.3 * cover, 0.09) * fc / fyt, loaded);
    for (Plane plane : Plane.BOTH) {
      double bc = coreSize(plane.other());
      double required = ratio * ties.spacing() * bc;
      list.limit(
          provision,
          plane.legsAt(place),
          required,
          plane.legs(ties, section.shape) * Bars.area(ties.diameter()),
          () ->
              Phrase.lines(
                  Phrase.of(
                      "0.3 (Ag/Ach − 1) fc/fyt = 0.3 × ({}/{} − 1) × {}/{} = {}\n0.09 fc/fyt = {}",
                      section.grossArea,
                      core,
                      fc,
                      fyt,
                      0.3 * cover * fc / fyt,
                      0.09 * fc / fyt),
                  loaded > 0
                      ? Phrase.of(
                          "0.2 kf kn Pu/(fyt Ach) = 0.2 × {} × {} × {} kN / ({} × {}) = {}",
                          kf,
                          kn,
                          axial / 1e3,
                          fyt,
                          core,
                          loaded)
                      : Phrase.NONE,
                  Phrase.of(
                      "Ash ≥ {} × s × bc = {} × {} × {} = {} mm²",
                      ratio,
                      ratio,
                      ties.spacing(),
                      bc,
                      required)));
    }
  }

  /** 25.7.3.3: what any spiral needs, to earn its higher φ. */
  void checkSpiral(Checklist list, Provision provision, Place place, Ties ties) {
    double ratio =
        0.45 * (section.grossArea / core() - 1) * section.fc / Shear.yieldOf(ties, steel, MOST_FYT);
    round(
        list,
        provision,
        place,
        ties,
        ratio,
        () -> Phrase.of("ρs ≥ 0.45 (Ag/Ach − 1) fc/fyt = {}", ratio));
  }

  /** ρs = 4 Asp (Dc − ds)/(s Dc²). */
  private void round(
      Checklist list,
      Provision provision,
      Place place,
      Ties ties,
      double ratio,
      Supplier<Phrase> working) {
    double diameter = coreSize(Plane.H);
    double required =
        ratio * ties.spacing() * diameter * diameter / (4 * (diameter - ties.diameter()));
    list.limit(
        provision,
        place,
        required,
        Bars.area(ties.diameter()),
        () ->
            Phrase.lines(
                working.get(),
                Phrase.of(
                    "Asp ≥ ρs s Dc² / (4 (Dc − ds)) = {} × {} × {}² / (4 × {}) = {} mm²",
                    ratio,
                    ties.spacing(),
                    diameter,
                    diameter - ties.diameter(),
                    required)));
  }
}
