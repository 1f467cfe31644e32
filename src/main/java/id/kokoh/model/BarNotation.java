package id.kokoh.model;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Bars as Indonesian drawings write them: {@code 5D22}, {@code 4D13-100}, {@code Ø10-150}. */
public final class BarNotation {
  private static final String SIZE =
      "\\s*(\\d{1,3})?\\s*([DSPØøφΦ∅⌀ϕ])\\s*(\\d{1,2}(?:\\.\\d+)?)\\s*";
  private static final Pattern BARS = Pattern.compile(SIZE, Pattern.CASE_INSENSITIVE);
  private static final Pattern TIES =
      Pattern.compile(SIZE + "[-–@]\\s*(\\d{1,4}(?:\\.\\d+)?)\\s*", Pattern.CASE_INSENSITIVE);
  private static final Pattern BOTH_WAYS =
      Pattern.compile("\\s*(\\d{1,2})\\s*[xX×]\\s*(\\d[^xX×]*)");
  private static final int LEGS_OF_A_CLOSED_TIE = 2;

  private BarNotation() {}

  /** One bar where no number is given. Throws IllegalArgumentException, saying what is wrong. */
  public static Bars bars(String text) {
    Matcher match = BARS.matcher(text);
    checkArgument(match.matches(), "'%s' is not a number of bars and a size, such as 5D22", text);
    return new Bars(count(match, 1), diameter(match), isPlain(match));
  }

  /** Layers joined by a plus, from the face inwards: {@code 5D22+2D22}. */
  public static ImmutableList<Bars> layers(String text) {
    return Splitter.on('+').splitToStream(text).map(BarNotation::bars).collect(toImmutableList());
  }

  /**
   * Two legs where no number is given; {@code 4x3} are those along h and along b. Throws
   * IllegalArgumentException, saying what is wrong.
   */
  public static Ties ties(String text) {
    Matcher both = BOTH_WAYS.matcher(text);
    if (both.matches()) {
      Ties alongB = ties(both.group(2));
      return new Ties(
          Integer.parseInt(both.group(1)),
          alongB.legsAlongB(),
          alongB.diameter(),
          alongB.spacing(),
          alongB.plain());
    }
    Matcher match = TIES.matcher(text);
    checkArgument(
        match.matches(), "'%s' is not legs, a size and a spacing in mm, such as 2D10-150", text);
    int legs = count(match, LEGS_OF_A_CLOSED_TIE);
    double spacing = Double.parseDouble(match.group(4));
    checkArgument(spacing >= 30, "the spacing in '%s' is too small to be in mm", text);
    return new Ties(legs, legs, diameter(match), spacing, isPlain(match));
  }

  private static int count(Matcher match, int usual) {
    return match.group(1) == null ? usual : Integer.parseInt(match.group(1));
  }

  private static double diameter(Matcher match) {
    double diameter = Double.parseDouble(match.group(3));
    checkArgument(
        diameter >= 4 && diameter <= 60, "no bar has a diameter of %s mm", match.group(3));
    return diameter;
  }

  private static boolean isPlain(Matcher match) {
    return !"DdSs".contains(match.group(2));
  }
}
