package id.kokoh.analysis;

import static id.kokoh.testing.Models.BARE;
import static id.kokoh.testing.Models.E;
import static id.kokoh.testing.Models.edit;
import static id.kokoh.testing.Models.forces;
import static id.kokoh.testing.Models.solve;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import id.kokoh.model.Direction;
import id.kokoh.model.Physics;
import id.kokoh.testing.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The real solver against closed forms. */
class FrameMechanicsTest {
  /** 10 t on a 3 m column, 400 deep along x and 300 wide. */
  private static final String CANTILEVER =
      BARE
          + """
          storeys: [{name: L1, height: 3, mass: 10, inertia: 0.01, centre: [0, 0]}]
          sections: {K: {b: 300, h: 400}}
          columns: [{at: [0, 0], section: K}]
          """;

  /** A 6 m beam between columns too stiff to turn. */
  private static final String HELD_BEAM =
      BARE
          + """
          grid: {x: {A: 0, B: 6}, y: {1: 0}}
          storeys: [{name: L1, height: 3}]
          sections: {K: {area: 1e9, i2: 1e17, i3: 1e17, j: 1e17}, B: {b: 300, h: 600}}
          columns: [{at: A/1..B/1, section: K}]
          beams: [{from: A/1, to: B/1, section: B}]
          line-loads: [{from: A/1, to: B/1, dead: 10}]
          """;

  private static final double I_STRONG = 0.3 * 0.064 / 12;

  private static double period(double flexibility) {
    return 2 * Math.PI * Math.sqrt(10 * flexibility);
  }

  private static void assertPeriodInX(String model, double flexibility) {
    assertThat(solve(model).mainMode(Direction.X).period())
        .isCloseTo(period(flexibility), withinPercentage(0.001));
  }

  @Test
  void sap2000Example1024() {
    Solution solution =
        solve(
            """
            kokoh: 1
            analysis: {stiffness: {beam: 1, column: 1}, shear-deformation: false, damping: 0.04}
            concrete: {column: {fc: 30, e: 350000 kip/ft2, weight: 0}, beam: {fc: 30, e: 500000 kip/ft2, weight: 0}}
            grid: {x: {A: 0, B: 35 ft, C: 70 ft}, y: {1: 0, 2: 25 ft, 3: 50 ft}}
            storeys:  # 6.2112 kip s2/ft is 90.64565 t
              - {name: L1, height: 13 ft, mass: 90.64565, inertia: 0, centre: [38 ft, 27 ft]}
              - {name: L2, height: 13 ft, mass: 90.64565, inertia: 0, centre: [38 ft, 27 ft]}
            sections:
              K: {area: 4 ft2, i2: 1.25 ft4, i3: 1.25 ft4, j: 0, concrete: column}
              B: {area: 5 ft2, i2: 1.67 ft4, i3: 2.61 ft4, j: 0, concrete: beam}
            columns: [{at: A/1..C/3, section: K}]
            beams: [{within: A/1..C/3, section: B}]
            """);
    Floor roof = solution.structure().floors().get(1);

    assertThat(solution.modes().stream().mapToDouble(Mode::period).toArray())
        .containsExactly(new double[] {0.227062, 0.215633, 0.073345, 0.072005}, within(1e-6));
    assertThat(
            new SpectralResponse(solution, Direction.X, t -> 0.4 * Physics.G)
                    .peak(mode -> mode.displacements().motion(roof, 0))
                / 0.3048)
        .isCloseTo(0.02014, withinPercentage(0.5));
  }

  @Test
  void shearDeformationUsesFiveSixthsOfTheArea() {
    assertPeriodInX(
        edit(CANTILEVER, "shear-deformation: false", "shear-deformation: true"),
        27 / (3 * E * I_STRONG) + 3 / (E / 2.4 * 0.12 * 5 / 6));
  }

