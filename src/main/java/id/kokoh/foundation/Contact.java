package id.kokoh.foundation;

import com.google.common.primitives.Doubles;
import id.kokoh.analysis.Convex;
import id.kokoh.analysis.Linear;
import id.kokoh.model.AreaProperties;
import id.kokoh.model.Shape;
import id.kokoh.model.Xy;
import java.util.List;
import java.util.Optional;

/**
 * The pressure under a rigid rectangle on soil that takes no tension, in kN and m about its centre.
 */
record Contact(Xy size, Linear pressure) {
  /** A resultant further out than this share of a side has overturned the footing. */
  static final double EDGE = 0.495;

  /** Takes the load, and the load times its offset along each side. Absent if it overturns. */
  static Optional<Contact> of(Xy size, double load, Xy moment) {
    if (!(Math.abs(moment.x()) <= EDGE * size.x() * load
        && Math.abs(moment.y()) <= EDGE * size.y() * load
        && load > 0)) {
      return Optional.empty();
    }
    Xy at = moment.times(1 / load);
    Convex touching = whole(size);
    // Newton's method: the plane that balances the load on what touches, which then touches less.
    for (int round = 0; ; round++) {
      AreaProperties area = touching.properties();
      Xy arm = at.minus(area.centroid());
      Xy slope =
          new Xy(
                  area.yy() * arm.x() - area.xy() * arm.y(),
                  area.xx() * arm.y() - area.xy() * arm.x())
              .times(load / (area.xx() * area.yy() - area.xy() * area.xy()));
      Linear plane = Linear.through(area.centroid(), slope).plus(load / area.area());
      touching = whole(size).within(plane.times(-1));
      if (round == 100 || touching.properties().area() > (1 - 1e-10) * area.area()) {
        return Optional.of(new Contact(size, plane));
      }
    }
  }

  /**
   * With a resultant that would overturn it brought back to its edge, and one that would lift it
   * taken as nothing.
   */
  static Contact atWorst(Xy size, double load, Xy moment) {
    Xy most = size.times(0.99 * EDGE * Math.max(0, load));
    return of(
            size,
            load,
            new Xy(
                Doubles.constrainToRange(moment.x(), -most.x(), most.x()),
                Doubles.constrainToRange(moment.y(), -most.y(), most.y())))
        .orElse(even(size, 0));
  }

  static Contact even(Xy size, double pressure) {
    return new Contact(size, new Linear(new Xy(0, 0), pressure));
  }

  private static Convex whole(Xy size) {
    return new Convex(new Shape.Rectangle(size.x(), size.y()).corners());
  }

  double peak() {
    return whole(size).corners().stream().mapToDouble(pressure::at).max().orElseThrow();
  }

  double least() {
    return Math.max(
        0, whole(size).corners().stream().mapToDouble(pressure::at).min().orElseThrow());
  }

  /** What touches the soil, m². */
  double area() {
    return part(List.of()).area();
  }

  private AreaProperties part(List<Linear> bounds) {
    Convex part = whole(size).within(pressure.times(-1));
    for (Linear bound : bounds) {
      part = part.within(bound);
    }
    return part.isEmpty() ? new AreaProperties(0, new Xy(0, 0), 0, 0, 0) : part.properties();
  }

  /** The force where no bound is positive. */
  double force(List<Linear> bounds) {
    AreaProperties part = part(bounds);
    return part.area() * pressure.at(part.centroid());
  }

  /** The moment about a line of the force beyond it, where the distance from it is positive. */
  double moment(Linear distance) {
    AreaProperties part = part(List.of(distance.times(-1)));
    Xy p = pressure.gradient();
    Xy d = distance.gradient();
    return part.area() * pressure.at(part.centroid()) * distance.at(part.centroid())
        + p.x() * d.x() * part.xx()
        + p.y() * d.y() * part.yy()
        + (p.x() * d.y() + p.y() * d.x()) * part.xy();
  }
}
