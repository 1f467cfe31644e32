package id.kokoh.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import id.kokoh.adapters.files.Folders;
import id.kokoh.testing.Browser;
import id.kokoh.testing.Models;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;

class BatchTest {
  /** 100 t on a weightless cantilever, on the plateau of its spectrum: V = SDS W / 2.5. */
  static final String MAST =
      """
      kokoh: 1
      site: {class: SD, hazard: {2012: {sds: 0.2, sd1: 0.19, s1: 0.1}, 2019: {sds: 0.3, sd1: 0.19, s1: 0.1}}}
      seismic: {risk-category: II, system: cantilever-SRPMK}
      concrete: {C: {fc: 30, weight: 0}}
      analysis: {diaphragm: none}
      steel: {main: 420, transverse: 420}
      storeys: [{name: L1, height: 3}]
      point-loads: [{at: [0, 0], dead: 0, mass: 100 t}]
      sections: {K: {b: 700, h: 700, cover: 40, bars: 16D25, hoops: 5D13-100}}
      columns: [{at: [0, 0], section: K}]
      """;

  @TempDir Path folder;
  private Path out;

  @BeforeEach
  void writeModel() throws IOException {
    out = folder.resolve("out");
    Files.writeString(folder.resolve("mast.yaml"), MAST);
  }

  private Path portfolio(String text) throws IOException {
    return Files.writeString(folder.resolve("list.csv"), text);
  }

  private Run batch(Object... more) {
    return Run.of(Stream.concat(Stream.of("batch", "--out", out), Stream.of(more)).toArray());
  }

  private Map<String, CSVRecord> rows(String code) throws IOException {
    return Maps.uniqueIndex(
        Iterables.filter(Run.csv(out.resolve("summary.csv")), row -> row.get("code").equals(code)),
        row -> row.get("building"));
  }

  private static double number(CSVRecord row, String column) {
    return Double.parseDouble(row.get(column));
  }

  @Test
  void rowsChangeTheirModelAndShareARunWhereTheyCan() throws IOException {
    Run run =
        batch(
            portfolio(
                """
                building,model,sds,sd1,fc,#owner
                as drawn,mast.yaml,,,,=1+1
                stronger ground,mast.yaml,0.45,0.3,,
                weaker concrete,mast.yaml,,,22.5,
                """),
            "--codes",
            "2012,2019");

    assertThat(run.err()).contains("3 to run", "Frames solved: 2.");
    Map<String, CSVRecord> rows = rows("2019");
    assertThat(number(rows.get("as drawn"), "shearX")).isCloseTo(0.3 * 980.665 / 2.5, within(0.1));
    assertThat(number(rows.get("stronger ground"), "shearX"))
        .isCloseTo(0.45 * 980.665 / 2.5, within(0.1));
    assertThat(rows("2012").get("stronger ground").get("reason")).contains("but none for 2012");
    assertThat(number(rows("2012").get("as drawn"), "shearX"))
        .isCloseTo(0.2 * 980.665 / 2.5, within(0.1));
    assertThat(
            number(rows.get("weaker concrete"), "periodX")
                / number(rows.get("as drawn"), "periodX"))
        .isCloseTo(Math.pow(30 / 22.5, 0.25), within(0.01));
    assertThat(rows.get("as drawn").get("#owner")).isEqualTo("'=1+1");
    assertThat(Files.readString(out.resolve("summary.csv"))).startsWith("building,code,verdict,");
  }

  @Test
  void theShareIsTheEarthquakeUnderWhichItWouldJustPass() throws IOException {
    batch(
        portfolio(
"""
building,model,sds,sd1
strong,mast.yaml,2,1.9
stronger,mast.yaml,4,3.8
weak,mast.yaml,,
"""));
    Map<String, CSVRecord> rows = rows("2019");

    // With no gravity load, every force is in proportion to the earthquake.
    assertThat(rows.keySet()).containsExactly("stronger", "strong", "weak");
    assertThat(rows.get("strong").get("governs")).isEqualTo("column.interaction");
    assertThat(number(rows.get("strong"), "share"))
        .isCloseTo(1 / number(rows.get("strong"), "worstRatio") - 0.005, within(0.006));
    assertThat(number(rows.get("stronger"), "share"))
        .isCloseTo(number(rows.get("strong"), "share") / 2, within(0.01));
    assertThat(rows.get("weak").get("share")).isEqualTo("1");
  }

