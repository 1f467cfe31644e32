package id.kokoh.model;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.Set;

/** Gathers what is wrong with an input, so that its author hears all of it at once. */
public final class Problems {
  /** One thing that is wrong. */
  public record Problem(Origin origin, String cause) {}

  private final Set<Problem> found = new LinkedHashSet<>();

  public void add(Origin origin, String cause) {
    found.add(new Problem(origin, cause));
  }

  public int count() {
    return found.size();
  }

  public void throwIfAny() {
    if (!found.isEmpty()) {
      throw asException();
    }
  }

  public BadInputException asException() {
    return new BadInputException(
        found.stream()
            .sorted(
                Comparator.comparing((Problem p) -> p.origin.file())
                    .thenComparingInt(p -> p.origin.line()))
            .toList());
  }
}
