package id.kokoh.sni1726;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import id.kokoh.analysis.Structure;
import id.kokoh.check.Status;
import id.kokoh.model.Direction;
import id.kokoh.model.Edition;
import id.kokoh.model.LateralSystem;
import id.kokoh.study.Assessment;
import id.kokoh.testing.Models;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WallSystemsTest {
  private static final String DUAL =
      """
      kokoh: 1
      site: {class: SD, hazard: {2019: {sds: 1, sd1: 0.6, s1: 0.4}}}
      seismic: {risk-category: II, system: dual-SRPMK-special-walls}
      concrete: {C: {fc: 30}}
      grid: {x: {A: 0, B: 6, C: 12, D: 18}, y: {1: 0, 2: 6, 3: 12, 4: 18}}
      storeys: [{name: L1, height: 4}, {name: L2, height: 4}, {name: L3, height: 4}]
      sections: {K: {b: 700, h: 700}, B: {b: 400, h: 700}, W: {thickness: 200}}
      columns: [{at: A/1..D/4, section: K}]
      beams: [{within: A/1..D/4, section: B}]
      walls: [{from: B/1, to: C/1, section: W}, {from: B/4, to: C/4, section: W}]
      slabs: [{within: A/1..D/4, thickness: 120, live: 2.5}]
      """;

  @Test
  void aFrameUnderAQuarterIsRaisedToIt() {
    Assessment assessment = Models.assess(DUAL);
    Structure structure = assessment.structure();
    DesignForces forces = assessment.seismic().forces();

    double carried =
        structure.columnsOf(structure.floors().get(0)).stream()
            .mapToDouble(column -> forces.along(column).apply(0).earthquake().x().v2())
            .sum();

    assertThat(forces.shares().ofFrames(1, Direction.X)).isLessThan(0.2);
    assertThat(carried)
        .isCloseTo(0.25 * assessment.seismic().directions().x().designShear(), withinPercentage(1));
    assertThat(Models.check(assessment, "x", "system.walls").status()).isEqualTo(Status.PASS);
    assertThat(Models.check(assessment, "y", "system.walls").status()).isEqualTo(Status.UNCHECKED);
    // Ta = 0.0488 × 12^0.75, and the drift limit is not divided by ρ.
    assertThat(assessment.seismic().directions().x().action().coefficient().ta())
        .isCloseTo(0.3146, within(1e-4));
    assertThat(assessment.seismic().directions().x().storeys().get(0).driftLimit())
        .isCloseTo(80, within(1e-9));
  }

  @Test
  void wallsInAMomentFrameAreNotOverlooked() {
    Assessment assessment =
        Models.assess(
            Models.edit(
                DUAL,
                "dual-SRPMK-special-walls",
                "SRPMK",
                "B/1, to: C/1",
                "[7, 0], to: [11, 0]",
                "B/4, to: C/4",
                "[7, 18], to: [11, 18]"));

    assertThat(Models.check(assessment, "x", "system.walls").status()).isEqualTo(Status.UNCHECKED);
    assertThat(Models.check(assessment, "y", "system.walls").status()).isEqualTo(Status.PASS);
  }

  @Test
  void aWallThatStopsLoadsItsColumnsWithOverstrength() {
    Assessment assessment =
        Models.assess(Models.edit(DUAL, "C/1, section: W", "C/1, storeys: L2..L3, section: W"));

    assertThat(Models.irregularities(assessment).toString()).contains("V4", "H4");
    assertThat(
            assessment
                .seismic()
                .forces()
                .takesOverstrength(Models.element(assessment.structure(), "B/1@L1")))
        .isTrue();
    assertThat(
            assessment
                .seismic()
                .forces()
                .takesOverstrength(Models.element(assessment.structure(), "A/4@L1")))
        .isFalse();
    assertThat(Models.check(assessment, "W:B/1-C/1@L2", "wall.support").status())
        .isEqualTo(Status.UNCHECKED);
  }

  @ParameterizedTest
  @CsvSource({
    "BEARING_SPECIAL, 5, 5, D, 48",
    "BEARING_SPECIAL, 5, 5, F, 30",
    "BEARING_ORDINARY, 4, 4, D, 0",
    "BUILDING_FRAME_SPECIAL, 6, 5, E, 48",
    "BUILDING_FRAME_ORDINARY, 5, 4.5, C, Infinity",
    "DUAL_SRPMK_SPECIAL, 7, 5.5, F, Infinity",
    "DUAL_SRPMK_ORDINARY, 6, 5, D, 0",
    "DUAL_SRPMM_SPECIAL, 6.5, 5, E, 30",
    "DUAL_SRPMM_ORDINARY, 5.5, 4.5, D, 0",
    "INTERACTIVE, 4.5, 4, C, 0"
  })
  void factorsAndHeights(
      LateralSystem system, double r, double cd, DesignCategory category, double height) {
    SystemFactors factors = SystemFactors.of(system, Edition.SNI_2019);

    assertThat(List.of(factors.r(), factors.omega(), factors.cd(), factors.heightLimit(category)))
        .containsExactly(r, 2.5, cd, height);
  }
}