  @Test
  void aBuildingWithoutBarsHasNoShare() throws IOException {
    batch(
        Files.writeString(
            folder.resolve("bare.yaml"),
            Models.edit(MAST, ", cover: 40, bars: 16D25, hoops: 5D13-100", "")));
    assertThat(rows("2019").get("bare").toMap())
        .containsEntry("verdict", "incomplete")
        .containsEntry("share", "")
        .containsEntry("shareNote", "some strengths are unchecked");
  }

  @Test
  void whatCannotRunIsARowWithItsReason() throws IOException {
    Run run =
        batch(
            portfolio(
                """
                building;model;fc;concrete.C35.fc;supports;latitude;sections.K.b
                good;mast.yaml
                absent;none.yaml
                slip;mast.yaml;250
                misnamed;mast.yaml;;35
                unstable;mast.yaml;;;[{at: [0, 0], type: pinned}]
                half placed;mast.yaml;;;;-7,5
                doubtful;mast.yaml;;;;;1.250
                nameless
                """),
            "--codes",
            "2002,2019");

    assertThat(run.status()).isEqualTo(1);
    Map<String, String> reasons =
        Maps.transformValues(
            Maps.filterValues(rows("2019"), row -> row.get("verdict").equals("error")),
            row -> row.get("reason"));
    assertThat(reasons).hasSize(7).doesNotContainKey("good");
    Map.of(
            "absent",
            "no such file",
            "slip",
            "list.csv:4: concrete.C.fc: 250 MPa is outside",
            "misnamed",
            "no 'C35' under concrete",
            "unstable",
            "mechanism",
            "half placed",
            "go together",
            "doubtful",
            "thousands",
            "nameless",
            "names no model")
        .forEach((name, cause) -> assertThat(reasons.get(name)).contains(cause));
    assertThat(rows("2002").get("good").get("verdict")).isEqualTo("error");
  }

  @Test
  void aWrongListIsRefusedBeforeAnythingRuns() throws IOException {
    assertThat(batch(portfolio("model,clas\nmast.yaml,SE\n")).err())
        .contains("list.csv:1: unknown column 'clas'", "class");
    assertThat(batch(portfolio("model,name\nmast.yaml,A\nmast.yaml,A\n")).err())
        .contains("list.csv:3: the building 'A' is also at");
    assertThat(batch(Files.writeString(folder.resolve("list.xlsx"), "no workbook")).err())
        .contains("cannot be read as a workbook");
    assertThat(batch(folder, "--shard", "3/2").status()).isEqualTo(2);
    assertThat(out).doesNotExist();
  }

  @Test
  void aWorkbookAndAnIndonesianSheetAreReadAlike() throws IOException {
    batch(
        portfolio(
"""
building,model,sds,sd1,fc,latitude,longitude
A,mast.yaml,0.455,0.3,27.5,-7.125,110.5
"""));
    String clean = Files.readString(out.resolve("summary.csv"));
    Files.writeString(
        folder.resolve("list.csv"),
"""
Daftar gedung\r
\r
NAMA;Berkas;SDS (g);SD1;Mutu beton (MPa);Lintang;Bujur\r
A;mast.yaml;0,455;0,3;27,5;-7,125;110,5\r
;;\r
""",
        StandardCharsets.UTF_16);
    try (OutputStream file = Files.newOutputStream(folder.resolve("list.xlsx"));
        Workbook book = new Workbook(file, "test", null)) {
      book.newWorksheet("cover").value(0, 0, "Daftar gedung");
      Worksheet sheet = book.newWorksheet("list");
      List<String> titles =
          List.of("building", "model", "sds", "sd1", "fc", "latitude", "longitude");
      IntStream.range(0, 7).forEach(i -> sheet.value(2, i + 1, titles.get(i)));
      sheet.value(3, 1, "A");
      sheet.value(3, 2, "mast.yaml");
      IntStream.range(0, 5)
          .forEach(i -> sheet.value(3, i + 3, List.of(0.455, 0.3, 27.5, -7.125, 110.5).get(i)));
    }

    for (String name : List.of("list.csv", "list.xlsx")) {
      Folders.delete(out);
      batch(folder.resolve(name));
      assertThat(out.resolve("summary.csv")).hasContent(clean);
    }
  }

