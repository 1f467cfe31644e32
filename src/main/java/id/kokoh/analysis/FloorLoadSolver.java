package id.kokoh.analysis;

import id.kokoh.model.Direction;
import id.kokoh.model.Xy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Finds the response to any floor loads as a sum of the responses that the solver recorded, so that
 * no edition needs a run of its own. With every mode computed the sum is exact. Otherwise it is the
 * sum nearest in strain energy, and {@link Sum#shortfall} says how near.
 */
public final class FloorLoadSolver {
  /** A response with less than this share of its energy outside the earlier ones adds nothing. */
  private static final double DEPENDENT = 1e-9;

  private final FloorSpace space;
  private final List<Response> recorded;
  private final List<Sum> basis = new ArrayList<>();

  FloorLoadSolver(FloorSpace space, List<Response> recorded) {
    this.space = space;
    this.recorded = recorded;
    for (int i = 0; i < recorded.size(); i++) {
      double[] factors = new double[recorded.size()];
      factors[i] = 1;
      Sum own = new Sum(factors, recorded.get(i).floorLoads(), recorded.get(i).displacements());
      Sum rest = own.plus(-1, solve(own.loads));
      rest = rest.plus(-1, solve(rest.loads));
      if (rest.work() > DEPENDENT * own.work()) {
        basis.add(nothing().plus(1 / Math.sqrt(rest.work()), rest));
      }
    }
  }

  public Sum solve(FloorVector loads) {
    Sum sum = nothing();
    for (Sum unit : basis) {
      sum = sum.plus(loads.dot(unit.displacements), unit);
    }
    return sum;
  }

  /** The point at which a force on this floor alone does not turn it, as ETABS defines it. */
  public Xy rigidityCentre(Floor floor) {
    FloorVector turned =
        solve(FloorVector.at(space, floor, floor.centre(), new Xy(0, 0), 1)).displacements;
    // By reciprocity it is the point that stands still under a torque.
    return floor
        .centre()
        .plus(
            new Xy(turned.motion(floor, 0), turned.motion(floor, 1))
                .left()
                .times(1 / turned.motion(floor, Floor.TURN)));
  }

  private Sum nothing() {
    return new Sum(new double[recorded.size()], FloorVector.zero(space), FloorVector.zero(space));
  }

  /** A sum of recorded responses. Its member forces are worked out only when asked for. */
  public final class Sum {
    private final double[] factors;
    private final FloorVector loads;
    private final FloorVector displacements;

    private Sum(double[] factors, FloorVector loads, FloorVector displacements) {
      this.factors = factors;
      this.loads = loads;
      this.displacements = displacements;
    }

    public FloorVector displacements() {
      return displacements;
    }

    public Response response() {
      return Response.sum(recorded, factors);
    }

    /** The largest error in a storey's shear or torque, as a share of the largest of that kind. */
    public double shortfall(FloorVector wanted) {
      FloorVector error = loads.plus(-1, wanted);
      return largestInAStorey(error) / Math.max(largestInAStorey(wanted), Double.MIN_NORMAL);
    }

    private double largestInAStorey(FloorVector forces) {
      return space.floors.stream()
          .mapToDouble(
              floor -> {
                double arm =
                    Math.max(1, Math.max(floor.extent(Direction.X), floor.extent(Direction.Y)) / 2);
                return Math.hypot(
                        forces.shear(floor, Direction.X), forces.shear(floor, Direction.Y))
                    + Math.abs(forces.torque(floor)) / arm;
              })
          .max()
          .orElseThrow();
    }

    private double work() {
      return loads.dot(displacements);
    }

    private Sum plus(double factor, Sum other) {
      double[] sum = new double[factors.length];
      Arrays.setAll(sum, i -> factors[i] + factor * other.factors[i]);
      return new Sum(
          sum, loads.plus(factor, other.loads), displacements.plus(factor, other.displacements));
    }
  }
}
