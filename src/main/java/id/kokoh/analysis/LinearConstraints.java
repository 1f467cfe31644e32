package id.kokoh.analysis;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/** Sparse homogeneous equations, eliminated as they arrive, to find what they leave free. */
final class LinearConstraints {
  private static final double REDUNDANT = 1e-6;
  private static final double NEGLIGIBLE = 1e-11;

  /** Each bound unknown as a combination of others. */
  private final Map<Integer, Map<Integer, Double>> bound = new HashMap<>();

  /** Requires that a combination of unknowns, by index and coefficient, is zero. */
  void require(Map<Integer, Double> terms) {
    Map<Integer, Double> row = inFreeUnknowns(terms);
    row.entrySet().stream()
        .max(Comparator.comparingDouble(term -> Math.abs(term.getValue())))
        .filter(pivot -> Math.abs(pivot.getValue()) > REDUNDANT)
        .map(Map.Entry::copyOf)
        .ifPresent(
            pivot -> {
              row.remove(pivot.getKey());
              row.replaceAll((unknown, coefficient) -> -coefficient / pivot.getValue());
              bound.put(pivot.getKey(), row);
            });
  }

  boolean isFree(int unknown) {
    return !bound.containsKey(unknown);
  }

  /** A combination rewritten so that it names free unknowns only. */
  Map<Integer, Double> inFreeUnknowns(Map<Integer, Double> terms) {
    Map<Integer, Double> sum = new TreeMap<>();
    terms.forEach(
        (unknown, coefficient) ->
            resolve(unknown)
                .forEach((free, share) -> sum.merge(free, coefficient * share, Double::sum)));
    sum.values().removeIf(coefficient -> Math.abs(coefficient) < NEGLIGIBLE);
    return sum;
  }

  private Map<Integer, Double> resolve(int unknown) {
    Map<Integer, Double> known = bound.get(unknown);
    if (known == null) {
      return Map.of(unknown, 1.0);
    }
    if (!known.keySet().stream().allMatch(this::isFree)) {
      known = inFreeUnknowns(known);
      bound.put(unknown, known);
    }
    return known;
  }
}
