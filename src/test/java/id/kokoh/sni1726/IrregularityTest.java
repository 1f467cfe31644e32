package id.kokoh.sni1726;

import static id.kokoh.testing.Models.REGULAR;
import static id.kokoh.testing.Models.edit;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.base.Splitter;
import id.kokoh.analysis.Element;
import id.kokoh.analysis.Floor;
import id.kokoh.analysis.FloorPlan;
import id.kokoh.analysis.Structure;
import id.kokoh.check.Status;
import id.kokoh.check.Verdict;
import id.kokoh.model.ByDirection;
import id.kokoh.model.Direction;
import id.kokoh.model.LateralSystem;
import id.kokoh.model.Xy;
import id.kokoh.sni1726.Irregularity.Finding;
import id.kokoh.study.Assessment;
import id.kokoh.testing.Models;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each irregularity just above and just below its threshold. */
class IrregularityTest {
  private static final List<Floor> FLOORS = Models.structure(REGULAR).floors();
  private static final VerticalIrregularities VERTICAL = new VerticalIrregularities(FLOORS);

  private static String labels(Stream<Finding> found) {
    return found
        .map(f -> f.type().label() + "@" + f.floor().name())
        .distinct()
        .collect(joining(" "));
  }

  private static double[] numbers(String text) {
    return Splitter.on(' ').splitToStream(text).mapToDouble(Double::parseDouble).toArray();
  }

  @Test
  void aRegularFrameReportsNothingAndTheSetbackOfficeH2AndV3() throws IOException {
    assertThat(Models.irregularities(Models.assess(REGULAR))).isEmpty();
    assertThat(
            Models.irregularities(
                Models.assess(Files.readString(Path.of("examples/setback-office.yaml")))))
        .contains("H2", "V3")
        .doesNotContain("H3", "H4", "H5", "V4");
  }

