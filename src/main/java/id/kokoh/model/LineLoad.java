package id.kokoh.model;

import static com.google.common.base.Preconditions.checkArgument;

/** A uniform load, kN per m of its own length, on beams or on a slab. */
public record LineLoad(Xyz from, Xyz to, Loads loads, Origin origin) {
  public LineLoad {
    checkArgument(from.distance(to) > Physics.TOLERANCE, "both ends are at the same point");
  }
}
