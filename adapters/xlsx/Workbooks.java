package id.kokoh.adapters.xlsx;

import id.kokoh.model.Numbers;
import id.kokoh.report.Table;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes tables as the sheets of one workbook. Text is stored as text, and never as a formula. */
public final class Workbooks {
  /** A longer table goes on in another sheet. */
  private static final int MOST_ROWS = 1_000_000;

  private static final int ROWS_AT_A_TIME = 4096;
  private static final int WIDEST = 48;

  private Workbooks() {}

  public static void write(List<Table> tables, Path file) throws IOException {
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file));
        Workbook book = new Workbook(out, "Kokoh", null)) {
      book.setCompressionLevel(Deflater.BEST_SPEED);
      for (Table table : tables) {
        Iterator<List<Object>> rows = table.rows().get().iterator();
        for (int part = 1; part == 1 || rows.hasNext(); part++) {
          fill(
              book.newWorksheet(table.name() + (part > 1 ? " " + part : "")),
              table.columns(),
              rows);
        }
      }
    }
  }

  private static void fill(Worksheet sheet, List<String> columns, Iterator<List<Object>> rows)
      throws IOException {
    sheet.freezePane(0, 1);
    for (int column = 0; column < columns.size(); column++) {
      sheet.value(0, column, columns.get(column));
      sheet.style(0, column).bold().set();
    }
    int[] widths = columns.stream().mapToInt(name -> Math.max(9, name.length() + 2)).toArray();
    for (int row = 1; row <= MOST_ROWS && rows.hasNext(); row++) {
      List<Object> cells = rows.next();
      for (int column = 0; column < cells.size(); column++) {
        widths[column] = Math.max(widths[column], put(sheet, row, column, cells.get(column)));
      }
      // Widths are written with the first rows, so those decide them.
      if (row == ROWS_AT_A_TIME || (row < ROWS_AT_A_TIME && !rows.hasNext())) {
        IntStream.range(0, widths.length)
            .forEach(column -> sheet.width(column, Math.min(WIDEST, widths[column] + 1)));
      }
      if (row % ROWS_AT_A_TIME == 0) {
        sheet.flush();
      }
    }
    sheet.finish();
  }

  /** Returns how many characters of text it put. */
  private static int put(Worksheet sheet, int row, int column, Object cell) {
    if (cell instanceof Number number && !Double.isInfinite(number.doubleValue())) {
      if (!Double.isNaN(number.doubleValue())) {
        sheet.value(row, column, Numbers.decimal(number.doubleValue(), 7));
      }
      return 0;
    }
    String text = cell instanceof Number ? "inf" : cell.toString();
    if (!text.isEmpty()) {
      sheet.value(row, column, text);
    }
    return text.length();
  }
}
