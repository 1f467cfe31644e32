package id.kokoh.adapters.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;
import com.google.common.collect.Iterators;
import com.google.common.xml.XmlEscapers;
import id.kokoh.report.Table;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Writes tables as the sheets of one workbook. Text is stored as text, and never as a formula.
 *
 * <p>fastexcel, which reads workbooks here, took longer to write a tall building's checks than they
 * take to make.
 */
public final class Workbooks {
  /** A longer table goes on in another sheet. */
  private static final int MOST_ROWS = 1_000_000;

  static final String HEAD = "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";
  private static final String SCHEMAS = "http://schemas.openxmlformats.org/";
  static final String MAIN = SCHEMAS + "spreadsheetml/2006/main";
  private static final String RELATIONS = SCHEMAS + "officeDocument/2006/relationships";
  private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

  /** Style 1 is bold. */
  private static final String STYLES =
      """
      <fonts><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
      <fills><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
      <borders><border/></borders><cellStyleXfs><xf/></cellStyleXfs>
      <cellXfs><xf xfId="0"/><xf fontId="1" xfId="0" applyFont="1"/></cellXfs>
      <cellStyles><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
      """;

  private static final Pattern ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

  private final ZipOutputStream zip;
  private final List<String> sheets = new ArrayList<>();

  private Workbooks(ZipOutputStream zip) {
    this.zip = zip;
  }

  public static void write(List<Table> tables, Path file) throws IOException {
    try (ZipOutputStream zip =
        new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file), 1 << 16))) {
      zip.setLevel(Deflater.BEST_SPEED);
      new Workbooks(zip).add(tables);
    }
  }

  private void add(List<Table> tables) throws IOException {
    SheetWriter writer = new SheetWriter(zip);
    for (Table table : tables) {
      Iterator<List<Object>> rows = table.rows().get().iterator();
      for (int part = 1; part == 1 || rows.hasNext(); part++) {
        sheets.add(table.name() + (part > 1 ? " " + part : ""));
        zip.putNextEntry(new ZipEntry("xl/worksheets/sheet" + sheets.size() + ".xml"));
        writer.write(table.columns(), Iterators.limit(rows, MOST_ROWS));
      }
    }
    part(
        "xl/sharedStrings.xml",
        "sst",
        MAIN,
        writer.texts().stream()
            .map(text -> "<si><t xml:space=\"preserve\">" + escaped(text) + "</t></si>")
            .collect(joining()));
    part("xl/styles.xml", "styleSheet", MAIN, STYLES);
    part(
        "xl/workbook.xml",
        "workbook",
        MAIN,
        "<sheets xmlns:r=\""
            + RELATIONS
            + "\">"
            + eachSheet(
                n ->
                    "<sheet name=\""
                        + escaped(sheets.get(n - 1))
                        + "\" sheetId=\""
                        + n
                        + "\" r:id=\"sheet"
                        + n
                        + "\"/>")
            + "</sheets>");
    part(
        "xl/_rels/workbook.xml.rels",
        "Relationships",
        SCHEMAS + "package/2006/relationships",
        eachSheet(n -> relation("sheet" + n, "worksheet", "worksheets/sheet" + n + ".xml"))
            + relation("texts", "sharedStrings", "sharedStrings.xml")
            + relation("styles", "styles", "styles.xml"));
    part(
        "_rels/.rels",
        "Relationships",
        SCHEMAS + "package/2006/relationships",
        relation("book", "officeDocument", "xl/workbook.xml"));
    part(
        "[Content_Types].xml",
        "Types",
        SCHEMAS + "package/2006/content-types",
        "<Default Extension=\"rels\""
            + " ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/>"
            + type("workbook", "sheet.main")
            + type("sharedStrings", "sharedStrings")
            + type("styles", "styles")
            + eachSheet(n -> type("worksheets/sheet" + n, "worksheet")));
  }

  private String eachSheet(IntFunction<String> text) {
    return IntStream.rangeClosed(1, sheets.size()).mapToObj(text).collect(joining());
  }

  private static String relation(String id, String type, String target) {
    return "<Relationship Id=\""
        + id
        + "\" Type=\""
        + RELATIONS
        + "/"
        + type
        + "\" Target=\""
        + target
        + "\"/>";
  }

  private static String type(String part, String type) {
    return "<Override PartName=\"/xl/" + part + ".xml\" ContentType=\"" + TYPE + type + "+xml\"/>";
  }

  /** A cell holds 32,767 characters, and reads _x0041_ as an escape of its own. */
  private static String escaped(String text) {
    return XmlEscapers.xmlAttributeEscaper()
        .escape(ESCAPE.matcher(Ascii.truncate(text, 32_767, "...")).replaceAll("_x005F_"));
  }

  private void part(String name, String root, String namespace, String contents)
      throws IOException {
    zip.putNextEntry(new ZipEntry(name));
    zip.write(
        (HEAD + "<" + root + " xmlns=\"" + namespace + "\">" + contents + "</" + root + ">")
            .getBytes(UTF_8));
  }
}
