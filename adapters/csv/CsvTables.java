package id.kokoh.adapters.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import id.kokoh.model.Numbers;
import id.kokoh.report.Table;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;

/** Writes tables as CSV in UTF-8, with commas and decimal points. */
public final class CsvTables {
  private static final int DIGITS = 7;
  private static final int BUFFER = 1 << 16;

  /** Names and clauses come thousands of times, so each is quoted once. */
  private final Map<String, byte[]> quoted = new HashMap<>(Map.of("", new byte[0]));

  private CsvTables() {}

  public static void write(Table table, Path file) throws IOException {
    CsvTables csv = new CsvTables();
    try (OutputStream out = Files.newOutputStream(file)) {
      ByteBuffer buffer = csv.line(table.columns(), ByteBuffer.allocate(2 * BUFFER));
      for (Iterator<List<Object>> rows = table.rows().get().iterator(); rows.hasNext(); ) {
        buffer = csv.line(rows.next(), buffer);
        if (buffer.position() > BUFFER) {
          out.write(buffer.array(), 0, buffer.position());
          buffer.clear();
        }
      }
      out.write(buffer.array(), 0, buffer.position());
    }
  }

  /** Returns the buffer, or a larger one. */
  private ByteBuffer line(List<?> cells, ByteBuffer buffer) {
    ByteBuffer room = buffer;
    for (int i = 0; i < cells.size(); i++) {
      byte[] cell = bytes(cells.get(i));
      room =
          room.remaining() > cell.length
              ? room
              : ByteBuffer.allocate(2 * (room.capacity() + cell.length)).put(room.flip());
      room.put(cell).put((byte) (i + 1 < cells.size() ? ',' : '\n'));
    }
    return room;
  }

  private byte[] bytes(Object cell) {
    if (cell instanceof Double number) {
      return (number.isNaN()
              ? ""
              : number.isInfinite() ? "inf" : Numbers.significant(number, DIGITS))
          .getBytes(UTF_8);
    }
    return cell instanceof Number
        ? cell.toString().getBytes(UTF_8)
        : quoted.computeIfAbsent(cell.toString(), CsvTables::quote);
  }

  /** An apostrophe keeps a spreadsheet from running a name as a formula. */
  private static byte[] quote(String text) {
    return CSVFormat.DEFAULT
        .format("=+-@\t\r".indexOf(text.charAt(0)) >= 0 ? "'" + text : text)
        .getBytes(UTF_8);
  }
}
