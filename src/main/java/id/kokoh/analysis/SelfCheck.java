package id.kokoh.analysis;

import com.google.common.primitives.ImmutableDoubleArray;
import id.kokoh.model.Numbers;
import id.kokoh.model.Support;
import id.kokoh.model.Xy;
import id.kokoh.model.Xyz;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Tests a solver's answers against the model, by means that do not depend on the solver. */
final class SelfCheck {
  /** What may be out of balance, as a share of the largest force of the same case. */
  private static final double BALANCE = 1e-4;

  private static final double SAME_MASS = 1e-8;

  /** A longer period means that the building all but fails to stand, s. */
  private static final double LONGEST_PERIOD = 100;

  private final Structure structure;
  private final SolverOutput output;

  SelfCheck(Structure structure, SolverOutput output) {
    this.structure = structure;
    this.output = output;
  }

  void massesAndEigenvalues() {
    ImmutableDoubleArray expected = structure.masses();
    for (int i = 0; i < expected.length(); i++) {
      if (!(Math.abs(output.masses().get(i) - expected.get(i))
          <= SAME_MASS * (1 + expected.get(i)))) {
        throw failure(
            "the solver has a mass of "
                + Numbers.significant(output.masses().get(i), 7)
                + " on floor "
                + structure
                    .building()
                    .levels()
                    .name(
                        structure
                            .building()
                            .levels()
                            .reaching(structure.bodies().get(i / Floor.FREEDOMS).centre().z()))
                + ", where the model has "
                + Numbers.significant(expected.get(i), 7));
      }
    }
    ImmutableDoubleArray eigenvalues = output.eigenvalues();
    if (eigenvalues.length() < structure.leastModes()
        || eigenvalues.length() > structure.modeCount()) {
      throw failure(
          eigenvalues.length()
              + " modes were found, where "
              + structure.leastModes()
              + " were asked for");
    }
    double previous = Math.pow(2 * Math.PI / LONGEST_PERIOD, 2);
    for (int i = 0; i < eigenvalues.length(); i++) {
      if (!(eigenvalues.get(i) >= previous * (1 - 1e-9))) {
        throw failure(
            "mode "
                + (i + 1)
                + " has the eigenvalue "
                + Numbers.significant(eigenvalues.get(i), 4)
                + ": the building is unstable, its lengths are not in m, or the eigenvalue solver"
                + " failed");
      }
      previous = eigenvalues.get(i);
    }
  }

  void equilibrium(StaticCase loads, Response response) {
    int joints = structure.frame().joints().size();
    if (loads instanceof StaticCase.Gravity gravity) {
      double reactions =
          IntStream.range(0, structure.restraints().size())
              .mapToDouble(i -> response.reaction(i, 2))
              .sum();
      if (!(Math.abs(reactions - gravity.total()) <= BALANCE * (Math.abs(gravity.total()) + 1))) {
        throw failure(
            "under case "
                + loads.name()
                + " the reactions add up to "
                + Numbers.significant(reactions, 7)
                + " kN, but the model applies "
                + Numbers.significant(gravity.total(), 7)
                + " kN");
      }
      imbalance(
              "case " + loads.name(),
              response,
              structure.loads().onJoints(each -> each.of(loads.name()), joints))
          .ifPresent(this::fail);
    } else {
      imbalance("case " + loads.name(), response, new JointForces(joints)).ifPresent(this::fail);
    }
  }

  void modes(List<Mode> modes, Collection<Response> statics) {
    if (modes.size() != output.eigenvalues().length()) {
      throw failure("a mode was recorded without any motion");
    }
    IntStream.range(0, modes.size())
        .parallel()
        .mapToObj(
            i ->
                imbalance(
                    "mode " + (i + 1),
                    modes.get(i).response(),
                    new JointForces(structure.frame().joints().size())))
        .flatMap(Optional::stream)
        .findFirst()
        .ifPresent(this::fail);
    statics.forEach(response -> noModeMissing(modes, response));
  }

