package id.kokoh.analysis;

import com.google.common.base.Suppliers;
import com.google.common.primitives.ImmutableDoubleArray;
import id.kokoh.model.Direction;
import id.kokoh.model.Items;
import id.kokoh.model.Xy;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A value for each freedom of each body of the floors: displacements, or the loads that go with
 * them.
 */
public final class FloorVector {
  private final FloorSpace space;
  private final double[] values;
  private final Supplier<double[]> resultants = Suppliers.memoize(this::resultants);
  private final Supplier<double[]> means = Suppliers.memoize(this::means);

  FloorVector(FloorSpace space, double[] values) {
    this.space = space;
    this.values = values;
  }

  /** A load on one freedom of every floor, spread as its mass is. */
  static FloorVector of(FloorSpace space, int which, ToDoubleFunction<Floor> load) {
    double[] values = new double[space.size()];
    for (Floor floor : space.floors) {
      double size = load.applyAsDouble(floor);
      freedoms(floor).forEach(i -> values[i] = size * space.share(which, i));
    }
    return new FloorVector(space, values);
  }

  /** A force at a point of one floor, and a torque. */
  static FloorVector at(FloorSpace space, Floor floor, Xy point, Xy force, double torque) {
    double[] loads = {force.x(), force.y(), torque + point.minus(floor.centre()).cross(force)};
    return IntStream.range(0, Floor.FREEDOMS)
        .mapToObj(
            which -> of(space, which, other -> other.level() == floor.level() ? loads[which] : 0))
        .reduce(zero(space), (sum, next) -> sum.plus(1, next));
  }

  static FloorVector zero(FloorSpace space) {
    return new FloorVector(space, new double[space.size()]);
  }

  private static IntStream freedoms(Floor floor) {
    return IntStream.rangeClosed(
        floor.bodies().get(0).freedom(0), Items.last(floor.bodies()).freedom(Floor.TURN));
  }

  private static int place(Floor floor, int which) {
    return Floor.FREEDOMS * (floor.level() - 1) + which;
  }

  ImmutableDoubleArray toArray() {
    return ImmutableDoubleArray.copyOf(values);
  }

  public FloorVector plus(double factor, FloorVector other) {
    return map(i -> values[i] + factor * other.values[i]);
  }

  public FloorVector times(double factor) {
    return map(i -> factor * values[i]);
  }

  FloorVector map(IntToDoubleFunction value) {
    double[] mapped = new double[values.length];
    Arrays.setAll(mapped, value);
    return new FloorVector(space, mapped);
  }

  double at(int freedom) {
    return values[freedom];
  }

  double dot(FloorVector other) {
    double sum = 0;
    for (int i = 0; i < values.length; i++) {
      sum += values[i] * other.values[i];
    }
    return sum;
  }

  /** As loads: a floor's force, or its torque about its centre of mass. */
  public double load(Floor floor, int which) {
    return resultants.get()[place(floor, which)];
  }

  /**
   * As displacements: a floor's motion at its centre of mass; the mean by mass if it is not rigid.
   */
  public double motion(Floor floor, int which) {
    return means.get()[place(floor, which)];
  }

  private double[] resultants() {
    double[] sums = new double[Floor.FREEDOMS * space.floors.size()];
    for (Floor floor : space.floors) {
      for (Body body : floor.bodies()) {
        Xy force = new Xy(values[body.freedom(0)], values[body.freedom(1)]);
        sums[place(floor, 0)] += force.x();
        sums[place(floor, 1)] += force.y();
        sums[place(floor, Floor.TURN)] +=
            values[body.freedom(Floor.TURN)]
                + body.centre().plan().minus(floor.centre()).cross(force);
      }
    }
    return sums;
  }

  private double[] means() {
    double[] sums = new double[Floor.FREEDOMS * space.floors.size()];
    for (Floor floor : space.floors) {
      int last = Items.last(floor.bodies()).freedom(Floor.TURN);
      for (int i = floor.bodies().get(0).freedom(0); i <= last; i++) {
        for (int which = 0; which < Floor.FREEDOMS; which++) {
          sums[place(floor, which)] += space.share(which, i) * values[i];
        }
      }
    }
    return sums;
  }

  /** As displacements: how far a point moves with a floor's mean motion. */
  public double displacement(Floor floor, Xy point, Direction direction) {
    return motion(floor, direction.freedom())
        + motion(floor, Floor.TURN) * point.minus(floor.centre()).left().along(direction);
  }

  /** As displacements: how far a point moves with a body. */
  public double displacement(Body body, Xy point, Direction direction) {
    return values[body.freedom(direction.freedom())]
        + values[body.freedom(Floor.TURN)]
            * point.minus(body.centre().plan()).left().along(direction);
  }

  /** As displacements: how far a point of a floor moves against the point straight below it. */
  public double drift(Floor floor, Xy point, Direction direction) {
    return displacement(floor, point, direction)
        - (floor.level() == 1
            ? 0
            : displacement(space.floors.get(floor.level() - 2), point, direction));
  }

  /** As displacements: how far a column or a wall leans, per metre of its height. */
  public double lean(Plumb plumb, Direction direction) {
    return (displacement(plumb.head(), plumb.at(), direction)
            - plumb.foot().map(body -> displacement(body, plumb.at(), direction)).orElse(0.0))
        / plumb.height();
  }

  /** As loads: the shear in the storey under a floor. */
  public double shear(Floor floor, Direction direction) {
    return from(floor).mapToDouble(above -> load(above, direction.freedom())).sum();
  }

  /** As loads: the torque in the storey under a floor, about that floor's centre of mass. */
  public double torque(Floor floor) {
    return from(floor)
        .mapToDouble(
            above ->
                load(above, Floor.TURN)
                    + above
                        .centre()
                        .minus(floor.centre())
                        .cross(new Xy(load(above, 0), load(above, 1))))
        .sum();
  }

  /** As loads: the overturning moment at the foot of the storey under a floor. */
  public double overturning(Floor floor, Direction direction) {
    return from(floor)
        .mapToDouble(
            above ->
                load(above, direction.freedom()) * (above.storey().top() - floor.storey().bottom()))
        .sum();
  }

  private Stream<Floor> from(Floor floor) {
    return space.floors.subList(floor.level() - 1, space.floors.size()).stream();
  }
}
