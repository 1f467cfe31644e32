package id.kokoh.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import id.kokoh.adapters.csv.ConeLogs;
import id.kokoh.testing.Models;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Models as people save and mistype them. */
class SavedInputTest {
  @TempDir Path folder;

  private Run check(String model, Charset charset) throws IOException {
    Path file = Files.createDirectories(folder.resolve("my project")).resolve("a model.yaml");
    return Run.of(
        "check", Files.writeString(file, model, charset), "--out", folder.resolve("my results"));
  }

  private String checks(String model, Charset charset) throws IOException {
    assertThat(check(model, charset).err()).isEmpty();
    return Files.readString(folder.resolve("my results/checks.csv"));
  }

  @Test
  void anyEncodingCaseOrSpacingGivesTheSameChecks() throws IOException {
    String clean = checks(Models.edit(BatchTest.MAST, "5D13-100", "5P12-100"), UTF_8);
    String typed =
        Models.edit(
            BatchTest.MAST,
            "16D25",
            "16 d 25",
            "5D13-100",
            "5 Ø12 - 100",
            "class: SD",
            "Class: sd",
            "\n",
            "\r\n\r\n");

    assertThat(checks("\uFEFF" + typed, UTF_8)).isEqualTo(clean);
    assertThat(checks(typed, StandardCharsets.UTF_16)).isEqualTo(clean);
    assertThat(checks(typed, Charset.forName("windows-1252"))).isEqualTo(clean);
    assertThat(Files.readString(folder.resolve("my results/results.json")))
        .contains("plain stirrups or hoops");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          dead: 0 | dead: 1.250 | write 1.25 or 1250
          dead: 0 | dead: 1,88  | write decimals with a point
          b: 700  | b: 0.4      | 0.4 mm is outside the range
          fc: 30  | fc: 250     | 250 MPa is outside the range
          """)
  void whatCouldBeMisreadIsRefused(String clean, String typed, String cause) throws IOException {
    Run run = check(Models.edit(BatchTest.MAST, clean, typed), UTF_8);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("a model.yaml:", cause);
  }

  @Test
  void threeDecimalsThatCannotBeThousandsAreRead() {
    assertThat(
            Models.building(
                    Models.edit(
                        BatchTest.MAST, "height: 3", "height: 3.250", "sds: 0.3", "sds: 1.250"))
                .levels()
                .elevation(1))
        .isEqualTo(3.25);
  }

  @Test
  void whatIsPastALimitIsRefused() throws IOException {
    String doubling =
        IntStream.range(0, 30)
            .mapToObj(i -> "- &a%d [*a%d, *a%d]\n".formatted(i + 1, i, i))
            .collect(joining("", "approximated:\n- &a0 [x]\n", ""));
    Map<String, String> causes =
        Map.of(
            doubling,
            "aliases written out",
            "cases: &a {x: *a}",
            "contains itself",
            "cases: " + "[".repeat(100),
            "Depth exceeded",
            "name: " + "x".repeat(300_000),
            "200000 characters",
            "#\n".repeat(2_100_000),
            "2000000 values",
            "#".repeat(33 << 20),
            "32 MB");
    for (Map.Entry<String, String> each : causes.entrySet()) {
      assertThat(check(BatchTest.MAST + each.getKey(), UTF_8))
          .matches(
              run -> run.status() == 2 && run.err().contains(each.getValue()), each.getValue());
    }
  }

  @Test
  void aRowOfUnitsUnderAHeaderCounts() throws IOException {
    Path log =
        Files.writeString(folder.resolve("sondir.csv"), "Kedalaman;Konus\n(cm);MPa\n20;1,5\n");
    assertThat(ConeLogs.read(log).readings())
        .singleElement()
        .satisfies(
            reading ->
                assertThat(new double[] {reading.depth(), reading.cone()})
                    .containsExactly(new double[] {0.2, 1500}, within(1e-9)));
  }

  @Test
  void soilThatAConeLogSkipsIsNotGuessed() throws IOException {
    Path log = Files.createDirectories(folder.resolve("my project")).resolve("cone.csv");
    String model =
        BatchTest.MAST
            + "soil: {cone: cone.csv, type: sand, weight: 18}\n"
            + "footings: [{at: [0, 0], width: 3, thickness: 600, depth: 1}]";
    Files.writeString(log, "depth,qc\n6,80\n6.2,80");
    assertThat(check(model, UTF_8).err()).contains("the cone log begins at 6 m");
    Files.writeString(log, "depth,qc\n0.2,80\n6.2,80");
    assertThat(check(model, UTF_8).err())
        .contains("cone.csv:3: the log has no reading between 0.2 and 6.2 m");
  }
}