  @Test
  void anAngleTurnsTheSection() {
    assertPeriodInX(
        edit(CANTILEVER, "section: K", "section: K, angle: 90"), 27 / (3 * E * 0.4 * 0.027 / 12));
  }

  @Test
  void springsActInSeries() {
    assertPeriodInX(
        CANTILEVER + "supports: [{at: [0, 0], type: fixed, springs: {ux: 20000, ry: 50000}}]",
        27 / (3 * E * I_STRONG) + 1 / 20000.0 + 9 / 50000.0);
  }

  @Test
  void secondOrderTakesPOverHFromTheStiffness() {
    String loaded =
        edit(CANTILEVER, "shear-deformation: false", "shear-deformation: false, second-order: true")
            + "point-loads: [{at: [0, 0], dead: 900, live: 300}]";

    assertPeriodInX(loaded, 1 / (3 * E * I_STRONG / 27 - 1200 / 3.0));
    assertThatThrownBy(() -> solve(loaded.replace("900", "90000")))
        .isInstanceOf(SolverException.class);
  }

  @Test
  void anEqualAngleBendsAboutItsDiagonals() {
    // A 400 square less a 200 square at its corner: about the diagonals, 400⁴/12 − 200⁴/12 and 7 ×
    // 200⁴/12.
    Solution solution =
        solve(
            edit(
                CANTILEVER,
                "{b: 300, h: 400}",
                "{shape: L, b: 200, h: 400, flange-width: 400, flange-thickness: 200}"));
    Mode first = solution.modes().get(0);
    FloorVector shape = first.response().displacements();

    assertThat(first.period())
        .isCloseTo(period(27 / (3 * E * 7 * 0.0016 / 12)), withinPercentage(0.001));
    assertThat(solution.modes().get(1).period())
        .isCloseTo(period(27 / (3 * E * 15 * 0.0016 / 12)), withinPercentage(0.001));
    // The heel is at +x, −y, and the weak bending runs along the line through it.
    assertThat(shape.at(0) / shape.at(1)).isCloseTo(-1, within(1e-6));
  }

  @Test
  void rigidZonesShortenWhatBends() {
    // Under a beam too stiff to bend, whose half depth is 0.5 m, each column has 12EI/(3 − 0.8 ×
    // 0.5)³.
    assertPeriodInX(
        """
        kokoh: 1
        analysis: {stiffness: {beam: 1, column: 1}, shear-deformation: false, rigid-zone: 0.8}
        concrete: {C: {fc: 30, e: 25000, weight: 0}, stiff: {fc: 30, e: 1e6, weight: 0}}
        storeys: [{name: L1, height: 3, mass: 10, inertia: 1, centre: [10, 0]}]
        sections: {K: {b: 100, h: 100, concrete: C}, B: {b: 5000, h: 1000, concrete: stiff}}
        columns: [{at: [[0, 0], [20, 0]], section: K}]
        beams: [{from: [0, 0], to: [20, 0], section: B}]
        """
            .replace("[20, 0]", "[200, 0]")
            .replace("[10, 0]", "[100, 0]")
            .replace("b: 5000", "b: 10000")
            .replace("b: 100, h: 100", "b: 50, h: 50"),
        Math.pow(2.6, 3) / (24 * E * Math.pow(0.05, 4) / 12));
  }

