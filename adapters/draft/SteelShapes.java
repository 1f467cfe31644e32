package id.kokoh.adapters.draft;

import static com.google.common.base.Preconditions.checkArgument;

import id.kokoh.model.Shape;
import java.util.Arrays;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;

/**
 * The properties of sections that are analysed and never checked, as the keys of a general section,
 * mm.
 */
public final class SteelShapes {
  private SteelShapes() {}

  /** An I, or a channel if the web is at one side. */
  public static Map<String, Object> flanged(
      double h, double b, double flange, double web, boolean channel) {
    double left = channel ? -b / 2 : -web / 2;
    return plates(
        rectangle(-b / 2, h / 2 - flange, b, flange),
        rectangle(-b / 2, -h / 2, b, flange),
        rectangle(left, flange - h / 2, web, h - 2 * flange));
  }

  /** A T, or an angle if the web is at one side. */
  public static Map<String, Object> tee(
      double h, double b, double flange, double web, boolean angle) {
    return plates(
        rectangle(-b / 2, h - flange, b, flange),
        rectangle(angle ? -b / 2 : -web / 2, 0, web, h - flange));
  }

  /** Bredt's formula gives J. */
  public static Map<String, Object> box(double h, double b, double flange, double web) {
    double x = b - 2 * web;
    double y = h - 2 * flange;
    return general(
        b * h - x * y,
        (h * b * b * b - y * x * x * x) / 12,
        (b * h * h * h - x * y * y * y) / 12,
        2 * Math.pow((b - web) * (h - flange), 2) / ((b - web) / flange + (h - flange) / web));
  }

  public static Map<String, Object> pipe(double diameter, double wall) {
    double bore = Math.max(0, diameter - 2 * wall);
    double inertia = Math.PI * (Math.pow(diameter, 4) - Math.pow(bore, 4)) / 64;
    return general(
        Math.PI * (diameter * diameter - bore * bore) / 4, inertia, inertia, 2 * inertia);
  }

  public static Map<String, Object> of(Shape shape) {
    return general(
        shape.properties().area(),
        shape.properties().xx(),
        shape.properties().yy(),
        shape.torsion());
  }

  /** A dummy member is raised to the least that a model takes. */
  public static Map<String, Object> general(double area, double i2, double i3, double torsion) {
    checkArgument(
        area > 0 && i2 >= 0 && i3 >= 0 && Double.isFinite(area + i2 + i3 + torsion),
        "its section has no size");
    return Draft.keys(
        "area",
        Math.max(100, area),
        "i2",
        Math.max(1e3, i2),
        "i3",
        Math.max(1e3, i3),
        "j",
        Math.max(1, torsion));
  }

  private static double[] rectangle(double x, double y, double width, double height) {
    return new double[] {x + width / 2, y + height / 2, width, height};
  }

  private static Map<String, Object> plates(double[]... plates) {
    ToDoubleFunction<ToDoubleFunction<double[]>> sum =
        term ->
            Arrays.stream(plates)
                .mapToDouble(plate -> plate[2] * plate[3] * term.applyAsDouble(plate))
                .sum();
    double area = sum.applyAsDouble(plate -> 1);
    IntToDoubleFunction inertia =
        axis ->
            sum.applyAsDouble(
                    plate -> plate[axis] * plate[axis] + plate[axis + 2] * plate[axis + 2] / 12)
                - Math.pow(sum.applyAsDouble(plate -> plate[axis]), 2) / area;
    return general(
        area,
        inertia.applyAsDouble(0),
        inertia.applyAsDouble(1),
        sum.applyAsDouble(plate -> Math.pow(Math.min(plate[2], plate[3]), 2) / 3));
  }
}
