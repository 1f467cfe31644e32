package id.kokoh.check;

import id.kokoh.model.Keywords;
import java.util.List;

/** The outcome of one check, from the best. */
public enum Status {
  PASS,
  UNCHECKED,
  FAIL;

  private final String label = Keywords.of(this);

  public String label() {
    return label;
  }

  /** With no checks at all, it is unchecked. */
  public static Status worst(List<Check> checks) {
    Status worst = checks.isEmpty() ? UNCHECKED : PASS;
    for (Check check : checks) {
      worst = check.status().compareTo(worst) > 0 ? check.status() : worst;
    }
    return worst;
  }
}
