package id.kokoh.analysis;

import com.google.common.primitives.ImmutableDoubleArray;
import java.util.List;
import java.util.Optional;

/**
 * A load that varies linearly between two stations of an element. When the stations are equal it is
 * concentrated, and both values are its size.
 */
record Ramp(double from, double to, double startValue, double endValue) {
  private static final double GAUSS = Math.sqrt(0.6) / 2;
  private static final ImmutableDoubleArray FACTORIAL = ImmutableDoubleArray.of(1, 1, 2, 6);

  static Ramp point(double station, double value) {
    return new Ramp(station, station, value, value);
  }

  Ramp times(double factor) {
    return new Ramp(from, to, factor * startValue, factor * endValue);
  }

  /**
   * Into the one of a list that has the same stations, if there is one: slabs on both sides often
   * do.
   */
  void addTo(List<Ramp> ramps) {
    for (int i = 0; i < ramps.size(); i++) {
      Ramp other = ramps.get(i);
      if (Math.abs(other.from - from) + Math.abs(other.to - to) < 1e-11) {
        ramps.set(i, new Ramp(from, to, startValue + other.startValue, endValue + other.endValue));
        return;
      }
    }
    ramps.add(this);
  }

  boolean isPoint() {
    return from == to;
  }

  /** ∫ (x − s)ⁿ / n! · p(s) ds over the stations s before x; exact for n up to 3. */
  double integral(int n, double x) {
    if (x <= from) {
      return 0;
    }
    if (isPoint()) {
      return startValue * power(x - from, n) / FACTORIAL.get(n);
    }
    double length = Math.min(x, to) - from;
    double middle = from + length / 2;
    double sum =
        8 * term(n, x, middle)
            + 5 * (term(n, x, middle - GAUSS * length) + term(n, x, middle + GAUSS * length));
    return sum * length / 18 / FACTORIAL.get(n);
  }

  private double term(int n, double x, double s) {
    return power(x - s, n) * valueAt(s);
  }

  private static double power(double base, int n) {
    double result = 1;
    for (int i = 0; i < n; i++) {
      result *= base;
    }
    return result;
  }

  /** What lies from one station up to another, measured from the first. */
  Optional<Ramp> between(double start, double end) {
    if (isPoint()) {
      return from >= start && from < end
          ? Optional.of(point(from - start, startValue))
          : Optional.empty();
    }
    double low = Math.max(from, start);
    double high = Math.min(to, end);
    return high - low > 1e-12
        ? Optional.of(new Ramp(low - start, high - start, valueAt(low), valueAt(high)))
        : Optional.empty();
  }

  private double valueAt(double station) {
    return startValue + (endValue - startValue) * (station - from) / (to - from);
  }
}
