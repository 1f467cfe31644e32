package id.kokoh.adapters.yaml;

import com.google.common.collect.ImmutableMap;
import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The files that make up one model, each with its SHA-256 as {@code sha256sum} gives it. */
final class Inputs {
  private final Map<String, String> hashes = new LinkedHashMap<>();

  Inputs(Path model, List<Path> with) {
    Stream.concat(Stream.of(model), with.stream())
        .forEach(
            file ->
                hash(file).ifPresent(hash -> hashes.put(String.valueOf(file.getFileName()), hash)));
  }

  /** A file that a value names, which lies relative to the file of that value. */
  Path named(Value name) {
    Path file = ModelFile.beside(Path.of(name.origin().file()), name.text());
    hash(file).ifPresent(hash -> hashes.put(name.text(), hash));
    return file;
  }

  ImmutableMap<String, String> hashes() {
    return ImmutableMap.copyOf(hashes);
  }

  /** Nothing for a file that cannot be read, which its reader will say more about. */
  private static Optional<String> hash(Path file) {
    try {
      return Files.isRegularFile(file)
          ? Optional.of(MoreFiles.asByteSource(file).hash(Hashing.sha256()).toString())
          : Optional.empty();
    } catch (IOException unreadable) {
      return Optional.empty();
    }
  }
}
