package id.kokoh.adapters.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.Iterators;
import com.google.common.collect.Lists;
import id.kokoh.adapters.files.CellStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Writes the sheets of a workbook, and numbers the texts that they share. */
final class SheetWriter {
  private static final byte[] BLANK = "<c/>".getBytes(UTF_8);
  private static final byte[] BEFORE_NUMBER = "<c><v>".getBytes(UTF_8);
  private static final byte[] AFTER_NUMBER = "</v></c>".getBytes(UTF_8);
  private static final byte[] BEFORE_ROW = "</row><row r=\"".getBytes(UTF_8);

  /** Widths come before the rows, so the first of those decide them. */
  private static final int MEASURED_ROWS = 4096;

  private static final int WIDEST = 48;

  private final CellStream out;

  /** The cell for each text. */
  private final Map<String, byte[]> cells = new LinkedHashMap<>();

  SheetWriter(OutputStream out) {
    this.out = new CellStream(out);
  }

  /** In the order of their numbers. */
  Set<String> texts() {
    return cells.keySet();
  }

  void write(List<String> columns, Iterator<List<Object>> rows) throws IOException {
    List<List<Object>> first = Lists.newArrayList(Iterators.limit(rows, MEASURED_ROWS));
    out.write(
        Workbooks.HEAD
            + "<worksheet xmlns=\""
            + Workbooks.MAIN
            + "\"><sheetViews><sheetView workbookViewId=\"0\"><pane ySplit=\"1\""
            + " topLeftCell=\"A2\" activePane=\"bottomLeft\""
            + " state=\"frozen\"/></sheetView></sheetViews><cols>");
    for (int column = 0; column < columns.size(); column++) {
      int width = Math.max(9, columns.get(column).length() + 2);
      for (List<Object> row : first) {
        width = row.get(column) instanceof String text ? Math.max(width, text.length()) : width;
      }
      out.write(
          "<col min=\""
              + (column + 1)
              + "\" max=\""
              + (column + 1)
              + "\" width=\""
              + Math.min(WIDEST, width + 1)
              + "\" customWidth=\"1\"/>");
    }
    out.write("</cols><sheetData><row r=\"1\">");
    for (String title : columns) {
      out.write(new String(text(title), UTF_8).replace("<c", "<c s=\"1\""));
    }
    Iterator<List<Object>> all = Iterators.concat(first.iterator(), rows);
    for (int number = 2; all.hasNext(); number++) {
      out.write(BEFORE_ROW);
      out.write((double) number);
      out.write('"');
      out.write('>');
      for (Object value : all.next().toArray()) {
        cell(value);
      }
    }
    out.write("</row></sheetData></worksheet>");
    out.flush();
  }

  private void cell(Object value) throws IOException {
    if (!(value instanceof Number number)) {
      out.write(text(value.toString()));
    } else if (Double.isFinite(number.doubleValue())) {
      out.write(BEFORE_NUMBER);
      out.write(number.doubleValue());
      out.write(AFTER_NUMBER);
    } else {
      out.write(text(Double.isNaN(number.doubleValue()) ? "" : "inf"));
    }
  }

  private byte[] text(String text) {
    byte[] cell = text.isEmpty() ? BLANK : cells.get(text);
    if (cell == null) {
      cell = ("<c t=\"s\"><v>" + cells.size() + "</v></c>").getBytes(UTF_8);
      cells.put(text, cell);
    }
    return cell;
  }
}
