package id.kokoh.model;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.stream.Collectors.joining;

import java.util.List;

/** A number of equal bars, as in {@code 5D22}; the diameter is in mm. */
public record Bars(int count, double diameter, boolean plain) {
  public Bars {
    checkArgument(count > 0 && diameter > 0, "bars need a number and a diameter");
  }

  /** Of one bar, mm². */
  public static double area(double diameter) {
    return Math.PI * diameter * diameter / 4;
  }

  public static double area(List<Bars> layers) {
    return layers.stream().mapToDouble(Bars::area).sum();
  }

  public double area() {
    return count * area(diameter);
  }

  static String size(double diameter, boolean plain) {
    return (plain ? "P" : "D") + Numbers.trimmed(diameter, 2);
  }

  public String notation() {
    return count + size(diameter, plain);
  }

  /** As in {@code 5D22+2D22}. */
  public static String notation(List<Bars> layers) {
    return layers.stream().map(Bars::notation).collect(joining("+"));
  }
}
