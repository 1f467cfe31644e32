package id.kokoh.adapters.opensees;

import java.io.IOException;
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
  private final Process process;
  private final Thread onExit = new Thread(this::kill);
  private final long started = System.nanoTime();

  ChildProcess(List<String> command, Map<String, String> variables, Path folder, Path output)
      throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.appendTo(output.toFile()));
    builder.environment().putAll(variables);
    process = builder.start();
    Runtime.getRuntime().addShutdownHook(onExit);
    process.getOutputStream().close();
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
