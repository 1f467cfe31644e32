package id.kokoh.sni2847;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.common.base.Splitter;
import id.kokoh.check.Check;
import id.kokoh.check.Status;
import id.kokoh.model.AreaProperties;
import id.kokoh.model.Edition;
import id.kokoh.study.Assessment;
import id.kokoh.testing.Models;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Four weightless walls of 6 m by 300 mm and four storeys of 4 m, under the static method. SDS is 1
 * and R is 5, so V = 0.2 W, half on each wall; with ρ = 1.3, and 5 % of 20 m in torsion shared by
 * all four walls, each takes 1.3 × 0.525 V, less the 1 % or so that the walls across it take.
 */
class WallChecksTest {
  private static final String MODEL =
      """
      kokoh: 1
      site: {class: SD, hazard: {2012: {sds: 1, sd1: 0.6, s1: 0.4}, 2019: {sds: 1, sd1: 0.6, s1: 0.4}}}
      seismic: {risk-category: II, system: bearing-special-walls, redundancy: 1.3, method: equivalent-lateral-force}
      concrete: {C: {fc: 30, weight: 0}}
      steel: {main: 420, transverse: 420}
      storeys:
        - {name: L1, height: 4, mass: 200, inertia: 13000, centre: [10, 10]}
        - {name: L2, height: 4, mass: 200, inertia: 13000, centre: [10, 10]}
        - {name: L3, height: 4, mass: 200, inertia: 13000, centre: [10, 10]}
        - {name: L4, height: 4, mass: 200, inertia: 13000, centre: [10, 10]}
      sections:
        W: {thickness: 300, cover: 40, vertical: 2D16-200, horizontal: 2D13-200, boundary: {length: 900, bars: 12D22, hoops: 2x6D13-100}}
      walls:
        - {from: [7, 0], to: [13, 0], section: W}
        - {from: [7, 20], to: [13, 20], section: W}
        - {from: [0, 7], to: [0, 13], section: W}
        - {from: [20, 7], to: [20, 13], section: W}
      """;
  private static final String HEAVY =
      "+line-loads: [{from: [7, 0], to: [13, 0], dead: 200, live: 60}]";
  private static final String WALL = "W:x7/y0-x13/y0@L1";
  private static final double SHEAR = 1.3 * 0.525 * 0.2 * 800 * 9.80665;
  private static final Map<String, Assessment> KNOWN = new HashMap<>();

  private static Assessment with(String changes) {
    return KNOWN.computeIfAbsent(
        String.valueOf(changes),
        unused -> {
          String model = MODEL;
          Edition edition = Edition.SNI_2019;
          for (String change :
              Splitter.on(" ; ").split(String.valueOf(changes).replace("HEAVY", HEAVY))) {
            edition = Edition.ofYear(change).orElse(edition);
            model =
                change.startsWith("+")
                    ? model + change.substring(1) + "\n"
                    : change.contains(" > ")
                        ? Models.edit(
                            model, Splitter.on(" > ").splitToStream(change).toArray(String[]::new))
                        : model;
          }
          return Models.assess(model, edition);
        });
  }

  @Test
  void theShearIsTheWallsShareAndItsStrengthThatOfItsWeb() {
    Check check = Models.check(with(null), WALL, "wall.shear");

    // ρt = 2 × 132.7 / (200 × 300); Mn is under 3 Mu, so the wall yields before its shear gives
    // way.
    assertThat(check.demand()).isCloseTo(SHEAR, withinPercentage(1));
    assertThat(check.capacity())
        .isCloseTo(0.75 * 1800 * (0.17 * Math.sqrt(30) + 0.004424 * 420), withinPercentage(0.1));
  }

  @Test
  void aWallThatIsFarStrongerInBendingGetsTheLowerPhi() {
    Check check = Models.check(with("2D13-200 > 2D10-200 ; 12D22 > 24D32"), WALL, "wall.shear");

    assertThat(check.capacity())
        .isCloseTo(0.6 * 1800 * (0.17 * Math.sqrt(30) + 0.002618 * 420), withinPercentage(0.1));
  }

