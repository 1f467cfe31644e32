package id.kokoh.sni1726;

import id.kokoh.check.Remarks;
import id.kokoh.model.BadInputException;
import id.kokoh.model.Edition;
import id.kokoh.model.Hazard;
import id.kokoh.model.Items;
import id.kokoh.model.Numbers;
import id.kokoh.model.Phrase;
import id.kokoh.model.Site;
import id.kokoh.model.SiteClass;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;

/**
 * The design earthquake of one edition at one site.
 *
 * @param rock the design values on rock, where they are known: what the map alone says
 */
public record Seismicity(
    Edition edition, Ground ground, Hazard hazard, Spectrum spectrum, Optional<Rock> rock) {
  /** 6.3: design values are two thirds of the maximum considered earthquake's. */
  static final double DESIGN_SHARE = 2.0 / 3;

  private static final double USUAL_TL = 20;
  private static final double OWN_SPECTRUM_FLOOR = 0.8;

  /** The plateau and the ordinate at 1 s before the soil amplifies them. */
  public record Rock(double shortPeriod, double oneSecond) {}

  /**
   * Works out the spectrum.
   *
   * @throws BadInputException if the site lacks what the edition needs
   */
  public static Seismicity of(Site site, Edition edition, boolean rising2002, Remarks remarks) {
    Hazard hazard = site.hazards().get(edition);
    if (hazard == null) {
      throw new BadInputException(
          site.origin(),
          "site.hazard has no entry for "
              + edition.year()
              + ". Each edition has its own maps: add `"
              + edition.year()
              + ": "
              + (edition == Edition.SNI_2002 ? "{zone: ...}`" : "{ss: ..., s1: ...}`"));
    }
    Ground ground = Ground.of(site, remarks);
    if (hazard.isMapped()
        && hazard.s1().orElseThrow() > hazard.ss().orElseThrow()
        && hazard.s1().orElseThrow() > 0.15) {
      remarks.warn(Phrase.of("S1 is larger than Ss. Have they been swapped?"));
    }
    if (ground.siteClass() == SiteClass.SF && hazard.spectrum().isEmpty()) {
      throw new BadInputException(
          hazard.origin(),
          "the site is of class SF, which needs a site-specific study; give its design spectrum as"
              + " `spectrum` for "
              + edition.year());
    }
    if (edition == Edition.SNI_2002) {
      int zone = hazard.zone().orElseThrow();
      if (!hazard.spectrum().isEmpty()) {
        return new Seismicity(
            edition,
            ground,
            hazard,
            own(hazard, Optional.empty(), sd1 -> 0, remarks),
            Optional.empty());
      }
      // On rock, as in the parent UBC-97, the plateau is 2.5 times the ground's peak, and Sa(1 s)
      // equals it.
      return new Seismicity(
          edition,
          ground,
          hazard,
          Zones.spectrum(zone, ground.siteClass(), rising2002),
          Optional.of(new Rock(2.5 * Zones.bedrock(zone), Zones.bedrock(zone))));
    }
    Spectrum.Form form = new Spectrum.Standard(longPeriod(edition, hazard, remarks));
    Optional<Rock> rock =
        hazard.isMapped()
            ? Optional.of(
                new Rock(
                    DESIGN_SHARE * hazard.ss().orElseThrow(),
                    DESIGN_SHARE * hazard.s1().orElseThrow()))
            : Optional.empty();
    Optional<Spectrum> mapped =
        rock.map(
            r ->
                new Spectrum(
                    ground.fa(edition, hazard.ss().orElseThrow()) * r.shortPeriod,
                    ground.fv(edition, hazard.s1().orElseThrow()) * r.oneSecond,
                    hazard.s1().orElseThrow(),
                    form));
    DoubleUnaryOperator s1 =
        sd1 -> hazard.s1().orElseGet(() -> inferredS1(edition, ground, hazard, sd1, remarks));
    if (!hazard.spectrum().isEmpty()) {
      Optional<Spectrum> floor =
          mapped.map(
              m ->
                  new Spectrum(
                      OWN_SPECTRUM_FLOOR * m.sds(), OWN_SPECTRUM_FLOOR * m.sd1(), m.s1(), form));
      return new Seismicity(
          edition, ground, hazard, own(hazard, floor, s1, remarks), Optional.empty());
    }
    if (hazard.sds().isEmpty()) {
      if (edition == Edition.SNI_2019
          && ground.siteClass() == SiteClass.SB
          && !ground.rockUnmeasured()) {
        remarks.note(
            Phrase.of(
                "Class SB is taken to rest on a shear-wave measurement. Without one, set"
                    + " `rock-measured: false`, and Fa and Fv become 1.0."));
      }
      return new Seismicity(edition, ground, hazard, mapped.orElseThrow(), rock);
    }
    Spectrum stated =
        new Spectrum(
            hazard.sds().orElseThrow(),
            hazard.sd1().orElseThrow(),
            s1.applyAsDouble(hazard.sd1().orElseThrow()),
            form);
    mapped
        .filter(m -> stated.sds() < 0.97 * m.sds() || stated.sd1() < 0.97 * m.sd1())
        .ifPresent(
            m ->
                remarks.warn(
                    Phrase.of(
                        "The stated SDS and SD1 are used, but Ss and S1 on class {} give more: {}"
                            + " and {}.",
                        ground.siteClass(),
                        Numbers.rounded(m.sds(), 3),
                        Numbers.rounded(m.sd1(), 3))));
    return new Seismicity(edition, ground, hazard, stated, rock);
  }

  private static double longPeriod(Edition edition, Hazard hazard, Remarks remarks) {
    if (edition == Edition.SNI_2012) {
      return Double.POSITIVE_INFINITY;
    }
    if (hazard.tl().isEmpty()) {
      remarks.note(Phrase.of("TL is not given, so 20 s, the longest on the map, is used."));
    }
    return hazard.tl().orElse(USUAL_TL);
  }

  private static double inferredS1(
      Edition edition, Ground ground, Hazard hazard, double sd1, Remarks remarks) {
    if (ground.assumed()) {
      throw new BadInputException(
          hazard.origin(),
          "the category and the least base shear depend on the mapped S1; give s1, or the site"
              + " class");
    }
    double s1 = SiteCoefficients.mappedS1(edition, ground.tabulated(), sd1);
    remarks.note(
        Phrase.of(
            "S1 is not given. {}, which gives this SD1 on class {}, decides the category and the"
                + " least base shear.",
            Numbers.rounded(s1, 3),
            ground.tabulated()));
    return s1;
  }

  /**
   * Unless stated, SDS and SD1 are the largest that either parent standard reads off a spectrum.
   */
  private static Spectrum own(
      Hazard hazard, Optional<Spectrum> floor, DoubleUnaryOperator s1, Remarks remarks) {
    Spectrum.Form form = new Spectrum.Tabulated(hazard.spectrum(), floor);
    Spectrum curve = new Spectrum(1, 1, 0, form);
    double last = Items.last(hazard.spectrum()).x();
    double[] periods = curve.periods(Math.max(1, Math.min(5, last)));
    double plateau =
        Math.max(
            curve.sa(0.2),
            0.9 * Arrays.stream(periods).filter(t -> t >= 0.2).map(curve::sa).max().orElseThrow());
    double oneSecond =
        Arrays.stream(periods).filter(t -> t >= 1).map(t -> t * curve.sa(t)).max().orElseThrow();
    double sds = Math.max(hazard.sds().orElse(plateau), floor.map(Spectrum::sds).orElse(0.0));
    double sd1 = Math.max(hazard.sd1().orElse(oneSecond), floor.map(Spectrum::sd1).orElse(0.0));
    remarks.note(
        Phrase.of(
            "The user's spectrum is used, with its end values held beyond {} and {} s{}.",
            Numbers.rounded(hazard.spectrum().get(0).x(), 3),
            Numbers.rounded(last, 3),
            hazard.sds().isEmpty() ? Phrase.of("; SDS and SD1 are read from it") : Phrase.NONE));
    Spectrum bare =
        new Spectrum(1, 1, 0, new Spectrum.Tabulated(hazard.spectrum(), Optional.empty()));
    if (Arrays.stream(periods).anyMatch(t -> Tables.exceeds(curve.sa(t), bare.sa(t)))) {
      remarks.warn(
          Phrase.of(
              "The user's spectrum falls below 80 % of the standard's, and is raised to that where"
                  + " it does."));
    }
    return new Spectrum(sds, sd1, s1.applyAsDouble(sd1), form);
  }

  /** Fa, or in 2002 the amplification of the plateau, where the rock's values are known. */
  public OptionalDouble fa() {
    return rock.stream().mapToDouble(r -> spectrum.sds() / r.shortPeriod).findAny();
  }

  public OptionalDouble fv() {
    return rock.stream().mapToDouble(r -> spectrum.sd1() / r.oneSecond).findAny();
  }
}
