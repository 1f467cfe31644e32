package id.kokoh.cli;

import id.kokoh.report.Summary;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "modes",
    description = "Weight, periods and mass ratios only; needs neither site nor seismic.")
final class ModesCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private final SolverOptions solver = new SolverOptions();

  @Mixin private final SourceOptions source = new SourceOptions();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Also write the results to this folder.")
  private @Nullable Path out;

  @Override
  public Integer call() {
    spec.commandLine()
        .getOut()
        .print(Summary.ofModes(solver.jobs(spec).modes(source.read(), Optional.ofNullable(out))));
    return Main.PASS;
  }
}
