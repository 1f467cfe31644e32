package id.kokoh.analysis;

import java.util.List;

/** A finite-element program. */
public interface Solver {
  /**
   * Runs every static case and the modes.
   *
   * @throws SolverException if the program fails or its output is not whole
   */
  SolverOutput solve(Structure structure);

  /** Runs every case of each grillage. */
  List<List<Grillage.Outcome>> solve(List<Grillage> grillages);
}