  /**
   * The flexibility that the modes leave unexplained under a static load must lie between nothing
   * and what the remaining mass could have at the highest frequency found. More means that the
   * solver skipped a mode, as it may when two periods are equal.
   */
  private void noModeMissing(List<Mode> modes, Response response) {
    FloorVector load = response.floorLoads();
    ImmutableDoubleArray masses = structure.masses();
    if (IntStream.range(0, masses.length()).anyMatch(i -> masses.get(i) == 0 && load.at(i) != 0)) {
      return;
    }
    double work = load.dot(response.displacements());
    double unexplained = work;
    double remaining = load.dot(load.map(i -> load.at(i) == 0 ? 0 : load.at(i) / masses.get(i)));
    for (Mode mode : modes) {
      double share = load.dot(mode.response().displacements());
      unexplained -= share * share / mode.eigenvalue();
      remaining -= share * share;
    }
    double allowed = Math.max(0, remaining) / modes.get(modes.size() - 1).eigenvalue();
    if (!(unexplained >= -BALANCE * work && unexplained <= allowed + BALANCE * work)) {
      throw failure(
          "the modes do not add up to the static flexibility: a mode is missing or wrong");
    }
  }

  /** Every joint and floor must be in equilibrium under its loads, its elements and its support. */
  private Optional<String> imbalance(String what, Response response, JointForces residual) {
    Frame frame = structure.frame();
    double largest = 0;
    for (Element element : frame.elements()) {
      response.addElement(element, residual);
      for (double force : response.forces(element, 0).toArray()) {
        largest = Math.max(largest, Math.abs(force));
      }
    }
    largest = Math.max(largest, response.addShells(residual));
    for (int i = 0; i < structure.restraints().size(); i++) {
      for (int freedom = 0; freedom < 6; freedom++) {
        residual.add(structure.restraints().get(i).joint(), freedom, response.reaction(i, freedom));
      }
    }
    double[] floorLoads = response.floorLoads().toArray().toArray();
    structure.swayLinks().forEach(link -> link.push(response.displacements(), floorLoads));
    structure.bodies().forEach(body -> poolInPlane(body, floorLoads, residual));
    for (int joint = 0; joint < frame.joints().size(); joint++) {
      for (int freedom = 0; freedom < 6; freedom++) {
        if (!(Math.abs(residual.get(joint, freedom)) <= BALANCE * largest + 1e-6)) {
          return Optional.of(
              "under "
                  + what
                  + " the forces at "
                  + frame.describe(joint)
                  + " are out of balance in "
                  + Support.FREEDOMS.get(freedom)
                  + " by "
                  + Numbers.significant(residual.get(joint, freedom), 3));
        }
      }
    }
    return Optional.empty();
  }

  private void fail(String cause) {
    throw failure(cause);
  }

  /**
   * A rigid floor need only balance as a whole, so its joints' residuals go to the first of them.
   */
  private void poolInPlane(Body body, double[] loads, JointForces residual) {
    Xy force = new Xy(loads[body.freedom(0)], loads[body.freedom(1)]);
    double torque = loads[body.freedom(Floor.TURN)];
    for (int joint : body.joints().toArray()) {
      Xy own = new Xy(residual.get(joint, 0), residual.get(joint, 1));
      force = force.plus(own);
      torque +=
          residual.get(joint, 5)
              + structure.frame().joints().get(joint).plan().minus(body.centre().plan()).cross(own);
      residual.add(joint, own.times(-1).at(0), Xyz.UP.times(-residual.get(joint, 5)));
    }
    residual.add(body.joints().get(0), force.at(0), Xyz.UP.times(torque));
  }

  private SolverException failure(String cause) {
    return new SolverException(
        "The solver's answer failed its check: " + cause + ".", output.log().orElse(null));
  }
}
