package id.kokoh.cli;

import id.kokoh.design.Design;
import id.kokoh.model.Edition;
import id.kokoh.report.DesignReport;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "design",
    description =
        "Propose the reinforcement that a model leaves out. The status is 0 if every member check"
            + " then passes.")
final class DesignCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private final SolverOptions solver = new SolverOptions();

  @Parameters(paramLabel = "MODEL", description = "The model file.")
  private Path model;

  @Option(
      names = {"-o", "--out"},
      required = true,
      paramLabel = "FILE",
      description = "The model file to write.")
  private Path out = Path.of("");

  @Option(
      names = "--code",
      paramLabel = "YEAR",
      description = "The edition: 2012 or 2019 (the default).")
  private Edition edition = Edition.SNI_2019;

  @Override
  public Integer call() {
    if (edition == Edition.SNI_2002) {
      throw new ParameterException(
          spec.commandLine(), "too few rules of 2002 are known to design by them");
    }
    Design design = solver.jobs(spec).design(model, edition, out);
    spec.commandLine().getOut().println(DesignReport.of(design) + "Wrote " + out);
    return Main.status(design.verdict());
  }
}
