package id.kokoh.adapters.yaml;

import static id.kokoh.testing.Models.REGULAR;
import static id.kokoh.testing.Models.building;
import static id.kokoh.testing.Models.edit;
import static id.kokoh.testing.Models.problems;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import id.kokoh.analysis.Structure;
import id.kokoh.model.BadInputException;
import id.kokoh.model.BarNotation;
import id.kokoh.model.Bars;
import id.kokoh.model.Building;
import id.kokoh.model.Loads;
import id.kokoh.model.Shape;
import id.kokoh.model.Ties;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModelFileTest {
  @TempDir Path folder;

  @Test
  void everyProblemComesInOnePassWithItsLine() {
    assertThat(
            problems(
                edit(
                    REGULAR,
                    "class: SD",
                    "clas: SD",
                    "h: 600",
                    "h: 0.6",
                    "section: K}",
                    "section: KK}",
                    "{within: A/1..D/4, section",
                    "{within: A/1..E/4, section",
                    "dead: 1.5",
                    "dead: 1,5")))
        .satisfiesExactly(
            key ->
                assertThat(key)
                    .startsWith("model.yaml:3: site: unknown key 'clas'; did you mean 'class'?"),
            unit ->
                assertThat(unit)
                    .startsWith("model.yaml:10: sections.B.h: 0.6 mm is outside the range"),
            section ->
                assertThat(section)
                    .startsWith(
                        "model.yaml:14: columns[1].section: unknown section 'KK'; did you mean"
                            + " 'K'?"),
            grid ->
                assertThat(grid)
                    .startsWith("model.yaml:17: beams[1].within: the grid has no x line 'E'"),
            comma ->
                assertThat(comma)
                    .startsWith("model.yaml:20: slabs[1]: '5' stands alone after a comma"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          kokoh: 1          | kokoh: 2                                  | format version is '2'
          fc: 30            | fc: 250                                   | 250 MPa is outside the range
          fc: 30            | fc: 30 kN                                 | cannot be converted to MPa
          fc: 30            | fc: .nan                                  | not a number
          fc: 30            | fc: 30, fc: 25                            | given twice
          fc: 30            | fc: [30]                                  | expected a single value
          fc: 30            | "fc: "                                    | has no value
          live: 2.4         | live: 250                                 | a bare number is read in kN/m2
          live: 2.4         | live: ofice                               | did you mean 'office'
          live: 2.4         | live: 2.4, storeys: L1..L9                | unknown storey 'L9'
          live: 2.4         | live: 2.4, storeys: []                    | names no storey
          live: 2.4         | live: 2.4, loads: {R: 1}                  | no case 'R'
          live: 2.4         | live: 2.4, openings: [[[30, 0], [31, 0], [31, 1]]] | outside the slab
          within: A/1..D/4, thickness | outline: [A/1, D/4, D/1, A/4], thickness | not cross itself
          dead: 1.5         | dead: [1,5]                               | decimal comma
          fc: 30            | fc: 30, weight: 2.4                       | no concrete is this light
          name: L2          | name: L1                                  | already the name
          B: 6,             | B: 0,                                     | another grid line
          b: 550, h: 550    | b: 550                                    | 'h' is missing
          b: 550, h: 550    | diameter: 550, h: 550                     | does not belong
          b: 550, h: 550    | b: 550, h: 550, cover: 40, bars: 10D22    | over four faces
          b: 550, h: 550    | b: 550, h: 550, bars: 8D22                | 'cover' is missing
          b: 550, h: 550    | b: 550, h: 550, cover: 40, bars: 8D22, hoops: D10-15 | too small to be in mm
          at: A/1..D/4      | at: [7,5, 12]                             | write decimals with a point
          section: B}       | section: B, releases: t}                  | lets the member spin
          system: SRPMK     | system: SRPMK, redundancy: 1.2            | 1.0, 1.3 or auto
          "risk-category: II, " | ""                                    | give risk-category or occupancy
          ss: 0.9, s1: 0.4} | ss: 0.9}                                  | give ss and s1
          class: SD         | logs: absent.csv                          | absent.csv: cannot be read
          class: SD         | class: [SD                                | not valid YAML
          kokoh: 1          | "kokoh: 1\\ncases: {X: {type: other, forces: {fx: 1}}}" | no combination takes
          """)
  void badInputIsRefusedWithItsCause(String from, String to, String cause) {
    assertThat(problems(edit(REGULAR, from, to.replace("\\n", "\n"))))
        .anySatisfy(problem -> assertThat(problem).matches("model.yaml:\\d+: .*").contains(cause));
  }

  @ParameterizedTest
  @CsvSource({
    "PRESSURE, 250 kg/m2, 2.4516625",
    "PRESSURE, 2.4 kPa, 2.4",
    "SECTION_SIZE, 40 cm, 400",
    "HEIGHT, 3500mm, 3.5",
    "UNIT_WEIGHT, 2.4 t/m³, 23.53596",
    "STEEL_STRENGTH, 4000 kg/cm2, 392.266",
    "MASS, 98.0665 kN, 10",
    "MASS_INERTIA, 5000 kg m2, 5",
    "INERTIA, 0.001 m4, 1e9",
    "SHARE, 30 %, 0.3",
    "MODULUS, 3000 ksi, 20684.27188",
    "ROTATION_SPRING, 1 tm/rad, 9.80665"
  })
  void quantitiesCarryTheirOwnUnits(Quantity quantity, String text, double expected) {
    assertThat(quantity.parse(text)).isCloseTo(expected, withinPercentage(1e-6));
  }

  @Test
  void aCubeGradeIsConvertedAndReported() {
    Building building = building(edit(REGULAR, "fc: 30", "fc: K-300"));

    assertThat(building.members().get(0).section().concrete().fc()).isCloseTo(24.4, within(0.05));
    assertThat(building.notes()).singleElement().asString().contains("K-300", "24.4 MPa");
  }

  @Test
  void presetsAddUpAndBringTheirShareOfTheWeight() {
    Loads loads =
        building(
                edit(
                    REGULAR,
                    "dead: 1.5, live: 2.4",
                    "dead: [ceramic-tile, ducts, 0.2], live: [storage-light, movable-partitions]"))
            .loading()
            .slabs()
            .get(0)
            .loads();

    assertThat(new double[] {loads.of("D"), loads.of("L"), loads.liveInWeight()})
        .containsExactly(new double[] {2.88 + 1.49, 6.72, 1.5 + 0.48}, within(1e-12));
  }

  @Test
  void barsAreReadAsDrawingsWriteThem() {
    assertThat(BarNotation.layers("5 d 22 + 2D19"))
        .containsExactly(new Bars(5, 22, false), new Bars(2, 19, false));
    assertThat(BarNotation.ties("Ø10-150")).isEqualTo(new Ties(2, 2, 10, 150, true));
    assertThat(BarNotation.ties("4D13 - 100")).isEqualTo(new Ties(4, 4, 13, 100, false));
  }

  @Test
  void anchorsAndMergesAreFollowed() {
    Building building =
        building(
            edit(
                REGULAR,
                "B: {b: 300, h: 600}",
                "B: &beam {b: 300, h: 600}",
                "K: {b: 550, h: 550}",
                "K: {<<: *beam, b: 700}"));

    assertThat(building.members().get(0).section().shape())
        .isEqualTo(new Shape.Rectangle(700, 600));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
  void anyEncodingThatEditorsSave(String charset) throws IOException {
    String text =
        (charset.startsWith("UTF") ? "\uFEFF" : "")
            + (REGULAR + "name: Café Ø\n").replace("\n", "\r\n");

    assertThat(
            ModelFile.read(
                    Files.write(folder.resolve("m.yaml"), text.getBytes(Charset.forName(charset))))
                .name())
        .isEqualTo("Café Ø");
  }

  @Property(tries = 400, seed = "2847")
  void aDamagedModelIsReadOrRefusedButNeverCrashes(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    Path file = Path.of("examples/shop-house.yaml");
    List<java.util.regex.MatchResult> words =
        Pattern.compile("[\\w./+-]+").matcher(Files.readString(file)).results().toList();
    java.util.regex.MatchResult word = words.get(random.nextInt(words.size()));
    List<String> others =
        List.of(
            "",
            "0",
            "-1",
            "1e9",
            "[]",
            "{}",
            "''",
            "[[]]",
            "x",
            "base",
            "A/1",
            "[1, 2, 3]",
            words.get(random.nextInt(words.size())).group());
    String damaged =
        new StringBuilder(Files.readString(file))
            .replace(word.start(), word.end(), others.get(random.nextInt(others.size())))
            .toString();

    try {
      assertThat(Structure.of(ModelFile.parse(damaged, file)).weight()).isPositive();
    } catch (BadInputException refusal) {
      assertThat(refusal.problems())
          .isNotEmpty()
          .allMatch(problem -> problem.startsWith(file.toString()));
    }
  }
}
