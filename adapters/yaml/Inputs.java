package id.kokoh.adapters.yaml;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.ImmutableMap;
import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** The files that make up one model, each with its SHA-256 as {@code sha256sum} gives it. */
final class Inputs {
  private final Path model;
  private final Map<String, String> hashes = new LinkedHashMap<>();

  Inputs(Path model, String text) {
    this.model = model;
    hashes.put(
        String.valueOf(model.getFileName()),
        hash(model).orElseGet(() -> Hashing.sha256().hashString(text, UTF_8).toString()));
  }

  /** A file that the model names, which lies relative to it. */
  Path named(String name) {
    Path file = ModelFile.beside(model, name);
    hash(file).ifPresent(hash -> hashes.put(name, hash));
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
