package id.kokoh.model;

import com.google.common.collect.ImmutableList;

/** A horizontal direction of loading. */
public enum Direction {
  X,
  Y;

  public static final ImmutableList<Direction> BOTH = ImmutableList.of(X, Y);

  public Direction across() {
    return this == X ? Y : X;
  }

  /** The index of the motion in this direction among those of a joint or a floor. */
  public int freedom() {
    return this == X ? 0 : 1;
  }

  public Xy unit() {
    return this == X ? new Xy(1, 0) : new Xy(0, 1);
  }

  /** The direction's name in files and messages. */
  public String label() {
    return this == X ? "x" : "y";
  }
}
