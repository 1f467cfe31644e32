package id.kokoh.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.hash.Hashing;
import id.kokoh.testing.Browser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVRecord;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.logging.LogEntry;

/** The report as a reader meets it, in a browser. */
class ReportTest {
  private static final String HOSTILE =
      "<script>document.title='ran'</script>=1+1 [exit] {{name}} %%c";

  @TempDir static Path folder;
  private static ChromeDriver browser;
  private static Path hall;

  @BeforeAll
  static void start() {
    hall = folder.resolve("hall");
    Run.of("check", "examples/lecture-hall.yaml", "--out", hall, "--lang", "en");
    browser = Browser.start();
  }

  @AfterAll
  static void stop() {
    browser.quit();
  }

  private static void open(Path results) {
    browser.get("about:blank");
    browser.manage().logs().get("performance");
    browser.get(results.resolve("report.html").toUri().toString());
  }

  private static WebElement find(String selector) {
    return browser.findElement(By.cssSelector(selector));
  }

  private static List<String> texts(String selector) {
    return browser.findElements(By.cssSelector(selector)).stream()
        .map(WebElement::getText)
        .toList();
  }

  private static void assertQuiet() {
    assertThat(browser.manage().logs().get("browser").getAll()).isEmpty();
  }

  @Test
  void aFailureLeadsToItsSheet() {
    open(hall);
    assertThat(find(".verdict strong").getText()).isEqualTo("FAIL");
    WebElement failure =
        browser.findElement(
            By.xpath(
                "//section[@id='chapter-1']//tr[contains(., '360 beams of B1') and contains(.,"
                    + " 'Spacing of stirrups')]"));
    assertThat(failure.getText()).contains("150 mm, at most 132 mm", "closer stirrups");
    WebElement link = failure.findElement(By.cssSelector("td.name a"));
    String member = link.getText();

    link.click();

    // 6 db governs: 6 × 22.
    assertThat(find("dialog[open] [data-check='beam.hoop-spacing']").getText())
        .contains("SNI 2847:2019", "18.6.4", "6 × 22; 150) = 132 mm", "150 mm", "1.14", "fail");
    assertThat(find("dialog h3").getText()).startsWith(member);
    assertThat(browser.findElements(By.cssSelector("dialog circle.bars"))).hasSize(8 + 4);
    assertThat(texts("dialog figcaption")).contains("Moment envelope", "Shear envelope");
    browser.navigate().back();
    assertThat(find("dialog:not([open])").isDisplayed()).isFalse();
    assertQuiet();
  }

  @Test
  void aColumnInThePlanOpensTheCalculationThatGaveItsRow() throws IOException {
    open(hall);
    CSVRecord row =
        Run.csv(hall.resolve("checks.csv")).stream()
            .filter(
                r ->
                    r.get("member").equals("A/5@L1") && r.get("check").equals("column.interaction"))
            .findFirst()
            .orElseThrow();

    browser.findElement(By.xpath("(//*[local-name()='a'][starts-with(., 'A/5@L1 ')])[1]")).click();

    List<String> cells = texts("dialog[open] [data-check='column.interaction'] td.number");
    assertThat(Double.parseDouble(cells.get(0).replace(" kNm", "")))
        .isCloseTo(Double.parseDouble(row.get("demand")), withinPercentage(0.05));
    assertThat(Double.parseDouble(cells.get(1).replace(" kNm", "")))
        .isCloseTo(Double.parseDouble(row.get("capacity")), withinPercentage(0.05));
    assertThat(texts("dialog figcaption"))
        .filteredOn(caption -> caption.startsWith("Interaction diagram"))
        .hasSize(2);
    assertQuiet();
  }

