package id.kokoh.adapters.jobs;

import id.kokoh.adapters.draft.Imported;
import id.kokoh.adapters.files.FileErrors;
import id.kokoh.adapters.files.Folders;
import id.kokoh.adapters.files.OutputFolder;
import id.kokoh.adapters.files.TextFiles;
import id.kokoh.adapters.opensees.Engine;
import id.kokoh.adapters.opensees.RecordedRun;
import id.kokoh.adapters.opensees.Runs;
import id.kokoh.adapters.opensees.Script;
import id.kokoh.adapters.yaml.ModelEditor;
import id.kokoh.adapters.yaml.ModelFile;
import id.kokoh.analysis.Solution;
import id.kokoh.analysis.Solver;
import id.kokoh.analysis.Structure;
import id.kokoh.design.Design;
import id.kokoh.model.BadInputException;
import id.kokoh.model.Building;
import id.kokoh.model.Edition;
import id.kokoh.model.Origin;
import id.kokoh.study.Assessment;
import id.kokoh.study.Comparison;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * The verbs.
 *
 * @param executable the user's OpenSees, where one is named
 * @param limit for one run of the solver
 * @param progress hears what is about to be installed
 */
public record Jobs(Optional<Path> executable, Optional<Duration> limit, Consumer<String> progress) {
  /** Writes a result's files into a folder. */
  private interface Writer<T> {
    void write(T result, Path folder) throws IOException;
  }

  public Engine engine() {
    return Engine.find(executable, System.getenv(), progress);
  }

  public Assessment check(Building building, Edition edition, Optional<Output> out) {
    return run(
        out.map(Output::folder),
        solver -> Assessment.of(building, List.of(edition), solver).get(0),
        (result, folder) -> ResultFiles.write(result, out.orElseThrow(), folder));
  }

  /** As {@link #check}, from a run that the user made. */
  public Assessment checkRecorders(Building building, Edition edition, Path recorders, Output out) {
    return run(
        Optional.of(out.folder()),
        solver ->
            Assessment.of(building, List.of(edition), new RecordedRun(recorders, solver)).get(0),
        (result, folder) -> {
          ResultFiles.write(result, out, folder);
          Script.of(result.structure())
              .writeTo(Files.createDirectories(folder.resolve(Runs.FOLDER)));
        });
  }

  public Comparison compare(Building building, Collection<Edition> editions, Output out) {
    return run(
        Optional.of(out.folder()),
        solver -> Comparison.of(building, editions, solver),
        (result, folder) -> ResultFiles.write(result, out.language(), folder));
  }

  public Solution modes(Building building, Optional<Path> out) {
    return run(out, solver -> Solution.of(Structure.of(building), solver), ResultFiles::write);
  }

  /** Writes the model again with the bars that it lacked. The model itself is never overwritten. */
  public Design design(Path model, Edition edition, Path out) {
    if (Sources.isForeign(model)) {
      throw new BadInputException(
          Origin.of(model), "bars are written into a model file; make one with `kokoh import`");
    }
    Building building = ModelFile.read(model);
    try {
      if (Files.isDirectory(out) || (Files.exists(out) && Files.isSameFile(model, out))) {
        throw new BadInputException(Origin.of(out), "name a file other than the model");
      }
      Design design =
          run(
              Optional.empty(),
              solver -> Assessment.of(building, List.of(edition), solver).get(0).design(solver),
              (unused, folder) -> {});
      try (OutputFolder output = new OutputFolder(Folders.holding(out), false)) {
        Files.writeString(
            output.stage(String.valueOf(out.getFileName())),
            ModelEditor.withDesign(model, out, design));
        output.publish(List.of());
      }
      return design;
    } catch (IOException e) {
      throw FileErrors.unwritable(out, e);
    }
  }

  /**
   * Writes another program's file as a model. One that is there already, and differs, may hold its
   * user's work.
   */
  public static Imported importTo(Path file, Path model, boolean force) {
    Imported imported = Sources.imported(file);
    try (OutputFolder output = new OutputFolder(Folders.holding(model), false)) {
      if (Files.isDirectory(model)
          || Sources.isForeign(model)
          || (!force
              && Files.exists(model)
              && Files.size(model) > 0
              && !TextFiles.read(model).equals(imported.text()))) {
        throw new BadInputException(
            Origin.of(model),
            "this would overwrite something else; name another file, or for a model give --force");
      }
      Files.writeString(output.stage(String.valueOf(model.getFileName())), imported.text());
      output.publish(List.of());
      return imported;
    } catch (IOException e) {
      throw FileErrors.unwritable(model, e);
    }
  }

  /** Writes the script, and returns its path. */
  public static Path export(Building building, Edition edition, Path out) {
    Script script = Script.of(Structure.of(building.under(edition)));
    try (OutputFolder output = new OutputFolder(out, false)) {
      script.writeTo(output.stage(""));
      output.publish(List.of());
      return out.resolve(Script.FILE);
    } catch (IOException e) {
      throw FileErrors.unwritable(out, e);
    }
  }

  /**
   * With no folder to write to, it works in a temporary one, of which only a failed run is kept.
   */
  private <T> T run(Optional<Path> out, Function<Solver, T> job, Writer<T> writer) {
    try (OutputFolder output =
        new OutputFolder(
            out.isPresent() ? out.get() : Files.createTempDirectory("kokoh-"), out.isEmpty())) {
      T result = new Runs(this::engine, limit, output).keepingFailures(job);
      if (out.isPresent()) {
        writer.write(result, output.stage(""));
        output.publish(ResultFiles.NAMES);
      }
      return result;
    } catch (IOException e) {
      throw FileErrors.unwritable(out.orElse(Path.of(System.getProperty("java.io.tmpdir", ""))), e);
    }
  }
}
