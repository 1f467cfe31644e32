package id.kokoh.sni1726;

/** Reading a standard's tables. */
final class Tables {
  private Tables() {}

  /** Linear between the columns, and the end value outside them. */
  static double interpolate(double[] columns, double[] values, double at) {
    if (at <= columns[0]) {
      return values[0];
    }
    for (int i = 1; i < values.length; i++) {
      if (at <= columns[i]) {
        return values[i - 1]
            + (values[i] - values[i - 1]) * (at - columns[i - 1]) / (columns[i] - columns[i - 1]);
      }
    }
    return values[values.length - 1];
  }

  static double[] row(double... values) {
    return values;
  }

  /** Whether a computed value is beyond a threshold by more than rounding. */
  static boolean exceeds(double value, double threshold) {
    return value > threshold + 1e-9 * Math.abs(threshold);
  }

  static boolean below(double value, double threshold) {
    return exceeds(-value, -threshold);
  }
}
