package id.kokoh.model;

/** What a frame member is designed as. */
public enum MemberKind {
  COLUMN,
  BEAM,
  /** It lies in a wall, and acts as a part of it. */
  WALL;

  public String label() {
    return Keywords.of(this);
  }
}
