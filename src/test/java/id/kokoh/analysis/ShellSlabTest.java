package id.kokoh.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import id.kokoh.model.AreaProperties;
import id.kokoh.model.Direction;
import id.kokoh.model.Xy;
import id.kokoh.testing.Models;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

class ShellSlabTest {
  /** Two walls and a slab, all 200 mm by 2 m and without Poisson's ratio, are a plane portal. */
  private static final String PORTAL =
      """
      kokoh: 1
      analysis: {stiffness: gross, mesh: 0.5}
      concrete: {C: {fc: 30, e: 25000, weight: 0, poisson: 0}}
      storeys: [{name: L1, height: 3, mass: 10, inertia: 30, centre: [3, 1]}]
      sections: {W: {thickness: 200}}
      walls: [{from: [0, 0], to: [0, 2], section: W}, {from: [6, 0], to: [6, 2], section: W}]
      slabs: [{outline: [[0, 0], [6, 0], [6, 2], [0, 2]], thickness: 200, concrete: C, model: shell, dead: 10}]
      """;

  private static final String SHELL =
      Models.edit(Models.REGULAR, "thickness: 120", "model: shell, thickness: 120");

  @Test
  void aSlabBetweenTwoWallsIsThePortalsBeam() {
    Solution solution = Models.solve(PORTAL);
    // With a beam half as stiff as a leg: k = 24 EI/h³ (1 + 3)/(4 + 3), and M = wL²/12 × 2/2.5.
    double stiffness = 24 * Models.E * 2 * 0.008 / 12 / 27 * 4 / 7;

    assertThat(solution.mainMode(Direction.X).period())
        .isCloseTo(2 * Math.PI * Math.sqrt(10 / stiffness), withinPercentage(1));
    assertThat(
            Math.abs(
                solution
                    .response("D")
                    .forces(solution.structure().walls().piers().get(0).head(), 0)
                    .m2()))
        .isCloseTo(48, withinPercentage(1.5));
  }

  @Test
  void aShellBalconyTwistsItsBeamByItsWholeMoment() {
    Solution solution =
        Models.solve(
            Models.BARE
                + """
                storeys: [{name: L1, height: 3}]
                sections: {S: {b: 400, h: 600}}
                columns: [{at: [[0, 0], [6, 0]], section: S}]
                beams: [{name: B, from: [0, 0], to: [6, 0], section: S}]
                slabs: [{outline: [[0, 0], [6, 0], [6, -2], [0, -2]], thickness: 150, concrete: C, model: shell, dead: 5}]
                point-loads: [{at: [3, -1.3], dead: 10}]
                """);
    Forces column = Models.forces(solution, "D", "x0/y0@L1", 0);

    assertThat(column.p()).isCloseTo(-35, within(0.3));
    assertThat(Math.abs(column.m2())).isCloseTo((60 * 1 + 10 * 1.3) / 2, within(0.3));
    assertThat(solution.structure().frame().members()).hasSize(3);
  }

  @Test
  void aSlackShellLeavesTheFrameAsItWas() {
    String loaded = "#slabs\nline-loads: [{from: A/2, to: D/2, live: 20}]";
    Solution plain =
        Models.solve(Models.edit(Models.REGULAR, "#slabs", loaded, "live: 2.4", "live: 0"));
    Solution meshed =
        Models.solve(
            Models.edit(
                SHELL, "#slabs", loaded, "live: 2.4", "live: 0, stiffness: {bending: 1e-4}"));
    Function<Solution, Element> beam =
        solution -> Models.element(solution.structure(), "A/2-B/2@L2");
    BiFunction<Solution, Double, List<Double>> results =
        (solution, station) ->
            List.of(
                solution.response("L").forces(beam.apply(solution), station).m3(),
                solution.response("L").forces(beam.apply(solution), station).v2(),
                solution.response("L").momentIntegral(beam.apply(solution), 2, station),
                new SpectralResponse(solution, Direction.X, period -> 1)
                    .along(beam.apply(solution))
                    .apply(station)
                    .m3());

    assertThat(beam.apply(meshed).nodes()).hasSize(3);
    for (double station : new double[] {0.3, 1.5, 2.2, 5.7}) {
      for (int i = 0; i < 4; i++) {
        assertThat(results.apply(meshed, station).get(i))
            .isCloseTo(results.apply(plain, station).get(i), within(0.05));
      }
    }
  }

