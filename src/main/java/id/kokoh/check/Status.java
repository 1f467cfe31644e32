package id.kokoh.check;

/** The outcome of one check. */
public enum Status {
  PASS,
  UNCHECKED,
  FAIL
}
