package id.kokoh.adapters.files;

import static java.util.stream.Collectors.joining;

import java.util.List;

/** Writes words so that a POSIX shell reads them as they are. */
public final class ShellWords {
  private ShellWords() {}

  public static String quoted(List<String> words) {
    return words.stream()
        .map(word -> word.matches("[\\w./:=,+-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
        .collect(joining(" "));
  }
}
