package id.kokoh.analysis;

import com.google.common.collect.ImmutableList;
import com.google.common.primitives.ImmutableDoubleArray;
import java.nio.file.Path;
import java.util.Optional;

/**
 * What a solver recorded, not yet trusted.
 *
 * @param solver its name and version, for the results
 * @param masses what it holds for each floor freedom
 * @param statics one for each static case, in order
 * @param modes one for each eigenvalue, at any amplitude
 */
public record SolverOutput(
    String solver,
    Optional<Path> log,
    ImmutableDoubleArray masses,
    ImmutableDoubleArray eigenvalues,
    ImmutableList<Step> statics,
    ImmutableList<Step> modes) {
  /** The state after one step. It takes over the arrays that it is given. */
  public static final class Step {
    final double[] endForces;
    final double[] onShells;
    final double[] floors;
    final double[] reactions;
    final double[] turns;

    /**
     * Makes a step.
     *
     * @param endForces for each element, the three forces and three moments that its start joint
     *     exerts on it, in its principal axes
     * @param onShells for each shell, what its joints exert on it, in global axes
     * @param floors ux, uy and rz of each body
     * @param reactions six for each restraint in a static case, in global axes; nothing in a mode
     * @param turns rx, ry and rz of every joint in a static case; nothing in a mode
     */
    public Step(
        double[] endForces,
        double[] onShells,
        double[] floors,
        double[] reactions,
        double[] turns) {
      this.turns = turns;
      this.onShells = onShells;
      this.endForces = endForces;
      this.floors = floors;
      this.reactions = reactions;
    }
  }
}
