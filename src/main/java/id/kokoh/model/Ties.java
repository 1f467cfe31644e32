package id.kokoh.model;

import static com.google.common.base.Preconditions.checkArgument;

/** Stirrups or hoops, as in {@code 4D13-100}, mm. The legs are counted by the way they run. */
public record Ties(int legsAlongH, int legsAlongB, double diameter, double spacing, boolean plain) {
  public Ties {
    checkArgument(
        legsAlongH > 0 && legsAlongB > 0 && diameter > 0, "ties need legs and a diameter");
    checkArgument(spacing > diameter, "ties must be further apart than they are thick");
  }

  /** As in {@code 4D13-100}, or {@code 4x3D13-100} with four legs along h and three along b. */
  public String notation() {
    return legsAlongH + (legsAlongB == legsAlongH ? "" : "x" + legsAlongB) + asLayer();
  }

  /** As in {@code D10-150}. */
  public String asLayer() {
    return Bars.size(diameter, plain) + "-" + Numbers.trimmed(spacing, 1);
  }
}
