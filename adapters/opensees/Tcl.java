package id.kokoh.adapters.opensees;

import id.kokoh.model.Numbers;
import java.util.regex.Pattern;

/** Builds lines of Tcl. Text from a model enters only through {@link #comment}. */
final class Tcl {
  private static final Pattern UNSAFE = Pattern.compile("[^A-Za-z0-9 _.,:/@#()+=*<>'%&!-]");
  private static final int DIGITS = 13;

  private final StringBuilder text = new StringBuilder();

  /** Text that is safe in a comment inside braces: nothing in it can end the line or the block. */
  static String comment(String text) {
    return UNSAFE.matcher(text).replaceAll("_");
  }

  /** Rounded, so that the script does not depend on the last bits of a sum. */
  static String number(double value) {
    if (value == Math.rint(value) && Math.abs(value) < 1e15) {
      return Long.toString((long) value);
    }
    return Numbers.significant(value, DIGITS);
  }

  /** As {@link #number}, with what cancels to nothing written as nothing. */
  static String number(double value, double resolution) {
    return number(Math.rint(value / resolution) * resolution);
  }

  /** One command; doubles are rounded, and anything else is written as it is. */
  void line(Object... words) {
    append(words);
    text.append('\n');
  }

  /** One command with a comment after it. */
  void labelled(String label, Object... words) {
    append(words);
    text.append(" ;# ").append(comment(label)).append('\n');
  }

  void heading(String label) {
    text.append("# ").append(comment(label)).append('\n');
  }

  private void append(Object[] words) {
    for (int i = 0; i < words.length; i++) {
      text.append(i == 0 ? "" : " ")
          .append(words[i] instanceof Double value ? number(value) : words[i]);
    }
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
