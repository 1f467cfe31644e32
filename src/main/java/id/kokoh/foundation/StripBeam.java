package id.kokoh.foundation;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.Iterables;
import com.google.common.primitives.Doubles;
import com.google.common.primitives.ImmutableDoubleArray;
import id.kokoh.analysis.Forces;
import id.kokoh.analysis.Grillage;
import id.kokoh.model.ByDirection;
import id.kokoh.model.Combination;
import id.kokoh.model.Direction;
import id.kokoh.model.Footing;
import id.kokoh.model.Loads;
import id.kokoh.model.Numbers;
import id.kokoh.model.Shape;
import id.kokoh.model.Xy;
import id.kokoh.sni1726.AtSection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A strip as a beam on springs that take no tension. That is not linear, so each reaction's peak
 * takes the sign that it has under the equivalent lateral forces, in both senses of each direction.
 *
 * @param overturned the combinations that leave nothing to solve
 */
record StripBeam(Grillage grillage, List<Case> cases, Set<String> overturned) {
  private static final double STEP = 0.2;
  private static final int MOST_STEPS = 400;

  /**
   * One set of loads.
   *
   * @param weight of the strip, kN/m
   * @param offset of the whole load across the strip, m
   * @param feet the forces of each
   */
  record Case(Combination combination, double weight, double offset, List<Forces> feet) {}

  /** Takes the soil's modulus, kN/m³. The rib bends with the gross inertia of its rectangle. */
  static StripBeam of(FootingLoads loads, double subgrade) {
    Footing footing = loads.footing;
    double[] feet =
        loads.feet.stream()
            .mapToDouble(
                foot ->
                    Numbers.rounded(
                        Doubles.constrainToRange(
                            footing.local(foot.at()).x(),
                            -footing.length() / 2,
                            footing.length() / 2),
                        2))
            .toArray();
    double[] stations = stations(feet, footing.length());
    List<AtSection> forces = new ArrayList<>();
    List<ByDirection<Forces>> senses = new ArrayList<>();
    for (int i = 0; i < feet.length; i++) {
      Xy origin = new Xy(feet[i], 0);
      FootingLoads.Foot foot = loads.feet.get(i);
      forces.add(loads.members.forces().of(response -> loads.about(origin, foot, response), 1));
      senses.add(ByDirection.of(d -> loads.about(origin, foot, loads.members.forces().lateral(d))));
    }
    List<Case> cases = new ArrayList<>();
    Set<String> overturned = new LinkedHashSet<>();
    for (Combination each : Iterables.concat(loads.strength(), loads.allowable())) {
      for (Xy sense :
          each.isSeismic() && !loads.whole.signed()
              ? List.of(new Xy(1, 1), new Xy(1, -1), new Xy(-1, 1), new Xy(-1, -1))
              : List.of(new Xy(1, 1))) {
        List<Forces> own =
            IntStream.range(0, feet.length)
                .mapToObj(i -> signed(forces.get(i), senses.get(i), each, sense))
                .toList();
        double weight = each.factor(Loads.DEAD) * loads.weight();
        double load = weight + own.stream().mapToDouble(Forces::p).sum();
        if (Math.abs(
                IntStream.range(0, feet.length)
                    .mapToDouble(i -> own.get(i).m3() + own.get(i).p() * feet[i])
                    .sum())
            < 0.45 * footing.length() * load) {
          cases.add(
              new Case(
                  each,
                  weight / footing.length(),
                  own.stream().mapToDouble(Forces::m2).sum() / load,
                  own));
        } else {
          overturned.add(each.name());
        }
      }
    }
    Shape rib = footing.rib().orElseThrow();
    double bending = footing.concrete().modulus() * rib.properties().yy() * 1e-9;
    return new StripBeam(
        new Grillage(
            IntStream.range(0, stations.length)
                .mapToObj(
                    i ->
                        new Grillage.Point(
                            new Xy(stations[i], 0),
                            false,
                            true,
                            false,
                            subgrade * footing.width() * tributary(stations, i)))
                .collect(toImmutableList()),
            IntStream.range(1, stations.length)
                .mapToObj(i -> new Grillage.Rib(i - 1, i, bending, bending))
                .collect(toImmutableList()),
            cases.stream().map(each -> load(each, feet, stations)).collect(toImmutableList())),
        cases,
        overturned);
  }

  private static double[] stations(double[] feet, double length) {
    double[] stops =
        DoubleStream.concat(
                Arrays.stream(feet),
                DoubleStream.of(-length / 2, length / 2)
                    .filter(
                        end -> Arrays.stream(feet).allMatch(foot -> Math.abs(foot - end) > 0.01)))
            .distinct()
            .sorted()
            .toArray();
    double step = Math.max(STEP, length / MOST_STEPS);
    return DoubleStream.concat(
            DoubleStream.of(stops[0]),
            IntStream.range(1, stops.length)
                .boxed()
                .flatMapToDouble(
                    i -> {
                      int parts = (int) Math.ceil((stops[i] - stops[i - 1]) / step - 1e-6);
                      return IntStream.rangeClosed(1, parts)
                          .mapToDouble(
                              k ->
                                  k == parts
                                      ? stops[i]
                                      : stops[i - 1] + (stops[i] - stops[i - 1]) * k / parts);
                    }))
        .toArray();
  }

  static double tributary(double[] stations, int point) {
    return (stations[Math.min(stations.length - 1, point + 1)] - stations[Math.max(0, point - 1)])
        / 2;
  }

  private static Forces signed(
      AtSection forces, ByDirection<Forces> senses, Combination combination, Xy sense) {
    Forces sum = forces.gravity(combination);
    for (Direction direction : Direction.BOTH) {
      double[] peaks =
          forces
              .earthquake()
              .get(direction)
              .abs()
              .plus(1, forces.torsion().get(direction))
              .toArray();
      double[] signs = senses.get(direction).toArray();
      Arrays.setAll(peaks, i -> signs[i] < -1e-6 ? -peaks[i] : peaks[i]);
      sum =
          sum.plus(
              sense.along(direction) * combination.factor(Combination.earthquake(direction)),
              new Forces(peaks[0], peaks[1], peaks[2], peaks[3], peaks[4], peaks[5]));
    }
    return sum;
  }

  /** Its own weight is lumped as the springs are, so that it bends nothing. */
  private static Grillage.Load load(Case loads, double[] feet, double[] stations) {
    double[] down =
        IntStream.range(0, stations.length)
            .mapToDouble(i -> loads.weight * tributary(stations, i))
            .toArray();
    double[] moments = new double[stations.length];
    for (int i = 0; i < feet.length; i++) {
      int point = Arrays.binarySearch(stations, feet[i]);
      down[point] += loads.feet.get(i).p();
      moments[point] += loads.feet.get(i).m3();
    }
    return new Grillage.Load(
        ImmutableDoubleArray.copyOf(new double[stations.length - 1]),
        ImmutableDoubleArray.copyOf(down),
        ImmutableDoubleArray.copyOf(moments));
  }

  /** The greatest push of the springs, kN/m. */
  double peak(Grillage.Outcome outcome) {
    double[] stations = stations();
    return IntStream.range(0, stations.length)
        .mapToDouble(i -> grillage.onSpring(outcome, i) / tributary(stations, i))
        .max()
        .orElseThrow();
  }

  /** From its centre, m. */
  double[] stations() {
    return grillage.points().stream().mapToDouble(point -> point.at().x()).toArray();
  }
}
