package id.kokoh.analysis;

import com.google.common.primitives.ImmutableDoubleArray;
import id.kokoh.model.Direction;
import id.kokoh.model.Levels;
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

  static List<StaticCase> of(FloorSpace space, Levels levels, boolean allModes) {
    List<StaticCase> cases = new ArrayList<>();
    for (int power = 1; power <= (allModes ? 1 : 2) && space.isRigid(); power++) {
      int k = power;
      ToDoubleFunction<Floor> force =
          floor -> floor.mass() * StrictMath.pow(levels.aboveSeismicBase(floor.level()), k);
      for (Direction direction : Direction.values()) {
        String name =
            " " + direction.label() + " as weight times height" + (k == 1 ? "" : " squared");
        add(cases, "forces in" + name, space, direction.freedom(), force);
        if (!allModes) {
          add(
              cases,
              "torques from forces in" + name,
              space,
              Floor.TURN,
              floor -> force.applyAsDouble(floor) * floor.extent(direction.across()));
        }
      }
    }
    // No mode stands for a freedom without mass, and floors that are not rigid have too many modes.
    for (Floor floor : space.floors) {
      for (int which = 0; which < Floor.FREEDOMS; which++) {
        if (!space.isRigid() || (which == Floor.TURN ? floor.inertia() : floor.mass()) == 0) {
          add(
              cases,
              List.of("force in x", "force in y", "torque").get(which)
                  + " on floor "
                  + floor.level(),
              space,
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
      FloorSpace space,
      int which,
      ToDoubleFunction<Floor> shape) {
    double sum = space.floors.stream().mapToDouble(shape).sum();
    ImmutableDoubleArray loads =
        FloorVector.of(space, which, floor -> TOTAL * shape.applyAsDouble(floor) / sum).toArray();
    boolean repeats =
        cases.stream()
            .anyMatch(
                c ->
                    c instanceof StaticCase.OnFloors earlier
                        && IntStream.range(0, loads.length())
                            .allMatch(
                                i -> Math.abs(earlier.floorLoads().get(i) - loads.get(i)) < 1e-6));
    if (sum > 0 && !repeats) {
      cases.add(new StaticCase.OnFloors(name, loads));
    }
  }
}
