package id.kokoh.cli;

import id.kokoh.adapters.batch.Merge;
import id.kokoh.report.Portfolio;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "merge",
    description = "Write the summary of a batch from the results of its shards.")
final class MergeCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "DIR",
      arity = "1..*",
      description = "The folder that the shards shared, or each one's.")
  private List<Path> folders;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder for the summary. Default: the first.")
  private @Nullable Path out;

  @Override
  public Integer call() {
    Path target = out != null ? out : folders.get(0);
    Merge merge = Merge.of(folders, target);
    Portfolio portfolio = merge.write();
    spec.commandLine().getOut().println(portfolio.text() + whereResultsAre(target));
    if (merge.unseen() > 0) {
      spec.commandLine()
          .getErr()
          .println(
              merge.unseen()
                  + " of the input files are not here, so a change to them would not be noticed.");
    }
    if (merge.missing() > 0) {
      spec.commandLine()
          .getErr()
          .println(
              "No result was found for "
                  + merge.missing()
                  + " of the buildings. Run their shards, and merge again.");
      return Main.BAD_INPUT;
    }
    return Main.status(portfolio.verdict());
  }

  static String whereResultsAre(Path out) {
    return "\nResults are in "
        + out.resolve("summary.csv")
        + "; open "
        + out.resolve("portfolio.html");
  }
}
