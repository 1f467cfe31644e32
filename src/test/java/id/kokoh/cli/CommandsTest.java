package id.kokoh.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.base.Splitter;
import id.kokoh.testing.Models;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandsTest {
  private static final String SCHOOL = "examples/school.yaml";

  @TempDir Path folder;

  private Path write(String model) throws IOException {
    return Files.writeString(folder.resolve("my model.yaml"), model);
  }

  @Test
  void checkWritesItsFilesAndSummary() throws IOException {
    Path out = folder.resolve("a folder");
    Run run = Run.of("check", SCHOOL, "--out", out, "--forces");

    assertThat(run.out()).contains("One-storey school", "SDS 0.788", "104.7");
    assertThat(Files.readAllLines(out.resolve("checks.csv")).get(0))
        .startsWith(
            "member,storey,section,check,clause,combination,demand,capacity,unit,ratio,status");
    assertThat(Files.readAllLines(out.resolve("forces.csv")).get(0))
        .isEqualTo("member,kind,storey,x,y,z,case,P,V2,V3,T,M2,M3");
    assertThat(out.resolve("opensees/model.tcl")).content().contains(";# column A/1@L1 K1");
    assertThat(Run.csv(out.resolve("checks.csv")))
        .filteredOn(row -> row.get("status").equals("unchecked"))
        .allSatisfy(row -> assertThat(row.get("note")).isNotBlank());
    // Risk category IV: 0.010 × 3600 / 1.3.
    assertThat(
            Run.json(out.resolve("results.json"))
                .at("/directions/x/storeys/0/driftLimit")
                .asDouble())
        .isCloseTo(27.692, within(0.001));
  }

  @Test
  void aLaterRunRemovesTheTablesItOutdatesAndNothingElse() throws IOException {
    Run.of("check", SCHOOL, "--out", folder, "--forces");
    Path mine = Files.writeString(folder.resolve("opensees/notes.txt"), "mine");
    Run.of("check", SCHOOL, "--out", folder);

    assertThat(folder.resolve("forces.csv")).doesNotExist();
    assertThat(mine).hasContent("mine");
  }

  @Test
  void aBuildingWithoutBarsNeverPasses() throws IOException {
    Run run = Run.of("check", write(Models.REGULAR), "--out", folder);

    assertThat(run.status()).isEqualTo(1);
    assertThat(Run.json(folder.resolve("results.json")).get("verdict").asText())
        .isEqualTo("incomplete");
  }

  @Test
  void modesNeedsNeitherSiteNorSeismicButCheckDoes() throws IOException {
    Path model =
        write("kokoh: 1\n" + Models.REGULAR.substring(Models.REGULAR.indexOf("concrete:")));

    assertThat(Run.of("modes", model, "--out", folder).status()).isZero();
    assertThat(Run.json(folder.resolve("results.json")).get("modes")).hasSize(12);
    Run check = Run.of("check", model, "--out", folder.resolve("none"));
    assertThat(check.status()).isEqualTo(2);
    assertThat(check.err()).contains("my model.yaml", "`site` is missing", "`seismic` is missing");
    assertThat(folder.resolve("none")).doesNotExist();
  }

  @Test
  void initWritesAModelThatRunsAndNeverOverwrites() throws IOException {
    Path model = folder.resolve("new/building.yaml");

    assertThat(Run.of("init", model).status()).isZero();
    assertThat(model.resolveSibling("kokoh.schema.json")).exists();
    assertThat(Run.of("check", model, "--out", folder).out())
        .startsWith("Three-storey office")
        .contains("PASS: 0 checks fail");
    Files.writeString(model, "mine");
    assertThat(Run.of("init", model).status()).isEqualTo(2);
    assertThat(model).hasContent("mine");
  }

  @Test
  void spectrumTakesOptionsOrAModel() throws IOException {
    JsonNode json =
        new ObjectMapper()
            .readTree(
                Run.of(
                        "spectrum",
                        "--code",
                        2012,
                        "--class",
                        "sd",
                        "--ss",
                        0.781,
                        "--s1",
                        0.33,
                        "--risk-category",
                        "IV",
                        "--json")
                    .out());

    assertThat(json.get("sd1").asDouble()).isCloseTo(0.383, within(0.0005));
    assertThat(json.get("category").asText()).isEqualTo("D");
    assertThat(Run.of("spectrum", "examples/lecture-hall.yaml").out())
        .contains("Fv 1.970", "Ts 0.701");
    assertThat(Run.of("spectrum", "--code", 2002, "--zone", 4, "--class", "SC").out())
        .contains("Am 0.600");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          check                                            | MODEL
          check missing.yaml                               | missing.yaml: cannot be read
          check examples/school.yaml --code 2020           | not 2002, 2012 or 2019
          check examples/school.yaml --code 2002 --out OUT | no entry for 2002
          check examples/school.yaml --out README.md       | README.md: cannot be written
          compare examples/school.yaml --codes 2019        | at least two
          spectrum --class SD --ss 0.8                     | give ss and s1
          spectrum --class SF --ss 0.8 --s1 0.3            | site-specific
          chek                                             | check
          """)
  void badUsageGivesStatusTwo(String line, String message) {
    Run run =
        Run.of(
            Splitter.on(' ')
                .splitToStream(line)
                .map(word -> word.equals("OUT") ? folder : word)
                .toArray());

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message).doesNotContain("Exception");
  }

  @Test
  void doctorTestsTheSolver() {
    Run run = Run.of("doctor");

    assertThat(run.status()).isZero();
    // 2π √(10 × 27 / (3 × 25e6 × 0.4⁴/12)).
    assertThat(run.out()).contains("period is 0.258108 s", "The solver works");
  }

  @Test
  void namesStayTextInTclAndCsv() throws IOException {
    String model =
        Models.edit(
            Models.REGULAR,
            "kokoh: 1",
            "kokoh: 1\nname: \"} [exit] \\\\\\n$x {\"",
            "name: L2",
            "name: \"[exit] {$ \\\\\"",
            "#beams",
            "- {name: '=1+1', from: A/1, to: B/1, storeys: L1, section: B}");

    assertThat(Run.of("check", write(model), "--out", folder).status()).isEqualTo(1);
    assertThat(folder.resolve("opensees/model.tcl")).content().doesNotContain("[exit]");
    assertThat(Run.csv(folder.resolve("checks.csv")))
        .extracting(row -> row.get("member"))
        .contains("'=1+1@L1")
        .noneMatch(name -> name.startsWith("="));
  }
}
