package id.kokoh.adapters.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;

import id.kokoh.adapters.csv.Sheet;
import id.kokoh.adapters.files.FileErrors;
import id.kokoh.model.BadInputException;
import id.kokoh.model.Numbers;
import id.kokoh.model.Origin;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Scanner;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ExcelReaderException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;

/** Reads a table from a workbook. */
public final class WorkbookCells {
  private static final int MOST_CELLS = 2_000_000;

  private static final Pattern MERGED =
      Pattern.compile("mergeCell ref=\"([A-Z]+(\\d+):[A-Z]+(\\d+))");

  private WorkbookCells() {}

  /** Of the one sheet that has the key column. A formula counts by its saved result. */
  public static Sheet read(Path file, Sheet.Column key) {
    try (ReadableWorkbook book = new ReadableWorkbook(file.toFile())) {
      Map<String, Sheet> found = new LinkedHashMap<>();
      for (org.dhatim.fastexcel.reader.Sheet sheet : book.getSheets().toList()) {
        try (Stream<Row> rows = sheet.openStream()) {
          Sheet.of(file, cells(file, rows.iterator()), key)
              .ifPresent(
                  table -> {
                    refuseMergedRows(file, sheet.getIndex(), table);
                    found.put(sheet.getName(), table);
                  });
        }
      }
      if (found.size() > 1) {
        throw new BadInputException(
            Origin.of(file),
            "several sheets have a column '"
                + key.name()
                + "': "
                + String.join(", ", found.keySet())
                + "; keep one");
      }
      return found.values().stream().findFirst().orElseThrow(() -> Sheet.noHeader(file, key));
    } catch (IOException e) {
      throw new BadInputException(
          Origin.of(file), "cannot be read as a workbook: " + FileErrors.describe(e));
    } catch (ExcelReaderException
        | UncheckedIOException
        | IllegalArgumentException
        | IndexOutOfBoundsException e) {
      throw new BadInputException(
          Origin.of(file), "cannot be read as a workbook: " + e.getMessage());
    }
  }

  /**
   * Only the first of some merged cells has their value, and the library does not tell of the
   * others.
   */
  private static void refuseMergedRows(Path file, int index, Sheet table) {
    int first =
        table.rows().stream()
            .mapToInt(row -> row.origin().line())
            .findFirst()
            .orElse(Integer.MAX_VALUE);
    try (ZipFile zip = new ZipFile(file.toFile())) {
      ZipEntry part = zip.getEntry("xl/worksheets/sheet" + (index + 1) + ".xml");
      try (Scanner text =
          new Scanner(
              part == null ? InputStream.nullInputStream() : zip.getInputStream(part), UTF_8)) {
        text.findAll(MERGED)
            .filter(
                range ->
                    Integer.parseInt(range.group(3)) >= first
                        && !range.group(2).equals(range.group(3)))
            .findFirst()
            .ifPresent(
                range -> {
                  throw new BadInputException(
                      new Origin(file.toString(), Integer.parseInt(range.group(2))),
                      "the cells " + range.group(1) + " are merged; give each row its own value");
                });
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<Sheet.Row> cells(Path file, Iterator<Row> rows) {
    List<Sheet.Row> all = new ArrayList<>();
    for (int count = 0; rows.hasNext(); ) {
      Row row = rows.next();
      Origin origin = new Origin(file.toString(), row.getRowNum());
      List<String> cells =
          row.stream().map(cell -> cell == null ? "" : text(cell, origin)).toList();
      if (cells.stream().anyMatch(cell -> !cell.isEmpty())) {
        all.add(new Sheet.Row(origin, cells));
        count += cells.size();
      }
      if (count > MOST_CELLS) {
        throw new BadInputException(origin, "the sheet has more than " + MOST_CELLS + " cells");
      }
    }
    return all;
  }

  private static String text(Cell cell, Origin origin) {
    if (cell.getType() == CellType.ERROR
        || (cell.getFormula() != null && cell.getRawValue() == null)) {
      throw new BadInputException(
          origin,
          "cell " + cell.getAddress() + " has an error, or a formula that has not been calculated");
    }
    return cell.getValue() instanceof BigDecimal number
        ? Numbers.significant(number.doubleValue(), 12)
        : cell.getText().replace('\u00a0', ' ').strip();
  }
}
