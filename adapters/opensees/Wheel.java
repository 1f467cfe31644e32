package id.kokoh.adapters.opensees;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.ImmutableList;
import com.google.common.hash.Hashing;
import id.kokoh.adapters.files.FileErrors;
import id.kokoh.adapters.files.Folders;
import id.kokoh.analysis.SolverException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** The official OpenSeesPy wheel, pinned, in the user's cache. */
final class Wheel {
  private static final Object INSTALLING = new Object();

  private final Python python;
  private final String name;
  private final String version;
  private final Path cache;

  Wheel(Python python, Map<String, String> environment) {
    this.python = python;
    String system = System.getProperty("os.name", "");
    name =
        system.startsWith("Windows")
            ? "openseespywin"
            : system.startsWith("Mac") ? "openseespymac" : "openseespylinux";
    version = python.minor() >= 12 ? "3.8.0.0" : "3.7.1.2";
    cache = cacheFolder(environment).toAbsolutePath();
  }

  private static Path cacheFolder(Map<String, String> environment) {
    Function<String, Optional<Path>> variable =
        key ->
            Optional.ofNullable(environment.get(key))
                .filter(value -> !value.isBlank())
                .map(Path::of);
    return variable
        .apply("KOKOH_CACHE")
        .orElseGet(
            () ->
                variable
                    .apply("XDG_CACHE_HOME")
                    .or(() -> variable.apply("LOCALAPPDATA"))
                    .orElse(
                        variable
                            .apply("HOME")
                            .orElse(Path.of(System.getProperty("user.home", ".")))
                            .resolve(".cache"))
                    .resolve("kokoh"));
  }

  Engine engine(Consumer<String> progress) {
    Path folder = cache.resolve(name + "-" + version);
    String source = Script.resource("bridge.py");
    Path bridge =
        cache.resolve(
            "bridge-"
                + Hashing.sha256().hashString(source, UTF_8).toString().substring(0, 12)
                + ".py");
    if (!Files.isDirectory(folder) || !Files.exists(bridge)) {
      // A file lock keeps other processes out, but not other threads of this one.
      synchronized (INSTALLING) {
        try {
          Files.createDirectories(cache);
          try (FileChannel lock =
              FileChannel.open(
                  cache.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            lock.lock();
            Files.move(
                Files.writeString(cache.resolve("bridge.partial"), source),
                bridge,
                StandardCopyOption.ATOMIC_MOVE);
            if (!Files.isDirectory(folder)) {
              install(folder, progress);
            }
          }
        } catch (IOException e) {
          throw new SolverException(
              "OpenSees cannot be installed in "
                  + cache
                  + ": "
                  + FileErrors.describe(e)
                  + ". Set KOKOH_CACHE to a folder that you can write to.");
        }
      }
    }
    return new Engine(
        ImmutableList.of(
            python.executable().toString(), "-I", bridge.toString(), folder.toString(), name),
        "the wheel "
            + name
            + " "
            + version
            + " in "
            + folder
            + ", on Python 3."
            + python.minor()
            + " ("
            + python.executable()
            + ")");
  }

  private void install(Path folder, Consumer<String> progress) throws IOException {
    progress.accept(
        "Installing OpenSees ("
            + name
            + " "
            + version
            + ") with pip into "
            + folder
            + ".\n"
            + "It is free for research, education and internal use; its licence limits commercial"
            + " redistribution.");
    Path partial = cache.resolve("wheel.partial");
    Path log = cache.resolve("install.log");
    Folders.delete(partial);
    Folders.delete(log);
    List<String> pip =
        List.of(
            python.executable().toString(),
            "-m",
            "pip",
            "install",
            "--no-input",
            "--no-deps",
            "--only-binary",
            ":all:",
            "--retries",
            "2",
            "--target",
            partial.toString(),
            name + "==" + version);
    if (ChildProcess.run(pip, cache, log, Duration.ofMinutes(20)).orElse(-1) != 0
        || !Files.isDirectory(partial.resolve(name))) {
      Folders.delete(partial);
      boolean noPip = new String(Files.readAllBytes(log), UTF_8).contains("No module named pip");
      throw new SolverException(
          "pip could not install "
              + name
              + "=="
              + version
              + ". "
              + (noPip
                  ? "Install pip for "
                      + python.executable()
                      + " (on Debian and Ubuntu: apt install python3-pip)"
                  : "It needs the network once, and a 64-bit system for which the wheel is"
                      + " published. Mend that")
              + ", or name an OpenSees executable with --opensees.",
          log);
    }
    Files.move(partial, folder, StandardCopyOption.ATOMIC_MOVE);
  }
}
