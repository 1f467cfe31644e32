package id.kokoh.sni2847;

import id.kokoh.check.Checklist;
import id.kokoh.check.Place;
import id.kokoh.check.Provision;
import id.kokoh.check.Remedy;
import id.kokoh.model.Phrase;
import id.kokoh.section.BarRow;

/** Rules that beams and columns share. */
final class CommonRules {
  private static final double LEAST_COVER = 40;

  private CommonRules() {}

  /** 19.2.1.1, 20.2.2.4, 20.2.1.1. */
  static void materials(
      Checklist list,
      Provision provision,
      double fc,
      double fy,
      boolean special,
      boolean plainBars) {
    double leastFc = special ? 21 : 17;
    double mostFy = special ? 420 : 550;
    list.limit(
        provision,
        Place.of("concrete strength", Remedy.MATERIALS),
        leastFc,
        fc,
        () -> Phrase.of("fc = {} MPa ≥ {} MPa", fc, leastFc));
    // The usual steel lies exactly on this limit, which would read as a member with nothing to
    // spare.
    if (fy > mostFy) {
      list.limit(
          provision,
          Place.of("yield strength of the main bars", Remedy.MATERIALS),
          fy,
          mostFy,
          () -> Phrase.of("fy = {} MPa ≤ {} MPa", fy, mostFy));
    }
    list.holds(provision, Place.of("the main bars must be deformed", Remedy.MATERIALS), !plainBars);
  }

  /** 20.6.1.3.1. */
  static void cover(Checklist list, Provision provision, double cover) {
    cover(list, provision, cover, LEAST_COVER);
  }

  static void cover(Checklist list, Provision provision, double cover, double least) {
    list.limit(
        provision,
        new Place(Phrase.NONE, Remedy.MATERIALS),
        least,
        cover,
        () -> Phrase.of("cc = {} mm ≥ {} mm", cover, least));
  }

  /**
   * 25.7.2.3: every other bar is held, and none that is not is over 150 mm clear from one that is.
   */
  static void heldBars(Checklist list, Provision provision, Place place, BarRow row, int legs) {
    int gaps = row.gapsBetweenHeld(legs);
    if (legs < 2) {
      list.holds(
          provision,
          new Place(Phrase.of("a closed tie has at least two legs"), place.remedy()),
          false);
    } else if (gaps > 2) {
      list.limit(
          provision,
          place,
          row.heldSpacing(legs),
          2 * row.spacing(),
          () ->
              Phrase.of(
                  "{} bars in the face, {} legs: hx = {} mm ≤ 2 × {} mm",
                  row.count(),
                  legs,
                  row.heldSpacing(legs),
                  row.spacing()));
    } else {
      double clear = gaps == 2 ? row.spacing() - row.diameter() : 0;
      list.limit(
          provision,
          place,
          clear,
          150,
          () ->
              Phrase.of(
                  "{} bars in the face, {} legs: x = {} mm ≤ 150 mm", row.count(), legs, clear));
    }
  }

  static void heldSpacing(
      Checklist list, Provision provision, Place place, BarRow row, int legs, double most) {
    list.limit(
        provision,
        place,
        row.heldSpacing(legs),
        most,
        () -> Phrase.of("hx = {} mm ≤ {} mm", row.heldSpacing(legs), most));
  }
}
