package id.kokoh.section;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.rootfinder.BrentSolver;

/** Root finding, to about nine digits. */
final class Roots {
  private static final BrentSolver BRENT = new BrentSolver(1e-9, 1e-10, 0);

  private Roots() {}

  /** Where a rising function is zero, or the end of the range that is nearest to it. */
  static double ofRising(DoubleUnaryOperator function, double least, double guess, double most) {
    double atGuess = function.applyAsDouble(guess);
    double end = atGuess > 0 ? least : most;
    double atEnd = atGuess == 0 ? 0 : function.applyAsDouble(end);
    if (atGuess * atEnd >= 0) {
      return atGuess == 0 ? guess : end;
    }
    return BRENT.findRoot(
        x -> x == guess ? atGuess : x == end ? atEnd : function.applyAsDouble(x),
        least,
        guess,
        most);
  }
}
