package id.kokoh.analysis;

import static id.kokoh.testing.Models.edit;
import static id.kokoh.testing.Models.solve;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import id.kokoh.model.Direction;
import id.kokoh.model.Xy;
import id.kokoh.testing.Models;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModesTest {
  private static String tall(int storeys) {
    String list =
        IntStream.rangeClosed(1, storeys)
            .mapToObj(i -> "{name: L" + i + ", height: 3.5}")
            .collect(joining(", "));
    return Models.REGULAR.replaceFirst("storeys: \\[.*", "storeys: [" + list + "]");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4, 16})
  void aDoublySymmetricBuildingHasPureAndEqualModes(int storeys) {
    Solution solution = solve(tall(storeys));
    Mode x = solution.modes().get(0);
    Mode y = solution.modes().get(1);
    ToDoubleFunction<Direction> shear =
        d -> new SpectralResponse(solution, d, t -> 1 / Math.max(t, 0.5)).baseShear();

    assertThat(y.period()).isEqualTo(x.period());
    assertThat(x.massRatio().x()).isGreaterThan(0.75).isCloseTo(y.massRatio().y(), within(1e-8));
    assertThat(x.massRatio().y() + y.massRatio().x()).isCloseTo(0, within(1e-12));
    assertThat(shear.applyAsDouble(Direction.X))
        .isCloseTo(shear.applyAsDouble(Direction.Y), withinPercentage(1e-5));
  }

  @Test
  void moreModesAreTakenWhenAStiffPodiumHoldsTheMass() {
    Solution solution =
        solve(
            edit(
                tall(18),
                "{name: L1, height: 3.5}",
                "{name: L1, height: 1, mass: 1000}",
                "#sections",
                "P: {b: 3000, h: 3000}",
                "#columns",
                "- {at: A/1..D/4, storeys: L1, section: P}"));

    assertThat(solution.modes()).hasSizeGreaterThan(37);
    assertThat(solution.massRatio(Direction.X)).isGreaterThan(0.9);
  }

  @Test
  void floorLoadsSummedFromRecordedResponsesMatchADirectSolution() {
    String pushed =
        "cases: {W: {type: wind, forces: [{storeys: L1..L9, fx: 10, mz: 40}, {storeys: L10..L14,"
            + " fx: 25, mz: 90}]}}\n";
    String eccentric = tall(14) + "point-loads: [{at: A/1, dead: 300}]\n";
    Solution direct = solve(eccentric + pushed);
    FloorVector loads = direct.response("W").floorLoads();
    Element column = Models.element(direct.structure(), "A/1@L2");
    double[] expected = direct.response("W").forces(column, 0).toArray();

    Solution all = solve(eccentric + "analysis: {modes: all}");
    assertThat(all.modes()).hasSize(42);
    assertThat(all.floorLoads().solve(loads).response().forces(column, 0).toArray())
        .containsExactly(expected, within(1e-5));
    FloorLoadSolver.Sum truncated = solve(eccentric).floorLoads().solve(loads);
    assertThat(truncated.shortfall(loads)).isBetween(1e-9, 0.02);
    assertThat(truncated.response().forces(column, 0).toArray())
        .containsExactly(expected, within(0.05));
  }

  @Test
  void aSkippedModeIsNoticed() {
    Structure structure = Models.structure(tall(14) + "analysis: {modes: all}");
    SolverOutput whole = Models.withSolver(solver -> solver.solve(structure));
    Solution sound = Solution.of(structure, whole);
    List<Mode> withoutTheFourth = new ArrayList<>(sound.modes().subList(0, 37));
    withoutTheFourth.remove(3);
    SolverOutput fewer =
        new SolverOutput(
            "",
            Optional.empty(),
            whole.masses(),
            whole.eigenvalues().subArray(0, 36),
            whole.statics(),
            whole.modes().subList(0, 36));
    List<Response> statics = structure.cases().stream().map(c -> sound.response(c.name())).toList();

    assertThatThrownBy(() -> new SelfCheck(structure, fewer).modes(withoutTheFourth, statics))
        .hasMessageContaining("a mode is missing");
  }

  @Test
  void theCentreOfRigidityOfCantileversIsTheCentroidOfTheirStiffness() {
    Solution solution =
        solve(
            Models.BARE
                + """
                storeys: [{name: L1, height: 3, mass: 1000, inertia: 5000, centre: [1, 1]}]
                sections: {K: {area: 1e5, i2: 1e9, i3: 1e9, j: 1e9}, stiff: {area: 1e5, i2: 3e9, i3: 3e9, j: 1e9}}
                columns: [{at: [[0, 0], [0, 6]], section: K}, {at: [10, 0], section: stiff}]
                """);
    Xy centre = solution.floorLoads().rigidityCentre(solution.structure().floors().get(0));

    assertThat(centre.distance(new Xy(10 * 3 / 5.0, 6 / 5.0))).isLessThan(1e-6);
  }
}
