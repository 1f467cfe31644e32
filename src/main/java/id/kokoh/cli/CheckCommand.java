package id.kokoh.cli;

import id.kokoh.adapters.jobs.Jobs;
import id.kokoh.model.Edition;
import id.kokoh.report.Summary;
import id.kokoh.study.Assessment;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "check", description = "Analyse and check one building.")
final class CheckCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private final ModelOptions model = new ModelOptions();
  @Mixin private final SolverOptions solver = new SolverOptions();

  @Option(
      names = "--code",
      paramLabel = "YEAR",
      description = "The edition: 2002, 2012 or 2019 (the default).")
  private Edition edition = Edition.SNI_2019;

  @Option(names = "--forces", description = "Also write forces.csv and envelopes.csv.")
  private boolean forces;

  @Option(
      names = "--recorders",
      paramLabel = "DIR",
      description = "Read the folder in which you ran the exported script, and run no solver.")
  private @Nullable Path recorders;

  @Override
  public Integer call() {
    Jobs jobs = solver.jobs(spec);
    Optional<Path> out = Optional.of(model.out());
    Assessment assessment =
        recorders == null
            ? jobs.check(model.read(), edition, forces, out)
            : jobs.checkRecorders(model.read(), edition, recorders, forces, out);
    spec.commandLine().getOut().println(Summary.of(assessment) + "\nResults are in " + model.out());
    return Main.status(assessment.verdict());
  }
}
