package id.kokoh.sni1726;

import com.google.common.collect.ImmutableList;
import id.kokoh.model.Xy;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A design spectrum at 5 % damping. In 2002, sds stands for Am and sd1 for Ar.
 *
 * @param s1 the mapped value, on which some bounds depend; 0 in 2002
 */
public record Spectrum(double sds, double sd1, double s1, Form form) {
  /** How the ordinates follow from SDS and SD1. */
  public sealed interface Form {}

  /** 6.4; TL is infinite in 2012. */
  public record Standard(double tl) implements Form {}

  /**
   * 2002, 4.7. The table's rounded Ar is not quite Am Tc.
   *
   * @param corner Tc as a multiple of Ar/Am
   * @param start the ordinate at T = 0 as a share of Am
   */
  public record Zoned(double corner, double start) implements Form {}

  /** The user's points, with the end values held, and never below a floor. */
  public record Tabulated(ImmutableList<Xy> points, Optional<Spectrum> floor) implements Form {}

  public double ts() {
    return sd1 / sds * (form instanceof Zoned zoned ? zoned.corner : 1);
  }

  public double t0() {
    return form instanceof Zoned ? 0.2 : 0.2 * ts();
  }

  public double tl() {
    return form instanceof Standard standard ? standard.tl : Double.POSITIVE_INFINITY;
  }

  /** Sa in g at a period. */
  public double sa(double period) {
    if (form instanceof Tabulated own) {
      double stated =
          Tables.interpolate(
              own.points.stream().mapToDouble(Xy::x).toArray(),
              own.points.stream().mapToDouble(Xy::y).toArray(),
              period);
      return Math.max(stated, own.floor.map(floor -> floor.sa(period)).orElse(0.0));
    }
    if (period < t0()) {
      double start = form instanceof Zoned zoned ? zoned.start : 0.4;
      return sds * (start + (1 - start) * period / t0());
    }
    return period <= ts() ? sds : falling(period);
  }

  /** The long-period branches, whatever the period. */
  double falling(double period) {
    return sd1 / period * Math.min(1, tl() / period);
  }

  /** Periods at which to tabulate it: its corners, and even steps. */
  public double[] periods(double longest) {
    DoubleStream corners =
        form instanceof Tabulated own
            ? own.points.stream().mapToDouble(Xy::x)
            : DoubleStream.of(t0(), ts(), tl());
    return DoubleStream.concat(
            corners.filter(t -> t <= longest),
            IntStream.rangeClosed(0, (int) Math.ceil(longest * 20)).mapToDouble(i -> i / 20.0))
        .distinct()
        .sorted()
        .toArray();
  }
}
