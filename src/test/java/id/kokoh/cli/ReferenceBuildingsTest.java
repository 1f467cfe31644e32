package id.kokoh.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import id.kokoh.model.Numbers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands' files against a direct stiffness solution that uses no OpenSees. */
class ReferenceBuildingsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"school, 0.005", "setback-office, 0.005", "lecture-hall, 0.005", "tower, 0.01"})
  void matchesInBothEditionsFromOneRun(String name, double tolerance) throws IOException {
    String model = "examples/" + name + ".yaml";
    JsonNode expected = Run.json(Path.of("src/test/resources/reference", name + ".expected.json"));
    Path first = folder.resolve("2019");
    assertThat(Run.of("check", model, "--out", first, "--forces").status()).isEqualTo(1);
    assertThat(
            Run.of(
                    "check",
                    model,
                    "--code",
                    2012,
                    "--recorders",
                    first.resolve("opensees"),
                    "--out",
                    folder.resolve("2012"),
                    "--forces")
                .status())
        .isEqualTo(1);

    for (String code : List.of("2012", "2019")) {
      JsonNode results = Run.json(folder.resolve(code + "/results.json"));
      JsonNode edition = expected.at("/editions/" + code);
      same("weight", results.get("weight"), expected.get("weight"), 0.001, 0);
      same("floors", results.get("floors"), expected.get("floors"), 0.001, 0);
      assertThat(results.get("modes")).hasSize(Math.min(36, expected.get("modes").size()));
      for (int i = 0; i < results.get("modes").size(); i++) {
        same("mode " + i, results.get("modes").get(i), expected.get("modes").get(i), 0.001, 1e-6);
      }
      same("spectrum", results.get("spectrum"), edition.get("spectrum"), 1e-6, 0);
      same("directions", results.get("directions"), edition.get("directions"), tolerance, 0);
      sameForces(folder.resolve(code + "/forces.csv"), edition.get("forces"), tolerance);
    }
  }

  private static void same(
      String where, JsonNode actual, JsonNode expected, double share, double slack) {
    if (expected.isNumber()) {
      assertThat(actual.isNumber()).as(where).isTrue();
      assertThat(actual.asDouble())
          .as(where)
          .isCloseTo(
              expected.asDouble(), within(Math.max(slack, share * Math.abs(expected.asDouble()))));
    } else if (expected.isArray()) {
      assertThat(actual).as(where).hasSameSizeAs(expected);
      IntStream.range(0, expected.size())
          .forEach(i -> same(where + "/" + i, actual.get(i), expected.get(i), share, slack));
    } else if (expected.isObject()) {
      expected
          .properties()
          .forEach(
              field ->
                  same(
                      where + "/" + field.getKey(),
                      actual.path(field.getKey()),
                      field.getValue(),
                      share,
                      slack));
    } else {
      assertThat(actual).as(where).isEqualTo(expected);
    }
  }

  private static void sameForces(Path file, JsonNode expected, double tolerance)
      throws IOException {
    Map<List<String>, CSVRecord> firstRows = new HashMap<>();
    Map<String, String> lastPoints = new HashMap<>();
    try (CSVParser parser =
        CSVParser.parse(file, UTF_8, CSVFormat.DEFAULT.builder().setHeader().get())) {
      for (CSVRecord row : parser) {
        firstRows.putIfAbsent(List.of(row.get("member"), row.get("case")), row);
        lastPoints.put(row.get("member"), point(row));
      }
    }
    Map<List<String>, CSVRecord> byEnds = new HashMap<>();
    firstRows
        .values()
        .forEach(
            row ->
                byEnds.put(
                    List.of(point(row), lastPoints.get(row.get("member")), row.get("case")), row));
    for (JsonNode member : expected) {
      CSVRecord row =
          byEnds.get(
              List.of(
                  point(member.get("from")), point(member.get("to")), member.get("case").asText()));
      for (String force : List.of("P", "V2", "V3", "T", "M2", "M3")) {
        double value = member.get(force).asDouble();
        assertThat(Math.abs(Double.parseDouble(row.get(force))))
            .as("%s of %s", force, member)
            .isCloseTo(value, within(Math.max(0.02, tolerance * value)));
      }
    }
  }

  private static String point(CSVRecord row) {
    return row.get("x") + " " + row.get("y") + " " + row.get("z");
  }

  private static String point(JsonNode xyz) {
    return xyz.valueStream()
        .map(value -> Numbers.trimmed(value.asDouble(), 5))
        .collect(joining(" "));
  }
}
