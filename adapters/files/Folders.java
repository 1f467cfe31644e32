package id.kokoh.adapters.files;

import static java.util.Objects.requireNonNull;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.nio.file.FileStore;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Housekeeping for folders that Kokoh made. */
public final class Folders {
  private static final long LEAST_ROOM = 1 << 20;

  private Folders() {}

  /** Deletes a file or a folder with all that is in it, if it exists. */
  public static void delete(Path path) throws IOException {
    if (Files.exists(path)) {
      MoreFiles.deleteRecursively(path, RecursiveDeleteOption.ALLOW_INSECURE);
    }
  }

  public static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.sorted().toList();
    }
  }

  /** The folder in which a file lies. */
  public static Path holding(Path file) {
    return requireNonNull(file.toAbsolutePath().normalize().getParent());
  }

  /** The solver does not say when it has filled the disk. */
  public static void requireRoom(Path folder) throws IOException {
    FileStore disk = Files.getFileStore(folder);
    if (disk.getTotalSpace() > 0 && disk.getUsableSpace() < LEAST_ROOM) {
      throw new IOException("No space left on device");
    }
  }
}
