package id.kokoh.sni1726;

import id.kokoh.analysis.Floor;
import id.kokoh.model.ByDirection;
import id.kokoh.model.Direction;
import id.kokoh.model.Phrase;
import java.util.List;
import java.util.OptionalDouble;

/**
 * The redundancy factor ρ in one direction (7.3.4).
 *
 * @param shown false where the user's lower value rests on a study that Kokoh has not made
 */
public record Redundancy(double rho, boolean shown, Phrase reason) {
  private static final double PENALTY = 1.3;

  static Redundancy of(
      DesignBasis basis, Direction direction, Irregularities found, boolean enoughBays) {
    if (basis.is2002()) {
      return new Redundancy(1, true, Phrase.of("2002 has no redundancy factor"));
    }
    OptionalDouble stated = basis.seismic().redundancy().get(direction);
    if (stated.orElse(0) >= PENALTY) {
      return new Redundancy(stated.getAsDouble(), true, Phrase.of("stated"));
    }
    if (!basis.categoryAtLeast(DesignCategory.D)) {
      return new Redundancy(1, true, Phrase.of("below category D"));
    }
    if (found.has(Irregularity.Kind.H1B)) {
      return new Redundancy(PENALTY, true, Phrase.of("irregularity H1b allows no less"));
    }
    if (found.isRegularInPlan() && enoughBays) {
      return new Redundancy(
          1, true, Phrase.of("regular in plan, with two bays or more on every side"));
    }
    Phrase lack =
        Phrase.of(
            found.isRegularInPlan() ? "a side has fewer than two bays" : "the plan is irregular");
    return stated.isPresent()
        ? new Redundancy(
            1,
            false,
            Phrase.of(
                "1.0 is stated, but {}, and Kokoh does not study the loss of an element", lack))
        : new Redundancy(PENALTY, true, lack);
  }

  /**
   * 7.3.4.2 (b): on each side in each direction, in every storey with over 35 % of the base shear.
   */
  static boolean enoughBays(
      List<Floor> floors, FrameLayout layout, ByDirection<LateralAction> actions) {
    return actions.stream()
        .allMatch(
            action ->
                floors.stream()
                    .filter(
                        floor ->
                            Math.max(
                                    action.forces().shear(floor, action.direction())
                                        / action.staticShear(),
                                    action.modalShear(floor) / action.dynamicShear())
                                > 0.35)
                    .allMatch(floor -> layout.perimeterBays(floor, action.direction()) >= 2));
  }
}
