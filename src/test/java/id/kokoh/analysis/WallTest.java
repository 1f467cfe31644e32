package id.kokoh.analysis;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import id.kokoh.model.Direction;
import id.kokoh.model.Items;
import id.kokoh.testing.Models;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Walls as shells, against published answers, beam theory and statics. */
class WallTest {
  private static final double INCH = 0.0254;

  private static String storeys(int count, double height) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(i -> "{name: L" + i + ", height: " + height + "}")
        .collect(joining(", ", "storeys: [", "]\n"));
  }

  /** Four storeys: an L of walls with a column in its corner, a wall with doors, and a frame. */
  private static String mixed(double mesh) {
    return """
    kokoh: 1
    analysis: {mesh: MESH}
    concrete: {C: {fc: 30}}
    grid: {x: {A: 0, B: 6, C: 12}, y: {1: 0, 2: 5, 3: 10}}
    sections: {K: {b: 500, h: 500}, B: {b: 300, h: 600}, W: {thickness: 250}}
    columns: [{at: A/1..C/3, section: K}]
    beams: [{within: A/1..C/3, section: B}, {from: [3, 0], to: [3, 5], section: B}]
    walls:
      - {from: A/1, to: B/1, section: W}
      - {from: A/2, to: A/1, section: W}
      - {from: C/2, to: C/3, section: W, openings: [{offset: 2, width: 1, height: 2.2}]}
    slabs: [{within: A/1..C/3, thickness: 120, live: 2.5}]
    """
            .replace("MESH", String.valueOf(mesh))
        + storeys(4, 3.5);
  }

  /** Top sway in inches under 100 kip, by SAP2000 and by ETABS. */
  @ParameterizedTest
  @CsvSource({
    "6, 120, 2.4287, 2.3926",
    "6, 360, 0.1031, 0.0985",
    "6, 720, 0.0186, 0.0172",
    "3, 120, 0.3205, 0.3068",
    "3, 360, 0.0187, 0.0169",
    "3, 720, 0.0052, 0.0046"
  })
  void etabsExample15a(int count, double length, double sap, double etabs) {
    Solution solution =
        Models.solve(
            "kokoh: 1\n"
                + "analysis: {stiffness: gross}\n"
                + "concrete: {C: {fc: 20, e: 20684.27}}\n"
                + "sections: {W: {thickness: 304.8}}\n"
                + storeys(count, 120 * INCH)
                + "walls: [{from: [0, 0], to: ["
                + length * INCH
                + ", 0], section: W}]\n"
                + "cases: {H: {type: wind, forces: [{storeys: L"
                + count
                + ", fx: 444.822}]}}\n");

    double sway =
        solution.response("H").displacements().motion(Items.last(solution.structure().floors()), 0)
            / INCH;

    assertThat(sway).isBetween(0.97 * etabs, 1.03 * sap);
  }

  @Test
  void aSquareTubeSwaysAsABeam() {
    Solution solution =
        Models.solve(
            """
            kokoh: 1
            analysis: {stiffness: gross, mesh: 1.5}
            concrete: {C: {fc: 30, e: 25000, weight: 0}}
            sections: {W: {thickness: 300}}
            walls:
              - {from: [0, 0], to: [6, 0], section: W}
              - {from: [6, 0], to: [6, 6], section: W}
              - {from: [6, 6], to: [0, 6], section: W}
              - {from: [0, 6], to: [0, 0], section: W}
            """
                + storeys(15, 4).replace("L15,", "L15, mass: 500, inertia: 3000, centre: [3, 3],"));

    // One mass on a cantilever of 60 m, whose two webs take the shear.
    double inertia = (Math.pow(6.3, 4) - Math.pow(5.7, 4)) / 12;
    double flexibility =
        Math.pow(60, 3) / (3 * Models.E * inertia) + 60 / (Models.E / 2.4 * 2 * 6 * 0.3);
    assertThat(solution.modes().get(0).period())
        .isCloseTo(2 * Math.PI * Math.sqrt(500 * flexibility), withinPercentage(1));
    assertThat(solution.structure().walls().piers())
        .hasSize(15)
        .allSatisfy(
            pier ->
                assertThat(pier.outline().getArea())
                    .isCloseTo(6.3 * 6.3 - 5.7 * 5.7, within(1e-6)));
  }

  @Test
  void aWallsOwnFactorComesBeforeItsSectionsAndThatBeforeTheGeneralOne() {
    String model =
        Models.BARE
            + storeys(1, 4).replace("4.0}", "4, mass: 10, inertia: 10, centre: [2, 0]}")
            + "sections: {W: {thickness: 250}}\nwalls: [{from: [0, 0], to: [4, 0], section: W}]";
    String bySection = Models.edit(model, "250}", "250, stiffness: 0.175}");
    ToDoubleFunction<String> period = text -> Models.solve(text).modes().get(0).period();

    assertThat(period.applyAsDouble(bySection))
        .isCloseTo(2 * period.applyAsDouble(model), withinPercentage(0.01));
    assertThat(
            period.applyAsDouble(
                Models.edit(bySection, "section: W}", "section: W, stiffness: 0.7}")))
        .isCloseTo(period.applyAsDouble(model), withinPercentage(0.01));
  }

  @Test
  void aMembersOwnFactorActsOnItsInertias() {
    Structure structure =
        Models.structure(
            Models.edit(
                mixed(1),
                "h: 600}",
                "h: 600, stiffness: 0.2}",
                "[3, 5], section: B}",
                "[3, 5], section: B, stiffness: 0.5}"));

    assertThat(Models.element(structure, "B/2-C/2@L1").rigidity().i3())
        .isCloseTo(0.2 * 0.0054, within(1e-12));
    assertThat(Models.element(structure, "x3/1-x3/2@L1").rigidity().i3())
        .isCloseTo(0.5 * 0.0054, within(1e-12));
  }

  @Test
  void halvingTheMeshBarelyMovesThePeriods() {
    List<Mode> usual = Models.solve(mixed(1.5)).modes();
    List<Mode> fine = Models.solve(mixed(0.75)).modes();

    IntStream.range(0, 3)
        .forEach(
            i ->
                assertThat(usual.get(i).period())
                    .isCloseTo(fine.get(i).period(), withinPercentage(2)));
  }

  @Test
  void piersAndColumnsCarryEachStoreysShearInEveryMode() {
    Solution solution = Models.solve(mixed(1));
    Structure structure = solution.structure();

    assertThat(solution.modes()).hasSize(12);
    for (Mode mode : solution.modes()) {
      Response response = mode.response();
      double scale =
          structure.floors().stream()
              .mapToDouble(
                  f ->
                      Math.hypot(
                          response.floorLoads().load(f, 0), response.floorLoads().load(f, 1)))
              .sum();
      for (Floor floor : structure.floors()) {
        Direction.BOTH.forEach(
            d ->
                assertThat(
                        structure.columnShear(response, floor, d)
                            + structure.wallShear(response, floor, d))
                    .isCloseTo(response.floorLoads().shear(floor, d), within(1e-4 * scale)));
      }
    }
  }

  @Test
  void aWallWeighsWhatIsLeftOfItAndHalfOfTheFirstStoreyIsNotInW() {
    String model =
        "kokoh: 1\nconcrete: {C: {fc: 30}}\nsections: {W: {thickness: 250}}\n"
            + storeys(2, 4)
            + "walls: [{from: [0, 0], to: [5, 0], section: W, openings: [{offset: 1, width: 2,"
            + " sill: 1, height: 2}]}]";

    assertThat(Models.structure(model).weight())
        .isCloseTo(1.5 * (20 - 4) * 0.25 * 24, within(1e-9));
  }

  @Test
  void aPierHasTheForcesOfStaticsWithTheSignsOfAColumn() {
    String common =
        Models.BARE
            + storeys(2, 4).replace("4.0}", "4, mass: 10, inertia: 10, centre: [2, 0]}")
            + "sections: {W: {thickness: 250}, K: {b: 250, h: 4000}}\n"
            + "cases: {H: {type: wind, forces: [{storeys: L2, fx: 100, fy: 3, at: [2, 0]}]}}\n"
            + "point-loads: [{at: [2, 0], storeys: L2, dead: 500}]\n";
    Solution wall = Models.solve(common + "walls: [{from: [4, 0], to: [0, 0], section: W}]");
    Solution column = Models.solve(common + "columns: [{at: [2, 0], section: K}]");
    Pier pier = wall.structure().walls().piers().get(0);
    Element alike = column.structure().frame().elements().get(0);

    assertThat(wall.response("H").forces(pier.foot(), 0).m3()).isCloseTo(800, within(1e-3));
    for (String name : List.of("H", "D")) {
      assertThat(wall.response(name).forces(pier.foot(), 0).toArray())
          .containsExactly(column.response(name).forces(alike, 0).toArray(), within(1e-3));
      assertThat(wall.response(name).forces(pier.head(), 0).toArray())
          .containsExactly(column.response(name).forces(alike, 4).toArray(), within(1e-3));
    }
  }

  @Test
  void aBeamInAWallsPlaneIsFixedToIt() {
    Solution solution =
        Models.solve(
            Models.BARE
                + storeys(2, 3).replace("3.0}", "3, mass: 10, inertia: 10, centre: [9, 0]}")
                + """
                sections: {W: {thickness: 300}, B: {b: 300, h: 500}}
                walls: [{from: [0, 0], to: [6, 0], section: W}, {from: [12, 0], to: [18, 0], section: W}]
                beams: [{name: B, from: [6, 0], to: [12, 0], section: B}]
                line-loads: [{from: [6, 0], to: [12, 0], dead: 20}]
                """);

    assertThat(Models.forces(solution, "D", "B@L1", 0).m3())
        .isCloseTo(-20 * 36 / 12.0, withinPercentage(2));
  }

  @Test
  void aSpandrelCarriesTheLoadOverItsOpening() {
    Solution solution =
        Models.solve(
            Models.BARE
                + storeys(1, 3).replace("3.0}", "3, mass: 10, inertia: 10, centre: [4, 0]}")
                + """
                sections: {W: {thickness: 300}}
                walls: [{from: [0, 0], to: [8, 0], section: W, openings: [{offset: 3, width: 2, height: 2}]}]
                line-loads: [{from: [0, 0], to: [8, 0], dead: 20}]
                """);

    assertThat(
            solution.structure().walls().spandrels().get(0).cuts().stream()
                .mapToDouble(cut -> solution.response("D").forces(cut.axis(), 0).v2())
                .toArray())
        .containsExactly(new double[] {-20, 20}, within(1e-3));
    assertThat(solution.structure().walls().piers())
        .extracting(Pier::name)
        .containsExactly("W:x0/y0-x3/y0@L1", "W:x5/y0-x8/y0@L1", "W:x0/y0-x8/y0@L1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{from: [3, 0], to: [3, 5] | {from: [3, 0.1], to: [3, 5] | 100 mm from the centre line",
        "offset: 2, width: 1 | offset: 4.5, width: 1 | past the end of the wall",
        "height: 2.2 | height: 3.6 | past the top of storey L1",
        "{from: A/1, to: B/1, section: W} | {from: A/1, to: B/1, section: K} | wall section",
        "{from: A/1, to: B/1, section: W} | {from: [20, 0], to: [25, 0], storeys: L2, section: W} |"
            + " this wall floats",
        "thickness: 250} | thickness: 250, cover: 30, vertical: D13-200, horizontal: 2D13-200} |"
            + " how many curtains"
      })
  void badWallsAreRefused(String old, String changed, String cause) {
    assertThat(Models.problems(Models.edit(mixed(1), old, changed)))
        .anySatisfy(problem -> assertThat(problem).contains("model.yaml:", cause));
  }
}
