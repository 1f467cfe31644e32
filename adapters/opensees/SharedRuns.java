package id.kokoh.adapters.opensees;

import com.google.common.base.Suppliers;
import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import id.kokoh.adapters.files.FileErrors;
import id.kokoh.adapters.files.Folders;
import id.kokoh.analysis.Grillage;
import id.kokoh.analysis.Solver;
import id.kokoh.analysis.SolverException;
import id.kokoh.analysis.SolverOutput;
import id.kokoh.analysis.Structure;
import id.kokoh.model.Interruption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Solves for many buildings at once, each run in one process. The latest runs are kept, so that
 * buildings with the same script share one.
 */
public final class SharedRuns {
  private final Engine engine;
  private final Duration limit;
  private final Cache<String, Supplier<SolverOutput>> latest;
  private final AtomicInteger count = new AtomicInteger();

  /** Keeps so many runs. */
  public SharedRuns(Engine engine, Duration limit, int kept) {
    this.engine = engine;
    this.limit = limit;
    latest = CacheBuilder.newBuilder().concurrencyLevel(1).maximumSize(kept).build();
  }

  /** How many frames have been solved. */
  public int count() {
    return count.get();
  }

  /** A run that fails leaves its script and its log in a folder. */
  public Solver solver(Path onFailure) {
    return new Solver() {
      @Override
      public SolverOutput solve(Structure structure) {
        Script script = Script.of(structure);
        return latest
            .asMap()
            .computeIfAbsent(
                script.fingerprint(),
                unused ->
                    Suppliers.memoize(
                        () -> {
                          count.incrementAndGet();
                          return run(solver -> solver.solve(structure, script), onFailure);
                        }))
            .get();
      }

      @Override
      public List<List<Grillage.Outcome>> solve(List<Grillage> grillages) {
        return run(solver -> solver.solve(grillages), onFailure);
      }
    };
  }

  private <T> T run(Function<OpenSees, T> job, Path onFailure) {
    Interruption.check();
    try {
      Path folder = Files.createTempDirectory("kokoh-");
      try {
        return job.apply(new OpenSees(engine, folder, Optional.of(limit), false));
      } catch (SolverException e) {
        Folders.requireRoom(folder);
        for (Path file : Folders.list(folder)) {
          if (file.endsWith(RunFolder.LOG) || file.toString().endsWith(".tcl")) {
            Files.copy(
                file,
                Files.createDirectories(onFailure).resolve(folder.relativize(file)),
                StandardCopyOption.REPLACE_EXISTING);
          }
        }
        throw e;
      } finally {
        Folders.delete(folder);
      }
    } catch (IOException e) {
      throw new SolverException(
          "The solver's temporary files cannot be written: " + FileErrors.describe(e) + ".");
    }
  }
}
