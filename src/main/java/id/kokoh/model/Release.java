package id.kokoh.model;

/** The moments that one end of a member cannot carry. */
public record Release(boolean torsion, boolean m2, boolean m3) {
  public static final Release NONE = new Release(false, false, false);
  public static final Release PINNED = new Release(false, true, true);

  public boolean any() {
    return torsion || m2 || m3;
  }
}
