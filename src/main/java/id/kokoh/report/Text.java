package id.kokoh.report;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.text.WordUtils;

/** Plain text for a terminal. Control characters in names from a model never reach it. */
final class Text {
  private static final int WIDTH = 100;
  private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

  private final StringBuilder text = new StringBuilder();

  Text line(String line) {
    text.append(CONTROL.matcher(line).replaceAll(" ").stripTrailing()).append('\n');
    return this;
  }

  Text blank() {
    return line("");
  }

  /** The first column is set left and the others right. */
  Text table(List<List<String>> rows) {
    int[] widths =
        IntStream.range(0, rows.get(0).size())
            .map(i -> rows.stream().mapToInt(row -> row.get(i).length()).max().orElse(0))
            .toArray();
    for (List<String> row : rows) {
      line(
          IntStream.range(0, widths.length)
              .mapToObj(
                  i ->
                      i == 0
                          ? Strings.padEnd(row.get(i), widths[i], ' ')
                          : Strings.padStart(row.get(i), widths[i], ' '))
              .collect(joining("   ")));
    }
    return this;
  }

  /** A heading over its items, or nothing if there are none. */
  Text list(String heading, List<?> items) {
    if (!items.isEmpty()) {
      blank().line(heading);
      items.forEach(item -> wrapped("  - ", item.toString()));
    }
    return this;
  }

  Text wrapped(String lead, String words) {
    String prefix = lead;
    for (String part :
        Splitter.on('\n').split(WordUtils.wrap(words, WIDTH - lead.length(), "\n", false))) {
      line(prefix + part);
      prefix = " ".repeat(lead.length());
    }
    return this;
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
