package id.kokoh.model;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.stream.IntStream;

/** Numbers as text, the same in every locale. */
public final class Numbers {
  private static final double[] POWERS =
      IntStream.range(0, 18).mapToDouble(n -> Math.pow(10, n)).toArray();

  /** The most bytes that {@link #writeUsual} takes. */
  public static final int LONGEST_USUAL = 20;

  private Numbers() {}

  /** With exactly so many decimals, and never as a negative zero. */
  public static String fixed(double value, int decimals) {
    double scaled = Math.abs(value) * powerOfTen(decimals);
    // Away from a tie, plain rounding gives the same and is far quicker.
    if (scaled < 1e9 && Math.abs(scaled - (int) scaled - 0.5) > 1e-5) {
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
    if (!isUsual(value, digits)) {
      return unusual(value, digits);
    }
    byte[] text = new byte[LONGEST_USUAL];
    return new String(text, 0, writeUsual(value, digits, text, 0), ISO_8859_1);
  }

  private static String unusual(double value, int digits) {
    return value == 0
        ? "0"
        : Double.isFinite(value) ? decimal(value, digits).toPlainString() : String.valueOf(value);
  }

  /** Tables have millions of such numbers, for which BigDecimal is too slow. */
  public static boolean isUsual(double value, int digits) {
    double size = Math.abs(value);
    return size >= 1e-4 && size < 1e6 && digits <= 13 && size < POWERS[digits];
  }

  /** As {@link #significant} for a usual number, in ASCII. Returns where it ends. */
  public static int writeUsual(double value, int digits, byte[] text, int start) {
    double size = Math.abs(value);
    int decimals = digits - 1 - magnitude(size);
    long scaled = Math.round(size * POWERS[decimals]);
    int at = start;
    if (value < 0) {
      text[at++] = '-';
    }
    int length = Math.max(decimals + 1, scaled >= POWERS[digits] ? digits + 1 : digits);
    int point = at + length - decimals;
    text[point] = '.';
    long rest = scaled;
    for (int place = at + length; place >= at; place--) {
      if (place != point) {
        // Dividing a long is a call in the quick compiler.
        long tens = rest <= Integer.MAX_VALUE ? (rest * 0xCCCCCCCDL) >>> 35 : rest / 10;
        text[place] = (byte) ('0' + rest - 10 * tens);
        rest = tens;
      }
    }
    int end = at + length + 1;
    while (end > point && (text[end - 1] == '0' || end == point + 1)) {
      end--;
    }
    return end;
  }

  /** The power of ten at or below a size from 1e-4 to 1e6. */
  private static int magnitude(double size) {
    int power = -4;
    while (size * 1e4 >= POWERS[power + 5]) {
      power++;
    }
    return power;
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
    double scale = powerOfTen(decimals);
    return Math.rint(value * scale) / scale;
  }

  private static double powerOfTen(int exponent) {
    return exponent >= 0 && exponent < POWERS.length ? POWERS[exponent] : Math.pow(10, exponent);
  }
}
