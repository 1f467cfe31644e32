package id.kokoh.model;

import java.util.OptionalDouble;

/** A wall's or a slab's own factors on its modulus: in its plane, and in bending out of it. */
public record ShellStiffness(OptionalDouble plane, OptionalDouble bending) {
  public static final ShellStiffness USUAL =
      new ShellStiffness(OptionalDouble.empty(), OptionalDouble.empty());
}
