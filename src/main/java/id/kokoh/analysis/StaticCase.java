package id.kokoh.analysis;

import com.google.common.primitives.ImmutableDoubleArray;

/** One set of loads for the solver. */
public sealed interface StaticCase {
  String name();

  /**
   * Weight, as the solver gets it: loads along elements have become their fixed-end forces.
   *
   * @param jointLoads six values for each joint, in global axes
   * @param total the downward load summed from the building itself, kN
   */
  record Gravity(String name, ImmutableDoubleArray jointLoads, double total)
      implements StaticCase {}

  /** Forces in x and y and a torque at the centre of mass of each floor. */
  record OnFloors(String name, ImmutableDoubleArray floorLoads) implements StaticCase {}
}
