package id.kokoh.analysis;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import com.google.common.primitives.ImmutableDoubleArray;
import id.kokoh.model.Direction;
import id.kokoh.model.Xy;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** The freedoms of all floors' bodies, and how a load on a floor is shared among them. */
final class FloorSpace {
  final ImmutableList<Floor> floors;
  final ImmutableList<Body> bodies;

  /** For a unit of each floor freedom, the load on every freedom of that floor's bodies. */
  private final double[][] shares = new double[Floor.FREEDOMS][];

  private final Map<Integer, Body> byJoint = new HashMap<>();

  FloorSpace(ImmutableList<Floor> floors) {
    this.floors = floors;
    bodies = floors.stream().flatMap(floor -> floor.bodies().stream()).collect(toImmutableList());
    bodies.forEach(body -> body.joints().forEach(joint -> byJoint.put(joint, body)));
    Arrays.setAll(shares, unused -> new double[size()]);
    for (Floor floor : floors) {
      ToDoubleFunction<Body> weight = body -> floor.mass() > 0 ? body.mass() : 1;
      double whole = floor.bodies().stream().mapToDouble(weight).sum();
      for (Body body : floor.bodies()) {
        Direction.BOTH.forEach(
            d ->
                shares[d.freedom()][body.freedom(d.freedom())] =
                    weight.applyAsDouble(body) / whole);
      }
      List<ImmutableList<Body>> turned =
          floor.parts().size() > 1 ? floor.parts() : List.of(floor.bodies());
      double together = turned.stream().flatMap(List::stream).mapToDouble(weight).sum();
      turned.forEach(
          part -> shareTorque(part, weight, part.stream().mapToDouble(weight).sum() / together));
    }
  }

  /** As the inertia of a part that turns about its own centre. */
  private void shareTorque(List<Body> part, ToDoubleFunction<Body> weight, double torque) {
    double[] turn = shares[Floor.TURN];
    Lump lump =
        part.stream()
            .map(b -> Lump.of(weight.applyAsDouble(b), b.centre().plan(), b.inertia()))
            .reduce(Lump.NOTHING, Lump::plus);
    boolean point = part.size() == 1 || lump.gyration() < 1e-6;
    for (Body body : part) {
      if (point) {
        turn[body.freedom(Floor.TURN)] = torque / part.size();
      } else {
        double rate = torque / (lump.weight() * lump.gyration());
        Xy force =
            body.centre()
                .plan()
                .minus(lump.centre())
                .left()
                .times(rate * weight.applyAsDouble(body));
        turn[body.freedom(0)] = force.x();
        turn[body.freedom(1)] = force.y();
        turn[body.freedom(Floor.TURN)] = rate * body.inertia();
      }
    }
  }

  int size() {
    return Floor.FREEDOMS * bodies.size();
  }

  double share(int which, int freedom) {
    return shares[which][freedom];
  }

  Optional<Body> bodyAt(int joint) {
    return Optional.ofNullable(byJoint.get(joint));
  }

  boolean isRigid() {
    return floors.stream().allMatch(Floor::isRigid);
  }

  /** The mass or inertia of every freedom. */
  ImmutableDoubleArray masses() {
    return ImmutableDoubleArray.copyOf(
        bodies.stream().flatMapToDouble(b -> DoubleStream.of(b.mass(), b.mass(), b.inertia())));
  }
}
