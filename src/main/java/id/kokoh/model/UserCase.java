package id.kokoh.model;

import com.google.common.collect.ImmutableList;
import java.util.Optional;

/**
 * A load case of the user's own. It either has forces on floors, or is named by slabs and by line
 * and point loads.
 */
public record UserCase(String name, Type type, ImmutableList<StoreyForce> forces) {
  /** Wind and rain enter the generated combinations; any other case enters only the user's. */
  public enum Type {
    WIND,
    RAIN,
    OTHER
  }

  /** A force in kN and a torque in kNm, at a point or else at the middle of the floor's plan. */
  public record StoreyForce(int level, Xy force, double torque, Optional<Xy> at) {}
}