  @Test
  void theMomentIsThatOfTheForcesAndItsStrengthThatOfAllTheBars() {
    Check check = Models.check(with(null), WALL, "wall.interaction");

    // The forces rise with height, and act at 3/4 of 16 m. With c near 580 mm, the 21 pairs of D16
    // and the far boundary yield, 3547 and 1916 kN at 3000 and 5550 mm. They are balanced at about
    // 230 mm, where the near boundary adds little.
    assertThat(check.demand()).isCloseTo(12 * SHEAR, withinPercentage(1));
    assertThat(check.capacity()).isCloseTo(0.9 * (3547 * 2.77 + 1916 * 5.32), withinPercentage(4));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          | wall.min-steel | PASS | 0.0025 | 0.004424
          2D13-200 > 2D10-250 | wall.min-steel | FAIL | 0.0025 | 0.002094
          2D16-200 > 2D19-150 | wall.min-steel | UNCHECKED | |
          2D16-200 > 2D25-500 | wall.web-spacing | FAIL | 500 | 450
          2D16-200 > 1D19-200 | wall.curtains | FAIL | 2 | 1
          | wall.materials | PASS | 21 | 30
          fc: 30 > fc: 20 | wall.materials | FAIL | 21 | 20
          | wall.cover | PASS | 20 | 40
          cover: 40 > cover: 15 | wall.cover | FAIL | 20 | 15
          | wall.thickness | PASS | 160 | 300
          thickness: 300, cover: 40 > thickness: 150, cover: 20 | wall.thickness | FAIL | |
          HEAVY | wall.axial | PASS | 8160 | 17160
          | wall.boundary | PASS | 0 | 900
          | wall.hoop-spacing | PASS | 100 | 132
          D13-100 > D13-175 | wall.hoop-spacing | FAIL | 175 | 132
          D13-100 > D13-175 ; 2012 | wall.hoop-spacing | PASS | 175 | 200
          HEAVY ; length: 900, bars: 12D22 > length: 500, bars: 8D22 | wall.boundary | FAIL | | 500
          HEAVY | wall.hoop-spacing | PASS | 100 | 100
          HEAVY | wall.confinement | PASS | 787 | 796.4
          HEAVY ; 2x6D13 > 2x5D13 | wall.confinement | FAIL | 787 | 663.7
          HEAVY ; 2012 | wall.confinement | PASS | 552.9 | 796.4
          HEAVY ; 2x6D13 > 2x3D13 | wall.bar-support | FAIL | 463.2 | 200
          , cover: 40, vertical: 2D16-200, horizontal: 2D13-200, boundary: {length: 900, bars: 12D22, hoops: 2x6D13-100}} > } | wall.shear | UNCHECKED | |
          """)
  void detailing(String changes, String id, Status status, Double demand, Double capacity) {
    TestFrame.expect(Models.check(with(changes), WALL, id), status, demand, capacity);
  }

  @Test
  void aBeamAcrossAWallBendsOnlyTheStripBesideIt() {
    Check check =
        Models.check(
            with(
                "sections: > sections:\n"
                    + "  B: {b: 400, h: 800} ; +beams: [{from: [10, 0], to: [10, 3], storeys: L4,"
                    + " section: B}] ; +point-loads: [{at: [10, 3], storeys: L4, dead: 70}]"),
            "W:x7/y0-x13/y0@L4",
            "wall.out-of-plane");

    // On 400 + 4 × 300 mm. The far curtain, 1608 mm² at d = 239, gives 0.9 × 675 × 0.231 = 140 kNm.
    // The near one lies past the neutral axis, and adds about 25.
    assertThat(check.status()).isEqualTo(Status.FAIL);
    assertThat(check.demand()).isCloseTo(1.4 * 210, withinPercentage(1));
    assertThat(check.capacity()).isCloseTo(165, withinPercentage(5));
  }

  @Test
  void theBandUnderAWindowThatReachesTheFloorAboveIsNotPassed() {
    Assessment assessment =
        with(
            "[13, 0], section: W} > [13, 0], section: W, openings: [{offset: 2.5, width: 1, sill:"
                + " 0.6, height: 3.4}]}");

    assertThat(Models.check(assessment, "W:x7/y0-x13/y0@L2", "wall.support").status())
        .isEqualTo(Status.UNCHECKED);
    assertThat(assessment.warnings().toString()).contains("both sides of each opening");
  }

  @Test
  void aColumnInTheMiddleOfAWallIsNotPassed() {
    Assessment assessment =
        with(
            "sections: > sections:\n  K: {b: 500, h: 500} ; +columns: [{at: [10, 0], section: K}]");

    assertThat(Models.check(assessment, WALL, "wall.hoop-spacing").status())
        .isEqualTo(Status.UNCHECKED);
  }

  @Test
  void aFlangeIsMeasuredFromItsWebWhereverThatIs() {
    // 5 m stand out, and a quarter of the height is 4.
    Assessment tee =
        with(
            "[13, 0], section: W} > [13, 0], section: W}\n"
                + "  - {from: [8, 0], to: [8, 2], section: W}");

    assertThat(Models.check(tee, "W:x7/y0..x13/y0@L4", "wall.interaction").status())
        .isEqualTo(Status.UNCHECKED);
  }

  @Test
  void aSpandrelThatAnotherOpeningCutsShortIsStillReported() {
    Assessment assessment =
        with(
            "[13, 0], section: W} > [13, 0], section: W, openings: [{offset: 2, width: 2, height:"
                + " 2}, {offset: 2, width: 1, sill: 2, height: 2}]}");

    assertThat(Models.check(assessment, "S:x10/y0@L4", "wall.spandrel").status())
        .isEqualTo(Status.UNCHECKED);
  }

  @Test
  void aBeamThatIsDeeperThanTheOneBeyondAWallEndsInHooks() {
    Assessment assessment =
        with(
            "sections: > sections:\n"
                + "  S: {b: 400, h: 400}\n"
                + "  B: {b: 400, h: 800, cover: 40, support: {top: 4D22, bottom: 4D22}, midspan:"
                + " {top: 4D22, bottom: 4D22}} ; +beams: [{name: B, from: [10, 0], to: [10, 3],"
                + " storeys: L4, section: B}, {from: [10, -3], to: [10, 0], storeys: L4, section:"
                + " S}]");

    TestFrame.expect(
        Models.check(assessment, "B@L4", "beam.anchorage"),
        Status.FAIL,
        0.24 * 420 * 22 / Math.sqrt(30),
        300.0 - 40 - 10);
  }

  private static final String DOOR =
      "[13, 0], section: W} > [13, 0], section: W, openings: [{offset: 2, width: 2, height: 2.8}]}"
          + " ; 2x6D13-100} > 2x6D13-100}, spandrel: ";

  /** 300 by 1200 over 2 m. Its concrete alone allows 0.33 √30 × 360,000 = 650.7 kN. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {top: 3D25, bottom: 3D25, stirrups: 2D13-100} | wall.hoop-spacing | PASS | 100 | 150
          {top: 3D16, bottom: 3D16, stirrups: 2D13-100} | wall.hoop-spacing | FAIL | 100 | 96
          {top: 3D16, bottom: 3D16, stirrups: 2D13-100} | wall.min-steel | FAIL | 1139 | 603.2
          {top: 3D16, bottom: 3D16, stirrups: 2D13-100} | wall.spandrel | FAIL | |
          {top: 3D25, bottom: 3D25, stirrups: 2D10-150} | wall.shear | FAIL | | 375.2
          {top: 3D25, bottom: 3D25, stirrups: 2D13-100} | beam.coupling | FAIL | | 650.7
          {top: 2D13, bottom: 2D13, stirrups: 3x7D16-100, diagonals: 4D16} | beam.coupling | FAIL | | 257.2
          {top: 2D13, bottom: 2D13, stirrups: 3x7D16-100, diagonals: 8D29} | wall.confinement | PASS | 1107 | 1407.4
          {top: 2D13, bottom: 2D13, stirrups: 3x4D16-100, diagonals: 8D29} | wall.bar-support | FAIL | 368 | 200
          """)
  void aSpandrelWithBars(String bars, String id, Status status, Double demand, Double capacity) {
    // With 4D16 the groups rise 1200 − 2 × (56 + 13 + 30) = 1002 mm: sin α = 0.448.
    TestFrame.expect(Models.check(with(DOOR + bars), "S:x10/y0@L1", id), status, demand, capacity);
  }

  @ParameterizedTest
  @CsvSource({"'', FAIL, 650.7", "', diagonals: 8D29', PASS, 1391.1"})
  void aShortCouplingBeamNeedsDiagonalBars(String diagonals, Status status, double capacity) {
    Assessment assessment =
        with(
            "sections: > sections:\n"
                + "  B: {b: 300, h: 1200, cover: 40, support: &z {top: 3D25, bottom: 3D25,"
                + " stirrups: 3x7D16-100}, midspan: *z"
                + diagonals
                + "} ; mass: 200 > mass: 300 ; [13, 0], section: W} > [9, 0], section: W}\n"
                + "  - {from: [11, 0], to: [13, 0], section: W} ; +beams: [{name: B, from: [9, 0],"
                + " to: [11, 0], section: B}]");

    // Eight bars would give more than the cap, 0.85 × 0.83 √30 × 360,000.
    TestFrame.expect(Models.check(assessment, "B@L1", "beam.coupling"), status, null, capacity);
  }

  /** 0.09 fc/fyt × 100 × 1120 = 720 mm². */
  @ParameterizedTest
  @CsvSource({"8D13-100, PASS, 1061.9", "5D13-100, FAIL, 663.7"})
  void aColumnAtAWallsEndIsItsBoundaryElement(String hoops, Status status, double capacity) {
    Assessment assessment =
        with(
            "HEAVY ; 2012 ; sections: > sections:\n"
                + "  K: {b: 1200, h: 1200, cover: 40, bars: 28D25, hoops: "
                + hoops
                + "} ; mass: 200 > mass: 1000 ; +seismic-base: L1 ;"
                + " +columns: [{at: [[7, 0], [13, 0]], section: K}]");

    TestFrame.expect(
        Models.check(assessment, "W:x7/y0-x13/y0@L2", "wall.confinement"), status, 720.0, capacity);
  }

  @Test
  void aPierAsNarrowAsAColumnIsNotPassed() {
    assertThat(
            Models.check(
                    with("to: [13, 0] > to: [8.5, 0]"), "W:x7/y0-x8.5/y0@L1", "wall.narrow-pier")
                .status())
        .isEqualTo(Status.UNCHECKED);
  }

  @Test
  void wallsHaveTheirOwnFactorIn2002() {
    Assessment assessment = with("hazard: { > hazard: {2002: {zone: 4},  ; 2002");

    assertThat(assessment.seismic().basis().systems().x().r()).isEqualTo(4.5);
    assertThat(Models.check(assessment, WALL, "wall.shear").status()).isEqualTo(Status.UNCHECKED);
  }

  @Test
  void aClosedCoreCountsItsHole() {
    Assessment core =
        with(
            "{from: [7, 20], to: [13, 20], section: W} > {from: [7, 6], to: [13, 6], section: W} ;"
                + " {from: [0, 7], to: [0, 13] > {from: [7, 0], to: [7, 6] ; {from: [20, 7], to:"
                + " [20, 13] > {from: [13, 0], to: [13, 6]");
    AreaProperties gross =
        PierCage.of(core.structure().walls().piers().get(0)).orElseThrow().outline().properties();

    assertThat(gross.area()).isCloseTo(6300.0 * 6300 - 5700.0 * 5700, withinPercentage(1e-4));
    assertThat(gross.yy())
        .isCloseTo((Math.pow(6300, 4) - Math.pow(5700, 4)) / 12, withinPercentage(1e-4));
  }

  @ParameterizedTest
  @CsvSource({
    "SNI_2019, 0.002, 1333.3",
    "SNI_2019, 0.01, 666.7",
    "SNI_2012, 0.002, 1428.6",
    "SNI_2012, 0.01, 1000"
  })
  void theDisplacementMethod(Edition edition, double drift, double depth) {
    assertThat(WallRules.criticalDepth(edition, 6000, drift)).isCloseTo(depth, within(0.1));
  }

  @ParameterizedTest
  @CsvSource({"1, 0.25", "1.5, 0.25", "1.75, 0.21", "2, 0.17", "5, 0.17"})
  void alpha(double slenderness, double alpha) {
    assertThat(WallRules.alpha(slenderness)).isCloseTo(alpha, within(1e-12));
  }
}
