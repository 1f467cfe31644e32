package id.kokoh.adapters.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.Resources;
import id.kokoh.model.BadInputException;
import id.kokoh.model.Origin;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads text as people's editors save it. */
public final class TextFiles {
  private static final int MOST_MEGABYTES = 32;

  private TextFiles() {}

  /** Decodes UTF-16, UTF-8 with or without its mark, and failing those Windows-1252. */
  public static String read(Path file) {
    return read(file, MOST_MEGABYTES);
  }

  public static String read(Path file, int megabytes) {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes((megabytes << 20) + 1);
      if (bytes.length > (megabytes << 20)) {
        throw new BadInputException(
            Origin.of(file), "the file is larger than " + megabytes + " MB");
      }
      String text = decode(bytes);
      return text.startsWith("\uFEFF") ? text.substring(1) : text;
    } catch (IOException e) {
      throw new BadInputException(Origin.of(file), "cannot be read: " + FileErrors.describe(e));
    }
  }

  /** A file that ships with Kokoh. */
  public static String resource(Class<?> beside, String name) {
    try {
      return Resources.toString(Resources.getResource(beside, name), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String decode(byte[] bytes) {
    if (bytes.length >= 2
        && ((bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE) || bytes[1] == 0)) {
      return new String(bytes, StandardCharsets.UTF_16LE);
    }
    if (bytes.length >= 2
        && ((bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF) || bytes[0] == 0)) {
      return new String(bytes, StandardCharsets.UTF_16BE);
    }
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException notUtf8) {
      return new String(bytes, Charset.forName("windows-1252"));
    }
  }
}
