package id.kokoh.sni1726;

import id.kokoh.model.RiskCategory;
import java.util.Arrays;
import java.util.List;

/** The seismic design category (KDS), from the mildest. */
public enum DesignCategory {
  A,
  B,
  C,
  D,
  E,
  F;

  /** 6.5: the more severe of what SDS and SD1 give, unless S1 overrides both. */
  public static DesignCategory of(Spectrum spectrum, RiskCategory risk) {
    boolean essential = risk == RiskCategory.IV;
    if (!Tables.below(spectrum.s1(), 0.75)) {
      return essential ? F : E;
    }
    int row =
        Math.max(
            reached(spectrum.sds(), 0.167, 0.33, 0.50),
            reached(spectrum.sd1(), 0.067, 0.133, 0.20));
    return (essential ? List.of(A, C, D, D) : List.of(A, B, C, D)).get(row);
  }

  private static int reached(double value, double... thresholds) {
    return (int) Arrays.stream(thresholds).filter(t -> !Tables.below(value, t)).count();
  }

  public boolean atLeast(DesignCategory other) {
    return compareTo(other) >= 0;
  }
}
