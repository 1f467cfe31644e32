package id.kokoh.adapters.jobs;

import com.google.common.base.Throwables;
import id.kokoh.analysis.SolverException;
import id.kokoh.model.BadInputException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Says what went wrong, with no stack trace. */
public final class Failures {
  private Failures() {}

  /** In lines; of bad input, at most so many problems. */
  public static List<String> explain(Throwable error, int most) {
    if (error instanceof BadInputException bad) {
      int more = bad.problems().size() - most;
      return Stream.concat(
              bad.problems().stream().limit(most),
              Stream.of("... and " + more + " more problems.").filter(unused -> more > 0))
          .toList();
    }
    if (error instanceof SolverException) {
      return List.of(String.valueOf(error.getMessage()));
    }
    if (Throwables.getCausalChain(error).stream().anyMatch(OutOfMemoryError.class::isInstance)) {
      return List.of("Kokoh ran out of memory. Give it more, as in KOKOH_JAVA_OPTS=-Xmx8g.");
    }
    return List.of(
        "Kokoh has a bug; please report it with the model: "
            + error
            + Arrays.stream(Throwables.getRootCause(error).getStackTrace())
                .filter(frame -> frame.getClassName().startsWith("id.kokoh"))
                .findFirst()
                .map(frame -> " in " + frame)
                .orElse(""));
  }
}
