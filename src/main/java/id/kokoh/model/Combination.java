package id.kokoh.model;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;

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
    return "E" + direction;
  }

  public double factor(String loadCase) {
    return requireNonNull(factors.getOrDefault(loadCase, 0.0));
  }

  public boolean isSeismic() {
    return Direction.BOTH.stream().anyMatch(d -> factor(earthquake(d)) != 0);
  }
}
