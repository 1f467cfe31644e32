package id.kokoh.sni2847;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import id.kokoh.analysis.Floor;
import id.kokoh.check.Status;
import id.kokoh.model.Direction;
import id.kokoh.sni1726.StoreyStrength;
import id.kokoh.study.Assessment;
import id.kokoh.testing.Models;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each check of a column and a joint passing and failing, by hand; see {@link TestFrame}. */
class ColumnChecksTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          L1 | column.materials     | PASS | 21     | 30     |
          L1 | column.materials     | FAIL | 21     | 20     | fc: 30 > fc: 20
          L1 | column.cover         | PASS | 40     | 40     |
          L1 | column.cover         | FAIL | 40     | 25     | cover: 40.0 > cover: 25
          L1 | column.steel-ratio   | FAIL | 1      | 0.9696 |
          L1 | column.steel-ratio   | PASS | 1      | 1.212  | 16D25 > 20D25
          L1 | column.steel-ratio   | FAIL | 6.981  | 6      | 16D25 > 20D40 ; b: 900, h: 900 > b: 600, h: 600
          L1 | column.steel-ratio   | PASS | 6.981  | 8      | 16D25 > 20D40 ; b: 900, h: 900 > b: 600, h: 600 ; SRPMK > SRPMM
          # 769/4 − 25 and 769/13 − 25
          L1 | column.bar-spacing   | PASS | 40     | 167.25 |
          L1 | column.bar-spacing   | FAIL | 40     | 34.15  | 16D25 > 52D25
          L1 | column.geometry      | PASS | 360    | 900    |
          L1 | column.geometry      | FAIL | 360    | 340    | b: 900 > b: 340
          L1 | column.tie-size      | PASS | 10     | 13     |
          L1 | column.tie-size      | FAIL | 10     | 8      | 5D13-125 > 5D8-125
          # three legs: hx = 384.5 and so = 100
          L1 | column.hoop-spacing  | PASS | 125    | 150    |
          L1 | column.hoop-spacing  | FAIL | 200    | 150    | 5D13-125 > 5D13-200
          L1 | column.hoop-spacing  | FAIL | 110    | 100    | 5D13-100 > 3D13-110
          L1 | column.hoop-spacing  | FAIL | 210    | 200    | 5D13-100 > 5D13-210 ; SRPMK > SRPMM
          L1 | column.bar-support   | PASS | 192.25 | 350    |
          L1 | column.bar-support   | FAIL | 167.25 | 150    | 5D13-125 > 4D13-125
          L1 | column.bar-support   | PASS | 192.25 | 200    | HEAVY
          L1 | column.bar-support   | PASS | 192.25 | 350    | HEAVY ; 2012
          # 0.09 × 30/420 × 100 × 820; in 2019 under 9100 kN, 0.2 × 16/14 × 9.1e6/(420 × 820²) × 100 × 820
          L1 | column.confinement   | PASS | 527.1  | 663.7  |
          L1 | column.confinement   | FAIL | 527.1  | 398.2  | 5D13-100 > 3x5D13-100
          L1 | column.confinement   | PASS | 603.9  | 663.7  | HEAVY
          L1 | column.confinement   | PASS | 527.1  | 663.7  | HEAVY ; 2012
          L1 | column.confinement   | UNCHECKED | |          | 2002
          # a circle: 0.12 × 30/420 × 100 × 820²/(4 × 807)
          L1 | column.confinement   | FAIL | 178.5  | 132.7  | b: 900, h: 900 > diameter: 900
          L1 | column.axial         | PASS | 9100   | 12352  | HEAVY
          L1 | column.axial         | FAIL | 12600  | 12352  | HEAVY ; 6500 > 9000
          L1 | column.interaction   | FAIL |        | 0      | HEAVY ; 6500 > 9000
          L1 | column.interaction   | PASS |        |        |
          L1 | column.interaction   | FAIL |        |        | mass: 60 > mass: 9000
          L1 | column.slenderness   | PASS | 1      | 1.4    |
          L1 | column.slenderness   | FAIL |        | 1.4    | b: 900, h: 900 > b: 350, h: 350 ; HEAVY ; 6500 > 1800
          # the beams deliver 2 × 557.3 at the roof and half that below, over 3.2 m; Vc = 0
          L2 | column.shear         | PASS | 522.5  | 1744.6 |
          L2 | column.shear         | FAIL | 522.5  | 348.9  | 5D13-100 > 2D13-200
          L2 | column.min-ties      | PASS | 750    | 5309   |
          L2 | column.min-ties      | FAIL | 750    | 670.2  | 5D13-125 > 2D8-150
          # 0.75 × 0.083 √30 × 810000² / 3600
          L1 | column.torsion       | PASS |        | 62.14  |
          L1 | column.torsion       | FAIL |        |        | +cases: {W: {type: wind, forces: {mz: 60000}}}
          # 1.3 × 420 × 25 / (√30 × 1.1 × 2.5)
          L2 | column.lap           | PASS | 906.2  | 1600   |
          L2 | column.lap           | FAIL | 906.2  | 850    | height: 4 > height: 2.5
          L1 | column.cantilever    | FAIL | 9100   | 1852.8 | HEAVY ; SRPMK > cantilever-SRPMK
          L1 | column.cantilever    | PASS | 1400   | 1852.8 | HEAVY ; 6500 > 1000 ; SRPMK > cantilever-SRPMK
          # 1.2 × 2 × 449.8; with 6D25, 1.2 × 2 × 848.7
          L1 | joint.strong-column  | PASS | 1079.5 | 2629.8 |
          L2 | joint.strong-column  | PASS | 1079.5 | 1314.9 |
          L2 | joint.strong-column  | FAIL | 2036.9 | 1314.9 | 4D22 > 6D25
          # no beam covers three quarters of a face, so γ = 1; below the roof Vcol = 2 × 557.3 / 4
          L2 | joint.shear          | PASS | 1596.6 | 3771   |
          L1 | joint.shear          | PASS | 1318.0 | 3771   |
          L2 | joint.shear          | PASS | 1596.6 | 1978.6 | b: 900, h: 900 > b: 500, h: 500
          L1 | joint.bar-size       | PASS | 440    | 900    |
          L1 | joint.bar-size       | FAIL | 440    | 350    | b: 900, h: 900 > b: 350, h: 350
          L1 | joint.depth          | PASS | 400    | 900    |
          L1 | joint.depth          | FAIL | 400    | 350    | b: 900, h: 900 > b: 350, h: 350
          L1 | joint.hoops          | PASS | 527.1  | 663.7  |
          L1 | joint.hoops          | FAIL | 527.1  | 265.5  | middle: > joint: 2D13-100, middle:
          L1 | joint.hoops          | FAIL |        |        | middle: > joint: none, middle:
          # an intermediate frame: 0.35 × 900 × 100 / 420
          L1 | joint.hoops          | PASS | 75     | 663.7  | SRPMK > SRPMM
          L1 | joint.hoop-spacing   | PASS | 100    | 150    |
          L1 | joint.hoop-spacing   | FAIL | 200    | 150    | middle: > joint: 5D13-200, middle:
          """)
  void theInnerColumn(
      String storey, String id, Status status, Double demand, Double capacity, String changes) {
    TestFrame.expect(changes, "B/2@" + storey, id, status, demand, capacity);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          # three faces confined: 0.85 × 1.2 √30 × 500², or 0.80 × 1.25 in 2002
          B/1@L2 | joint.shear     | FAIL | 1596.6 | 1396.7 | b: 900, h: 900 > b: 500, h: 500
          B/1@L2 | joint.shear     | FAIL | 1596.6 | 1369.3 | b: 900, h: 900 > b: 500, h: 500 ; 2002
          # 420 × 22 / (5.4 √30), or 0.7 × 0.24 × 420 × 22 / √30
          A/1@L1 | joint.anchorage | PASS | 312.4  | 847    |
          A/1@L1 | joint.anchorage | FAIL | 312.4  | 297    | b: 900, h: 900 > b: 350, h: 350
          A/1@L1 | joint.anchorage | PASS | 283.4  | 847    | SRPMK > SRPMM
          """)
  void outerJoints(
      String member, String id, Status status, Double demand, Double capacity, String changes) {
    TestFrame.expect(changes, member, id, status, demand, capacity);
  }

  private static List<String> checksOf(String changes, String member) {
    return TestFrame.with(changes).checks().stream()
        .filter(check -> check.subject().member().equals(member))
        .map(check -> check.provision().id())
        .toList();
  }

  @Test
  void whatAnEditionOrASystemDoesNotAskIsNotChecked() {
    assertThat(checksOf("HEAVY ; 2012", "B/2@L1"))
        .contains("joint.strong-column")
        .doesNotContain("joint.depth");
    // In 2013 a column that never has Ag fc/10 is outside the special frame's rules for columns.
    assertThat(checksOf("2012", "B/2@L1"))
        .contains("joint.shear")
        .doesNotContain("joint.strong-column", "column.confinement");
    assertThat(checksOf("SRPMK > SRPMM", "B/2@L1"))
        .doesNotContain("joint.shear", "joint.strong-column", "column.confinement");
  }

  @Test
  void aColumnOutsideTheLateralSystemHasItsOwnRules() {
    String outside = "section: K}] > section: K}, {at: B/2, section: K, lateral: false}]";
    String slender =
        "section: K}] > section: K}, {at: B/2, section: P, lateral: false}] ; K: {b > P: {b: 400,"
            + " h: 400, cover: 40, bars: 8D25, hoops: 3D10-150}\n"
            + "  K: {b";

    assertThat(checksOf(outside, "B/2@L1"))
        .contains("column.shear", "column.hoop-spacing")
        .doesNotContain("joint.strong-column", "column.confinement");
    assertThat(checksOf(outside + " ; mass: 60 > mass: 2000", "B/2@L1"))
        .contains("column.confinement");
    // Half of 527.1, over the whole height, once gravity is over 0.35 Po.
    TestFrame.expect(
        outside + " ; HEAVY", "B/2@L1", "column.confinement", Status.PASS, 603.9 / 2 * 1.25, 663.7);
    TestFrame.expect(outside, "x@L1", "storey.gravity-columns", Status.UNCHECKED, null, null);
    TestFrame.expect(slender, "x@L1", "storey.gravity-columns", Status.PASS, null, 10.0);
  }

  @Test
  void membersWithoutBarsOrWithoutKnownHoopsNeverPass() {
    String bare = ", cover: 40.0, bars: 16D25, hoops: {end: 5D13-100, middle: 5D13-125}} > }";

    assertThat(Models.check(TestFrame.with(bare), "B/2@L1", "column.interaction").note().toString())
        .contains("8100 mm2 (1 %)");
    Stream.of("column.interaction", "column.shear", "joint.strong-column", "joint.hoops")
        .forEach(id -> TestFrame.expect(bare, "B/2@L1", id, Status.UNCHECKED, null, null));
    TestFrame.expect(bare, "building", "storey.strength", Status.UNCHECKED, null, null);
    TestFrame.expect(
        "section: B}] > section: K}]", "A/2-B/2@L1", "beam.flexure", Status.UNCHECKED, null, null);
    TestFrame.expect(
        "b: 900, h: 900 > outline: [[0, 0], [900, 0], [0, 900]] ; 16D25 > [{at: [80, 80], size:"
            + " D25}, {at: [700, 80], size: D25}, {at: [80, 700], size: D25}]",
        "B/2@L1",
        "column.shear",
        Status.UNCHECKED,
        null,
        null);
    TestFrame.expect(
        "A/1..C/3, section: B > A/1..C/1, section: B ; +slabs: [{within: A/1..C/3, thickness:"
            + " 200}]",
        "P:A/1..C/3@L1",
        "slab.flexure",
        Status.UNCHECKED,
        null,
        null);
  }

  @Test
  void aStoreysStrengthIsThatOfItsHinges() {
    StoreyStrength strength =
        StoreyStrengths.of(TestFrame.with("").members().model()).orElseThrow();
    List<Floor> floors = TestFrame.with("").structure().floors();

    // Half of the beams' Mn at each head, for twelve beam ends; at the base, the columns' own.
    assertThat(strength.of(floors.get(1), Direction.X))
        .isCloseTo(2 * 6 * 449.8 / 3.2, withinPercentage(0.1));
    assertThat(strength.of(floors.get(0), Direction.X))
        .isCloseTo((6 * 449.8 + 9 * 1314.9) / 3.6, withinPercentage(0.1));
    Assessment weak =
        TestFrame.with(
            "section: K}] > section: K}, {at: A/1..C/3, storeys: L1, section: P}] ; K: {b > P: {b:"
                + " 350, h: 350, cover: 40, bars: 8D16, hoops: 3D10-100}\n"
                + "  K: {b");
    assertThat(Models.check(weak, "V5b", "irregularity.permitted").status()).isEqualTo(Status.FAIL);
  }
}
