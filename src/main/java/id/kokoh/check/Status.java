package id.kokoh.check;

import id.kokoh.model.Keywords;

/** The outcome of one check, from the best. */
public enum Status {
  PASS,
  UNCHECKED,
  FAIL;

  private final String label = Keywords.of(this);

  public String label() {
    return label;
  }
}
