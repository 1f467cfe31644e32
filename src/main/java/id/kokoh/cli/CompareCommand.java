package id.kokoh.cli;

import id.kokoh.adapters.jobs.Output;
import id.kokoh.model.Edition;
import id.kokoh.report.ComparisonReport;
import id.kokoh.study.Comparison;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(
    name = "compare",
    description = "Check one building under several editions, and say why they differ.")
final class CompareCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private final ModelOptions model = new ModelOptions();
  @Mixin private final LanguageOption language = new LanguageOption();
  @Mixin private final SolverOptions solver = new SolverOptions();

  @Option(
      names = "--codes",
      paramLabel = "YEAR",
      split = ",",
      defaultValue = "2012,2019",
      description = "Two or three of 2002, 2012 and 2019. Default: 2012,2019.")
  private Set<Edition> editions = new LinkedHashSet<>();

  @Override
  public Integer call() {
    if (editions.size() < 2) {
      throw new ParameterException(
          spec.commandLine(), "--codes needs at least two different editions");
    }
    Comparison comparison =
        solver
            .jobs(spec)
            .compare(model.read(), editions, new Output(model.out(), language.get(), false));
    spec.commandLine()
        .getOut()
        .println(new ComparisonReport(comparison).text() + model.whereResultsAre());
    return Main.status(comparison.verdict());
  }
}