  @Test
  void theFrameTurnsAndNothingIsRequested() throws IOException {
    open(hall);
    String picture = "return document.querySelector('canvas').toDataURL()";
    Object before = browser.executeScript(picture);

    find("canvas").sendKeys(Keys.ARROW_LEFT);

    assertThat(browser.executeScript(picture).equals(before)).isFalse();
    List<String> requested = new ArrayList<>();
    for (LogEntry entry : browser.manage().logs().get("performance")) {
      JsonNode message = new ObjectMapper().readTree(entry.getMessage()).get("message");
      if (message.get("method").asText().equals("Network.requestWillBeSent")) {
        requested.add(message.at("/params/request/url").asText());
      }
    }
    assertThat(requested)
        .filteredOn(url -> !url.startsWith("data:"))
        .singleElement()
        .asString()
        .endsWith("/report.html");
    assertThat(find(".origin").getText())
        .contains(
            "OpenSees",
            Hashing.sha256()
                .hashBytes(Files.readAllBytes(Path.of("examples/lecture-hall.yaml")))
                .toString());
  }

  @Test
  void aComparisonInIndonesianHasNoEnglishLeft() {
    Path out = folder.resolve("compared");
    Run.of(
        "compare",
        "examples/shop-house.yaml",
        "--codes",
        "2002,2012,2019",
        "--out",
        out,
        "--lang",
        "id");
    open(out);

    assertThat(texts("figcaption"))
        .contains(
            "Spektrum respons desain", "Gaya geser tingkat desain arah x", "Partisipasi massa");
    assertThat(texts("h3"))
        .contains("Penyebab perubahan gaya geser dasar desain dari 2012 ke 2019");
    assertThat(find("main").getText().replace(find("h1").getText(), ""))
        .doesNotContainPattern(" (the|is|of|and|with|not|are|in) ");
    assertQuiet();
  }

  @Test
  void namesStayText() throws IOException {
    Path model = folder.resolve("names.yaml");
    Files.writeString(
        model,
        """
        kokoh: 1
        name: "NAME"
        site: {class: SD, hazard: {2019: {ss: 0.8, s1: 0.35}}}
        seismic: {risk-category: II, system: SRPMK}
        concrete: {C: {fc: 30}}
        steel: {main: 420, transverse: 420}
        grid: {x: {"<b>": 0, B: 6}, y: {1: 0, 2: 6}}
        storeys: [{name: "=1+1", height: 4}]
        sections:
          "NAME": {b: 400, h: 400, cover: 40, bars: 8D19, hoops: 3D10-100}
          "[exit]": {b: 300, h: 500, cover: 40, support: {top: 3D19, bottom: 3D19, stirrups: 2D10-100}, midspan: {top: 3D19, bottom: 3D19, stirrups: 2D10-150}}
        columns: [{at: "<b>/1..B/2", section: "NAME"}]
        beams: [{within: "<b>/1..B/2", section: "[exit]"}]
        """
            .replace("NAME", HOSTILE));
    Path out = folder.resolve("names");

    Run run = Run.of("check", model, "--out", out, "--lang", "en");

    assertThat(run.status()).as(run.err()).isEqualTo(1);
    open(out);
    assertThat(find("h1").getText()).isEqualTo(HOSTILE);
    assertThat(browser.getTitle()).startsWith(HOSTILE);
    assertThat(texts(".detail h3")).containsExactly("[exit]", HOSTILE);
    assertThat(texts(".viewer svg text")).contains("<b>", "=1+1");
    find(".governing a").click();
    assertThat(find("dialog[open] p").getText()).contains("=1+1");
    assertQuiet();

    assertThat(Run.csv(out.resolve("floors.csv")).get(0).get("name")).isEqualTo("'=1+1");
    try (ReadableWorkbook book = new ReadableWorkbook(out.resolve("results.xlsx").toFile())) {
      Row floor = book.findSheet("floors").orElseThrow().read().get(1);
      assertThat(floor.getCell(0).getType()).isEqualTo(CellType.STRING);
      assertThat(floor.getCell(0).asString()).isEqualTo("=1+1");
    }
    assertThat(Files.readAllLines(out.resolve("details.dxf")))
        .contains(HOSTILE.replace("%", "\\U+0025"));
    assertThat(Files.readString(out.resolve("opensees/model.tcl"))).doesNotContain("[exit]");
  }
}
