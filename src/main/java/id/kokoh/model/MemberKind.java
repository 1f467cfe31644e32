package id.kokoh.model;

/** What a frame member is designed as. */
public enum MemberKind {
  COLUMN,
  BEAM;

  public String label() {
    return this == COLUMN ? "column" : "beam";
  }
}
