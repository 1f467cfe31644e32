package id.kokoh.adapters.opensees;

import com.google.common.base.Splitter;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Looks for programs as a shell would. */
record SearchPath(Map<String, String> environment) {
  /** Every program of one of these names, folder by folder along the PATH. */
  Stream<Path> all(List<String> names) {
    String path = environment.getOrDefault("PATH", environment.getOrDefault("Path", ""));
    return Splitter.on(File.pathSeparatorChar)
        .omitEmptyStrings()
        .splitToStream(path)
        .flatMap(
            folder ->
                names.stream()
                    .flatMap(name -> Stream.of(name, name + ".exe"))
                    .flatMap(name -> executable(folder + File.separator + name).stream()));
  }

  /** A program given by its path, or by its bare name. */
  Optional<Path> resolve(String name) {
    return executable(name).or(() -> all(List.of(name)).findFirst());
  }

  private static Optional<Path> executable(String name) {
    try {
      return Optional.of(Path.of(name).toAbsolutePath())
          .filter(Files::isRegularFile)
          .filter(Files::isExecutable);
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }
}
