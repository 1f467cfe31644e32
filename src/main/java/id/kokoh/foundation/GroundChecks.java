package id.kokoh.foundation;

import id.kokoh.check.Checklist;
import id.kokoh.check.Place;
import id.kokoh.check.Remedy;
import id.kokoh.model.Direction;
import id.kokoh.model.Footing;
import id.kokoh.model.Numbers;
import id.kokoh.model.Phrase;
import id.kokoh.model.Soil;
import java.util.Optional;

/** A spread footing as a rigid body on its soil, under the allowable-stress combinations. */
record GroundChecks(FootingLoads loads) {
  static final Place LARGER = new Place(Phrase.NONE, Remedy.LARGER_FOOTING);

  /** Adhesion is at most this share of the load, since water may get under a footing that lifts. */
  private static final double MOST_GRIP = 0.4;

  void check(Checklist list) {
    Footing footing = loads.footing;
    Optional<BearingCapacity> capacity = BearingCapacity.of(loads.soil, footing);
    if (capacity.isEmpty()) {
      list.unchecked(
          FootingProvision.PRESSURE, Phrase.of("the soil is not known to one width below it"));
    }
    for (FootingLoads.Acting acting : loads.under(loads.allowable())) {
      loads
          .weights(acting.combination())
          .forEach(
              weight -> {
                double load = acting.load() + weight;
                overturning(list, acting, load);
                Contact.of(loads.size(), load, acting.moment())
                    .ifPresentOrElse(
                        contact -> {
                          capacity.ifPresent(
                              known ->
                                  list.atMost(
                                      FootingProvision.PRESSURE,
                                      LARGER,
                                      acting.combination().name(),
                                      contact.peak(),
                                      known.allowable(),
                                      () ->
                                          Phrase.lines(
                                              Phrase.of(
                                                  "N = {} kN; M = {}; {} kNm; {} % of it touches"
                                                      + " the soil",
                                                  load,
                                                  Numbers.rounded(acting.moment().x(), 2),
                                                  Numbers.rounded(acting.moment().y(), 2),
                                                  100 * contact.area() / footing.area()),
                                              Phrase.of(
                                                  "q = {} … {} kPa",
                                                  contact.least(),
                                                  contact.peak()),
                                              known.working())));
                          sliding(list, acting, load, contact.area());
                        },
                        () ->
                            list.holds(
                                FootingProvision.PRESSURE,
                                Place.of(
                                    "it lifts off, or its load falls outside it",
                                    Remedy.LARGER_FOOTING),
                                false));
              });
    }
  }

  /** The combination with 0.6 D is its own factor of safety. 2002 has none such, and takes 1.5. */
  private void overturning(Checklist list, FootingLoads.Acting acting, double load) {
    double safety = loads.members.model().edition().pick(1.5, 1.0, 1.0);
    for (Direction direction : Direction.BOTH) {
      double arm = loads.size().along(direction) / 2;
      double moment = Math.abs(acting.moment().along(direction));
      list.atMost(
          FootingProvision.OVERTURNING,
          LARGER,
          acting.combination().name(),
          safety * moment + Math.max(0, -load) * arm,
          Math.max(0, load) * arm,
          () ->
              Phrase.of(
                  "{} M ≤ N B/2; M = {} kNm; N = {} kN; B = {} m", safety, moment, load, 2 * arm));
    }
  }

  /** With no passive pressure. A torque counts as a shear at a quarter of the longer side. */
  private void sliding(Checklist list, FootingLoads.Acting acting, double load, double area) {
    Soil soil = loads.soil;
    if (soil.friction().isEmpty() && soil.explored() <= loads.footing.depth()) {
      list.unchecked(
          FootingProvision.SLIDING,
          Phrase.of("the soil under it is not known; give its `layers` or `friction`"));
      return;
    }
    Soil.Layer layer = soil.below(loads.footing.depth()).get(0);
    double friction = soil.friction().orElse(Math.tan(Math.toRadians(2 * layer.friction() / 3)));
    double adhesion =
        soil.friction().isPresent()
            ? 0
            : Math.min(0.5 * layer.cohesion() * area, Math.max(0, MOST_GRIP - friction) * load);
    double safety = acting.combination().isSeismic() ? 1.1 : 1.5;
    double shear =
        acting.shear()
            + 4 * acting.torque() / Math.max(loads.footing.length(), loads.footing.width());
    list.atMost(
        FootingProvision.SLIDING,
        LARGER,
        acting.combination().name(),
        shear,
        (friction * load + adhesion) / safety,
        () ->
            Phrase.of(
                "H ≤ (μ N + ca A) / {} = ({} × {} + {}) / {} kN",
                safety,
                friction,
                load,
                adhesion,
                safety));
  }
}
