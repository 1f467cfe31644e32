package id.kokoh.adapters.ifc;

import static com.google.common.base.Preconditions.checkArgument;

import id.kokoh.model.Xyz;
import java.util.Optional;

/** A system of axes, with its origin, in the axes of its parent. */
record Placement(Xyz origin, Xyz x, Xyz y, Xyz z) {
  static final Placement WORLD =
      new Placement(new Xyz(0, 0, 0), new Xyz(1, 0, 0), new Xyz(0, 1, 0), Xyz.UP);
  static final int DEEPEST = 50;

  /** From the file's unit of length to m. */
  static Placement of(Entity product, Measures units) {
    Placement all = WORLD;
    Optional<Entity> local = product.ref(5);
    for (int depth = 0; local.isPresent(); depth++) {
      checkArgument(
          local.get().is("IFCLOCALPLACEMENT") && depth < DEEPEST,
          "it is placed on a grid, or by itself");
      all = ofAxes(local.get().ref(1)).then(all);
      local = local.get().ref(0);
    }
    return WORLD.scaled(units.length).then(all);
  }

  /** An IfcAxis2Placement2D or 3D. */
  static Placement ofAxes(Optional<Entity> stated) {
    return stated
        .map(
            axes ->
                axes.is("IFCAXIS2PLACEMENT2D")
                    ? square(axes.need(0), Optional.empty(), axes.ref(1))
                    : square(axes.need(0), axes.ref(1), axes.ref(2)))
        .orElse(WORLD);
  }

  /** An IfcCartesianTransformationOperator3D, which may mirror. */
  static Placement ofOperator(Entity operator) {
    Placement plain = square(operator.need(2), operator.ref(4), operator.ref(0));
    double side = operator.ref(1).map(axis -> Math.signum(axis.vector().dot(plain.y))).orElse(1.0);
    double scale = operator.optional(3).orElse(1);
    return new Placement(
        plain.origin,
        plain.x.times(scale),
        plain.y.times(side * operator.optional(5).orElse(scale)),
        plain.z.times(operator.optional(6).orElse(scale)));
  }

  private static Placement square(
      Entity origin, Optional<Entity> axis, Optional<Entity> reference) {
    Xyz z = axis.map(Entity::vector).orElse(Xyz.UP).unit();
    Xyz y =
        z.cross(reference.map(Entity::vector).orElse(Math.abs(z.x()) > 0.999 ? WORLD.y : WORLD.x))
            .unit();
    return new Placement(origin.vector(), y.cross(z), y, z);
  }

  private Placement scaled(double factor) {
    return new Placement(origin, x.times(factor), y.times(factor), z.times(factor));
  }

  /** Axes that are given in these. */
  Placement then(Placement inner) {
    return new Placement(
        point(inner.origin), direction(inner.x), direction(inner.y), direction(inner.z));
  }

  Xyz direction(Xyz local) {
    return x.times(local.x()).plus(y.times(local.y())).plus(z.times(local.z()));
  }

  Xyz point(Xyz local) {
    Xyz at = origin.plus(direction(local));
    checkArgument(at.length() < 1e11, "it lies too far away");
    return at;
  }
}
