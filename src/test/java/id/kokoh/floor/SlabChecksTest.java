package id.kokoh.floor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import id.kokoh.check.Check;
import id.kokoh.check.Status;
import id.kokoh.study.Assessment;
import id.kokoh.testing.Models;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SlabChecksTest {
  /**
   * Three bays of 4 m between beams 300 wide, 10 m long. D = 2.88 + 1.12 = 4 and L = 2.5, so wu =
   * 8.8; ln = 3.7.
   */
  static final String STRIPS =
      """
      kokoh: 1
      site: {class: SD, hazard: {2002: {zone: 4}, 2019: {sds: 0.5, sd1: 0.3, s1: 0.2}}}
      seismic: {risk-category: II, system: SRPMK}
      concrete: {C: {fc: 25}}
      steel: {main: 420, transverse: 280}
      grid: {x: {A: 0, B: 4, C: 8, D: 12}, y: {1: 0, 2: 10}}
      storeys: [{name: L1, height: 4}]
      sections: {B: {b: 300, h: 800}, K: {b: 500, h: 500}}
      columns: [{at: A/1..D/2, section: K}]
      beams: [{within: A/1..D/2, section: B}]
      slabs:
        - {within: A/1..D/2, span: x, thickness: 120, dead: 1.12, live: 2.5, cover: 20, bars: {top: D10-150, bottom: D10-200}}
      """;

  private static final String MIDDLE = "P:B/1..C/2@L1";

  static void expect(
      Assessment assessment,
      String member,
      String id,
      Status status,
      double demand,
      double capacity) {
    Check check = Models.check(assessment, member, id);
    String sheet = check.note() + "\n" + check.working().get();
    assertThat(check.status()).as(sheet).isEqualTo(status);
    assertThat(check.demand()).as(sheet).isCloseTo(demand, withinPercentage(0.5));
    assertThat(check.capacity()).as(sheet).isCloseTo(capacity, withinPercentage(0.5));
  }

  static Map<String, Object> figures(Assessment assessment, String member) {
    return assessment.parts().all().stream()
        .filter(each -> each.subject().member().equals(member))
        .findFirst()
        .orElseThrow()
        .part()
        .figures();
  }

  private static Assessment with(String... changes) {
    return Models.assess(Models.edit(STRIPS, changes));
  }

  @Test
  void aOneWaySlabIsAContinuousStrip() {
    Assessment slab = with();
    // The end span, 3.76 m to half a thickness into its support, has wu l²/8 = 15.55 over the next.
    // 523.6 mm² at d = 95 give 0.9 × 219.9 × 89.83.
    expect(slab, MIDDLE, "slab.flexure", Status.PASS, 15.55, 17.78);
    // 4.8 × 3.76²/8 of the unloaded neighbour is 0.845 of its own 8.8 × 3.7²/12, so it is 0.922
    // fixed: 120.5 × (0.922/24 + 0.078/8).
    assertThat((Double) figures(slab, MIDDLE).get("saggingX")).isCloseTo(5.80, within(0.02));
    expect(slab, MIDDLE, "slab.shear", Status.PASS, 8.8 * 3.7 / 2, 0.75 * 0.17 * 5 * 95);
    expect(slab, MIDDLE, "slab.min-steel", Status.PASS, 216, 392.7);
    assertThat(Models.check(slab, MIDDLE, "slab.thickness").note().toString())
        .contains("its deflections pass");
    // The end span is 0.70 fixed under D + L, with Ie = (58.8 + 120.9)/2 × 10⁶: 4.743 mm. D gives
    // 1.598, and D + L/4 gives 3.107.
    assertThat(Models.check(slab, "P:A/1..B/2@L1", "slab.long-term-deflection").demand())
        .isCloseTo(2 * 3.107 + 4.743 - 1.598, withinPercentage(1));
  }

  @Test
  void eachRuleCanFail() {
    Assessment slab =
        with(
            "thickness: 120, dead: 1.12, live: 2.5, cover: 20, bars: {top: D10-150, bottom:"
                + " D10-200}",
            "thickness: 90, dead: 1.84, live: 22, cover: 15, bars: {top: D19-75, bottom: D6-300}",
            "fc: 25",
            "fc: 15");
    assertThat(slab.byStatus().get(Status.FAIL))
        .filteredOn(check -> check.subject().member().equals(MIDDLE))
        .extracting(check -> check.provision().id())
        .containsExactlyInAnyOrder(
            "slab.thickness",
            "slab.flexure",
            "slab.shear",
            "slab.min-steel",
            "slab.max-steel",
            "slab.spacing",
            "slab.cover",
            "slab.materials",
            "slab.deflection",
            "slab.long-term-deflection");
  }

  @Test
  void aTwoWayPanelHasItsThicknessFromAlpha() {
    Assessment slab = with("span: x, ", "edges: fixed, ", "2: 10", "2: 4");
    assertThat(figures(slab, MIDDLE))
        .containsEntry("action", "two-way")
        .containsEntry("edges", "CCCC");
    expect(slab, MIDDLE, "slab.thickness", Status.PASS, 3700 * 1.1 / 45, 120);
    assertThat((Double) figures(slab, MIDDLE).get("hoggingX"))
        .isCloseTo(0.0513 * 8.8 * 3.7 * 3.7, within(0.03));
    // A T of 1260 × 120 on 300 × 800 has I = 2.184e10 over 4000 of slab; an L of 780 has 1.823e10
    // over 2150.
    assertThat((Double) figures(slab, MIDDLE).get("alpha"))
        .isCloseTo((21.84 / 0.576 + 18.23 / 0.3096) / 2, withinPercentage(0.5));
  }

  @Test
  void aBalconyIsACantileverAndLoadsItsNeighboursEdge() {
    Assessment slab =
        with("within: A/1..D/2, span: x,", "outline: [[-2.15, 0], D/1, D/2, [-2.15, 10]],");
    expect(slab, "P:x-2.15/1..A/2@L1", "slab.flexure", Status.PASS, 8.8 * 2 * 2 / 2, 17.78);
    assertThat((Double) figures(slab, "P:A/1..B/2@L1").get("hoggingX"))
        .isCloseTo(17.6, within(0.05));
    assertThat(Models.check(slab, "P:x-2.15/1..A/2@L1", "slab.thickness").status())
        .isEqualTo(Status.FAIL);
  }

  @Test
  void aTaperedBalconyLoadsItsNeighboursEdgeToo() {
    Assessment slab =
        with("within: A/1..D/2, span: x,", "outline: [[-1.15, 0], D/1, D/2, [-2.65, 10]],");
    // Its longest reach is 2.5 m.
    expect(slab, "P:A/1..B/2@L1", "slab.flexure", Status.FAIL, 8.8 * 2.5 * 2.5 / 2, 17.78);
  }

  @Test
  void aPartitionAddsItsMoment() {
    Assessment slab =
        Models.assess(
            Models.edit(STRIPS, "span: x, ", "span: x, edges: fixed, ")
                + "line-loads: [{from: [6, 0.15], to: [6, 9.85], dead: 5}]");
    assertThat((Double) figures(slab, MIDDLE).get("hoggingX"))
        .isCloseTo(8.8 * 3.7 * 3.7 / 12 + 6 * 3.7 / 8, withinPercentage(2));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          , cover: 20, bars: {top: D10-150, bottom: D10-200} | ''                                             | mm2/m for strength
          span: x,                                           | openings: [[[5, 4], [7, 4], [7, 6], [5, 6]]],  | has an opening
          span: x,                                           | model: deck,                                   | deck
          """)
  void whatCannotBeCheckedSaysWhy(String old, String replacement, String reason) {
    Check check = Models.check(with(old, replacement), MIDDLE, "slab.flexure");
    assertThat(check.status()).isEqualTo(Status.UNCHECKED);
    assertThat(check.note().toString()).contains(reason);
  }

  @Test
  void flexibleBeamsAreNoRigidSupports() {
    assertThat(
            Models.check(
                    with("span: x, ", "", "2: 10", "2: 4", "h: 800", "h: 200"),
                    MIDDLE,
                    "slab.flexure")
                .note()
                .toString())
        .contains("too flexible");
  }

  @Test
  void aShellBetweenStiffWallsHasTheMomentsOfAFixedStrip() {
    Assessment slab =
        with(
            "span: x, ",
            "model: shell, ",
            "sds: 0.5, sd1: 0.3",
            "sds: 0.01, sd1: 0.01",
            "columns: [{at: A/1..D/2, section: K}]\nbeams: [{within: A/1..D/2, section: B}]",
            "analysis: {mesh: 0.5}\n"
                + "walls: [{from: A/1, to: A/2, section: W}, {from: B/1, to: B/2, section: W}]",
            "within: A/1..D/2",
            "within: A/1..B/2",
            "K: {b: 500, h: 500}",
            "W: {thickness: 900}");
    Map<String, Object> moments = figures(slab, "P:A/1..B/2@L1");
    assertThat((Double) moments.get("hoggingX"))
        .isBetween(0.98 * 8.8 * 16 / 12, 1.12 * 8.8 * 16 / 12);
    assertThat((Double) moments.get("saggingX"))
        .isBetween(0.98 * 8.8 * 16 / 24, 1.15 * 8.8 * 16 / 24);
  }

  @Test
  void aStairIsASimpleSpanAndLoadsTheFrame() {
    String stair =
        "stairs: [{name: T, from: [4, 5], to: [8, 5], width: 1.5, thickness: 200, riser: 175,"
            + " tread: 280, lower-landing: 0.32, live: 4, cover: 20, bars: {bottom: D13-150}}]\n";
    String low = Models.edit(STRIPS, "height: 4", "height: 2.1");
    Assessment with = Models.assess(low + stair);
    // The flight weighs as 200 × 330.2/280 + 87.5 = 323.3 mm: 2.960 kN/m² more than a landing, over
    // the middle 3.36 m.
    double moment = (1.2 * 4.8 + 1.6 * 4) * 2 + 1.2 * 2.960 * 3.36 * (4.0 / 4 - 3.36 / 8);
    expect(
        with,
        "T@L1",
        "stair.flexure",
        Status.PASS,
        moment,
        0.9 * 884.9 * 420 * (173.5 - 8.745) / 1e6);
    expect(with, "T@L1", "stair.geometry", Status.PASS, 630, 650);
    assertThat(with.structure().weight() - Models.structure(low).weight())
        .isCloseTo(1.5 * (4.8 * 4 + 2.960 * 3.36) / 2, within(0.01));
    assertThat(
            Models.check(
                    Models.assess(low + stair.replace("tread: 280", "tread: 200")),
                    "T@L1",
                    "stair.geometry")
                .status())
        .isEqualTo(Status.FAIL);
    assertThat(Models.problems(low + stair.replace("riser: 175", "riser: 183")))
        .singleElement()
        .asString()
        .contains("no whole number of risers");
    assertThat(Models.problems(low + stair.replace("to: [8, 5]", "to: {at: [8, 5], dz: -0.7}")))
        .singleElement()
        .asString()
        .contains("nothing carries");
  }

  @Test
  void aCanopyWithNoSlabBehindItTwistsItsBeam() {
    String canopy =
        Models.edit(STRIPS, "h: 800", "h: 500", "2: 10", "2: 4").replaceAll("(?s)slabs:.*", "")
            + "slabs: [{outline: [A/1, B/1, [4, -1.5], [0, -1.5]], thickness: 150, cover: 20, bars:"
            + " {top: D10-100}}]\n"
            + "line-loads: [{from: [0, -1.4], to: [4, -1.4], dead: 1}]";
    ToDoubleFunction<String> sag =
        model ->
            Models.check(Models.assess(model), "P:A/y-1.5..B/1@L1", "slab.long-term-deflection")
                .demand();
    // 2 × (m l²/8GJ) × 1.5 m; J = 2.817e-3 m⁴, and m = 3.6 × 1.35²/2 + 1.25 kNm/m.
    assertThat(
            sag.applyAsDouble(canopy)
                - sag.applyAsDouble(
                    canopy.replace("thickness: 150,", "thickness: 150, edges: fixed,")))
        .isCloseTo(2 * 1500 * 4.53 * 16 / (8 * 23.5e6 / 2.4 * 2.817e-3), withinPercentage(3));
    assertThat(
            Models.check(
                    Models.assess(
                        canopy.replace("thickness: 150,", "thickness: 150, model: shell,")),
                    "P:A/y-1.5..B/1@L1",
                    "slab.long-term-deflection")
                .status())
        .isEqualTo(Status.UNCHECKED);
  }
}
