package id.kokoh.analysis;

import com.google.common.primitives.ImmutableDoubleArray;
import id.kokoh.model.Direction;
import id.kokoh.model.Xy;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** A value for each freedom of each floor: displacements, or the loads that go with them. */
public final class FloorVector {
  private final List<Floor> floors;
  private final double[] values;

  FloorVector(List<Floor> floors, double[] values) {
    this.floors = floors;
    this.values = values;
  }

  /** Zero but for one freedom of every floor. */
  public static FloorVector of(List<Floor> floors, int which, ToDoubleFunction<Floor> value) {
    double[] values = new double[Floor.FREEDOMS * floors.size()];
    floors.forEach(floor -> values[floor.freedom(which)] = value.applyAsDouble(floor));
    return new FloorVector(floors, values);
  }

  /** A force at a point of one floor, and a torque. */
  static FloorVector at(List<Floor> floors, Floor floor, Xy point, Xy force, double torque) {
    double[] values = new double[Floor.FREEDOMS * floors.size()];
    values[floor.freedom(0)] = force.x();
    values[floor.freedom(1)] = force.y();
    values[floor.freedom(Floor.TURN)] = torque + point.minus(floor.centre()).cross(force);
    return new FloorVector(floors, values);
  }

  ImmutableDoubleArray toArray() {
    return ImmutableDoubleArray.copyOf(values);
  }

  static FloorVector zero(List<Floor> floors) {
    return of(floors, 0, floor -> 0);
  }

  public double get(Floor floor, int which) {
    return values[floor.freedom(which)];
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
    return new FloorVector(floors, mapped);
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

  /** As displacements: how far a point of a floor moves. */
  public double displacement(Floor floor, Xy point, Direction direction) {
    return get(floor, direction.freedom()) + get(floor, Floor.TURN) * floor.arm(point, direction);
  }

  /** As displacements: how far a point of a floor moves against the point straight below it. */
  public double drift(Floor floor, Xy point, Direction direction) {
    return displacement(floor, point, direction)
        - (floor.level() == 1 ? 0 : displacement(floors.get(floor.level() - 2), point, direction));
  }

  /** As loads: the shear in the storey under a floor. */
  public double shear(Floor floor, Direction direction) {
    return from(floor).mapToDouble(above -> get(above, direction.freedom())).sum();
  }

  /** As loads: the torque in the storey under a floor, about that floor's centre of mass. */
  public double torque(Floor floor) {
    return from(floor)
        .mapToDouble(
            above ->
                get(above, Floor.TURN)
                    + above
                        .centre()
                        .minus(floor.centre())
                        .cross(new Xy(get(above, 0), get(above, 1))))
        .sum();
  }

  /** As loads: the overturning moment at the foot of the storey under a floor. */
  public double overturning(Floor floor, Direction direction) {
    return from(floor)
        .mapToDouble(
            above ->
                get(above, direction.freedom()) * (above.storey().top() - floor.storey().bottom()))
        .sum();
  }

  private Stream<Floor> from(Floor floor) {
    return floors.subList(floor.level() - 1, floors.size()).stream();
  }
}
