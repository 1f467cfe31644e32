package id.kokoh.adapters.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import id.kokoh.model.Numbers;
import id.kokoh.report.Fields;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Writes a tree of {@link Fields}, lists, text, numbers and flags. What is absent or NaN is null.
 */
public final class JsonText {
  private static final int DIGITS = 10;
  private static final JsonFactory FACTORY = new JsonFactory();

  private JsonText() {}

  public static String of(Fields fields) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = FACTORY.createGenerator(text)) {
      json.setPrettyPrinter(
          new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n")));
      write(json, fields, DIGITS);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text + "\n";
  }

  /** On one line, to so many digits, and with nothing in it that could end an HTML script. */
  public static String embedded(Object value, int digits) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = FACTORY.createGenerator(text)) {
      write(json, value, digits);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString().replace("<", "\\u003c");
  }

  private static void write(JsonGenerator json, Object value, int digits) throws IOException {
    if (value instanceof String text) {
      json.writeString(text);
    } else if (value instanceof Integer whole) {
      json.writeNumber(whole);
    } else if (value instanceof Fields fields) {
      json.writeStartObject();
      for (Map.Entry<String, Object> field : fields.asMap().entrySet()) {
        json.writeFieldName(field.getKey());
        write(json, field.getValue(), digits);
      }
      json.writeEndObject();
    } else if (value instanceof Collection<?> items) {
      json.writeStartArray();
      for (Object item : items) {
        write(json, item, digits);
      }
      json.writeEndArray();
    } else if (value instanceof Optional<?> optional) {
      write(json, optional.isPresent() ? optional.get() : Double.NaN, digits);
    } else if (value instanceof OptionalDouble optional) {
      write(json, optional.orElse(Double.NaN), digits);
    } else if (value instanceof Number number) {
      json.writeNumber(
          Double.isFinite(number.doubleValue())
              ? Numbers.significant(number.doubleValue(), digits)
              : "null");
    } else if (value instanceof Boolean flag) {
      json.writeBoolean(flag);
    } else {
      json.writeString(value.toString());
    }
  }
}
