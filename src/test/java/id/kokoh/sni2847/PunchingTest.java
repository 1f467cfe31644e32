package id.kokoh.sni2847;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import id.kokoh.check.Check;
import id.kokoh.check.Status;
import id.kokoh.study.Assessment;
import id.kokoh.testing.Models;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * One 400 mm column at the edge of a 200 mm slab that hangs from it, so that statics give Vu and
 * Mu.
 */
class PunchingTest {
  private static final String MODEL =
      """
      kokoh: 1
      site: {class: SB, hazard: {2019: {sds: 0.05, sd1: 0.02, s1: 0.03}}}
      seismic: {risk-category: II, system: cantilever-SRPMK}
      concrete: {C: {fc: 30}}
      steel: {main: 420, transverse: 420}
      storeys: [{name: L1, height: 3}]
      sections: {K: {b: 400, h: 400}}
      columns: [{name: K, at: [0, 0], section: K}]
      slabs:
        - {outline: [[-0.2, -1.5], [2, -1.5], [2, 1.5], [-0.2, 1.5]], thickness: 200, model: shell, dead: 5.2, cover: 20, bars: {top: D16-150}}
      """;
  private static final String CENTRED = "[[-3, -3], [3, -3], [3, 3], [-3, 3]]";
  private static final double STRENGTH = 0.75 * 0.33 * Math.sqrt(30);

  private static Check punching(String... edits) {
    return Models.check(Models.assess(Models.edit(MODEL, edits)), "K@L1", "slab.punching");
  }

