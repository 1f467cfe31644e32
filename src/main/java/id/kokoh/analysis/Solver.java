package id.kokoh.analysis;

/** A finite-element program. */
public interface Solver {
  /**
   * Runs every static case and the modes.
   *
   * @throws SolverException if the program fails or its output is not whole
   */
  SolverOutput solve(Structure structure);
}
