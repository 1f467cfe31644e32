package id.kokoh.model;

import static com.google.common.base.Preconditions.checkArgument;

/** A number of equal bars, as in {@code 5D22}; the diameter is in mm. */
public record Bars(int count, double diameter, boolean plain) {
  public Bars {
    checkArgument(count > 0 && diameter > 0, "bars need a number and a diameter");
  }
}
