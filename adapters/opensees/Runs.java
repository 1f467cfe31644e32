package id.kokoh.adapters.opensees;

import com.google.common.base.Suppliers;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import id.kokoh.adapters.files.FileErrors;
import id.kokoh.adapters.files.Folders;
import id.kokoh.adapters.files.OutputFolder;
import id.kokoh.analysis.Grillage;
import id.kokoh.analysis.Solver;
import id.kokoh.analysis.SolverException;
import id.kokoh.analysis.SolverOutput;
import id.kokoh.analysis.Structure;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** Solves structures with OpenSees, each in a folder of its own among a job's results. */
public final class Runs implements Solver {
  public static final String FOLDER = "opensees";
  private static final String FAILED = "opensees-failed";

  private final Supplier<Engine> engine;
  private final Optional<Duration> limit;
  private final OutputFolder output;
  private final Multiset<String> used = HashMultiset.create();
  private String latest = FOLDER;

  /** The engine is looked for only when there is something to solve. */
  public Runs(Supplier<Engine> engine, Optional<Duration> limit, OutputFolder output) {
    this.engine = Suppliers.memoize(engine::get);
    this.limit = limit;
    this.output = output;
  }

  @Override
  public SolverOutput solve(Structure structure) {
    return next(FOLDER).solve(structure);
  }

  @Override
  public List<List<Grillage.Outcome>> solve(List<Grillage> grillages) {
    return grillages.isEmpty() ? List.of() : next(FOLDER + "-ribs").solve(grillages);
  }

  private OpenSees next(String stem) {
    Engine found = engine.get();
    int before = used.add(stem, 1);
    latest = before == 0 ? stem : stem + "-" + (before + 1);
    try {
      return new OpenSees(
          found,
          Files.createDirectory(output.stage(latest)),
          limit,
          Runtime.getRuntime().availableProcessors() > 1);
    } catch (IOException e) {
      throw FileErrors.unwritable(output.target(), e);
    }
  }

  /**
   * Runs a job. If the solver fails, its folder is kept for the user, and the failure points there.
   */
  public <T> T keepingFailures(Function<Solver, T> job) throws IOException {
    try {
      return job.apply(this);
    } catch (SolverException e) {
      Folders.requireRoom(output.target());
      if (!Files.exists(output.stage(latest).resolve(RunFolder.LOG))) {
        throw e;
      }
      throw new SolverException(e.reason(), output.keep(latest, FAILED).resolve(RunFolder.LOG));
    }
  }
}
