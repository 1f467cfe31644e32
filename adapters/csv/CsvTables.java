package id.kokoh.adapters.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import id.kokoh.adapters.files.CellStream;
import id.kokoh.report.Table;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;

/** Writes tables as CSV in UTF-8, with commas and decimal points. */
public final class CsvTables {
  private final CellStream out;

  /** Names and clauses come thousands of times, so each is quoted once. */
  private final Map<String, byte[]> quoted = new HashMap<>(Map.of("", new byte[0]));

  private CsvTables(OutputStream out) {
    this.out = new CellStream(out);
  }

  public static void write(Table table, Path file) throws IOException {
    try (OutputStream out = Files.newOutputStream(file)) {
      CsvTables csv = new CsvTables(out);
      csv.line(table.columns().toArray());
      for (Iterator<List<Object>> rows = table.rows().get().iterator(); rows.hasNext(); ) {
        csv.line(rows.next().toArray());
      }
      csv.out.flush();
    }
  }

  private void line(Object[] cells) throws IOException {
    for (int i = 0; i < cells.length; i++) {
      cell(cells[i]);
      out.write(i + 1 < cells.length ? ',' : '\n');
    }
  }

  private void cell(Object cell) throws IOException {
    if (cell instanceof Double number) {
      if (Double.isFinite(number)) {
        out.write(number.doubleValue());
      } else if (number.isInfinite()) {
        out.write("inf");
      }
    } else if (cell instanceof Number) {
      out.write(cell.toString());
    } else {
      out.write(quoted.computeIfAbsent(cell.toString(), CsvTables::quote));
    }
  }

  /** An apostrophe keeps a spreadsheet from running a name as a formula. */
  private static byte[] quote(String text) {
    return CSVFormat.DEFAULT
        .format("=+-@\t\r".indexOf(text.charAt(0)) >= 0 ? "'" + text : text)
        .getBytes(UTF_8);
  }
}
