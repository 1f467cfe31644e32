package id.kokoh.model;

import com.google.common.collect.ImmutableMap;
import java.util.Map;

/** Named grid lines, m. They place things in a model file and give members their names. */
public record Grid(ImmutableMap<String, Double> x, ImmutableMap<String, Double> y) {
  /** Names a point: {@code B/3} on a crossing, {@code B/y12.5} or {@code x7/y12.5} off it. */
  public String name(Xy point) {
    return name(x, "x", point.x()) + "/" + name(y, "y", point.y());
  }

  private static String name(Map<String, Double> lines, String axis, double coordinate) {
    for (Map.Entry<String, Double> line : lines.entrySet()) {
      if (Math.abs(line.getValue() - coordinate) <= Physics.TOLERANCE) {
        return line.getKey();
      }
    }
    return axis + Numbers.trimmed(coordinate, 3);
  }
}
