package id.kokoh.model;

import com.google.common.collect.ImmutableList;
import java.util.List;

/** The input cannot be used. Each problem names the file, the place and the cause. */
public final class BadInputException extends RuntimeException {
  private final ImmutableList<String> problems;

  BadInputException(List<String> problems) {
    super(String.join("\n", problems));
    this.problems = ImmutableList.copyOf(problems);
  }

  public BadInputException(Origin origin, String cause) {
    this(List.of(origin + ": " + cause));
  }

  public List<String> problems() {
    return problems;
  }
}
