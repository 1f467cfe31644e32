package id.kokoh.adapters.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import id.kokoh.model.Numbers;
import java.io.IOException;
import java.io.OutputStream;

/** A buffer for the millions of short cells of a table, which takes no lock and makes no text. */
public final class CellStream {
  private static final int DIGITS = 7;

  private final OutputStream out;
  private final byte[] buffer = new byte[1 << 16];
  private int size;

  public CellStream(OutputStream out) {
    this.out = out;
  }

  public void write(byte[] bytes) throws IOException {
    if (size + bytes.length > buffer.length) {
      flush();
    }
    if (bytes.length > buffer.length) {
      out.write(bytes);
    } else {
      System.arraycopy(bytes, 0, buffer, size, bytes.length);
      size += bytes.length;
    }
  }

  public void write(char ascii) throws IOException {
    if (size == buffer.length) {
      flush();
    }
    buffer[size++] = (byte) ascii;
  }

  public void write(String text) throws IOException {
    write(text.getBytes(UTF_8));
  }

  /** A finite number, to seven digits. */
  public void write(double number) throws IOException {
    if (!Numbers.isUsual(number, DIGITS)) {
      write(Numbers.significant(number, DIGITS));
      return;
    }
    if (size + Numbers.LONGEST_USUAL > buffer.length) {
      flush();
    }
    size = Numbers.writeUsual(number, DIGITS, buffer, size);
  }

  /** Hands on what it holds. */
  public void flush() throws IOException {
    out.write(buffer, 0, size);
    size = 0;
  }
}
