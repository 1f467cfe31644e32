package id.kokoh.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.stream.IntStream;

/** Numbers as text, the same in every locale. */
public final class Numbers {
  private static final double[] POWERS =
      IntStream.range(0, 18).mapToDouble(n -> Math.pow(10, n)).toArray();

  private Numbers() {}

  /** With exactly so many decimals, and never as a negative zero. */
  public static String fixed(double value, int decimals) {
    double scaled = Math.abs(value) * Math.pow(10, decimals);
    // Away from a tie, plain rounding gives the same and is far quicker.
    if (scaled < 1e9 && Math.abs(scaled % 1 - 0.5) > 1e-5) {
      return BigDecimal.valueOf(value < 0 ? -Math.round(scaled) : Math.round(scaled), decimals)
          .toPlainString();
    }
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString()
        : String.valueOf(value);
  }

  /** With at most so many decimals. */
  public static String trimmed(double value, int decimals) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value)
            .setScale(decimals, RoundingMode.HALF_UP)
            .stripTrailingZeros()
            .toPlainString()
        : String.valueOf(value);
  }

  /** With at most so many significant digits. */
  public static String significant(double value, int digits) {
    double size = Math.abs(value);
    if (size >= 1e-4 && size < 1e6 && digits <= 13) {
      // Tables have millions of these, and BigDecimal is slow.
      int decimals = digits - 1 - magnitude(size);
      return decimals < 0
          ? decimal(value, digits).toPlainString()
          : plain(value < 0, Math.round(size * POWERS[decimals]), decimals);
    }
    return value == 0
        ? "0"
        : Double.isFinite(value) ? decimal(value, digits).toPlainString() : String.valueOf(value);
  }

  /** The power of ten at or below a size from 1e-4 to 1e6. */
  private static int magnitude(double size) {
    int power = -4;
    while (size * 1e4 >= POWERS[power + 5]) {
      power++;
    }
    return power;
  }

  /** Digits with so many of them after the point, less the zeros at the end. */
  private static String plain(boolean negative, long digits, int decimals) {
    char[] text = new char[24];
    int at = text.length;
    long rest = digits;
    for (int place = -decimals; place <= 0 || rest > 0; place++, rest /= 10) {
      if (place == 0 && at < text.length) {
        text[--at] = '.';
      }
      if (place >= 0 || at < text.length || rest % 10 != 0) {
        text[--at] = (char) ('0' + rest % 10);
      }
    }
    if (negative) {
      text[--at] = '-';
    }
    return new String(text, at, text.length - at);
  }

  /** A finite number to at most so many significant digits. */
  private static BigDecimal decimal(double value, int digits) {

    return BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
  }

  /** A fraction as a percentage with at most one decimal. */
  public static String percent(double fraction) {
    return trimmed(100 * fraction, 1) + " %";
  }

  /** Four significant digits, or all those before the point. */
  public static String readable(double value) {
    double size = Math.abs(value);
    return size >= 1000 && size < 1e15
        ? Long.toString(value < 0 ? -Math.round(size) : Math.round(size))
        : significant(value, 4);
  }

  /** The nearest number with at most so many decimals. */
  public static double rounded(double value, int decimals) {
    double scale =
        decimals >= 0 && decimals < POWERS.length ? POWERS[decimals] : Math.pow(10, decimals);
    return Math.rint(value * scale) / scale;
  }
}
