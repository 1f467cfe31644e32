package id.kokoh.analysis;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The solver could not be run, failed, or gave answers that do not hold up. */
public final class SolverException extends RuntimeException {
  private final String reason;
  private final transient @Nullable Path log;

  public SolverException(String reason) {
    this(reason, null);
  }

  public SolverException(String reason, @Nullable Path log) {
    super(log == null ? reason : reason + "\nThe solver's log is " + log);
    this.reason = reason;
    this.log = log;
  }

  /** The cause, without the log's path. */
  public String reason() {
    return reason;
  }

  public Optional<Path> log() {
    return Optional.ofNullable(log);
  }
}
