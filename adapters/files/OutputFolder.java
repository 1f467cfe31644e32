package id.kokoh.adapters.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collection;

/**
 * A folder of results. They are written to a hidden folder inside it and moved into place together,
 * so that a run that fails leaves the earlier results whole.
 */
public final class OutputFolder implements AutoCloseable {
  private final Path target;
  private final Path staging;

  private final boolean disposable;

  /**
   * A temporary target, and one that is made here, is removed again if nothing comes of the job.
   */
  public OutputFolder(Path target, boolean temporary) throws IOException {
    this.target = target;
    disposable = temporary || !Files.exists(target);
    Files.createDirectories(target);
    staging = Files.createTempDirectory(target, ".partial-");
  }

  public Path target() {
    return target;
  }

  /** Where a result is written until {@link #publish}. */
  public Path stage(String name) {
    return staging.resolve(name);
  }

  /** Moves the results into place, and removes those of an earlier run that they outdate. */
  public void publish(Collection<String> outdated) throws IOException {
    for (String name : outdated) {
      if (!Files.exists(stage(name))) {
        Files.deleteIfExists(target.resolve(name));
      }
    }
    moveContents(staging, target);
  }

  /** Keeps one staged folder under another name, whatever becomes of the rest. */
  public Path keep(String staged, String name) throws IOException {
    Path kept = target.resolve(name);
    Folders.delete(kept);
    return Files.move(stage(staged), kept);
  }

  /** File by file, so that whatever else the user keeps in these folders stays. */
  private static void moveContents(Path from, Path to) throws IOException {
    Files.createDirectories(to);
    for (Path entry : Folders.list(from)) {
      Path place = to.resolve(from.relativize(entry));
      if (Files.isDirectory(entry)) {
        moveContents(entry, place);
      } else {
        Files.move(entry, place, StandardCopyOption.ATOMIC_MOVE);
      }
    }
  }

  @Override
  public void close() throws IOException {
    Folders.delete(staging);
    if (disposable && Folders.list(target).isEmpty()) {
      Files.delete(target);
    }
  }
}
