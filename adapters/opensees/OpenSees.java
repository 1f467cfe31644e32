package id.kokoh.adapters.opensees;

import com.google.common.collect.ImmutableList;
import com.google.common.io.Closer;
import id.kokoh.adapters.files.FileErrors;
import id.kokoh.analysis.Grillage;
import id.kokoh.analysis.Solver;
import id.kokoh.analysis.SolverException;
import id.kokoh.analysis.SolverOutput;
import id.kokoh.analysis.Structure;
import id.kokoh.model.Numbers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Solves a structure by running its script in a child process.
 *
 * @param folder an empty folder, which receives the script, the recorders and the log
 * @param limit how long the run may take; by default a generous time for the model's size
 * @param hasCores whether a large model may take two processes
 */
record OpenSees(Engine engine, Path folder, Optional<Duration> limit, boolean hasCores)
    implements Solver {
  /**
   * From this many elements, building the frame twice costs less than one part waiting for the
   * other.
   */
  private static final int WORTH_TWO_PROCESSES = 1500;

  @Override
  public SolverOutput solve(Structure structure) {
    return solve(structure, Script.of(structure));
  }

  SolverOutput solve(Structure structure, Script script) {
    int elements =
        structure.frame().pieceCount()
            + 4 * (structure.frame().shells().size() + structure.frame().facets().size());
    boolean sideBySide = elements >= WORTH_TWO_PROCESSES && hasCores;
    run(
        Script.FILE,
        script.text(),
        sideBySide ? Recorders.PARTS : List.of(String.join(" ", Recorders.PARTS)),
        elements);
    return Recorders.ofOwnRun(folder, structure);
  }

  @Override
  public List<List<Grillage.Outcome>> solve(List<Grillage> grillages) {
    GrillageScript script = new GrillageScript(grillages);
    run(
        GrillageScript.FILE,
        script.text(),
        List.of(""),
        grillages.stream().mapToInt(grid -> grid.ribs().size()).sum());
    return script.read(new RunFolder(folder));
  }

  private void run(String file, String script, List<String> parts, int elements) {
    Path log = folder.resolve(RunFolder.LOG);
    // A bare file name in the working folder: OpenSees on Windows loses paths with spaces.
    List<String> command =
        ImmutableList.<String>builder().addAll(engine.command()).add(file).build();
    try (Closer running = Closer.create()) {
      Files.writeString(folder.resolve(file), script);
      List<ChildProcess> children = new ArrayList<>();
      for (String part : parts) {
        ChildProcess child = new ChildProcess(command, Map.of("KOKOH_PART", part), folder, log);
        running.register(child::close);
        children.add(child);
      }
      for (ChildProcess child : children) {
        await(child, limit.orElse(Duration.ofSeconds(60 + elements / 10)), log);
      }
    } catch (IOException e) {
      throw new SolverException(
          "OpenSees could not be run: " + FileErrors.describe(e) + ".",
          Files.exists(log) ? log : null);
    }
  }

  private static void await(ChildProcess child, Duration allowed, Path log) throws IOException {
    int status =
        child
            .await(allowed)
            .orElseThrow(
                () ->
                    new SolverException(
                        "OpenSees did not finish in "
                            + Numbers.trimmed(allowed.toMillis() / 1000.0, 3)
                            + " s and was stopped; --timeout allows it longer.",
                        log));
    if (status != 0) {
      throw new SolverException("OpenSees ended with status " + status + ".", log);
    }
  }
}
