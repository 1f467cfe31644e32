package id.kokoh.model;

import java.nio.file.Path;

/**
 * Where something was written: a file, and a line in it counted from 1, or 0 for the whole file.
 */
public record Origin(String file, int line) {
  public static Origin of(Path file) {
    return new Origin(file.toString(), 0);
  }

  @Override
  public String toString() {
    return line > 0 ? file + ":" + line : file;
  }
}