  @Test
  void aRegularFloorIsAllRectanglesAndHalvingThemChangesLittle() {
    Solution usual = Models.solve(SHELL);
    Solution fine = Models.solve(SHELL + "analysis: {mesh: 0.75}");

    assertThat(usual.structure().frame().facets())
        .hasSize(4 * 12 * 12)
        .allMatch(facet -> facet.joints().length() == 4);
    assertThat(fine.modes().get(0).period())
        .isCloseTo(usual.modes().get(0).period(), withinPercentage(1));
    assertThat(usual.modes().get(0).period())
        .isLessThan(Models.solve(Models.REGULAR).modes().get(0).period());
  }

  @Property(tries = 8, seed = "7", shrinking = ShrinkingMode.OFF)
  void anyFlatSlabKeepsItsLoadAndWhereItActs(@ForAll long seed) {
    Random random = new Random(seed);
    List<Xy> outline =
        IntStream.range(0, 7)
            .mapToObj(
                i ->
                    new Xy(Math.cos(i * 0.9), Math.sin(i * 0.9)).times(7 + 3 * random.nextDouble()))
            .toList();
    List<Xy> columns =
        IntStream.range(0, 5)
            .mapToObj(
                i ->
                    new Xy(Math.cos(i * 1.25), Math.sin(i * 1.25))
                        .times(3 + 2 * random.nextDouble()))
            .toList();
    Function<List<Xy>, String> text =
        points -> points.stream().map(p -> "[" + p.x() + ", " + p.y() + "]").toList().toString();
    Solution solution =
        Models.solve(
            Models.BARE
                + """
                storeys: [{name: L1, height: 3}]
                sections: {S: {b: 400, h: 400}}
                columns: [{at: %s, section: S}]
                slabs: [{outline: %s, openings: [[[-1, -1], [1, -1], [1, 1], [-1, 1]]], thickness: 200, concrete: C, model: shell, dead: 1}]
                """
                    .formatted(text.apply(columns), text.apply(outline)));
    AreaProperties whole = AreaProperties.of(outline);
    double force = 0;
    double moment = 0;
    for (int i = 0; i < 5; i++) {
      double x =
          solution
              .structure()
              .frame()
              .joints()
              .get(solution.structure().restraints().get(i).joint())
              .x();
      force += solution.response("D").reaction(i, 2);
      moment += solution.response("D").reaction(i, 2) * x - solution.response("D").reaction(i, 4);
    }

    assertThat(force).isCloseTo(whole.area() - 4, withinPercentage(1e-3));
    assertThat(moment / force)
        .isCloseTo(whole.area() * whole.centroid().x() / (whole.area() - 4), within(0.01));
  }

  @Test
  void aStiffRaftRocksOnItsSoil() {
    Solution solution =
        Models.solve(
            """
            kokoh: 1
            analysis: {stiffness: gross, shear-deformation: false, mesh: 0.25}
            concrete: {C: {fc: 30, e: 25000, weight: 0}}
            storeys: [{name: L1, height: 4, mass: 10, inertia: 1, centre: [0, 0]}]
            sections: {S: {b: 1000, h: 1000}}
            columns: [{at: [0, 0], section: S}]
            slabs: [{outline: [[-2, -2], [2, -2], [2, 2], [-2, 2]], storeys: base, thickness: 2000, concrete: C, model: shell, subgrade: 2000}]
            """);
    double flexibility = 16 / (2000 * 256 / 12.0) + 64 / (3 * Models.E / 12);

    assertThat(solution.modes().get(0).period())
        .isCloseTo(2 * Math.PI * Math.sqrt(10 * flexibility), withinPercentage(1));
  }

  @Test
  void aShellThatMissesTheFrameOrHasNoConcreteIsRefused() {
    assertThat(
            Models.problems(
                Models.edit(
                    SHELL,
                    "#slabs",
                    "- {outline: [[20, 0], [24, 0], [24, 4]], thickness: 100, model: shell}")))
        .anyMatch(problem -> problem.contains("this slab floats"));
    assertThat(
            Models.problems(
                Models.edit(
                    SHELL,
                    "{C: {fc: 30}}",
                    "{C: 30, D: 40}",
                    "b: 300",
                    "concrete: C, b: 300",
                    "b: 550",
                    "concrete: D, b: 550")))
        .anyMatch(problem -> problem.contains("must name its `concrete`"));
  }
}
