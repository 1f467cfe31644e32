package id.kokoh.adapters.opensees;

import com.google.common.collect.ImmutableList;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;

/**
 * A program run with no input, its output added to a file, and a time limit. It never outlives us.
 */
final class ChildProcess implements AutoCloseable {
  /** Runs its arguments, and kills them when its input closes, as it does however we end. */
  private static final String GUARD =
      """
      trap '' INT HUP
      exec 3<&0 4>&2 2>/dev/null
      "$@" </dev/null 2>&4 3<&- 4>&- & job=$!
      { read -r _ <&3; pkill -KILL -P $job; kill -KILL $job; } & guard=$!
      wait $job; status=$?
      kill $guard; exit $status
      """;

  private static final Path SHELL = Path.of("/bin/sh");

  private final Process process;
  private final Thread onExit = new Thread(this::kill);
  private final long started = System.nanoTime();

  ChildProcess(List<String> command, Map<String, String> variables, Path folder, Path output)
      throws IOException {
    boolean guarded = Files.isExecutable(SHELL);
    ProcessBuilder builder =
        new ProcessBuilder(
                guarded
                    ? ImmutableList.<String>builder()
                        .add(SHELL.toString(), "-c", GUARD, "kokoh")
                        .addAll(command)
                        .build()
                    : command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.appendTo(output.toFile()));
    builder.environment().putAll(variables);
    process = builder.start();
    Runtime.getRuntime().addShutdownHook(onExit);
    if (!guarded) {
      process.getOutputStream().close();
    }
  }

  /** The exit status, or nothing if the time ran out. */
  static OptionalInt run(List<String> command, Path folder, Path output, Duration limit)
      throws IOException {
    try (ChildProcess child = new ChildProcess(command, Map.of(), folder, output)) {
      return child.await(limit);
    }
  }

  /** The exit status, or nothing if it is still running so long after its start. */
  OptionalInt await(Duration limit) throws IOException {
    try {
      return process.waitFor(
              limit.toMillis() - Duration.ofNanos(System.nanoTime() - started).toMillis(),
              TimeUnit.MILLISECONDS)
          ? OptionalInt.of(process.exitValue())
          : OptionalInt.empty();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("interrupted", e);
    }
  }

  private void kill() {
    if (process.isAlive()) {
      List<ProcessHandle> descendants = process.descendants().toList();
      process.destroyForcibly();
      descendants.forEach(ProcessHandle::destroyForcibly);
    }
  }

  @Override
  public void close() {
    kill();
    try {
      Runtime.getRuntime().removeShutdownHook(onExit);
    } catch (IllegalStateException alreadyShuttingDown) {
      // The hook is running, which does no harm.
    }
  }
}
