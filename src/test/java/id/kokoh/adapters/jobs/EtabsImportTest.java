package id.kokoh.adapters.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.primitives.Doubles;
import id.kokoh.adapters.opensees.Script;
import id.kokoh.analysis.Mode;
import id.kokoh.analysis.Solution;
import id.kokoh.analysis.Structure;
import id.kokoh.check.Status;
import id.kokoh.cli.Run;
import id.kokoh.model.Bars;
import id.kokoh.model.Building;
import id.kokoh.model.Edition;
import id.kokoh.model.Reinforcement;
import id.kokoh.study.Assessment;
import id.kokoh.testing.Models;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EtabsImportTest {
  static final Path HALL = Path.of("src/test/resources/import/hall.e2k");

  /** The same building, as its engineer would type it. */
  private static final String BY_HAND =
      """
      kokoh: 1
      analysis: {mass-at: joints, beam-weight: clear-span}
      concrete: {C: {fc: 30, e: 25000}}
      grid: {x: {A: 0, B: 6}, y: {1: 0, 2: 5}}
      storeys: [{name: L2, height: 4}, {name: Atap, height: 3.5}]
      sections: {K: {b: 400, h: 600}, B: {b: 300, h: 500}}
      columns: [{at: A/1..B/2, section: K}, {at: A/1, section: K, angle: 90}]
      beams:
        - {within: A/1..B/2, section: B}
        - {from: A/1, to: B/1, storeys: L2, section: B, releases: {to: pinned}}
      supports: [{at: A/2, type: pinned}]
      slabs:
        - {within: A/1..B/2, storeys: Atap, thickness: 120}
        - {within: A/1..B/2, storeys: L2, thickness: 120, dead: 1.5, live: 2.4, live-mass: 0.25}
      line-loads: [{from: B/1, to: B/2, storeys: L2, dead: 8}]
      """;

  static final String SITE =
      """
      site: {class: SD, hazard: {2012: {ss: 0.5, s1: 0.2}, 2019: {ss: 0.5, s1: 0.2}}}
      seismic: {risk-category: II, system: SRPMK}
      """;

  @TempDir Path folder;

  private static List<Double> periods(Building building) {
    return Models.withSolver(solver -> Solution.of(Structure.of(building), solver)).modes().stream()
        .map(Mode::period)
        .toList();
  }

  private Path hall(String... changes) throws IOException {
    return Files.writeString(
        folder.resolve("hall.e2k"), Models.edit(Files.readString(HALL), changes));
  }

  private static Building read(Path file) {
    return Sources.read(file, List.of());
  }

  private static String script(Path file) {
    return Script.of(Structure.of(read(file))).fingerprint();
  }

  @Test
  void itIsTheBuildingThatOneWouldType() {
    assertThat(Doubles.toArray(periods(read(HALL))))
        .containsExactly(Doubles.toArray(periods(Models.building(BY_HAND))), within(1e-7));
    // Slab 86.4; beams 3.6 (22 − 0.5 − 0.6 − 0.4 − 0.5); half of the columns, 4 × 5.76 × 1.75.
    assertThat(Structure.of(read(HALL)).floors().get(1).weight())
        .isCloseTo(86.4 + 72 + 40.32, within(1e-6));
    assertThat(read(HALL).members().get(0).section().reinforcement())
        .get()
        .isEqualTo(
            new Reinforcement.OfColumn(
                new Reinforcement.ByFace(new Bars(3, 22, false), new Bars(4, 22, false)),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                false));
  }

  @Test
  void theWrittenModelIsTheSameAndSaysWhatIsMissing() throws IOException {
    Path model = folder.resolve("hall.yaml");
    Run run = Run.of("import", HALL, "-o", model);
    assertThat(run.out())
        .contains("columns and braces: 8 (lines 35-42)", "beams: 8", "TO SUPPLY")
        .doesNotContain("Skipped");
    assertThat(script(model)).isEqualTo(script(HALL));
    assertThat(Files.readAllLines(model).subList(0, 7).toString())
        .contains("site:", "seismic:", "bars");
    Files.writeString(model, "# my work\n", StandardOpenOption.APPEND);
    assertThat(Run.of("import", HALL, "-o", model).status()).isEqualTo(2);
    assertThat(model).content().contains("my work");
  }

  @Test
  void decimalCommasCodePagesAndLineEndsChangeNothing() throws IOException {
    String text =
        Files.readString(HALL).replaceAll("(?<= \\d{1,9})\\.(?=\\d)", ",").replace("\n", "\r\n");
    assertThat(text).contains("HEIGHT 3,5");
    for (Charset charset : List.of(Charset.forName("windows-1252"), StandardCharsets.UTF_16)) {
      assertThat(script(Files.writeString(folder.resolve("hall.$et"), text, charset)))
          .isEqualTo(script(HALL));
    }
  }

  @Test
  void millimetresAndNewtonsGiveTheSameBuilding() throws IOException {
    Path file =
        hall(
            "\"KN\"  \"M\"",
            "\"N\"  \"MM\"",
            "HEIGHT 3.5",
            "HEIGHT 3500",
            "HEIGHT 4",
            "HEIGHT 4000",
            "VOLUME 24",
            "VOLUME 2.4E-05",
            "E 25000000",
            "E 25000",
            "FC 30000",
            "FC 30",
            "FY 420000",
            "FY 420",
            "D 0.6 B 0.4",
            "D 600 B 400",
            "D 0.5 B 0.3",
            "D 500 B 300",
            "0.04 LONGBARAREA 0.00038013 CONFINEBARAREA 0.00007854",
            "40 LONGBARAREA 380.13 CONFINEBARAREA 78.54",
            "NESS 0.12",
            "NESS 120",
            "\"  6 ",
            "\"  6000 ",
            " 5\n",
            " 5000\n",
            "FVAL 1.5",
            "FVAL 0.0015",
            "FVAL 2.4",
            "FVAL 0.0024");
    assertThat(script(file)).isEqualTo(script(HALL));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          LINEASSIGN "B2" "Atap" TENSLIMIT 0                                  | TENSLIMIT
          POINTLOAD "2" "Atap" TYPE "FORCE" LC "Mati" FX 10                   | sideways
          LINELOAD "B2" "Atap" TYPE "UNIFF" DIR "GRAV" LC "Hidup" FVAL -1     | upward
          TENDON "T1" "Atap"                                                  | TENDON
          LINEASSIGN "B2" "Atap" CARDINALPT 8 TRANSFORMSTIFF "Yes"            | insertion points
          """)
  void whatIsSkippedIsListedByItsLineAndIsUnchecked(String line, String words) throws IOException {
    Path file = hall("$ More", line);
    Path with = Files.writeString(folder.resolve("site.yaml"), SITE);
    Assessment assessment =
        Models.withSolver(
            solver ->
                Assessment.of(Sources.read(file, List.of(with)), List.of(Edition.SNI_2019), solver)
                    .get(0));
    assertThat(assessment.checks())
        .filteredOn(check -> check.provision().id().equals("model.skipped"))
        .singleElement()
        .satisfies(
            check -> {
              assertThat(check.status()).isEqualTo(Status.UNCHECKED);
              assertThat(check.note().toString()).contains(words, "line");
            });
  }

  @Test
  void aSteelMemberIsAnalysedAndUnchecked() throws IOException {
    Path file =
        hall(
            "\"B4\"  \"Atap\"  SECTION \"B\"",
            "\"B4\"  \"Atap\"  SECTION \"WF\"",
            "$ More",
            "MATERIAL \"BJ37\" E 2E8 WEIGHTPERVOLUME 77\n"
                + "FRAMESECTION \"WF\" MATERIAL \"BJ37\" SHAPE \"Steel I/Wide Flange\" D 0.4 B 0.2"
                + " TF 0.013 TW 0.008");
    Path with = Files.writeString(folder.resolve("site.yaml"), SITE);
    assertThat(Run.of("compare", file, "--with", with, "--out", folder.resolve("out")).status())
        .isEqualTo(1);
    assertThat(Run.csv(folder.resolve("out/2019/checks.csv")))
        .filteredOn(row -> row.get("member").equals("B4@Atap"))
        .isNotEmpty()
        .allMatch(row -> row.get("status").equals("unchecked"));
    // (200 × 400³ − 192 × 374³) / 12.
    assertThat(read(file).members())
        .filteredOn(member -> member.section().name().equals("WF"))
        .singleElement()
        .satisfies(
            member ->
                assertThat(member.section().shape().properties().yy())
                    .isCloseTo(229.649e6, within(1e3)));
  }

  @Test
  void anErrorNamesTheFileThatHasIt() throws IOException {
    Path with =
        Files.writeString(folder.resolve("site.yaml"), SITE + "sections: {K: {hops: 2D10-100}}\n");
    assertThat(Run.of("check", HALL, "--with", with).err()).contains("site.yaml:3", "hoops");
    assertThat(Run.of("check", HALL, "--out", folder).err()).contains("hall.e2k", "site");
    assertThat(
            Run.of(
                    "modes",
                    hall("\"C3\"  \"Atap\"  SECTION \"K\"", "\"C3\"  \"Atap\"  SECTION \"K9\""))
                .err())
        .contains("hall.e2k:41", "K9");
    Path cut = Files.write(folder.resolve("cut.e2k"), Files.readAllLines(HALL).subList(0, 40));
    assertThat(Run.of("modes", cut).err()).contains("cut.e2k:40", "cut short");
  }

  @Test
  void whatAModelCannotHoldIsListed() throws IOException {
    String text = Files.readString(HALL);
    String twin =
        text.lines()
            .filter(line -> line.contains("LINEASSIGN") && line.contains("\"B1\""))
            .findFirst()
            .orElseThrow();
    String line =
        text.lines()
            .filter(each -> each.strip().matches("LINE +\"B1\".*"))
            .findFirst()
            .orElseThrow();
    assertThat(
            read(hall(
                    twin,
                    twin + "\n" + twin.replace("\"B1\"", "\"B99\""),
                    line,
                    line + "\n" + line.replace("\"B1\"", "\"B99\"")))
                .skipped())
        .containsKey("twins");
  }
}