  private static Check centred(String... more) {
    return punching(
        Stream.concat(
                Stream.of("[[-0.2, -1.5], [2, -1.5], [2, 1.5], [-0.2, 1.5]]", CENTRED),
                Stream.of(more))
            .toArray(String[]::new));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 90, 180})
  void anEdgeColumnTransfersItsMomentByShear(int angle) {
    // d = 164; b1 = 482, b2 = 564; cAB = 152.05; Jc = 6.804e9; γv = 0.3813. Vu = 92.4 kN, 0.9 m
    // out,
    // and 0.770 m from the section's centroid: 0.3687 + 0.3813 × 71.15e6 × 152.05 / Jc.
    TestFrame.expect(
        punching("section: K}", "section: K, angle: " + angle + "}"), Status.PASS, 0.975, STRENGTH);
  }

  @Test
  void anInteriorColumnHasItsWholePerimeter() {
    TestFrame.expect(centred(), Status.FAIL, 1.4 * 360e3 / (4 * 564 * 164), STRENGTH);
  }

  @Test
  void aLongColumnHasALowerStrength() {
    TestFrame.expect(
        centred("h: 400", "h: 1600", "dead: 5.2", "dead: 0"),
        Status.PASS,
        null,
        0.75 * 0.17 * 1.5 * Math.sqrt(30));
  }

  @Test
  void beyondADropPanelTheThinSlabIsChecked() {
    Check check =
        centred(
            "bars: {top: D16-150}}",
            "bars: {top: D16-150}}\n"
                + "  - {outline: [[-0.5, -0.5], [0.5, -0.5], [0.5, 0.5], [-0.5, 0.5]], thickness:"
                + " 500, model: shell, dead: 5.2, cover: 20, bars: {top: D16-150}}");

    TestFrame.expect(
        check,
        Status.PASS,
        1.4 * 367.2e3 / (4 * 1164 * 164),
        0.75 * 0.083 * (2 + 40 * 164 / 4656.0) * Math.sqrt(30));
  }

  @Test
  void anOpeningHidesAPartOfThePerimeter() {
    Check check =
        centred(
            "thickness",
            "openings: [[[1, -0.5], [2, -0.5], [2, 0.5], [1, 0.5]], [[-1, -0.5], [-2, -0.5], [-2,"
                + " 0.5], [-1, 0.5]]], thickness");

    TestFrame.expect(check, Status.FAIL, 1.4 * 340e3 / (3 * 564 * 164), STRENGTH);
  }

  @Test
  void withoutAShellOrBarsItIsNotPassed() {
    assertThat(punching("model: shell, ", "").status()).isEqualTo(Status.UNCHECKED);
    assertThat(punching(", bars: {top: D16-150}", "").status()).isEqualTo(Status.UNCHECKED);
  }

  @ParameterizedTest
  @CsvSource({"400, 3, FAIL", "900, 2, PASS"})
  void inCategoryDGravityShearLimitsTheDrift(int size, int height, Status status) {
    Assessment assessment =
        Models.assess(
            Models.edit(
                MODEL,
                "[[-0.2, -1.5], [2, -1.5], [2, 1.5], [-0.2, 1.5]]",
                CENTRED,
                "sds: 0.05, sd1: 0.02, s1: 0.03",
                "sds: 1, sd1: 0.6, s1: 0.4",
                "400",
                "" + size,
                "height: 3",
                "height: " + height));
    double share =
        1.2
            * 360e3
            / (4 * (size + 164) * 164)
            / Math.min(STRENGTH, 0.75 * 0.083 * (2 + 10 * 164.0 / (size + 164)) * Math.sqrt(30));

    TestFrame.expect(
        Models.check(assessment, "K@L1", "slab.column-drift"),
        status,
        null,
        Math.max(0.005, 0.035 - 0.05 * share));
  }

  private static final String ON_BEAMS =
      """
      kokoh: 1
      site: {class: SC, hazard: {2019: {ss: 0.15, s1: 0.06}}}
      seismic: {risk-category: II, system: SRPMB}
      concrete: {C: {fc: 30}}
      steel: {main: 420, transverse: 420}
      grid: {x: {A: 0, B: 5.5, C: 11}, y: {1: 0, 2: 5.5, 3: 11}}
      storeys: [{name: L1, height: 3}]
      sections:
        K: {b: 350, h: 350}
        W: {thickness: 200}
        B: {b: 200, h: 500, cover: 40, support: &bars {top: 3D19, bottom: 3D19, stirrups: 2D8-210}, midspan: *bars}
      columns: [{at: A/1..C/3, section: K}]
      beams: [{within: A/1..C/3, section: B}]
      slabs: [{within: A/1..C/3, thickness: 130, model: shell, cover: 20, dead: 3, live: 6, bars: {top: D10-100}}]
      """;

  @Test
  void stiffBeamsTakeTheirTributaryShearWhateverTheMesh() {
    // Two triangles at 16.94 kN/m² and the beam give 136 kN on a simple span, and continuity up to
    // a quarter more.
    for (String mesh : List.of("1.5", "0.7")) {
      Assessment floor = Models.assess(ON_BEAMS + "analysis: {mesh: " + mesh + "}");
      assertThat(Models.check(floor, "A/2-B/2@L1", "beam.shear").demand()).isBetween(136.0, 170.0);
      assertThat(floor.checks()).noneMatch(check -> check.provision().id().equals("slab.punching"));
    }
  }

  @Test
  void aBeamHiddenInTheSlabDoesNotStandForPunching() {
    assertThat(
            Models.check(
                    Models.assess(
                        Models.edit(
                            ON_BEAMS,
                            "b: 200, h: 500",
                            "b: 300, h: 220",
                            "thickness: 130",
                            "thickness: 220",
                            "live: 6",
                            "live: 12")),
                    "B/2@L1",
                    "slab.punching")
                .status())
        .isEqualTo(Status.UNCHECKED);
  }

  @Test
  void theEndOfAWallAndLightweightConcreteAreUnchecked() {
    Assessment floor =
        Models.assess(
            Models.edit(ON_BEAMS, "fc: 30", "fc: 30, weight: 17")
                + "walls: [{from: [2, 2], to: [3.5, 2], section: W}]");
    assertThat(Models.check(floor, "L1", "slab.punching").status()).isEqualTo(Status.UNCHECKED);
    assertThat(Models.check(floor, "building", "beam.materials").note().toString())
        .contains("lightweight");
  }

  @Test
  void aSecondaryBeamUnderAShellHasItsTributaryShear() {
    Assessment floor =
        Models.assess(
            Models.edit(
                ON_BEAMS,
                "beams: [",
                "beams: [{name: S, from: [2.75, 0], to: [2.75, 5.5], section: B, releases: pinned},"
                    + " "));
    // Two trapezoids of 1.375 m at 16.944 kN/m², and its own 2.88 kN/m.
    assertThat(Models.check(floor, "S@L1", "beam.shear").demand())
        .isCloseTo(16.944 * 1.375 * (5.5 - 1.375) + 2.88 * 2.75, withinPercentage(0.5));
    assertThat(Models.check(floor, "S@L1", "beam.depth").demand()).isEqualTo(5500 / 16.0);
  }

  @Test
  void aSmallDropPanelCountsOnlyAPartOfItsDepth() {
    String drop =
        "  - {name: Drop, outline: [[-0.6, -0.6], [0.6, -0.6], [0.6, 0.6], [-0.6, 0.6]], thickness:"
            + " 500, model: shell, cover: 20, bars: {top: D16-150, bottom: D16-150}}\n";
    Assessment floor =
        Models.assess(
            Models.edit(
                    MODEL,
                    "[[-0.2, -1.5], [2, -1.5], [2, 1.5], [-0.2, 1.5]]",
                    CENTRED,
                    "{top: D16-150}",
                    "{top: D16-150, bottom: D16-150}")
                + drop);
    // h = 200 + 400/4, so the inner layer has d = 256; 1340 mm² give a = 22.1.
    assertThat(floor.checks())
        .filteredOn(
            check ->
                check.subject().member().startsWith("Drop")
                    && check.provision().id().equals("slab.flexure"))
        .singleElement()
        .satisfies(
            check ->
                assertThat(check.capacity())
                    .isCloseTo(0.9 * 1340.4 * 420 * (256 - 11.04) / 1e6, withinPercentage(0.5)));
  }
}
