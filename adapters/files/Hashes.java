package id.kokoh.adapters.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** SHA-256, in hexadecimal. */
public final class Hashes {
  private Hashes() {}

  public static String of(String text) {
    return Hashing.sha256().hashString(text, UTF_8).toString();
  }

  /** Nothing for a file that cannot be read. */
  public static Optional<String> ofFile(Path file) {
    try {
      return Files.isRegularFile(file)
          ? Optional.of(MoreFiles.asByteSource(file).hash(Hashing.sha256()).toString())
          : Optional.empty();
    } catch (IOException unreadable) {
      return Optional.empty();
    }
  }
}
