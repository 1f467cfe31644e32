package id.kokoh.sni1726;

import id.kokoh.model.Edition;
import id.kokoh.model.Phrase;
import id.kokoh.model.Physics;

/** The period for forces and the coefficient Cs (7.8.1, 7.8.2), by the bounds of one edition. */
public record ShearRule(
    Spectrum spectrum,
    double importance,
    SystemFactors system,
    Edition bounds,
    boolean periodBelowTa) {
  /** Which term gave Cs. */
  public enum Bound {
    PLATEAU,
    PERIOD,
    LEAST_SHEAR,
    S1_FLOOR
  }

  /**
   * A base shear coefficient and its way there.
   *
   * @param ta the approximate period; NaN in 2002, as is its upper bound
   * @param period the period for forces
   */
  public record Coefficient(
      double computedPeriod,
      double ta,
      double upperPeriod,
      double period,
      double cs,
      Bound bound) {}

  /** Ie/R. */
  double reduction() {
    return importance / system.r();
  }

  /** The reduced spectrum, m/s². */
  double acceleration(double period) {
    return spectrum.sa(period) * reduction() * Physics.G;
  }

  /** 7.8.2.1: Ta = Ct hn^x. */
  double approximatePeriod(double height) {
    return system.system().isMomentFrame()
        ? 0.0466 * Math.pow(height, 0.9)
        : 0.0488 * Math.pow(height, 0.75);
  }

  /** 7.8.2, Table 17. */
  static double cu(double sd1) {
    return Tables.interpolate(Tables.row(0.1, 0.15, 0.2, 0.3), Tables.row(1.7, 1.6, 1.5, 1.4), sd1);
  }

  public Coefficient coefficient(double computedPeriod, double height) {
    if (bounds == Edition.SNI_2002) {
      // 2002, 6.1.2: V = C I W / R, with C read at the building's own period.
      return new Coefficient(
          computedPeriod,
          Double.NaN,
          Double.NaN,
          computedPeriod,
          spectrum.sa(computedPeriod) * reduction(),
          computedPeriod <= spectrum.ts() ? Bound.PLATEAU : Bound.PERIOD);
    }
    double ta = approximatePeriod(height);
    double upper = cu(spectrum.sd1()) * ta;
    double period = Math.min(upper, periodBelowTa ? computedPeriod : Math.max(ta, computedPeriod));
    double spectral = spectral(period);
    double cs = Math.max(spectral, Math.max(leastShear(), s1Floor()));
    Bound onSpectrum = spectrum.falling(period) < spectrum.sds() ? Bound.PERIOD : Bound.PLATEAU;
    return new Coefficient(
        computedPeriod,
        ta,
        upper,
        period,
        cs,
        cs == spectral ? onSpectrum : cs == s1Floor() ? Bound.S1_FLOOR : Bound.LEAST_SHEAR);
  }

  /** The formula that gave a coefficient, with its numbers. */
  public Phrase working(Coefficient found) {
    double r = system.r();
    if (bounds == Edition.SNI_2002) {
      return Phrase.of("C I / R = {} × {} / {}", spectrum.sa(found.period), importance, r);
    }
    return switch (found.bound) {
      case PLATEAU -> Phrase.of("SDS / (R/Ie) = {} / ({}/{})", spectrum.sds(), r, importance);
      case PERIOD ->
          found.period > spectrum.tl()
              ? Phrase.of(
                  "SD1 TL / (T² R/Ie) = {} × {} / ({}² × {}/{})",
                  spectrum.sd1(),
                  spectrum.tl(),
                  found.period,
                  r,
                  importance)
              : Phrase.of(
                  "SD1 / (T R/Ie) = {} / ({} × {}/{})",
                  spectrum.sd1(),
                  found.period,
                  r,
                  importance);
      case LEAST_SHEAR ->
          Phrase.of(
              "max(0.044 SDS Ie; 0.01) = max(0.044 × {} × {}; 0.01)", spectrum.sds(), importance);
      case S1_FLOOR ->
          Phrase.of("0.5 S1 / (R/Ie) = 0.5 × {} / ({}/{})", spectrum.s1(), r, importance);
    };
  }

  /** 7.8.6.1, 7.8.6.2: forces for drift need neither the least shear nor the cap Cu Ta. */
  Coefficient forDrift(Coefficient forForces, double floor) {
    if (bounds == Edition.SNI_2002) {
      return forForces;
    }
    double period = Math.max(forForces.period, forForces.computedPeriod);
    return new Coefficient(
        forForces.computedPeriod,
        forForces.ta,
        forForces.upperPeriod,
        period,
        Math.max(spectral(period), Math.max(floor, s1Floor())),
        forForces.bound);
  }

  /** 7.8.1.1: SDS/(R/Ie), capped by SD1/(T R/Ie), or by SD1 TL/(T² R/Ie) beyond TL. */
  private double spectral(double period) {
    return Math.min(spectrum.sds(), spectrum.falling(period)) * reduction();
  }

  /** 7.8.1.1: 0.044 SDS Ie, and at least 0.01. */
  double leastShear() {
    return Math.max(0.044 * spectrum.sds() * importance, 0.01);
  }

  /** 7.8.1.1: 0.5 S1/(R/Ie) where S1 is 0.6 or more. */
  double s1Floor() {
    return Tables.below(spectrum.s1(), 0.6) ? 0 : 0.5 * spectrum.s1() * reduction();
  }

  /** 7.9.1.4.1: the share of the static base shear that the modal one must reach. */
  public static double modalShare(Edition edition) {
    return edition.pick(0.80, 0.85, 1.0);
  }

  /** Results are never scaled down. */
  static double scale(Edition edition, double staticShear, double dynamicShear) {
    return Math.max(1, modalShare(edition) * staticShear / dynamicShear);
  }
}
