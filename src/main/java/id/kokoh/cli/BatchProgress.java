package id.kokoh.cli;

import id.kokoh.adapters.batch.Progress;
import java.io.PrintWriter;
import java.util.Optional;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import picocli.CommandLine.Help.Ansi;

/** A bar with the time left. In a log it is a line now and then. */
final class BatchProgress implements Progress {
  private static final int WIDTH = 78;

  private final PrintWriter err;
  private final boolean live = Ansi.AUTO.enabled();
  private Optional<ProgressBar> bar = Optional.empty();

  BatchProgress(PrintWriter err) {
    this.err = err;
  }

  @Override
  public void start(int kept, int left) {
    err.println((kept > 0 ? kept + " done before, " : "") + left + " to run.");
    bar =
        Optional.of(left)
            .filter(count -> count > 0)
            .map(
                count ->
                    new ProgressBarBuilder()
                        .setTaskName("")
                        .setInitialMax(count)
                        .setStyle(ProgressBarStyle.ASCII)
                        .setUpdateIntervalMillis(live ? 500 : 20_000)
                        .setConsumer(new DelegatingProgressBarConsumer(this::show, WIDTH))
                        .build());
  }

  private void show(String line) {
    err.print(live ? "\r" + line : line.strip() + "\n");
    err.flush();
  }

  @Override
  public void step() {
    bar.ifPresent(ProgressBar::step);
  }

  @Override
  public void finish(int solverRuns) {
    bar.ifPresent(
        shown -> {
          shown.close();
          err.println((live ? "\n" : "") + "Frames solved: " + solverRuns + ".");
        });
  }
}
