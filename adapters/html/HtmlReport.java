package id.kokoh.adapters.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableList;
import com.google.common.hash.Hashing;
import com.samskivert.mustache.Escapers;
import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.MustacheException;
import id.kokoh.adapters.files.TextFiles;
import id.kokoh.adapters.files.Version;
import id.kokoh.adapters.json.JsonText;
import id.kokoh.drawing.Drawing;
import id.kokoh.page.PortfolioPage;
import id.kokoh.page.Report;
import id.kokoh.report.Fields;
import id.kokoh.report.Language;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/** Writes a page as one file that needs nothing else, and is allowed to ask for nothing else. */
public final class HtmlReport {
  private static final ImmutableList<String> SCRIPTS =
      ImmutableList.of(
          "common.js",
          "charts.js",
          "views.js",
          "turning.js",
          "interaction.js",
          "sheets.js",
          "start.js");
  private static final String D3 = "/META-INF/resources/webjars/d3/7.9.0/";
  private static final Pattern SAID = Pattern.compile("(?<=\\bsay\\()\\s*\"([^\"]*)\"");
  private static final int DIGITS = 6;

  private HtmlReport() {}

  public static void write(Report report, Path file) throws IOException {
    write("report", report.fields(Version.NUMBER), report.language(), SCRIPTS, "print.css", file);
  }

  public static void write(PortfolioPage page, Path file) throws IOException {
    write(
        "portfolio",
        page.fields(),
        page.language(),
        List.of("common.js", "portfolio.js"),
        "portfolio.css",
        file);
  }

  private static void write(
      String template,
      Fields fields,
      Language language,
      List<String> scripts,
      String style,
      Path file)
      throws IOException {
    String script =
        "/* D3\n"
            + resource(D3 + "LICENSE")
            + "*/\n"
            + resource(D3 + "dist/d3.min.js")
            + SAID.matcher(scripts.stream().map(HtmlReport::resource).collect(joining("\n")))
                .replaceAll(
                    said ->
                        Matcher.quoteReplacement(
                            JsonText.embedded(language.translate(said.group(1)), DIGITS)));
    Map<String, Object> values = values(fields);
    values.put("css", resource("report.css") + resource(style));
    values.put("script", script);
    values.put(
        "scriptHash",
        Base64.getEncoder()
            .encodeToString(
                Hashing.sha256().hashString(script.replace("\r\n", "\n"), UTF_8).asBytes()));
    values.put(
        "say",
        (Mustache.Lambda)
            (words, out) -> out.write(Escapers.HTML.escape(language.translate(words.execute()))));
    try (Writer out = Files.newBufferedWriter(file)) {
      Mustache.compiler()
          .emptyStringIsFalse(true)
          .withLoader(name -> new StringReader(resource(name + ".mustache")))
          .compile(resource(template + ".mustache"))
          .execute(values, out);
    } catch (MustacheException e) {
      if (e.getCause() instanceof IOException cause) {
        throw cause;
      }
      throw e;
    }
  }

  private static String resource(String name) {
    return TextFiles.resource(HtmlReport.class, name);
  }

  private static Map<String, Object> values(Fields fields) {
    Map<String, Object> values = new HashMap<>();
    fields
        .asMap()
        .forEach(
            (name, value) ->
                values.put(
                    name, name.endsWith("Json") ? JsonText.embedded(value, DIGITS) : value(value)));
    return values;
  }

  private static Object value(Object value) {
    if (value instanceof Fields fields) {
      return values(fields);
    }
    if (value instanceof List<?> items) {
      boolean heavy = !items.isEmpty() && items.get(0) instanceof Supplier;
      return (heavy ? items.parallelStream() : items.stream()).map(HtmlReport::value).toList();
    }
    if (value instanceof Supplier<?> data) {
      return packed(data.get());
    }
    return value instanceof Drawing drawing ? Svg.values(drawing) : value;
  }

  private static String packed(Object data) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    try (OutputStream out = new DeflaterOutputStream(bytes, deflater, 1 << 16)) {
      JsonText.write(data, DIGITS, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      deflater.end();
    }
    return Base64.getEncoder().encodeToString(bytes.toByteArray());
  }
}
