package id.kokoh.adapters.batch;

import static com.google.common.collect.ImmutableMap.toImmutableMap;

import com.google.common.base.Suppliers;
import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import id.kokoh.adapters.files.FileErrors;
import id.kokoh.adapters.files.OutputFolder;
import id.kokoh.adapters.jobs.Failures;
import id.kokoh.adapters.jobs.Output;
import id.kokoh.adapters.jobs.ResultFiles;
import id.kokoh.adapters.jobs.Sources;
import id.kokoh.adapters.opensees.Runs;
import id.kokoh.adapters.opensees.Script;
import id.kokoh.adapters.opensees.SharedRuns;
import id.kokoh.adapters.yaml.ModelFile;
import id.kokoh.adapters.yaml.Overrides;
import id.kokoh.analysis.SolverException;
import id.kokoh.model.BadInputException;
import id.kokoh.model.Building;
import id.kokoh.model.Edition;
import id.kokoh.model.InputFile;
import id.kokoh.model.Interruption;
import id.kokoh.report.Outcome;
import id.kokoh.study.Assessment;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.yaml.snakeyaml.nodes.MappingNode;

/**
 * Reads and assesses the buildings of a batch. Whatever goes wrong with one becomes its outcome.
 */
final class Assessor {
  private final BatchPlan plan;
  private final BatchFolder folder;
  private final SharedRuns runs;
  private final Cache<List<Path>, Supplier<MappingNode>> models;

  /** Keeps so many models, since an import takes seconds. */
  Assessor(BatchPlan plan, BatchFolder folder, SharedRuns runs, int kept) {
    this.plan = plan;
    this.folder = folder;
    this.runs = runs;
    models = CacheBuilder.newBuilder().concurrencyLevel(1).maximumSize(kept).build();
  }

  /** The same error under every edition. */
  Finished failed(String key, String reason, String stands) {
    return new Finished(
        key,
        Map.of(),
        "",
        stands,
        plan.editions().stream().map(edition -> Outcome.error(edition, reason)).toList());
  }

  /** Throws BadInputException only if the batch's folder cannot be written. */
  Finished assess(Entry entry, String key) {
    if (entry.refusal().isPresent()) {
      return failed(key, entry.refusal().get(), Finished.NEVER);
    }
    MappingNode model;
    Building building;
    try {
      model =
          Overrides.apply(
              models
                  .asMap()
                  .computeIfAbsent(
                      entry.files(),
                      unused -> Suppliers.memoize(() -> Sources.nodes(entry.model(), entry.with())))
                  .get(),
              entry.overrides(),
              entry.origin());
      building = ModelFile.build(model, entry.model(), entry.with());
    } catch (RuntimeException | VirtualMachineError e) {
      return failed(key, reason(e), Finished.NEVER);
    }
    Function<Edition, Assessment> assess =
        Assessment.byEdition(building, runs.solver(folder.failure(entry.name())));
    List<Outcome> outcomes = new ArrayList<>();
    String stands = Finished.ALWAYS;
    for (Edition edition : plan.editions()) {
      try {
        Overrides.requireWholeSite(model, entry.overrides(), edition, entry.origin());
        Assessment assessment = assess.apply(edition);
        Outcome outcome = Outcome.of(assessment);
        if (plan.reports()) {
          report(assessment, folder.reports(entry.name()).resolve(String.valueOf(edition.year())));
        }
        outcomes.add(outcome);
      } catch (IOException e) {
        throw FileErrors.unwritable(folder.reports(entry.name()), e);
      } catch (RuntimeException | VirtualMachineError e) {
        outcomes.add(Outcome.error(edition, reason(e)));
        stands = e instanceof BadInputException ? stands : Finished.NEVER;
      }
    }
    return new Finished(
        key,
        building.inputs().stream()
            .collect(
                toImmutableMap(
                    input -> folder.leadTo(input.path()),
                    InputFile::sha256,
                    (first, second) -> first)),
        plan.reports() ? plan.language().code() : "",
        stands,
        outcomes);
  }

  private void report(Assessment assessment, Path place) throws IOException {
    try (OutputFolder output = new OutputFolder(place, false)) {
      ResultFiles.write(assessment, new Output(place, plan.language(), false), output.stage(""));
      Script.of(assessment.structure()).writeTo(Files.createDirectories(output.stage(Runs.FOLDER)));
      Interruption.check();
      output.publish(List.of());
    }
  }

  private static String reason(Throwable error) {
    return error instanceof SolverException solver
        ? solver.reason()
        : String.join("; ", Failures.explain(error, 3));
  }
}
