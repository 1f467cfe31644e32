package id.kokoh.adapters.csv;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.Iterators;
import id.kokoh.model.Numbers;
import id.kokoh.report.Table;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.csv.CSVFormat;

/** Writes tables as CSV in UTF-8, with commas and decimal points. */
public final class CsvTables {
  private static final int DIGITS = 7;
  private static final int ROWS_AT_A_TIME = 8192;

  /** Names and clauses come thousands of times, so each is quoted once. */
  private final Map<String, String> quoted = new ConcurrentHashMap<>(Map.of("", ""));

  private CsvTables() {}

  public static void write(Table table, Path file) throws IOException {
    CsvTables csv = new CsvTables();
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write(csv.line(table.columns()));
      Iterator<List<List<Object>>> batches =
          Iterators.partition(table.rows().get().iterator(), ROWS_AT_A_TIME);
      while (batches.hasNext()) {
        out.write(batches.next().parallelStream().map(csv::line).collect(joining()));
      }
    }
  }

  private String line(List<?> cells) {
    StringBuilder line = new StringBuilder(160);
    for (Object cell : cells) {
      line.append(
              cell instanceof Double number
                  ? number(number)
                  : cell instanceof Number ? cell.toString() : text(String.valueOf(cell)))
          .append(',');
    }
    line.setCharAt(line.length() - 1, '\n');
    return line.toString();
  }

  private static String number(double value) {
    return Double.isNaN(value)
        ? ""
        : Double.isInfinite(value) ? "inf" : Numbers.significant(value, DIGITS);
  }

  /** An apostrophe keeps a spreadsheet from running a name as a formula. */
  private String text(String text) {
    String known = quoted.get(text);
    return known != null
        ? known
        : quoted.computeIfAbsent(
            text,
            raw ->
                CSVFormat.DEFAULT.format("=+-@\t\r".indexOf(raw.charAt(0)) >= 0 ? "'" + raw : raw));
  }
}
