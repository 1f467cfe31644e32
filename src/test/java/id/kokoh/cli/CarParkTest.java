package id.kokoh.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CarParkTest {
  private static final Path EXAMPLE = Path.of("examples/car-park.yaml");

  @Test
  void itIsComparedWithAllItsParts(@TempDir Path out) throws IOException {
    assertThat(
            Run.of("compare", EXAMPLE, "--codes", "2002,2019", "--out", out, "--lang", "id")
                .status())
        .isEqualTo(1);
    assertThat(Run.json(out.resolve("2019/results.json")).get("verdict").asText())
        .isEqualTo("pass");
    for (String year : List.of("2002", "2019")) {
      assertThat(Run.csv(out.resolve(year + "/checks.csv")))
          .filteredOn(row -> row.get("status").equals("pass"))
          .extracting(row -> row.get("check"))
          .contains(
              "slab.flexure",
              "joist.shear",
              "stair.flexure",
              "footing.pressure",
              "footing.rib-flexure");
    }
    // The strips' loads are the reactions of their columns.
    assertThat(
            Run.csv(out.resolve("2019/reactions.csv")).stream()
                .filter(row -> row.get("case").equals("D+L") && row.get("support").endsWith("/2"))
                .mapToDouble(row -> Double.parseDouble(row.get("FZ")))
                .sum())
        .isCloseTo(
            Double.parseDouble(Run.csv(out.resolve("2019/footings.csv")).get(1).get("load")),
            within(0.01));
    assertThat(out.resolve("report.html"))
        .content()
        .contains("Pelat, tangga, dan fondasi", "Begemann");
  }

  @Test
  void designGivesItsPartsBarsThatPass(@TempDir Path folder) throws IOException {
    String bare =
        Files.readString(EXAMPLE)
            .replaceAll("(?m)^    (bars|cover|rib-bars):.*\n(      .*\n)*", "")
            .replace("&strip", "")
            .replaceAll("  - \\{<<.*\n", "")
            .replace("soil/sondir", Path.of("examples/soil").toAbsolutePath() + "/sondir");
    Path designed = folder.resolve("designed.yaml");
    assertThat(
            Run.of("design", Files.writeString(folder.resolve("bare.yaml"), bare), "-o", designed)
                .out())
        .contains("slabs[1]", "slabs[2]", "stairs[1]", "footings[1]");
    Run.of("check", designed, "--out", folder);
    assertThat(Run.csv(folder.resolve("checks.csv")))
        .filteredOn(row -> !row.get("status").equals("pass"))
        .extracting(row -> row.get("note"))
        .containsOnly("this support has no footing");
  }
}
