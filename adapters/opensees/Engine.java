package id.kokoh.adapters.opensees;

import com.google.common.collect.ImmutableList;
import id.kokoh.analysis.SolverException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * A way to run an OpenSees script.
 *
 * @param command the words that come before the script's name
 * @param description what it is and why it was chosen
 */
public record Engine(ImmutableList<String> command, String description) {
  private static final String VARIABLE = "KOKOH_OPENSEES";

  /**
   * The user's executable if there is one, else the wheel, which is installed on first use.
   *
   * @param progress hears what is about to be installed
   * @throws SolverException saying what to install, if neither can be had
   */
  public static Engine find(
      Optional<Path> stated, Map<String, String> environment, Consumer<String> progress) {
    SearchPath search = new SearchPath(environment);
    if (stated.isPresent()) {
      return executable(stated.get().toString(), "--opensees", search);
    }
    String variable = environment.getOrDefault(VARIABLE, "");
    if (!variable.isBlank()) {
      return executable(variable, VARIABLE, search);
    }
    return search
        .all(List.of("OpenSees"))
        .findFirst()
        .map(found -> executable(found.toString(), "the PATH", search))
        .orElseGet(() -> new Wheel(Python.find(environment), environment).engine(progress));
  }

  /**
   * Starts to look for Python, which takes a while, if the wheel is what will be used. It installs
   * nothing.
   */
  public static void lookAhead() {
    Map<String, String> environment = System.getenv();
    Thread thread =
        new Thread(
            () -> {
              if (environment.getOrDefault(VARIABLE, "").isBlank()
                  && new SearchPath(environment).all(List.of("OpenSees")).findAny().isEmpty()) {
                Python.probeFirst(environment);
              }
            });
    thread.setDaemon(true);
    thread.start();
  }

  private static Engine executable(String name, String source, SearchPath search) {
    Path file =
        search
            .resolve(name)
            .orElseThrow(
                () ->
                    new SolverException(
                        source + " names " + name + ", which is not an executable file."));
    return new Engine(
        ImmutableList.of(file.toString()), "the executable " + file + ", from " + source);
  }
}
