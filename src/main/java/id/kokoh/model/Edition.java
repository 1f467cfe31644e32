package id.kokoh.model;

import java.util.Arrays;
import java.util.Optional;

/** A generation of the standards: SNI 1726 together with the SNI 2847 of its time. */
public enum Edition {
  SNI_2002(2002, "SNI 1726:2002", "SNI 2847:2002"),
  SNI_2012(2012, "SNI 1726:2012", "SNI 2847:2013"),
  SNI_2019(2019, "SNI 1726:2019", "SNI 2847:2019");

  private final int year;
  private final String seismicStandard;
  private final String concreteStandard;

  Edition(int year, String seismicStandard, String concreteStandard) {
    this.year = year;
    this.seismicStandard = seismicStandard;
    this.concreteStandard = concreteStandard;
  }

  public int year() {
    return year;
  }

  public String seismicStandard() {
    return seismicStandard;
  }

  public String concreteStandard() {
    return concreteStandard;
  }

  /** Picks what belongs to this edition. */
  public <T> T pick(T in2002, T in2012, T in2019) {
    return switch (this) {
      case SNI_2002 -> in2002;
      case SNI_2012 -> in2012;
      case SNI_2019 -> in2019;
    };
  }

  /** Finds the edition by the year of its SNI 1726. */
  public static Optional<Edition> ofYear(String year) {
    return Arrays.stream(values())
        .filter(e -> String.valueOf(e.year).equals(year.strip()))
        .findFirst();
  }
}
