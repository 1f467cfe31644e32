package id.kokoh.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVRecord;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What goes beside the report: the workbook, the drawings, and a sheet in the terminal. */
class ReportFilesTest {
  @TempDir static Path out;
  private static Run sheet;

  @BeforeAll
  static void check() {
    sheet =
        Run.of(
            "check",
            "examples/lecture-hall.yaml",
            "--out",
            out,
            "--lang",
            "id",
            "--member",
            "a/1-b/1@l1");
  }

  @Test
  void theTerminalShowsOneMembersCalculation() {
    // As,min = 1.4 × 400 × 736 / 420.
    assertThat(sheet.status()).isEqualTo(1);
    assertThat(sheet.out())
        .startsWith("A/1-B/1@L1: tidak memenuhi")
        .contains(
            "Spasi sengkang balok (beam.hoop-spacing)",
            "150 mm / 132 mm = 1,14",
            "max(0,25√30; 1,4) × 400 × 736 / 420 = 981,3 mm²");
  }

  @Test
  void anUnknownMemberIsRefusedWithTheNearestName(@TempDir Path elsewhere) {
    Run run =
        Run.of("check", "examples/lecture-hall.yaml", "--out", elsewhere, "--member", "A/1@Rof");

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("lecture-hall.yaml", "'A/1@Rof'", "'A/1@Roof'");
  }

  @Test
  void theWorkbookHasTheTablesWithNumbersAsNumbers() throws IOException {
    List<CSVRecord> csv = Run.csv(out.resolve("checks.csv"));
    try (ReadableWorkbook book = new ReadableWorkbook(out.resolve("results.xlsx").toFile())) {
      assertThat(book.getSheets().map(sheet -> sheet.getName()))
          .contains("checks", "storeys", "modes", "floors", "laps");
      List<Row> rows = book.findSheet("checks").orElseThrow().read();

      int row = Iterables.indexOf(csv, each -> each.get("check").equals("beam.flexure"));
      assertThat(rows).hasSize(csv.size() + 1);
      assertThat(rows.get(row + 1).getCell(6).getType()).isEqualTo(CellType.NUMBER);
      assertThat(rows.get(row + 1).getCell(6).asNumber())
          .isEqualByComparingTo(csv.get(row).get("demand"));
    }
  }

  @Test
  void theDrawingsHaveEveryBarAndZoneAtFullSize() throws IOException {
    List<List<String>> pairs =
        Lists.partition(
            Files.readAllLines(out.resolve("details.dxf"), StandardCharsets.US_ASCII), 2);

    assertThat(pairs)
        .allSatisfy(pair -> assertThat(pair.get(0)).containsOnlyDigits())
        .endsWith(List.of("0", "EOF"));
    // B1 has eight D22 at its supports and four at midspan; a quarter of its 7100 is 1775.
    assertThat(pairs).filteredOn(List.of("40", "11")::equals).hasSize(12);
    assertThat(pairs)
        .contains(
            List.of("1", "ln = 7100"), List.of("1", "1775"), List.of("1", "lo = 900; 8D13-100"));
  }
}
