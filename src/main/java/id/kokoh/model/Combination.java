package id.kokoh.model;

import com.google.common.collect.ImmutableMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * Factors on load cases. {@code EX} and {@code EY} are the design earthquake in each direction,
 * scaled and with accidental torsion, without ρ or Ω0.
 */
public record Combination(String name, Kind kind, ImmutableMap<String, Double> factors) {
  /** What a combination is used for. */
  public enum Kind {
    STRENGTH,
    OVERSTRENGTH,
    ALLOWABLE
  }

  public static String earthquake(Direction direction) {
    return direction == Direction.X ? "EX" : "EY";
  }

  public double factor(String loadCase) {
    Double factor = factors.get(loadCase);
    return factor == null ? 0 : factor;
  }

  public boolean isSeismic() {
    return factor(earthquake(Direction.X)) != 0 || factor(earthquake(Direction.Y)) != 0;
  }

  /** With the earthquake in each direction multiplied by a factor. */
  public Combination withEarthquake(ToDoubleFunction<Direction> times) {
    Map<String, Double> scaled = new LinkedHashMap<>(factors);
    Direction.BOTH.forEach(
        d ->
            scaled.computeIfPresent(
                earthquake(d), (loadCase, factor) -> factor * times.applyAsDouble(d)));
    return new Combination(name, kind, ImmutableMap.copyOf(scaled));
  }
}
