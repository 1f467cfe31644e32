package id.kokoh.analysis;

import static id.kokoh.testing.Models.REGULAR;
import static id.kokoh.testing.Models.edit;
import static id.kokoh.testing.Models.problems;
import static id.kokoh.testing.Models.structure;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import id.kokoh.model.Physics;
import id.kokoh.model.Xy;
import id.kokoh.testing.Models;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StructureTest {
  @Test
  void membersAreSplitWhereTheyCrossAndTheLaterEntryWins() {
    Structure structure =
        structure(
            edit(
                REGULAR,
                "#sections",
                "big: {b: 400, h: 900}",
                "#beams",
                """
                - {from: A/1, to: B/2, storeys: L1, section: B}
                  - {from: B/1, to: A/2, storeys: L1, section: B}
                  - {from: D/1, to: B/1, storeys: L1, section: big}\
                """));

    assertThat(structure.frame().elements())
        .hasSize(4 * (16 + 24) + 4)
        .extracting(Element::name)
        .doesNotHaveDuplicates()
        .contains("A/1-x3/y3@L1", "x3/y3-B/2@L1");
    assertThat(
            Stream.of("A/1-B/1@L1", "B/1-C/1@L1", "C/1-D/1@L1")
                .map(name -> Models.element(structure, name).section().name()))
        .containsExactly("B", "big", "big");
  }

  @Test
  void aTallColumnIsSplitOnlyWhereItPassesASlab() {
    Structure structure =
        structure(
            edit(
                REGULAR,
                "#columns",
                "- {from: [3, 3, 0], to: [3, 3, 7], section: K}\n"
                    + "  - {from: [30, 3, 0], to: [30, 3, 7], section: K}"));

    assertThat(structure.frame().elements())
        .extracting(Element::name)
        .contains("x3/y3@L1", "x3/y3@L2", "x30/y3@L2")
        .doesNotContain("x30/y3@L1");
  }

  @Test
  void massIsWhereTheWeightLies() {
    Floor floor =
        structure(
                Models.BARE
                    + """
                    storeys: [{name: L1, height: 4}]
                    sections: {S: {b: 300, h: 500}}
                    columns: [{at: [[0, 0], [6, 0], [6, 4], [0, 4]], section: S}]
                    slabs: [{outline: [[0, 0], [6, 0], [6, 4], [0, 4]], thickness: 125, live: 4, live-mass: 0.25, roof-live: 1}]
                    point-loads: [{at: {at: [6, 4], dz: -1}, dead: 32}]
                    """)
            .floors()
            .get(0);

    // 96 kN of slab at (3, 2), and three quarters of 32 kN at (6, 4).
    assertThat(floor.weight()).isCloseTo(120, within(1e-9));
    assertThat(floor.centre().distance(new Xy(3.6, 2.4))).isLessThan(1e-9);
    assertThat(floor.inertia() * Physics.G)
        .isCloseTo(96 * 52 / 12.0 + 96 * 0.52 + 24 * 8.32, within(1e-6));
  }

  @Test
  void splittingAColumnLeavesTheWeightAsItWas() {
    String split = edit(REGULAR, "#columns", "- {from: A/1, to: {at: A/1, dz: -1}, section: K}");

    assertThat(structure(split).frame().elements()).hasSize(164);
    assertThat(structure(split).weight()).isCloseTo(structure(REGULAR).weight(), within(1e-8));
  }

  @Test
  void aStatedMassScalesTheInertia() {
    Floor computed = structure(REGULAR).floors().get(3);
    Floor stated =
        structure(edit(REGULAR, "L4, height: 3.5", "L4, height: 3.5, mass: 500")).floors().get(3);

    assertThat(stated.mass()).isEqualTo(500);
    assertThat(stated.inertia())
        .isCloseTo(computed.inertia() * 500 / computed.mass(), within(1e-6));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          "#columns" | - {at: [3, 3], storeys: L2, section: K}                                   | column x3/y3@L2 in storey L2 floats
          "#beams"   | - {from: [2, 2], to: [4, 2], storeys: L3, section: B}                     | beam x2/y2-x4/y2@L3 in storey L3 floats
          "#beams"   | - {from: D/1, to: [20, 0], storeys: L2, section: B, releases: {from: m3}} | mechanism: beam D/1-x20/1@L2 in storey L2 can move
          "#beams"   | - {from: D/1, to: [20, 0], storeys: L2, section: B, releases: {to: m3}}   | a joint of beam D/1-x20/1@L2 in storey L2 can turn
          "#columns" | - {at: A/1..D/4, storeys: L2, section: K, releases: pinned}               | mechanism: column A/1@L2 in storey L2
          "#beams"   | - {from: [3, 0.02], to: [3, 6], storeys: L1, section: B}                  | in storey L1, 20 mm from the beam
          "#slabs"   | - {outline: [[30, 0], [34, 0], [34, 4]], storeys: L3, thickness: 120}     | slab of storey L3 has no support near
          "#slabs"   | - {outline: [D/1, [20, 0], [20, 6], D/2], storeys: L1, thickness: 120, span: y} | no beam crosses its span
          """)
  void whatCannotStandIsNamedByMemberAndStorey(String place, String entry, String message) {
    assertThat(problems(edit(REGULAR, place, entry)))
        .anySatisfy(
            problem -> assertThat(problem).matches("model.yaml:\\d+: .*").contains(message));
  }

  @Test
  void pinnedBeamsStandOnFixedFeetButNotOnPinnedOnes() {
    String hinged = edit(REGULAR, "section: B}", "section: B, releases: pinned}");

    assertThat(structure(hinged).restraints()).hasSize(16);
    assertThat(structure(REGULAR + "supports: [{at: A/1..D/4, type: pinned}]").restraints())
        .noneMatch(r -> r.isFixed(4));
    assertThat(problems(hinged + "supports: [{at: A/1..D/4, type: pinned}]"))
        .allMatch(problem -> problem.contains("mechanism"));
    assertThat(problems(REGULAR + "supports: [{at: A/1..D/4, type: roller}]"))
        .allMatch(problem -> problem.contains("mechanism"));
  }

  @Test
  void loadsAndSupportsMustMeetTheFrame() {
    assertThat(
            problems(
                REGULAR
                    + "line-loads: [{from: A/1, to: [25, 0], storeys: L2, dead: 5}]\n"
                    + "point-loads: [{at: [-3, 0], storeys: L1, dead: 5}]\n"
                    + "supports: [{at: [1, 1], type: fixed}]"))
        .satisfiesExactly(
            line -> assertThat(line).contains("nothing carries", "L2"),
            point -> assertThat(point).contains("nothing carries", "L1"),
            support -> assertThat(support).contains("no member has a joint"));
  }

  @Test
  void aColumnOnASteppedFoundationStaysOutOfTheFloorAtItsFoot() {
    Solution solution =
        Models.solve(
            edit(
                    REGULAR,
                    "#columns",
                    "- {at: [24, 0], storeys: L2, section: K}",
                    "#beams",
                    "- {from: D/1, to: [24, 0], storeys: L2, section: B}")
                + "supports: [{at: [24, 0], storeys: L1, type: fixed}]");

    assertThat(solution.structure().floors().get(0).joints().count()).isEqualTo(16);
    assertThat(problems(REGULAR + "supports: [{at: A/1, storeys: L1, type: fixed}]"))
        .singleElement()
        .asString()
        .contains("hold a whole rigid floor");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          "#slabs"        | - {within: A/1..D/4, thickness: 150}            | has no effect
          "#slabs"        | - {within: A/1..B/2, thickness: 0, dead: 0.5}   | does not add
          C: 12           | C: 4                                            | not spacings
          fc: 30          | fc: 30, e: 200000                               | suggests 25743
          L4, height: 3.5 | L4, height: 3.5, mass: 1                        | states a mass of 1 t
          """)
  void likelySlipsAreWarnedOf(String from, String to, String warning) {
    assertThat(structure(REGULAR).warnings()).isEmpty();
    assertThat(structure(edit(REGULAR, from, to)).warnings())
        .singleElement()
        .asString()
        .contains(warning);
  }
}
