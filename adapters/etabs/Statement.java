package id.kokoh.adapters.etabs;

import com.google.common.base.Ascii;
import id.kokoh.model.BadInputException;
import id.kokoh.model.Origin;
import java.util.List;
import java.util.regex.Pattern;

/** One line of a file: a keyword, some names, and then keys with values. */
record Statement(String keyword, List<String> words, Origin origin) {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][-+]?\\d+)?");
  private static final double LARGEST = 1e30;

  int line() {
    return origin.line();
  }

  String word(int index) {
    if (index >= words.size()) {
      throw problem("it ends too soon");
    }
    return words.get(index);
  }

  double number(int index) {
    return number(word(index));
  }

  /** With a decimal point or comma; ETABS writes no thousands mark. */
  double number(String word) {
    double value =
        NUMBER.matcher(word.strip()).matches()
            ? Double.parseDouble(word.replace(',', '.'))
            : Double.NaN;
    if (!(Math.abs(value) < LARGEST)) {
      throw problem("'" + Ascii.truncate(word, 40, "...") + "' is not a number");
    }
    return value;
  }

  BadInputException problem(String cause) {
    return new BadInputException(origin, keyword + ": " + cause);
  }
}