  @Test
  void onlyWhatHasChangedIsDoneAgain() throws IOException {
    Path models = Files.createDirectory(folder.resolve("models"));
    Files.writeString(models.resolve("a.yaml"), MAST);
    Files.writeString(models.resolve("b.yaml"), MAST + "schedule: bars.csv\n");
    Path bars =
        Files.writeString(
            models.resolve("bars.csv"),
            "section,cover,bars,end-hoops,middle-hoops\nK,40,16D25,5D13-100,5D13-100\n");

    assertThat(batch(models).status()).isZero();
    assertThat(batch(models).err()).contains("2 done before, 0 to run");
    Files.writeString(bars, Files.readString(bars).replace("16D25", "4D13"));
    assertThat(Run.of("merge", out).err()).contains("No result was found for 1");
    assertThat(batch(models).err()).contains("1 done before, 1 to run");
    assertThat(rows("2019").get("b").get("verdict")).isEqualTo("fail");
    Files.writeString(Folders.list(out.resolve("buildings")).get(0), "{\"key\":");
    assertThat(batch(models).err()).contains("1 done before, 1 to run");
    assertThat(batch(models, "--reports").err()).startsWith("2 to run");
    assertThat(Folders.list(out.resolve("reports")))
        .hasSize(2)
        .allMatch(each -> Files.exists(each.resolve("2019/report.html")));
    Folders.delete(Folders.list(out.resolve("reports")).get(0));
    assertThat(batch(models, "--reports").err()).contains("1 done before, 1 to run");
    assertThat(batch(models, "--codes", "2012").err()).startsWith("2 to run");
    assertThat(out.resolve("reports")).isEmptyDirectory();
  }

  private Path sweep(int rows) throws IOException {
    return portfolio(
        "model,fc\n"
            + IntStream.range(0, rows)
                .mapToObj(i -> "mast.yaml," + (4 + 2 * i) + "\n")
                .collect(joining()));
  }

  @Test
  void shardsAndAKilledRunGiveThePlainSummary() throws Exception {
    Path list = sweep(14);
    batch(list);
    byte[] plain = Files.readAllBytes(out.resolve("summary.csv"));

    List<Object> merge = new ArrayList<>(List.of("merge", "--out", folder.resolve("merged")));
    for (int shard = 1; shard <= 4; shard++) {
      out = folder.resolve("shard-" + shard);
      batch(list, "--shard", shard + "/4");
      assertThat(out.resolve("summary.csv")).doesNotExist();
      merge.add(out);
    }
    assertThat(Run.of(merge.toArray()).status()).isEqualTo(1);
    assertThat(folder.resolve("merged/summary.csv")).hasBinaryContent(plain);

    out = folder.resolve("killed");
    Process killed = start("batch", list, "--out", out, "--jobs", 1);
    while (killed.isAlive()
        && !(Files.exists(out.resolve("buildings"))
            && Folders.list(out.resolve("buildings")).size() >= 7)) {
      Thread.sleep(10);
    }
    killed.destroyForcibly().waitFor();
    assertThat(batch(list).err()).contains("done before");
    assertThat(out.resolve("summary.csv")).hasBinaryContent(plain);
  }

  private static Process start(Object... arguments) throws IOException {
    return new ProcessBuilder(
            Stream.concat(Main.command().stream(), Stream.of(arguments).map(Object::toString))
                .toList())
        .redirectErrorStream(true)
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .start();
  }

  private Path hangingSolver() throws IOException {
    Path solver =
        Files.writeString(
            folder.resolve("solver"),
            "#!/bin/sh\necho $$ > '"
                + folder
                + "/id'; mv '"
                + folder
                + "/id' '"
                + folder
                + "/pid'\nexec sleep 600\n");
    assertThat(solver.toFile().setExecutable(true)).isTrue();
    return solver;
  }

  private void expectSolverToEnd() throws Exception {
    Optional<ProcessHandle> solver =
        ProcessHandle.of(Long.parseLong(Files.readString(folder.resolve("pid")).strip()));
    // One that has ended, and that nothing has reaped yet, has no command.
    for (int i = 0; i < 600 && solver.flatMap(each -> each.info().command()).isPresent(); i++) {
      Thread.sleep(50);
    }
    assertThat(solver.flatMap(each -> each.info().command())).isEmpty();
  }

  @Test
  void theSolverEndsWhenKokohIsKilled() throws Exception {
    Process kokoh =
        start("batch", folder.resolve("mast.yaml"), "--out", out, "--opensees", hangingSolver());
    while (kokoh.isAlive() && !Files.exists(folder.resolve("pid"))) {
      Thread.sleep(10);
    }
    kokoh.toHandle().destroyForcibly();
    expectSolverToEnd();
  }

  @Test
  void aBuildingOutOfTimeIsStoppedAndWaitsForMore() throws Exception {
    Object[] arguments = {
      folder.resolve("mast.yaml"), "--opensees", hangingSolver(), "--timeout", 3
    };
    batch(arguments);
    expectSolverToEnd();
    assertThat(rows("2019").get("mast").get("reason")).contains("stopped after 3 s");
    assertThat(batch(arguments).err()).contains("0 to run");
    arguments[4] = 0.1;
    assertThat(batch(arguments).err()).startsWith("1 to run");
  }

