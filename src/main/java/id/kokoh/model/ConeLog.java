package id.kokoh.model;

import com.google.common.collect.ImmutableList;
import java.util.OptionalDouble;

/** A sondir log, from the ground down. */
public record ConeLog(ImmutableList<Reading> readings) {
  /** A reading tells of the soil this far above it, m. */
  public static final double LONGEST_STEP = 1;

  /**
   * The cone's resistance qc and the sleeve's friction fs, in kPa, over the stretch that ends at a
   * depth in m.
   */
  public record Reading(double depth, double cone, OptionalDouble sleeve) {}
}
