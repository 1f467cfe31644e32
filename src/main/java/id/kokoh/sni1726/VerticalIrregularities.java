package id.kokoh.sni1726;

import id.kokoh.analysis.Floor;
import id.kokoh.model.Direction;
import id.kokoh.model.Phrase;
import id.kokoh.sni1726.Irregularity.Finding;
import id.kokoh.sni1726.Irregularity.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * V1, V2, V3 and V5 (7.3.2.2), from values listed from the base up. V4 is in {@link
 * StoppedColumns}.
 */
record VerticalIrregularities(List<Floor> floors) {
  /** A single line of columns is taken to be this wide, m. */
  private static final double ONE_LINE = 0.3;

  List<Finding> soft(Direction direction, double[] stiffness) {
    List<Finding> found = new ArrayList<>();
    for (int i = 0; i + 1 < floors.size(); i++) {
      Floor floor = floors.get(i);
      double toNext = stiffness[i] / stiffness[i + 1];
      double toThree =
          i + 3 < floors.size()
              ? 3 * stiffness[i] / (stiffness[i + 1] + stiffness[i + 2] + stiffness[i + 3])
              : 1;
      Phrase next = Phrase.of("stiffness over that of the storey above, in {}", direction.label());
      Phrase three =
          Phrase.of("stiffness over the mean of the three above, in {}", direction.label());
      under(Kind.V1B, floor, next, toNext, 0.6)
          .or(() -> under(Kind.V1B, floor, three, toThree, 0.7))
          .or(() -> under(Kind.V1A, floor, next, toNext, 0.7))
          .or(() -> under(Kind.V1A, floor, three, toThree, 0.8))
          .ifPresent(found::add);
    }
    return found;
  }

  /** A roof that is lighter than the floor below it does not count. */
  List<Finding> heavy(double[] masses) {
    return overNeighbours(
        Kind.V2, Phrase.of("mass over that of the next storey"), masses, 1.5, true);
  }

  List<Finding> setBack(Direction direction, double[] extents) {
    return overNeighbours(
        Kind.V3,
        Phrase.of("size of the frame over that in the next storey, in {}", direction.label()),
        Arrays.stream(extents).map(size -> Math.max(size, ONE_LINE)).toArray(),
        1.3,
        false);
  }

  List<Finding> weak(Direction direction, double[] strength) {
    List<Finding> found = new ArrayList<>();
    Phrase measure = Phrase.of("strength over that of the storey above, in {}", direction.label());
    for (int i = 0; i + 1 < floors.size(); i++) {
      Floor floor = floors.get(i);
      double ratio = strength[i] / strength[i + 1];
      under(Kind.V5B, floor, measure, ratio, 0.65)
          .or(() -> under(Kind.V5A, floor, measure, ratio, 0.8))
          .ifPresent(found::add);
    }
    return found;
  }

  /**
   * The exceptions to V1 and V2: one storey; two storeys below category E; or no drift ratio above
   * 130 % of the next one up, the top two storeys aside.
   */
  static boolean exempt(double[] driftRatios, DesignCategory category) {
    int storeys = driftRatios.length;
    if (storeys == 1 || (storeys == 2 && !category.atLeast(DesignCategory.E))) {
      return true;
    }
    return IntStream.range(0, Math.max(1, storeys - 2))
        .noneMatch(i -> Tables.exceeds(driftRatios[i], 1.3 * driftRatios[i + 1]));
  }

  private List<Finding> overNeighbours(
      Kind type, Phrase measure, double[] values, double threshold, boolean spareRoof) {
    List<Finding> found = new ArrayList<>();
    for (int i = 0; i < values.length; i++) {
      boolean aboveCounts = i + 1 < values.length && !(spareRoof && i + 2 == values.length);
      double least =
          Math.min(i > 0 ? values[i - 1] : values[i], aboveCounts ? values[i + 1] : values[i]);
      PlanIrregularities.over(type, floors.get(i), measure, values[i] / least, threshold)
          .ifPresent(found::add);
    }
    return found;
  }

  private static Optional<Finding> under(
      Kind type, Floor floor, Phrase measure, double value, double threshold) {
    return Tables.below(value, threshold)
        ? Optional.of(new Finding(type, floor, measure, value, threshold))
        : Optional.empty();
  }
}
