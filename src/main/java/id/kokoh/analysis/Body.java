package id.kokoh.analysis;

import com.google.common.primitives.ImmutableIntArray;
import id.kokoh.model.Xyz;

/**
 * What moves in plan by ux, uy and rz at one level: a rigid floor, or a joint that is in none.
 *
 * @param index its place among those of the whole structure
 * @param mass t
 * @param inertia about its centre, t m²
 * @param name of a rigid zone; empty otherwise
 */
public record Body(
    int index,
    String name,
    boolean rigid,
    ImmutableIntArray joints,
    double mass,
    double inertia,
    Xyz centre) {

  /** The index of one of its freedoms in a vector over all bodies. */
  public int freedom(int which) {
    return Floor.FREEDOMS * index + which;
  }
}
