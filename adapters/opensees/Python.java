package id.kokoh.adapters.opensees;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableList;
import id.kokoh.analysis.SolverException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A Python 3 that can host the wheel: 3.9 or later, with Tcl. */
record Python(Path executable, int minor) {
  private static final String VARIABLE = "KOKOH_PYTHON";
  private static final int OLDEST = 9;
  private static final ImmutableList<String> NAMES =
      ImmutableList.of(
          "python3",
          "python",
          "python3.14",
          "python3.13",
          "python3.12",
          "python3.11",
          "python3.10",
          "python3.9",
          "py");
  private static final String PROBE =
      "import sys, tkinter; tkinter.Tcl(); print('kokoh %d %d %s' % (sys.version_info[0],"
          + " sys.version_info[1], sys.executable))";
  private static final Pattern ANSWER = Pattern.compile("(?m)^kokoh (\\d+) (\\d+) (.+)$");

  /** Each is asked once. */
  private static final Map<Path, String> ANSWERS = new ConcurrentHashMap<>();

  /** Runs each candidate, since one may lack tkinter or be a shim that fails. */
  static Python find(Map<String, String> environment) {
    SearchPath search = new SearchPath(environment);
    String stated = environment.getOrDefault(VARIABLE, "");
    List<String> refused = new ArrayList<>();
    for (Path candidate : candidates(environment).toList()) {
      String output = ANSWERS.computeIfAbsent(candidate, Python::probe);
      Matcher answer = ANSWER.matcher(output);
      if (!answer.find()) {
        refused.add(
            candidate + (output.contains("tkinter'") ? " has no tkinter" : " does not run"));
      } else if (!answer.group(1).equals("3") || Integer.parseInt(answer.group(2)) < OLDEST) {
        refused.add(candidate + " is too old");
      } else {
        Path real = search.resolve(answer.group(3).strip()).orElse(candidate);
        return new Python(real, Integer.parseInt(answer.group(2)));
      }
    }
    throw new SolverException(
        "OpenSees was not found, nor a Python to run it in"
            + (stated.isBlank() ? "" : " (" + VARIABLE + " is " + stated + ")")
            + "."
            + refused.stream().map(line -> "\n  " + line).collect(joining())
            + "\n"
            + "Install Python 3.9 or later with tkinter and pip (on Debian and Ubuntu: apt install"
            + " python3-tk python3-pip), or name an OpenSees executable with --opensees.");
  }

  private static Stream<Path> candidates(Map<String, String> environment) {
    SearchPath search = new SearchPath(environment);
    String stated = environment.getOrDefault(VARIABLE, "");
    return stated.isBlank() ? search.all(NAMES) : search.resolve(stated).stream();
  }

  static void probeFirst(Map<String, String> environment) {
    candidates(environment)
        .findFirst()
        .ifPresent(candidate -> ANSWERS.computeIfAbsent(candidate, Python::probe));
  }

  private static String probe(Path candidate) {
    try {
      Path output = Files.createTempFile("kokoh-python", ".txt");
      try {
        ChildProcess.run(
            List.of(candidate.toString(), "-I", "-c", PROBE),
            Path.of("").toAbsolutePath(),
            output,
            Duration.ofSeconds(30));
        return new String(Files.readAllBytes(output), Charset.defaultCharset());
      } finally {
        Files.delete(output);
      }
    } catch (IOException e) {
      return "";
    }
  }
}
