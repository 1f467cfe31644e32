package id.kokoh.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import id.kokoh.check.Status;
import id.kokoh.model.Direction;
import id.kokoh.model.Physics;
import id.kokoh.sni1726.LateralAction;
import id.kokoh.study.Assessment;
import id.kokoh.testing.Models;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class DiaphragmTest {
  /** Two cantilevers of 3 m, 400 mm square, with 10 t and 40 t on them. */
  private static final String POSTS =
      Models.BARE
          + """
          storeys: [{name: L1, height: 3, diaphragm: none}]
          sections: {S: {b: 400, h: 400}}
          columns: [{at: [[0, 0], [8, 0]], section: S}]
          point-loads: [{at: [0, 0], dead: 10 t}, {at: [8, 0], dead: 40 t}]
          """;

  private static final double POST = 3 * Models.E * 0.0256 / 12 / 27;

  private static final String TOWERS =
      Models.edit(
              Models.REGULAR,
              "- {within: A/1..D/4, section: B}",
              "- {within: A/1..B/4, section: B}\n  - {within: C/1..D/4, section: B}",
              "- {within: A/1..D/4, thickness: 120, dead: 1.5, live: 2.4}",
              "- {within: A/1..B/4, thickness: 120, dead: 1.5}\n"
                  + "  - {within: C/1..D/4, thickness: 120, dead: 9}")
          + "diaphragms: [{name: West, within: A/1..B/4}, {name: East, within: C/1..D/4}]\n";

  private static double period(double mass, double stiffness) {
    return 2 * Math.PI * Math.sqrt(mass / stiffness);
  }

  private static double[] periods(String model) {
    return Models.solve(model).modes().stream().mapToDouble(Mode::period).toArray();
  }

  @Test
  void withNoDiaphragmEachColumnSwaysAlone() {
    assertThat(periods(POSTS))
        .containsExactly(
            new double[] {period(40, POST), period(40, POST), period(10, POST), period(10, POST)},
            within(1e-6));
  }

  @Test
  void eachColumnLeansUnderItsOwnLoad() {
    double[] periods =
        periods(
            Models.edit(
                POSTS, "shear-deformation: false", "shear-deformation: false, second-order: true"));

    assertThat(periods[0]).isCloseTo(period(40, POST - 40 * Physics.G / 3), within(1e-6));
    assertThat(periods[3]).isCloseTo(period(10, POST - 10 * Physics.G / 3), within(1e-6));
  }

  @Test
  void theDriftIsThatOfTheWorstColumn() {
    Assessment assessment =
        Models.assess(
            POSTS
                + """
                site: {class: SD, hazard: {2019: {sds: 1, sd1: 0.6, s1: 0.4}}}
                seismic: {risk-category: II, system: cantilever-SRPMK}
                """);

    // On the plateau, with Cd = R. The accidental torque does nothing along the line of the
    // columns.
    assertThat(Models.check(assessment, "x@L1", "storey.drift").demand())
        .isCloseTo(1000 * 40 * Physics.G / POST, withinPercentage(0.1));
  }

  @Test
  void aLongFloorBendsBetweenItsWallsAsADeepBeam() {
    Solution solution =
        Models.solve(
            """
            kokoh: 1
            analysis: {diaphragm: semi-rigid, mesh: 1}
            concrete: {C: {fc: 30, e: 25000}, Light: {fc: 30, e: 25000, weight: 0}}
            storeys: [{name: L1, height: 3}]
            sections: {W: {thickness: 200, concrete: Light, stiffness: {plane: 1000, bending: 0.05}}}
            walls: [{from: [0, 0], to: [0, 4], section: W}, {from: [40, 0], to: [40, 4], section: W}]
            slabs: [{outline: [[0, 0], [40, 0], [40, 4], [0, 4]], thickness: 100, concrete: C, model: shell}]
            """);
    double mass = 0.4 * 24 / Physics.G;
    double bending = 2 * 40 * 40 / Math.PI * Math.sqrt(mass / (Models.E * 0.1 * 64 / 12));
    double shear = 2 * 40 * Math.sqrt(mass / (5.0 / 6 * Models.E / 2.4 * 0.4));

    assertThat(solution.mainMode(Direction.Y).period())
        .isCloseTo(Math.hypot(bending, shear), withinPercentage(1.5));
  }

  @Test
  void aCompactSlabIsAllButRigid() {
    Assessment rigid = Models.assess(Models.REGULAR);
    Assessment meshed = Models.assess(Models.REGULAR + "analysis: {diaphragm: semi-rigid}");

    assertThat(meshed.structure().weight())
        .isCloseTo(rigid.structure().weight(), withinPercentage(1e-6));
    for (int i = 0; i < 3; i++) {
      assertThat(meshed.solution().modes().get(i).period())
          .isCloseTo(rigid.solution().modes().get(i).period(), withinPercentage(1));
    }
    assertThat(Models.check(meshed, "x@L2", "storey.drift").demand())
        .isCloseTo(Models.check(rigid, "x@L2", "storey.drift").demand(), withinPercentage(1));
    Function<Assessment, Double> twisted =
        each ->
            each.seismic()
                .forces()
                .torsion(Direction.X)
                .forces(Models.element(each.structure(), "A/1@L1"), 0)
                .v2();
    assertThat(twisted.apply(meshed)).isCloseTo(twisted.apply(rigid), withinPercentage(1));
    for (Mode mode : meshed.solution().modes()) {
      Floor floor = meshed.structure().floors().get(1);
      assertThat(meshed.structure().columnShear(mode.response(), floor, Direction.X))
          .isCloseTo(
              mode.response().floorLoads().shear(floor, Direction.X),
              within(1e-4 * mode.eigenvalue()));
    }
  }

  @Test
  void anIrregularPlanIsCheckedOnceItsFloorsAreSemiRigid() {
    String ell =
        Models.edit(
            Models.REGULAR,
            "{within: A/1..D/4, thickness",
            "{outline: [A/1, D/1, D/3, C/3, C/4, A/4], thickness");

    assertThat(Models.check(Models.assess(ell), "L2", "diaphragm.rigid").status())
        .isEqualTo(Status.UNCHECKED);
    assertThat(
            Models.check(
                    Models.assess(ell + "analysis: {diaphragm: semi-rigid}"),
                    "L2",
                    "diaphragm.rigid")
                .status())
        .isEqualTo(Status.PASS);
  }

  @Test
  void twoTowersKeepTheirOwnPeriodsAndTheWorseGivesTheDrift() {
    String alone =
        Models.edit(Models.REGULAR, "A/1..D/4", "C/1..D/4", "dead: 1.5, live: 2.4", "dead: 9");
    Assessment east = Models.assess(alone);
    Assessment both = Models.assess(TOWERS);

    assertThat(both.solution().modes().get(0).period())
        .isCloseTo(east.solution().modes().get(0).period(), withinPercentage(0.01));
    assertThat(Models.check(both, "x@L2", "storey.drift").demand())
        .isBetween(
            Models.check(east, "x@L2", "storey.drift").demand(),
            1.2 * Models.check(east, "x@L2", "storey.drift").demand());
    assertThat(Models.check(both, "L2", "storey.parts").status()).isEqualTo(Status.UNCHECKED);
  }

  @Test
  void massAtJointsGivesASquareBayThreeTimesItsInertia() {
    String bay =
        Models.BARE
            + """
            grid: {x: {A: 0, B: 6}, y: {1: 0, 2: 6}}
            storeys: [{name: L1, height: 3}]
            sections: {S: {b: 400, h: 400}}
            columns: [{at: A/1..B/2, section: S}]
            beams: [{within: A/1..B/2, section: S}]
            slabs: [{within: A/1..B/2, thickness: 0, dead: 9, mass: 1 t/m2}]
            """;

    assertThat(Models.structure(bay).floors().get(0).inertia()).isCloseTo(36 * 6, within(1e-6));
    assertThat(
            Models.structure(Models.edit(bay, "analysis: {", "analysis: {mass-at: joints, "))
                .floors()
                .get(0)
                .inertia())
        .isCloseTo(36 * 18, within(1e-6));
  }

  @Test
  void massFactorsThatLeaveWeightOutAreNotPassed() {
    String light = Models.edit(Models.REGULAR, "dead: 1.5", "dead: 1.5, mass: 0");

    assertThat(Models.check(Models.assess(light), "L1", "storey.weight").status())
        .isEqualTo(Status.UNCHECKED);
    assertThat(Models.structure(light + "analysis: {mass-source: standard}").weight())
        .isEqualTo(Models.structure(Models.REGULAR).weight());
  }

  @Test
  void heightsAndWeightCountFromTheSeismicBase() {
    Assessment assessment = Models.assess(Models.REGULAR + "seismic-base: L1");
    List<Floor> all = Models.structure(Models.REGULAR).floors();
    LateralAction action = assessment.seismic().directions().x().action();

    assertThat(assessment.structure().weight())
        .isCloseTo(all.stream().skip(1).mapToDouble(Floor::weight).sum(), within(1e-6));
    assertThat(action.coefficient().ta()).isCloseTo(0.0466 * Math.pow(10.5, 0.9), within(1e-9));
    assertThat(
            action.force(assessment.structure().floors().get(2))
                / action.force(assessment.structure().floors().get(1)))
        .isCloseTo(Math.pow(2, action.exponent()), within(1e-9));
    assertThat(Models.irregularities(assessment)).isEmpty();
    assertThat(Models.check(assessment, "L1", "storey.basement").status())
        .isEqualTo(Status.UNCHECKED);
  }
}
