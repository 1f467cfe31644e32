package id.kokoh.cli;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableSortedSet;
import id.kokoh.adapters.batch.Batch;
import id.kokoh.adapters.batch.BatchPlan;
import id.kokoh.adapters.batch.Entries;
import id.kokoh.adapters.batch.Shard;
import id.kokoh.adapters.batch.Slurm;
import id.kokoh.adapters.jobs.Jobs;
import id.kokoh.model.Edition;
import id.kokoh.report.Portfolio;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "batch", description = "Check many buildings, and rank them.")
final class BatchCommand implements Callable<Integer> {
  private static final int BUILDINGS_IN_A_TASK = 100;
  private static final int MOST_TASKS = 100;
  private static final int CORES_OF_A_TASK = 2;

  @Spec private CommandSpec spec;
  @Mixin private final LanguageOption language = new LanguageOption();
  @Mixin private final SolverOptions solver = new SolverOptions();

  @Parameters(
      paramLabel = "PATH",
      arity = "1..*",
      description = "Models, folders of them, and portfolios in .csv or .xlsx.")
  private List<Path> paths;

  @Option(
      names = "--with",
      paramLabel = "FILE",
      description = "Keys to lay over every model. May be repeated.")
  private List<Path> with = new ArrayList<>();

  @Option(
      names = "--codes",
      paramLabel = "YEAR",
      split = ",",
      defaultValue = "2019",
      description = "Any of 2002, 2012 and 2019. Default: 2019.")
  private Set<Edition> editions = new LinkedHashSet<>();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder for the results. Default: kokoh-out/batch.")
  private Path out = Path.of("kokoh-out", "batch");

  @Option(
      names = "--jobs",
      paramLabel = "N",
      description = "How many buildings at once. Default: one for each core.")
  private @Nullable Integer atOnce;

  @Option(names = "--reports", description = "Also write each building's full report.")
  private boolean reports;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Run only the I-th of N parts, counted from 1, for `kokoh merge`.")
  private Shard shard = Shard.WHOLE;

  @Option(
      names = "--slurm",
      arity = "0..1",
      fallbackValue = "0",
      paramLabel = "N",
      description =
          "Submit a Slurm array of N shards, and their merge. Default: one for each 100 buildings.")
  private @Nullable Integer tasks;

  @Option(
      names = "--sbatch",
      paramLabel = "OPTION",
      description = "An option for sbatch, as in --sbatch=--partition=long. May be repeated.")
  private List<String> sbatch = new ArrayList<>();

  @Override
  public Integer call() {
    refuse(atOnce != null && (atOnce < 1 || atOnce > 1024), "--jobs is from 1 to 1024");
    refuse(
        tasks != null && (tasks < 0 || !shard.equals(Shard.WHOLE)),
        "--slurm takes a number of shards, and no --shard");
    refuse(tasks == null && !sbatch.isEmpty(), "--sbatch goes with --slurm");
    Jobs jobs = solver.jobs(spec);
    BatchPlan plan =
        new BatchPlan(
            Entries.of(paths, with, out),
            ImmutableSortedSet.copyOf(editions),
            language.get(),
            reports);
    Batch batch = new Batch(jobs, plan, out);
    PrintWriter printed = spec.commandLine().getOut();
    if (tasks != null) {
      // The solver is installed here, since the nodes may have no network.
      spec.commandLine().getErr().println("The solver is " + jobs.engine().description() + ".");
      batch.prepare();
      printed.println(
          submit(
              Math.min(
                  plan.entries().size(),
                  tasks > 0
                      ? tasks
                      : Math.min(
                          MOST_TASKS, 1 + (plan.entries().size() - 1) / BUILDINGS_IN_A_TASK))));
      return Main.PASS;
    }
    Portfolio portfolio =
        batch.run(
            shard,
            atOnce != null ? atOnce : Batch.usualJobs(),
            new BatchProgress(spec.commandLine().getErr()));
    printed.println(
        portfolio.text()
            + (shard.equals(Shard.WHOLE)
                ? MergeCommand.whereResultsAre(out)
                : "\nWhen every shard is done: kokoh merge " + out));
    return portfolio.buildings().isEmpty() ? Main.PASS : Main.status(portfolio.verdict());
  }

  private void refuse(boolean wrong, String cause) {
    if (wrong) {
      throw new ParameterException(spec.commandLine(), cause);
    }
  }

  private String submit(int count) {
    int cores = atOnce != null ? atOnce : CORES_OF_A_TASK;
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "batch",
                "--out=" + out,
                "--jobs=" + cores,
                "--lang=" + language.get().code(),
                "--codes="
                    + editions.stream()
                        .map(each -> String.valueOf(each.year()))
                        .collect(joining(","))));
    with.forEach(file -> arguments.add("--with=" + file));
    arguments.addAll(solver.arguments());
    if (reports) {
      arguments.add("--reports");
    }
    paths.forEach(path -> arguments.add(path.toString()));
    List<String> ids = new Slurm(Main.command(), arguments, out, count, cores, sbatch).submit();
    return "Submitted "
        + count
        + (count == 1 ? " shard" : " shards")
        + " as job "
        + ids.get(0)
        + ", and their merge as job "
        + ids.get(1)
        + ".\nThe scripts and logs are in "
        + out.resolve("slurm")
        + ", and the results will be in "
        + out
        + ".";
  }
}
