package id.kokoh.analysis;

import com.google.common.primitives.ImmutableDoubleArray;
import id.kokoh.model.Direction;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The static floor loads that the solver runs so that, with the modes, any edition's lateral forces
 * and accidental torques can be summed afterwards. See {@link FloorLoadSolver}.
 */
final class LateralShapes {
  /** Each shape is scaled to this sum, kN or kNm, to be of the size of the other loads. */
  private static final double TOTAL = 1000;

  private LateralShapes() {}

  static List<StaticCase> of(List<Floor> floors, ImmutableDoubleArray masses, boolean allModes) {
    List<StaticCase> cases = new ArrayList<>();
    for (int power = 1; power <= (allModes ? 1 : 2); power++) {
      int k = power;
      ToDoubleFunction<Floor> force =
          floor -> floor.mass() * StrictMath.pow(floor.storey().top(), k);
      for (Direction direction : Direction.values()) {
        String name =
            " " + direction.label() + " as weight times height" + (k == 1 ? "" : " squared");
        add(cases, "forces in" + name, floors, direction.freedom(), force);
        if (!allModes) {
          add(
              cases,
              "torques from forces in" + name,
              floors,
              Floor.TURN,
              floor -> force.applyAsDouble(floor) * floor.extent(direction.across()));
        }
      }
    }
    // No mode stands for a freedom without mass.
    for (Floor floor : floors) {
      for (int which = 0; which < Floor.FREEDOMS; which++) {
        if (masses.get(floor.freedom(which)) == 0) {
          add(
              cases,
              List.of("force in x", "force in y", "torque").get(which)
                  + " on floor "
                  + floor.level(),
              floors,
              which,
              other -> other.level() == floor.level() ? 1 : 0);
        }
      }
    }
    return cases;
  }

  private static void add(
      List<StaticCase> cases,
      String name,
      List<Floor> floors,
      int which,
      ToDoubleFunction<Floor> shape) {
    double sum = floors.stream().mapToDouble(shape).sum();
    double[] loads = new double[Floor.FREEDOMS * floors.size()];
    floors.forEach(floor -> loads[floor.freedom(which)] = TOTAL * shape.applyAsDouble(floor) / sum);
    boolean repeats =
        cases.stream()
            .anyMatch(
                c ->
                    c instanceof StaticCase.OnFloors earlier
                        && IntStream.range(0, loads.length)
                            .allMatch(
                                i -> Math.abs(earlier.floorLoads().get(i) - loads[i]) < 1e-6));
    if (sum > 0 && !repeats) {
      cases.add(new StaticCase.OnFloors(name, ImmutableDoubleArray.copyOf(loads)));
    }
  }
}
