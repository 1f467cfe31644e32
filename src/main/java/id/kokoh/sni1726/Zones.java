package id.kokoh.sni1726;

import static id.kokoh.sni1726.Tables.row;

import id.kokoh.model.SiteClass;

/** The six zones of 2002: Tables 5, 6 and 8. Rock counts as hard soil. */
final class Zones {
  private Zones() {}

  static double bedrock(int zone) {
    return row(0.03, 0.10, 0.15, 0.20, 0.25, 0.30)[zone - 1];
  }

  /** ζ of 5.6: the fundamental period must stay under ζ times the number of storeys. */
  static double periodPerStorey(int zone) {
    return row(0.20, 0.19, 0.18, 0.17, 0.16, 0.15)[zone - 1];
  }

  /** The text (4.7.5) holds Am down to T = 0, where the standard's plots rise from A0. */
  static Spectrum spectrum(int zone, SiteClass site, boolean rising) {
    double[][] table =
        switch (site) {
          case SA, SB, SC ->
              new double[][] {
                row(0.04, 0.12, 0.18, 0.24, 0.28, 0.33),
                row(0.10, 0.30, 0.45, 0.60, 0.70, 0.83),
                row(0.05, 0.15, 0.23, 0.30, 0.35, 0.42)
              };
          case SD ->
              new double[][] {
                row(0.05, 0.15, 0.23, 0.28, 0.32, 0.36),
                row(0.13, 0.38, 0.55, 0.70, 0.83, 0.90),
                row(0.08, 0.23, 0.33, 0.42, 0.50, 0.54)
              };
          case SE ->
              new double[][] {
                row(0.08, 0.20, 0.30, 0.34, 0.36, 0.38),
                row(0.20, 0.50, 0.75, 0.85, 0.90, 0.95),
                row(0.20, 0.50, 0.75, 0.85, 0.90, 0.95)
              };
          case SF -> throw new IllegalArgumentException("special soil has no tabulated spectrum");
        };
    double tc = site == SiteClass.SE ? 1.0 : site == SiteClass.SD ? 0.6 : 0.5;
    double am = table[1][zone - 1];
    double ar = table[2][zone - 1];
    return new Spectrum(
        am, ar, 0, new Spectrum.Zoned(tc * am / ar, rising ? table[0][zone - 1] / am : 1));
  }
}
