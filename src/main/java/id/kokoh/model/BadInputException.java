package id.kokoh.model;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import java.util.List;

/** The input cannot be used. Each problem names the file, the place and the cause. */
public final class BadInputException extends RuntimeException {
  private final transient ImmutableList<Problems.Problem> causes;
  private final ImmutableList<String> problems;

  BadInputException(List<Problems.Problem> causes) {
    this.causes = ImmutableList.copyOf(causes);
    problems =
        causes.stream()
            .map(problem -> problem.origin() + ": " + problem.cause())
            .collect(toImmutableList());
  }

  public BadInputException(Origin origin, String cause) {
    this(List.of(new Problems.Problem(origin, cause)));
  }

  @Override
  public String getMessage() {
    return String.join("\n", problems);
  }

  /** The same as {@link #problems}, with each place apart. */
  public List<Problems.Problem> causes() {
    return causes;
  }

  public List<String> problems() {
    return problems;
  }
}
