package id.kokoh.analysis;

import com.google.common.primitives.ImmutableIntArray;

/** A cell of a wall in the frame, with its joints in the order of {@link Cell#corners}. */
public record Shell(int index, Cell cell, ImmutableIntArray joints) {
  /** Six forces at each of four corners. */
  public static final int FORCES = 24;
}