  @ParameterizedTest
  @CsvSource({"1.199, ''", "1.201, H1a@L1", "1.399, H1a@L1", "1.401, H1b@L1"})
  void h1(double ratio, String expected) {
    assertThat(labels(PlanIrregularities.torsional(FLOORS.get(0), Direction.X, ratio).stream()))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"2.69, 9, ''", "9, 2.69, ''", "2.71, 2.71, H2@L1"})
  void h2NeedsBothProjectionsOver15PercentOf18Metres(double x, double y, String expected) {
    Structure structure =
        Models.structure(
            edit(
                REGULAR,
                "thickness: 120",
                "thickness: 120, openings: [[A/1, ["
                    + x
                    + ", 0], ["
                    + x
                    + ", "
                    + y
                    + "], [0, "
                    + y
                    + "]]]"));

    assertThat(
            labels(
                PlanIrregularities.reEntrant(FLOORS.get(0), FloorPlan.of(structure).get(0))
                    .stream()))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"11.1, ''", "11.15, H3@L1"})
  void h3ByOpeningsOfOver162SquareMetres(double top, String expected) {
    Structure structure =
        Models.structure(
            edit(
                REGULAR,
                "thickness: 120",
                "thickness: 120, openings: [[[1, 1], [17, 1], [17, "
                    + top
                    + "], [1, "
                    + top
                    + "]]]"));

    assertThat(
            labels(
                PlanIrregularities.diaphragm(
                    FLOORS.get(0), FloorPlan.of(structure).get(0), Optional.empty())))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"179, ''", "181, H3@L2"})
  void h3ByStiffness(int thickness, String expected) {
    List<FloorPlan> plans =
        FloorPlan.of(
            Models.structure(
                edit(
                    REGULAR,
                    "#slabs",
                    "- {within: A/1..D/4, storeys: L2, thickness: " + thickness + "}")));

    assertThat(
            labels(
                PlanIrregularities.diaphragm(
                    FLOORS.get(1), plans.get(1), Optional.of(plans.get(0)))))
        .isEqualTo(expected);
  }

  /**
   * The 550 mm column is shifted along x: out of its y frame beyond 275 mm, and within its x frame
   * beyond 550 mm.
   */
  @ParameterizedTest
  @CsvSource({"6.27, ''", "6.28, H4@L4", "6.54, H4@L4", "6.56, V4@L4 H4@L4"})
  void h4AndV4(double x, String expected) {
    assertThat(labels(new StoppedColumns(Models.structure(shifted(x))).findings().stream()))
        .isEqualTo(expected);
  }

  private static String shifted(double x) {
    return edit(
        REGULAR,
        "#columns",
        "- {at: B/2, storeys: L4, section: none}\n  - {at: ["
            + x
            + ", 6], storeys: L4, section: K}");
  }

  @Test
  void whatCarriesAStoppedColumnTakesOverstrength() {
    Assessment assessment = Models.assess(shifted(9));
    DesignForces forces = assessment.seismic().forces();

    assertThat(
            assessment.structure().frame().elements().stream()
                .filter(forces::takesOverstrength)
                .map(Element::name))
        .containsExactlyInAnyOrder(
            "B/2-x9/2@L3",
            "x9/2-C/2@L3",
            "B/2@L1",
            "B/2@L2",
            "B/2@L3",
            "C/2@L1",
            "C/2@L2",
            "C/2@L3");
    assertThat(forces.strengthCombinations(Models.element(assessment.structure(), "B/2@L1")))
        .anyMatch(c -> c.factor("EX") == 3);
    assertThat(forces.strengthCombinations(Models.element(assessment.structure(), "A/1@L1")))
        .noneMatch(c -> c.factor("EX") > 1.3);
    assertThat(assessment.seismic().directions().x().storeys())
        .allSatisfy(
            s ->
                assertThat(s.connectionForce()).isCloseTo(1.25 * s.diaphragmForce(), within(1e-9)));
  }

  /** One degree over 6 m is 0.1047 m. */
  @ParameterizedTest
  @CsvSource({"0.104, ''", "0.106, H5@L1"})
  void h5(double y, String expected) {
    Structure structure =
        Models.structure(
            edit(
                REGULAR,
                "#columns",
                "- {at: [24, " + y + "], section: K}",
                "#beams",
                "- {from: D/1, to: [24, " + y + "], section: B}"));

    assertThat(
            labels(
                PlanIrregularities.nonParallel(
                    structure.floors().get(0),
                    new FrameLayout(structure, ByDirection.of(d -> LateralSystem.SRPMK)))
                    .stream()))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"9.89, ''", "9.91, H5@L1"})
  void h5ByTheDoubtfulWordsOf2012(double x, String expected) {
    Structure structure = Models.structure(REGULAR);

    assertThat(
            labels(
                PlanIrregularities.unsymmetric(
                    structure.floors().get(0),
                    new FrameLayout(structure, ByDirection.of(d -> LateralSystem.SRPMK)),
                    new Xy(x, 9))
                    .stream()))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "100 100 70.1 100, ''",
    "100 100 69.9 100, V1a@L3",
    "100 100 60.1 100, V1a@L3",
    "100 100 59.9 100, V1b@L3",
    "80.1 100 100 100, ''",
    "79.9 100 100 100, V1a@L1",
    "70.1 100 100 100, V1a@L1",
    "69.9 100 100 100, V1b@L1"
  })
  void v1(String stiffness, String expected) {
    assertThat(labels(VERTICAL.soft(Direction.X, numbers(stiffness)).stream())).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "100 149.9 100 100, ''",
    "100 150.1 100 100, V2@L2",
    "100 100 100 20, ''",
    "100 100 100 150.1, V2@L4"
  })
  void v2(String masses, String expected) {
    assertThat(labels(VERTICAL.heavy(numbers(masses)).stream())).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"12.99 12.99 10 10, ''", "13.01 13.01 10 10, V3@L2"})
  void v3(String sizes, String expected) {
    assertThat(labels(VERTICAL.setBack(Direction.X, numbers(sizes)).stream())).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "80.1 100 90 80, ''",
    "79.9 100 90 80, V5a@L1",
    "65.1 100 90 80, V5a@L1",
    "64.9 100 90 80, V5b@L1"
  })
  void v5(String strengths, String expected) {
    assertThat(labels(VERTICAL.weak(Direction.X, numbers(strengths)).stream())).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "1.299 1 1 1, D, true",
    "1.301 1 1 1, D, false",
    "2 2 2 1, D, true",
    "2 1, D, true",
    "2 1, E, false",
    "2, F, true"
  })
  void theExceptionsToV1AndV2(String drifts, DesignCategory category, boolean exempt) {
    assertThat(VerticalIrregularities.exempt(numbers(drifts), category)).isEqualTo(exempt);
  }

  @Test
  void aTallGroundStoreyIsSoftAndProhibitedInCategoryE() {
    Assessment assessment =
        Models.assess(
            edit(
                REGULAR,
                "L1, height: 3.5",
                "L1, height: 9",
                "2019: {ss: 0.9, s1: 0.4",
                "2019: {ss: 1.5, s1: 0.8"));

    assertThat(Models.check(assessment, "V1b", "irregularity.permitted").status())
        .isEqualTo(Status.FAIL);
    assertThat(assessment.verdict()).isEqualTo(Verdict.FAIL);
  }
}
