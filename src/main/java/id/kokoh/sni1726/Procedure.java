package id.kokoh.sni1726;

import id.kokoh.model.Choice;
import id.kokoh.model.Edition;
import id.kokoh.model.Levels;
import id.kokoh.model.Phrase;
import id.kokoh.model.RiskCategory;
import java.util.Optional;

/** Where the equivalent lateral force may be the design method (7.6). */
final class Procedure {
  private static final double TALL = 48.8;

  private Procedure() {}

  /** Why it is not permitted, if it is not. */
  static Optional<Phrase> objection(
      DesignBasis basis, Levels levels, Irregularities found, double longestPeriod) {
    boolean regular = found.all().isEmpty();
    if (basis.is2002()) {
      return regular && !isTall2002(levels)
          ? Optional.empty()
          : Optional.of(
              Phrase.of(
                  regular
                      ? "the building is over 10 storeys or 40 m"
                      : "the building is irregular"));
    }
    if (!basis.categoryAtLeast(DesignCategory.D) || isLowAndOrdinary(basis, levels)) {
      return Optional.empty();
    }
    Optional<Irregularity.Kind> barring =
        found.all().stream()
            .map(Irregularity::type)
            .filter(Irregularities::barsLateralForce)
            .findFirst();
    if (barring.isPresent()) {
      return Optional.of(Phrase.of("the building has irregularity {}", barring.get().label()));
    }
    boolean stiff = longestPeriod < 3.5 * basis.spectrum().ts();
    if (basis.edition() == Edition.SNI_2012
        && !basis.seismic().chooses(Choice.ELF_BY_HEIGHT_2012)) {
      return stiff ? Optional.empty() : Optional.of(Phrase.of("the period is 3.5 Ts or more"));
    }
    boolean low = !Tables.exceeds(levels.seismicHeight(), TALL);
    return low || (regular && stiff)
        ? Optional.empty()
        : Optional.of(
            Phrase.of(
                regular
                    ? "the building is over 48.8 m, and its period is 3.5 Ts or more"
                    : "the building is over 48.8 m, and irregular"));
  }

  static boolean isLowAndOrdinary(DesignBasis basis, Levels levels) {
    return levels.storeysAbove() <= 2 && basis.importance().risk().compareTo(RiskCategory.II) <= 0;
  }

  /** 2002, 4.2.1 and 5.7. */
  static boolean isTall2002(Levels levels) {
    return levels.storeysAbove() > 10 || Tables.exceeds(levels.seismicHeight(), 40);
  }
}
