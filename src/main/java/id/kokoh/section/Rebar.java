package id.kokoh.section;

import id.kokoh.model.Bars;
import id.kokoh.model.Xy;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One longitudinal bar, in the coordinates of its section. */
public record Rebar(double x, double y, double diameter) {
  /** Es, MPa. */
  public static final double MODULUS = 200_000;

  public double area() {
    return Bars.area(diameter);
  }

  public static double area(List<Rebar> bars) {
    return bars.stream().mapToDouble(Rebar::area).sum();
  }

  /** Evenly from one point to another; a single bar is in the middle. */
  static Stream<Rebar> row(int count, double diameter, Xy from, Xy to) {
    return IntStream.range(0, count)
        .mapToObj(i -> from.towards(to, count == 1 ? 0.5 : i / (count - 1.0)))
        .map(at -> new Rebar(at.x(), at.y(), diameter));
  }
}
