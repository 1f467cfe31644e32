package id.kokoh.adapters.opensees;

import com.google.common.collect.ImmutableList;
import id.kokoh.adapters.files.FileErrors;
import id.kokoh.analysis.Solver;
import id.kokoh.analysis.SolverException;
import id.kokoh.analysis.SolverOutput;
import id.kokoh.analysis.Structure;
import id.kokoh.model.Numbers;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Solves a structure by running its script in a child process.
 *
 * @param folder an empty folder, which receives the script, the recorders and the log
 * @param limit how long the run may take; by default a generous time for the model's size
 */
record OpenSees(Engine engine, Path folder, Optional<Duration> limit) implements Solver {
  @Override
  public SolverOutput solve(Structure structure) {
    Path log = folder.resolve(Recorders.LOG);
    Duration allowed =
        limit.orElse(Duration.ofSeconds(60 + structure.frame().elements().size() / 10));
    OptionalInt status;
    try {
      Script.of(structure).writeTo(folder);
      // Bare file names in the working folder: OpenSees on Windows loses paths with spaces.
      status =
          ChildProcess.run(
              ImmutableList.<String>builder().addAll(engine.command()).add(Script.FILE).build(),
              folder,
              log,
              allowed);
    } catch (IOException e) {
      throw new SolverException("OpenSees could not be run: " + FileErrors.describe(e) + ".");
    }
    if (status.isEmpty()) {
      throw new SolverException(
          "OpenSees did not finish in "
              + Numbers.trimmed(allowed.toMillis() / 1000.0, 3)
              + " s and was stopped; --timeout allows it longer.",
          log);
    }
    if (status.getAsInt() != 0) {
      throw new SolverException("OpenSees ended with status " + status.getAsInt() + ".", log);
    }
    return Recorders.ofOwnRun(folder, structure);
  }
}
