package id.kokoh.adapters.opensees;

import id.kokoh.analysis.Grillage;
import id.kokoh.analysis.Solver;
import id.kokoh.analysis.SolverOutput;
import id.kokoh.analysis.Structure;
import java.nio.file.Path;
import java.util.List;

/**
 * Takes the frame's answers from a run that the user made. Ribs depend on the edition, and go to
 * another solver.
 */
public record RecordedRun(Path folder, Solver forRibs) implements Solver {
  @Override
  public SolverOutput solve(Structure structure) {
    return Recorders.ofUser(folder, structure);
  }

  @Override
  public List<List<Grillage.Outcome>> solve(List<Grillage> grillages) {
    return forRibs.solve(grillages);
  }
}
