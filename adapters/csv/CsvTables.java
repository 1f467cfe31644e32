package id.kokoh.adapters.csv;

import com.google.common.collect.Lists;
import id.kokoh.model.Numbers;
import id.kokoh.report.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Writes tables as CSV in UTF-8, with commas and decimal points. */
public final class CsvTables {
  private static final CSVFormat FORMAT =
      CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();
  private static final int DIGITS = 7;

  private CsvTables() {}

  public static void write(Table table, Path file) throws IOException {
    try (CSVPrinter printer = new CSVPrinter(Files.newBufferedWriter(file), FORMAT)) {
      printer.printRecord(table.columns());
      Iterator<List<Object>> rows = table.rows().get().iterator();
      while (rows.hasNext()) {
        printer.printRecord(Lists.transform(rows.next(), CsvTables::cell));
      }
    }
  }

  /** An apostrophe keeps a spreadsheet from running a name as a formula. */
  private static String cell(Object value) {
    if (value instanceof Double number) {
      return Double.isNaN(number)
          ? ""
          : Double.isInfinite(number) ? "inf" : Numbers.significant(number, DIGITS);
    }
    String text = value.toString();
    return value instanceof String && !text.isEmpty() && "=+-@\t\r".indexOf(text.charAt(0)) >= 0
        ? "'" + text
        : text;
  }
}
