package id.kokoh.adapters.opensees;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.io.MoreFiles;
import id.kokoh.adapters.files.Folders;
import id.kokoh.analysis.SolverException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EngineTest {
  @TempDir Path folder;

  private Path program(String name, String body) throws IOException {
    Path file = folder.resolve(name);
    MoreFiles.createParentDirectories(file);
    Files.writeString(file, "#!/bin/sh\n" + body + "\n");
    assertThat(file.toFile().setExecutable(true)).isTrue();
    return file;
  }

  private static Engine find(Path stated, Map<String, String> environment) {
    return Engine.find(Optional.ofNullable(stated), environment, message -> {});
  }

  @Test
  void theOptionComesBeforeTheVariableAndThatBeforeThePath() throws IOException {
    Path option = program("option", "");
    Path variable = program("variable", "");
    Path onPath = program("bin/OpenSees", "");
    Map<String, String> both =
        Map.of("KOKOH_OPENSEES", variable.toString(), "PATH", onPath.getParent().toString());

    assertThat(find(option, both).command()).containsExactly(option.toString());
    assertThat(find(null, both).command()).containsExactly(variable.toString());
    assertThat(find(null, Map.of("PATH", onPath.getParent().toString())).command())
        .containsExactly(onPath.toString());
    assertThatThrownBy(() -> find(folder.resolve("absent"), both))
        .isInstanceOf(SolverException.class)
        .hasMessageContaining("not an executable");
  }

  @Test
  void withoutAUsablePythonItSaysWhatToInstall() throws IOException {
    program("a/python3", "echo \"No module named 'tkinter'\"; exit 1");
    program("b/python3", "exit 127");
    program("b/python", "echo kokoh 3 8 $0");

    assertThatThrownBy(
            () -> find(null, Map.of("PATH", folder.resolve("a") + ":" + folder.resolve("b"))))
        .isInstanceOf(SolverException.class)
        .hasMessageContainingAll(
            "a/python3 has no tkinter",
            "b/python3 does not run",
            "b/python is too old",
            "python3-tk");
  }

  @Test
  void runsThatStartTogetherInstallOnceAndAFailedInstallLeavesNothing() throws IOException {
    Path calls = folder.resolve("calls");
    Path online = folder.resolve("online");
    Path python =
        program(
            "python3",
            """
            [ "$1" = -I ] && { echo kokoh 3 12 $0; exit; }
            while [ "$1" != --target ]; do shift; done
            mkdir -p "$2/${3%%==*}"; [ -f ONLINE ] && echo "$3" >> CALLS
            """
                .replace("ONLINE", online.toString())
                .replace("CALLS", calls.toString()));
    Path cache = folder.resolve("cache");
    Map<String, String> environment =
        Map.of("KOKOH_PYTHON", python.toString(), "KOKOH_CACHE", cache.toString());

    assertThatThrownBy(() -> find(null, environment))
        .hasMessageContainingAll("pip could not install", "network", "install.log");
    assertThat(Folders.list(cache)).noneMatch(Files::isDirectory);
    Files.createFile(online);
    List<Engine> found =
        Stream.generate(() -> CompletableFuture.supplyAsync(() -> find(null, environment)))
            .limit(3)
            .toList()
            .stream()
            .map(CompletableFuture::join)
            .toList();

    assertThat(Set.copyOf(found)).hasSize(1);
    assertThat(Files.readAllLines(calls)).singleElement().asString().endsWith("==3.8.0.0");
  }
}