  @Test
  void aFixedBeamHasTheSignsOfEtabs() {
    Solution solution = solve(HELD_BEAM);

    assertThat(forces(solution, "D", "A/1-B/1@L1", 0).toArray())
        .containsExactly(new double[] {0, -30, 0, 0, 0, -30}, within(1e-3));
    assertThat(forces(solution, "D", "A/1-B/1@L1", 3).m3()).isCloseTo(15, within(1e-3));
    assertThat(forces(solution, "D", "A/1@L1", 0).p()).isCloseTo(-30, within(1e-3));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          from: A/1, to: B/1, releases: {to: m3}     | -45 | 0
          from: B/1, to: A/1, releases: {to: pinned} | 0   | -45
          from: A/1, to: B/1, releases: pinned       | 0   | 0
          """)
  void hingesGiveProppedAndSimpleBeams(String beam, double start, double end) {
    Solution solution =
        solve(edit(HELD_BEAM, "from: A/1, to: B/1, section: B", beam + ", section: B"));

    assertThat(forces(solution, "D", "A/1-B/1@L1", 0).m3()).isCloseTo(start, within(1e-3));
    assertThat(forces(solution, "D", "A/1-B/1@L1", 6).m3()).isCloseTo(end, within(1e-3));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aPointLoadOffCentre(boolean shear) {
    Solution solution =
        solve(
            edit(
                HELD_BEAM,
                "line-loads: [{from: A/1, to: B/1, dead: 10}]",
                "point-loads: [{at: [2, 0], dead: 90}]",
                "deformation: false",
                "deformation: " + shear));
    // Timoshenko: M = P a b (b + φL/2) / (L² (1 + φ)), with φ = 12EI/(G As L²).
    double phi = shear ? 12 * 2.4 * (0.36 / 12) / (5.0 / 6) / 36 : 0;

    assertThat(forces(solution, "D", "A/1-B/1@L1", 0).m3())
        .isCloseTo(-90 * 2 * 4 * (4 + 3 * phi) / 36 / (1 + phi), within(1e-3));
    assertThat(
            Stations.of(solution.structure(), Models.element(solution.structure(), "A/1-B/1@L1")))
        .contains(new double[] {1.999999, 2.000001}, within(1e-8));
  }

  @Test
  void aSlopingBeamTakesItsLoadAlongAndAcross() {
    // A 3-4-5 slope under 10 kN per m of its length: 8 across it and 6 along it.
    Solution solution =
        solve(
            edit(
                HELD_BEAM,
                "B: 6",
                "B: 4",
                "height: 3",
                "height: 4",
                "from: A/1",
                "from: {at: A/1, dz: -3}"));

    assertThat(forces(solution, "D", "A/1-B/1@L1", 0).toArray())
        .containsExactly(new double[] {-15, -20, 0, 0, 0, -8 * 25 / 12.0}, within(0.01));
  }

  @Test
  void aBalconyTwistsItsBeam() {
    Solution solution =
        solve(HELD_BEAM + "slabs: [{outline: [A/1, B/1, [6, 2], [0, 2]], thickness: 0, live: 3}]");

    // 3 × 2²/2 per m, half to each end, and on to the columns.
    assertThat(Math.abs(forces(solution, "L", "A/1-B/1@L1", 0).t())).isCloseTo(18, within(1e-3));
    assertThat(forces(solution, "L", "A/1-B/1@L1", 3).t()).isCloseTo(0, within(1e-3));
    assertThat(solution.response("L").reaction(0, 3)).isCloseTo(18, within(1e-3));
  }

  @Test
  void cqcCoefficientOfDerKiureghian() {
    // 8 × 0.0025 × 1.9 × 0.9^1.5 / (0.19² + 0.01 × 0.9 × 1.9²).
    assertThat(SpectralResponse.correlation(0.9, 0.05)).isCloseTo(0.47303, within(1e-5));
    assertThat(SpectralResponse.correlation(1, 0.05)).isCloseTo(1, within(1e-12));
  }

  @Test
  void aSpringOnAFloorActsInParallel() {
    Solution solution =
        solve(CANTILEVER + "supports: [{at: [0, 0], storeys: L1, type: free, springs: {ux: 900}}]");
    Response mode = solution.mainMode(Direction.X).response();

    assertThat(solution.mainMode(Direction.X).period())
        .isCloseTo(period(1 / (3 * E * I_STRONG / 27 + 900)), withinPercentage(0.001));
    assertThat(mode.reaction(0, 0) + mode.reaction(1, 0))
        .isCloseTo(-mode.floorLoads().at(0), withinPercentage(0.001));
  }
}
