package id.kokoh.cli;

import id.kokoh.adapters.jobs.Jobs;
import id.kokoh.adapters.opensees.Engine;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The options of every command that runs OpenSees. */
final class SolverOptions {
  @Option(
      names = "--opensees",
      paramLabel = "PATH",
      description = "The OpenSees executable to use.")
  private @Nullable Path executable;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description =
          "Stop the solver after this long. Default: 60 s, and 0.1 s for each member. In a batch it"
              + " is for the whole of each building, by default 600 s.")
  private @Nullable Double seconds;

  Jobs jobs(CommandSpec spec) {
    if (seconds != null && !(seconds > 0)) {
      throw new ParameterException(spec.commandLine(), "--timeout must be more than 0");
    }
    if (executable == null) {
      Engine.lookAhead();
    }
    return new Jobs(
        Optional.ofNullable(executable),
        Optional.ofNullable(seconds).map(s -> Duration.ofMillis((long) (s * 1000))),
        spec.commandLine().getErr()::println);
  }

  /** As they were given. */
  List<String> arguments() {
    return Stream.concat(
            Stream.ofNullable(executable).map(file -> "--opensees=" + file),
            Stream.ofNullable(seconds).map(limit -> "--timeout=" + limit))
        .toList();
  }
}