  @Test
  void thePageSortsAndFilters() throws IOException {
    batch(
        portfolio(
"""
building,model,sds,sd1,latitude,longitude,sds 2012,sd1 2012
<b>worst,mast.yaml,4,3.8,-7,110,0.2,0.19
bad,mast.yaml,2,1.9,-6,107,0.2,0.19
good,mast.yaml,,,,
lost,none.yaml,,,,
"""),
        "--codes",
        "2012,2019",
        "--lang",
        "id");
    ChromeDriver browser = Browser.start();
    try {
      browser.get(out.resolve("portfolio.html").toUri().toString());
      Supplier<List<String>> shown =
          () ->
              browser.findElements(By.cssSelector("#list tbody b")).stream()
                  .filter(WebElement::isDisplayed)
                  .map(WebElement::getText)
                  .toList();
      assertThat(shown.get()).containsExactly("<b>worst", "bad", "lost", "good");
      assertThat(browser.findElements(By.cssSelector("#plot .mark"))).hasSize(2);
      browser.findElement(By.xpath("//th/button[.='Rasio terburuk']")).click();
      assertThat(shown.get()).containsExactly("good", "bad", "<b>worst", "lost");
      browser.findElement(By.cssSelector(".tiles [value=anew]")).click();
      assertThat(shown.get()).containsExactly("bad", "<b>worst");
      browser.findElement(By.id("search")).sendKeys("BAD");
      assertThat(browser.findElement(By.id("shown")).getText()).isEqualTo("1 dari 4 ditampilkan");
      assertThat(browser.manage().logs().get("browser").getAll()).isEmpty();
    } finally {
      browser.quit();
    }
  }

  @Test
  void aBasementGetsItsReport() throws IOException {
    batch(
        Files.writeString(folder.resolve("deep.yaml"), Models.REGULAR + "seismic-base: L1"),
        "--reports");
    assertThat(rows("2019").get("deep").get("reason")).doesNotContain("bug");
    assertThat(Folders.list(out.resolve("reports")).get(0).resolve("2019/report.html")).exists();
  }

  @Test
  void aValueThatWouldNotCountIsRefused() throws IOException {
    Files.writeString(
        folder.resolve("own.yaml"),
        """
        reinforcement: [{section: K, cover: 40, bars: 16D25, hoops: 5D13-100}]
        analysis: {editions: {2019: {stiffness: gross}}}
        """);
    batch(
        portfolio(
            """
            building;model;with;sections.K.bars;analysis.stiffness.column;class;point-loads.1.dead (t)
            bars;mast.yaml;own.yaml;4D13
            stiffness;mast.yaml;own.yaml;;0,3
            class;mast.yaml;;;;SE
            list;mast.yaml;;;;;[1, 2]
            exponent;mast.yaml;;;;;1E+03
            """));
    Map<String, CSVRecord> rows = rows("2019");

    Map.of(
            "bars",
            "`reinforcement` would replace it",
            "stiffness",
            "`analysis.editions` would",
            "class",
            "site class would not change",
            "list",
            "single numbers")
        .forEach((name, cause) -> assertThat(rows.get(name).get("reason")).contains(cause));
    assertThat(rows.get("exponent").get("verdict")).isEqualTo("fail");
  }

  @Test
  void aSummaryOfOtherInputsDoesNotStay() throws IOException {
    batch(portfolio("building,model,fc\nA,mast.yaml,30"));
    Path changed = portfolio("building,model,fc\nA,mast.yaml,12");
    assertThat(Run.of("merge", out).err()).contains("list.csv: it has changed");
    batch(changed, "--shard", "2/2");
    assertThat(out.resolve("summary.csv")).doesNotExist();
  }

  @Test
  void cellsMergedOverRowsAreRefused() throws IOException {
    Path list = folder.resolve("list.xlsx");
    try (OutputStream file = Files.newOutputStream(list);
        Workbook book = new Workbook(file, "test", null)) {
      Worksheet sheet = book.newWorksheet("list");
      IntStream.range(0, 5)
          .forEach(
              i ->
                  sheet.value(
                      i / 2, i % 2, List.of("model", "fc", "mast.yaml", "20", "mast.yaml").get(i)));
      sheet.range(1, 1, 2, 1).merge();
    }
    assertThat(batch(list).err()).contains("list.xlsx:2: the cells B2:B3 are merged");
  }
}
