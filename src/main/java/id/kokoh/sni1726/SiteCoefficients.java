package id.kokoh.sni1726;

import static id.kokoh.sni1726.Tables.row;

import id.kokoh.model.Edition;
import id.kokoh.model.SiteClass;

/** Fa and Fv of 2012 and 2019 (6.2). The rows of 2012 end one column earlier. */
final class SiteCoefficients {
  private SiteCoefficients() {}

  static double fa(Edition edition, SiteClass site, double ss) {
    boolean old = edition == Edition.SNI_2012;
    double[] values =
        switch (site) {
          case SA -> row(0.8);
          case SB -> old ? row(1.0) : row(0.9);
          case SC -> old ? row(1.2, 1.2, 1.1, 1.0, 1.0) : row(1.3, 1.3, 1.2, 1.2, 1.2, 1.2);
          case SD -> row(1.6, 1.4, 1.2, 1.1, 1.0, 1.0);
          case SE -> old ? row(2.5, 1.7, 1.2, 0.9, 0.9) : row(2.4, 1.7, 1.3, 1.1, 0.9, 0.8);
          case SF -> throw new IllegalArgumentException("SF has no site coefficients");
        };
    return Tables.interpolate(row(0.25, 0.5, 0.75, 1.0, 1.25, 1.5), values, ss);
  }

  static double fv(Edition edition, SiteClass site, double s1) {
    boolean old = edition == Edition.SNI_2012;
    double[] values =
        switch (site) {
          case SA -> row(0.8);
          case SB -> old ? row(1.0) : row(0.8);
          case SC -> old ? row(1.7, 1.6, 1.5, 1.4, 1.3) : row(1.5, 1.5, 1.5, 1.5, 1.5, 1.4);
          case SD -> old ? row(2.4, 2.0, 1.8, 1.6, 1.5) : row(2.4, 2.2, 2.0, 1.9, 1.8, 1.7);
          case SE -> old ? row(3.5, 3.2, 2.8, 2.4, 2.4) : row(4.2, 3.3, 2.8, 2.4, 2.2, 2.0);
          case SF -> throw new IllegalArgumentException("SF has no site coefficients");
        };
    return Tables.interpolate(row(0.1, 0.2, 0.3, 0.4, 0.5, 0.6), values, s1);
  }

  /** The mapped S1 that gives a design value SD1, by bisection: Fv S1 rises with S1. */
  static double mappedS1(Edition edition, SiteClass site, double sd1) {
    double low = 0;
    double high = 10;
    for (int i = 0; i < 60; i++) {
      double middle = (low + high) / 2;
      if (Seismicity.DESIGN_SHARE * fv(edition, site, middle) * middle < sd1) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high;
  }
}
