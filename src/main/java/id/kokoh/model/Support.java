package id.kokoh.model;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableList;
import com.google.common.primitives.ImmutableDoubleArray;

/**
 * What holds a group of joints.
 *
 * @param places a place with no joint is passed over, as long as one of them has a joint
 * @param stiffness for ux, uy, uz (kN/m) and rx, ry, rz (kNm/rad): 0 is free and infinity is fixed
 */
public record Support(ImmutableList<Xyz> places, ImmutableDoubleArray stiffness, Origin origin) {
  public static final ImmutableList<String> FREEDOMS =
      ImmutableList.of("ux", "uy", "uz", "rx", "ry", "rz");
  public static final double FIXED = Double.POSITIVE_INFINITY;

  public Support {
    checkArgument(
        stiffness.length() == 6 && stiffness.stream().allMatch(k -> k >= 0),
        "a support needs six stiffnesses, none negative");
  }
}
