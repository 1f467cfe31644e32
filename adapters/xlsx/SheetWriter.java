package id.kokoh.adapters.xlsx;

import com.google.common.collect.Iterators;
import com.google.common.collect.Lists;
import id.kokoh.model.Numbers;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Writes the sheets of a workbook, and numbers the texts that they share. */
final class SheetWriter {
  private static final int DIGITS = 7;
  private static final int BUFFER = 1 << 16;

  /** Widths come before the rows, so the first of those decide them. */
  private static final int MEASURED_ROWS = 4096;

  private static final int WIDEST = 48;

  private final OutputStream out;
  private final StringBuilder xml = new StringBuilder(2 * BUFFER);

  /** The end of the cell for each text. */
  private final Map<String, String> cells = new LinkedHashMap<>();

  SheetWriter(OutputStream out) {
    this.out = out;
  }

  /** In the order of their numbers. */
  Set<String> texts() {
    return cells.keySet();
  }

  void write(List<String> columns, Iterator<List<Object>> rows) throws IOException {
    List<List<Object>> first = Lists.newArrayList(Iterators.limit(rows, MEASURED_ROWS));
    xml.append(Workbooks.HEAD)
        .append(
            "<worksheet xmlns=\""
                + Workbooks.MAIN
                + "\"><sheetViews><sheetView workbookViewId=\"0\"><pane ySplit=\"1\""
                + " topLeftCell=\"A2\" activePane=\"bottomLeft\""
                + " state=\"frozen\"/></sheetView></sheetViews><cols>");
    for (int column = 0; column < columns.size(); column++) {
      int width = Math.max(9, columns.get(column).length() + 2);
      for (List<Object> row : first) {
        width = row.get(column) instanceof String text ? Math.max(width, text.length()) : width;
      }
      xml.append(
          "<col min=\""
              + (column + 1)
              + "\" max=\""
              + (column + 1)
              + "\" width=\""
              + Math.min(WIDEST, width + 1)
              + "\" customWidth=\"1\"/>");
    }
    xml.append("</cols><sheetData><row r=\"1\">");
    columns.forEach(title -> text("<c s=\"1\"", title));
    Iterator<List<Object>> all = Iterators.concat(first.iterator(), rows);
    for (int number = 2; all.hasNext(); number++) {
      xml.append("</row><row r=\"").append(number).append("\">");
      all.next().forEach(this::cell);
      if (xml.length() > BUFFER) {
        flush();
      }
    }
    xml.append("</row></sheetData></worksheet>");
    flush();
  }

  private void cell(Object value) {
    if (!(value instanceof Number number)) {
      text("<c", value.toString());
    } else if (Double.isFinite(number.doubleValue())) {
      xml.append("<c><v>")
          .append(Numbers.significant(number.doubleValue(), DIGITS))
          .append("</v></c>");
    } else {
      text("<c", Double.isNaN(number.doubleValue()) ? "" : "inf");
    }
  }

  private void text(String start, String text) {
    String end = text.isEmpty() ? "/>" : cells.get(text);
    if (end == null) {
      end = " t=\"s\"><v>" + cells.size() + "</v></c>";
      cells.put(text, end);
    }
    xml.append(start).append(end);
  }

  /** All of it is ASCII. */
  private void flush() throws IOException {
    out.write(xml.toString().getBytes(StandardCharsets.ISO_8859_1));
    xml.setLength(0);
  }
}
