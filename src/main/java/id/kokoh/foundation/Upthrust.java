package id.kokoh.foundation;

import com.google.common.primitives.Doubles;
import id.kokoh.analysis.Linear;
import id.kokoh.model.Xy;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * What pushes a footing's slab up under one set of factored loads, less its own weight: the soil,
 * or piles by their shares. In kN and m.
 */
record Upthrust(
    FootingLoads.Acting acting,
    Contact soil,
    Contact own,
    List<Map.Entry<Xy, Double>> piles,
    double pileDiameter) {
  static Upthrust ofSoil(FootingLoads.Acting acting, Xy size, double weight) {
    return new Upthrust(
        acting,
        Contact.atWorst(size, acting.load() + weight, acting.moment()),
        Contact.even(size, weight / (size.x() * size.y())),
        List.of(),
        0);
  }

  static Upthrust ofPiles(FootingLoads.Acting acting, Xy size, double weight, PileGroup group) {
    double[] shares = group.shares(acting.load() + weight, acting.moment());
    return new Upthrust(
        acting,
        Contact.even(size, 0),
        Contact.even(size, weight / (size.x() * size.y())),
        IntStream.range(0, shares.length)
            .mapToObj(i -> Map.entry(group.piles().at().get(i), shares[i]))
            .toList(),
        group.piles().diameter() / 1000);
  }

  String name() {
    return acting.combination().name();
  }

  /**
   * Where no bound is positive. A pile counts in full from half a diameter inside them (13.4.2.5).
   */
  double force(List<Linear> bounds) {
    return soil.force(bounds)
        - own.force(bounds)
        + piles.stream()
            .mapToDouble(
                pile ->
                    pile.getValue()
                        * Doubles.constrainToRange(
                            0.5
                                - bounds.stream()
                                        .mapToDouble(bound -> bound.at(pile.getKey()))
                                        .max()
                                        .orElseThrow()
                                    / pileDiameter,
                            0,
                            1))
            .sum();
  }

  /** Of all that lies where the distance from a line is positive. */
  double moment(Linear distance) {
    return soil.moment(distance)
        - own.moment(distance)
        + piles.stream()
            .mapToDouble(pile -> pile.getValue() * Math.max(0, distance.at(pile.getKey())))
            .sum();
  }
}
