package id.kokoh.adapters.csv;

import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import id.kokoh.adapters.files.Spelling;
import id.kokoh.adapters.files.TextFiles;
import id.kokoh.model.BadInputException;
import id.kokoh.model.Numbers;
import id.kokoh.model.Origin;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * A CSV file as people save it: with commas, semicolons or tabs, decimal commas, a title above the
 * header, blank rows, and headers in either language with units after them or under them.
 */
public final class Sheet {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+([.,]\\d*)?|[.,]\\d+)([eE][-+]?\\d+)?");
  private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern UNIT = Pattern.compile("[(\\[](.*)[)\\]]");

  private static final Pattern UNIT_ALONE =
      Pattern.compile("(?i)|-|\\(.*\\)|[cm]?m|m/s|[km]pa|kgf?/cm[2²]|(t|kn)/m[2²]|%");

  /** A column's names in both languages, and the units that its header may state. */
  public record Column(
      String name, ImmutableList<String> aliases, ImmutableMap<String, Double> units) {
    public Column(String name, String aliases, ImmutableMap<String, Double> units) {
      this(name, ImmutableList.copyOf(Splitter.on(' ').split(aliases)), units);
    }
  }

  private final Path file;
  private final char delimiter;
  private final Row header;
  private final List<Row> rows;

  private Sheet(Path file, char delimiter, Row header, List<Row> rows) {
    this.file = file;
    this.delimiter = delimiter;
    this.header = header;
    this.rows = rows;
  }

  /** The header is the first row that has one of the key columns and another cell beside it. */
  public static Sheet read(Path file, Column... keys) {
    String text = TextFiles.read(file);
    for (char delimiter : new char[] {';', '\t', ','}) {
      Optional<Sheet> sheet = find(file, delimiter, rows(file, text, delimiter), keys);
      if (sheet.isPresent()) {
        return sheet.get();
      }
    }
    throw noHeader(file, keys);
  }

  /** Of a workbook's cells, whose numbers have decimal points. */
  public static Optional<Sheet> of(Path file, List<Row> rows, Column... keys) {
    return find(file, ',', rows, keys);
  }

  private static Optional<Sheet> find(Path file, char delimiter, List<Row> rows, Column... keys) {
    return IntStream.range(0, rows.size())
        .filter(
            i ->
                rows.get(i).cells.stream().filter(cell -> !cell.isEmpty()).count() > 1
                    && Arrays.stream(keys).anyMatch(key -> !indexes(rows.get(i), key).isEmpty()))
        .mapToObj(
            i ->
                i + 1 < rows.size()
                        && rows.get(i + 1).cells.stream().allMatch(UNIT_ALONE.asMatchPredicate())
                    ? new Sheet(
                        file,
                        delimiter,
                        withUnits(rows.get(i), rows.get(i + 1)),
                        rows.subList(i + 2, rows.size()))
                    : new Sheet(file, delimiter, rows.get(i), rows.subList(i + 1, rows.size())))
        .findFirst();
  }

  private static Row withUnits(Row header, Row units) {
    return new Row(
        header.origin,
        IntStream.range(0, header.cells.size())
            .mapToObj(
                i -> {
                  String unit =
                      i < units.cells.size()
                          ? units.cells.get(i).replaceAll("[()\\[\\]-]", "").strip()
                          : "";
                  return unit.isEmpty()
                      ? header.cells.get(i)
                      : UNIT.matcher(header.cells.get(i)).replaceAll("") + " (" + unit + ")";
                })
            .toList());
  }

  public static BadInputException noHeader(Path file, Column... keys) {
    return new BadInputException(
        Origin.of(file),
        "no header row was found with a column '" + keys[0].name + "' and another beside it");
  }

  public List<String> titles() {
    return header.cells;
  }

  /** Whether the column at a place is this one. */
  public boolean is(int index, Column column) {
    return indexes(header, column).contains(index);
  }

  /** Whether a number's mark could be for decimals or for thousands. */
  public boolean isAmbiguous(String digits) {
    return THOUSANDS.matcher(digits).matches() && (delimiter != ',' || digits.contains(","));
  }

  private static List<Row> rows(Path file, String text, char delimiter) {
    List<Row> rows = new ArrayList<>();
    try (CSVParser parser =
        CSVParser.parse(
            text,
            CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setLenientEof(true)
                .setTrailingData(true)
                .setIgnoreSurroundingSpaces(true)
                .get())) {
      for (CSVRecord record : parser) {
        List<String> cells =
            record.stream().map(cell -> cell.replace('\u00a0', ' ').strip()).toList();
        if (cells.stream().anyMatch(cell -> !cell.isEmpty())) {
          rows.add(
              new Row(new Origin(file.toString(), (int) parser.getCurrentLineNumber()), cells));
        }
      }
    } catch (IOException | UncheckedIOException e) {
      throw new BadInputException(Origin.of(file), "not valid CSV: " + e.getMessage());
    }
    return rows;
  }

  private static List<Integer> indexes(Row header, Column column) {
    return IntStream.range(0, header.cells.size())
        .filter(
            i -> column.aliases.contains(plain(UNIT.matcher(header.cells.get(i)).replaceAll(""))))
        .boxed()
        .toList();
  }

  private static String plain(String text) {
    return Ascii.toLowerCase(text).replace('²', '2').replaceAll("[^a-z0-9%]", "");
  }

  /** The rows under the header. */
  public List<Row> rows() {
    for (Row row : rows) {
      if (row.cells.stream().skip(header.cells.size()).anyMatch(cell -> !cell.isEmpty())) {
        throw new BadInputException(
            row.origin,
            "this row has more cells than the header; a decimal comma needs semicolons between the"
                + " cells");
      }
    }
    return rows;
  }

  public boolean has(Column column) {
    return !indexes(header, column).isEmpty();
  }

  public BadInputException problem(String cause) {
    return new BadInputException(new Origin(file.toString(), header.origin.line()), cause);
  }

  public String text(Row row, Column column) {
    List<Integer> filled =
        indexes(header, column).stream()
            .filter(i -> i < row.cells.size() && !row.cells.get(i).isEmpty())
            .toList();
    if (filled.size() > 1) {
      throw new BadInputException(
          row.origin,
          "two columns give "
              + column.name
              + ": '"
              + header.cells.get(filled.get(0))
              + "' and '"
              + header.cells.get(filled.get(1))
              + "'");
    }
    return filled.isEmpty() ? "" : row.cells.get(filled.get(0));
  }

  /** A number within a range, in the column's own unit; nothing if the cell is blank or a dash. */
  public OptionalDouble number(Row row, Column column, double least, double most) {
    String cell = text(row, column);
    if (cell.isEmpty() || cell.equals("-")) {
      return OptionalDouble.empty();
    }
    // A refusal, written ">50", counts as the number at which the test was stopped.
    String digits = (cell.startsWith(">") ? cell.substring(1).strip() : cell).replace('−', '-');
    if (!NUMBER.matcher(digits).matches()) {
      throw new BadInputException(row.origin, column.name + ": '" + cell + "' is not a number");
    }
    double scale = scale(column);
    double value = Double.parseDouble(digits.replace(',', '.')) * scale;
    if (isAmbiguous(digits) && 1000 * value <= most) {
      throw new BadInputException(
          row.origin,
          column.name
              + ": the mark in '"
              + cell
              + "' may be for decimals or for thousands; write it without a thousands mark, or with"
              + " fewer or more than three decimals");
    }
    if (value < least || value > most) {
      throw new BadInputException(
          row.origin,
          column.name
              + ": "
              + cell
              + " is outside the range "
              + Numbers.significant(least, 6)
              + " to "
              + Numbers.significant(most, 6));
    }
    return OptionalDouble.of(value);
  }

  double required(Row row, Column column, double least, double most) {
    return number(row, column, least, most)
        .orElseThrow(() -> new BadInputException(row.origin, column.name + " is missing"));
  }

  private double scale(Column column) {
    Matcher unit = UNIT.matcher(header.cells.get(indexes(header, column).get(0)));
    if (column.units.isEmpty() || !unit.find()) {
      return 1;
    }
    Double scale = column.units.get(plain(unit.group(1)));
    if (scale == null) {
      throw problem(
          "the unit of "
              + column.name
              + ", '"
              + unit.group(1)
              + "', is not one of "
              + String.join(", ", column.units.keySet()));
    }
    return scale;
  }

  /** A row that is not blank. */
  public record Row(Origin origin, List<String> cells) {}

  /** A column that is not understood would be dropped without a word. */
  void allowOnly(List<Column> columns) {
    for (int i = 0; i < header.cells.size(); i++) {
      int index = i;
      String title = header.cells.get(i);
      boolean used =
          !title.isEmpty()
              || rows.stream()
                  .anyMatch(row -> index < row.cells.size() && !row.cells.get(index).isEmpty());
      if (used && columns.stream().noneMatch(column -> indexes(header, column).contains(index))) {
        throw problem(
            "unknown column '"
                + title
                + "'"
                + Spelling.hint(title, columns.stream().map(Column::name).toList()));
      }
    }
  }
}
