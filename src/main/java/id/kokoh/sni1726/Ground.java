package id.kokoh.sni1726;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import id.kokoh.check.Remarks;
import id.kokoh.model.Edition;
import id.kokoh.model.Numbers;
import id.kokoh.model.Phrase;
import id.kokoh.model.Site;
import id.kokoh.model.SiteClass;
import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The site class, and how it is known.
 *
 * @param assumed whether it is SE only for lack of data
 * @param rockUnmeasured whether it is SB without a shear-wave measurement
 */
public record Ground(
    SiteClass siteClass, ImmutableList<LogClass> logs, boolean assumed, boolean rockUnmeasured) {
  /** A stated class stands. Otherwise the softest log governs: logs are never averaged. */
  static Ground of(Site site, Remarks remarks) {
    ImmutableList<LogClass> logs =
        site.logs().stream().map(LogClass::of).collect(toImmutableList());
    Optional<SiteClass> logged =
        logs.stream().map(LogClass::siteClass).max(Comparator.naturalOrder());
    SiteClass siteClass = site.statedClass().or(() -> logged).orElse(SiteClass.SE);
    boolean assumed = site.statedClass().isEmpty() && logs.isEmpty();
    if (assumed) {
      remarks.warn(
          Phrase.of(
              "The model has no site class and no soil log, so the standard's default, SE, is"
                  + " used."));
    }
    if (logged.isPresent() && logged.get().compareTo(siteClass) > 0) {
      remarks.warn(
          Phrase.of(
              "The stated site class {} is used, but the softest log gives {}.",
              siteClass,
              logged.get()));
    }
    logs.stream()
        .filter(log -> Tables.below(log.log().depth(), LogClass.DEPTH))
        .forEach(
            log ->
                remarks.warn(
                    Phrase.of(
                        "The log {} ends at {} m; its means are over that depth, not the 30 m that"
                            + " the standard asks for.",
                        log.log().name(),
                        Numbers.rounded(log.log().depth(), 2))));
    if (site.statedClass().isEmpty() && !assumed) {
      remarks.note(
          Phrase.of(
              "The site class is that of the softest log. Liquefaction, peat and sensitive soil,"
                  + " which make a site SF, cannot be seen in a log."));
      if (Stream.<Function<LogClass, OptionalDouble>>of(
                  LogClass::blows, LogClass::velocity, LogClass::strength)
              .filter(mean -> logs.stream().map(mean).anyMatch(OptionalDouble::isPresent))
              .count()
          < 2) {
        remarks.note(Phrase.of("The logs measure one of N, vs and su; the standard asks for two."));
      }
    }
    return new Ground(siteClass, logs, assumed, siteClass == SiteClass.SB && !site.rockMeasured());
  }

  /** The class whose tables apply: for SF, that of the floor under its own spectrum. */
  SiteClass tabulated() {
    return siteClass == SiteClass.SF ? SiteClass.SE : siteClass;
  }

  /** 6.2: in 2019 unmeasured rock takes 1.0, and a default SE at least 1.2. */
  double fa(Edition edition, double ss) {
    double table = SiteCoefficients.fa(edition, tabulated(), ss);
    if (edition != Edition.SNI_2019) {
      return table;
    }
    return rockUnmeasured ? 1 : assumed ? Math.max(1.2, table) : table;
  }

  double fv(Edition edition, double s1) {
    return rockUnmeasured ? 1 : SiteCoefficients.fv(edition, tabulated(), s1);
  }
}
