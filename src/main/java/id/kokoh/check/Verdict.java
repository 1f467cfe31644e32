package id.kokoh.check;

import java.util.Collection;

/** The outcome for a building. */
public enum Verdict {
  PASS,
  /** Nothing fails, but something that applies could not be checked. */
  INCOMPLETE,
  FAIL;

  /** No checks at all is no pass. */
  public static Verdict of(Collection<Check> checks) {
    if (checks.stream().anyMatch(check -> check.status() == Status.FAIL)) {
      return FAIL;
    }
    return !checks.isEmpty() && checks.stream().allMatch(check -> check.status() == Status.PASS)
        ? PASS
        : INCOMPLETE;
  }
}
