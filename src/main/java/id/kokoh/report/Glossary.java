package id.kokoh.report;

import static com.google.common.collect.ImmutableMap.toImmutableMap;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;

/**
 * Reads a translation. Each entry is an English line and then its translation, both as Java's
 * source writes them; blank lines and lines that start with # lie between entries.
 */
final class Glossary {
  private Glossary() {}

  static ImmutableMap<String, String> read(String resource) {
    try {
      List<String> lines =
          Resources.readLines(Resources.getResource(Glossary.class, resource), UTF_8).stream()
              .filter(line -> !line.isEmpty() && !line.startsWith("#"))
              .map(String::translateEscapes)
              .toList();
      return Lists.partition(lines, 2).stream()
          .collect(toImmutableMap(pair -> pair.get(0), pair -> pair.get(1)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
