package id.kokoh.adapters.yaml;

import com.google.common.collect.ImmutableList;
import id.kokoh.adapters.files.Hashes;
import id.kokoh.model.InputFile;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The files that make up one model, each with its SHA-256 as {@code sha256sum} gives it. */
final class Inputs {
  private final Map<Path, InputFile> files = new LinkedHashMap<>();

  Inputs(Path model, List<Path> with) {
    Stream.concat(Stream.of(model), with.stream())
        .forEach(file -> add(String.valueOf(file.getFileName()), file));
  }

  /** A file that a value names, which lies relative to the file of that value. */
  Path named(Value name) {
    Path file = ModelFile.beside(Path.of(name.origin().file()), name.text());
    add(name.text(), file);
    return file;
  }

  ImmutableList<InputFile> files() {
    return ImmutableList.copyOf(files.values());
  }

  /** A file that cannot be read is left to its reader, which will say more. */
  private void add(String name, Path file) {
    Hashes.ofFile(file).ifPresent(hash -> files.put(file, new InputFile(name, file, hash)));
  }
}
