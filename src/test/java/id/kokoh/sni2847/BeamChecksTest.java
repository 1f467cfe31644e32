package id.kokoh.sni2847;

import static org.assertj.core.api.Assertions.assertThat;

import id.kokoh.analysis.Element;
import id.kokoh.check.Status;
import id.kokoh.study.Assessment;
import id.kokoh.testing.Models;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each check of a beam passing and failing, with values worked by hand; see {@link TestFrame}. */
class BeamChecksTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          materials        | PASS | 21       | 30     |
          materials        | FAIL | 21       | 20     | fc: 30 > fc: 20
          materials        | FAIL | 500      | 420    | main: 420 > main: 500
          materials        | PASS | 17       | 20     | fc: 30 > fc: 20 ; SRPMK > SRPMM
          materials        | FAIL |          |        | {top: 4D22 > {top: 4P22
          cover            | PASS | 40       | 40     |
          cover            | FAIL | 40       | 30     | cover: 40, > cover: 30,
          # 1.4 w L²/8 against 0.9 Mn, or 0.8 Mn in 2002
          flexure          | PASS | 336      | 404.8  | PINNED ; +line-loads: [{from: A/2, to: C/2, dead: 30}]
          flexure          | FAIL | 448      | 404.8  | PINNED ; +line-loads: [{from: A/2, to: C/2, dead: 40}]
          flexure          | FAIL | 369.6    | 359.8  | PINNED ; +line-loads: [{from: A/2, to: C/2, dead: 33}] ; 2002
          # 1.4 × 400 × 736 / 420; in an ordinary frame a third more than is needed will do
          min-steel        | PASS | 981.3    | 1520.5 |
          min-steel        | FAIL | 981.3    | 760.3  | {bottom: 4D22 > {bottom: 2D22
          min-steel        | PASS |          |        | {bottom: 4D22 > {bottom: 2D22 ; SRPMK > SRPMB
          # 9651 / (400 × 702.5); in 2002, 0.75 × 0.030357 + ρ′
          max-steel        | PASS | 0.005165 | 0.025  |
          max-steel        | FAIL | 0.034345 | 0.025  | {top: 4D22, bottom: 4D22 > {top: 6D32+6D32, bottom: 6D32+6D32
          max-steel        | FAIL | 0.004    |        | {top: 4D22 > {top: 6D32+6D32 ; SRPMK > SRPMB
          max-steel        | PASS | 0.005165 | 0.027933 | SRPMK > SRPMB ; 2002
          # 2 × 53 + 7 × 25 + 6 × 25
          bar-spacing      | PASS | 269      | 400    |
          bar-spacing      | FAIL | 431      | 400    | {top: 4D22 > {top: 7D25
          # 380 − 2.5 × 53
          crack-control    | PASS | 90.67    | 247.5  |
          crack-control    | FAIL | 272      | 247.5  | {top: 4D22 > {top: 2D22
          crack-control    | FAIL | 872      | 247.5  | h: 800 > h: 1000
          continuous-steel | PASS | 380.1    | 1520.5 |
          continuous-steel | FAIL | 380.1    | 265.5  | 4D22, bottom: 4D22 > 4D22, bottom: 2D13
          # with 2D13 at the bottom, Mn− is 450.1 and Mn+ is 93.45
          moment-ratio     | PASS | 224.9    | 449.8  |
          moment-ratio     | FAIL | 225.0    | 93.45  | 4D22, bottom: 4D22 > 4D22, bottom: 2D13
          moment-ratio     | FAIL | 150.0    | 93.45  | 4D22, bottom: 4D22 > 4D22, bottom: 2D13 ; SRPMK > SRPMM
          geometry         | PASS | 240      | 400    |
          geometry         | FAIL | 240      | 230    | b: 400 > b: 230
          geometry         | FAIL | 250      | 245    | b: 400 > b: 245 ; 2002
          geometry         | FAIL | 2944     | 2600   | B: 8, C: 16}, y > B: 3.5, C: 7}, y
          # Ve = 2 × 557.3 / 7.1, plus 1.4 w ln/2. Vc = 274.1 counts at midspan, and at a hinge only if gravity gives over half
          shear            | PASS | 157.0    | 615.9  |
          shear            | FAIL | 157.0    | 123.1  | 4D13-100 > 2D13-500
          shear            | FAIL | 355.8    | 328.7  | 4D13-100 > 2D13-500 ; +line-loads: [{from: A/2, to: C/2, dead: 40}]
          # an intermediate frame whose hinges give less than 2E: 2 × 449.8 / 7.1
          shear            | PASS | 126.7    | 615.9  | SRPMK > SRPMM ; mass: 60 > mass: 800
          shear            | UNCHECKED |     |        | , stirrups: 4D13-100} > }
          # 0.35 × 400 / 420
          min-stirrups     | PASS | 333.3    | 1769.8 |
          min-stirrups     | FAIL | 333.3    | 287.2  | 2D13-150 > 2D8-350
          # 6 db; 8 db in an intermediate frame and in 2002
          hoop-spacing     | PASS | 100      | 132    |
          hoop-spacing     | FAIL | 150      | 132    | 4D13-100 > 4D13-150
          hoop-spacing     | PASS | 150      | 176    | 4D13-100 > 4D13-150 ; 2002
          hoop-spacing     | PASS | 150      | 176    | 4D13-100 > 4D13-150 ; SRPMK > SRPMM
          hoop-spacing     | FAIL | 400      | 368    | 2D13-150 > 2D13-400
          bar-support      | PASS | 90.67    | 350    |
          bar-support      | FAIL | 272      | 181.3  | 4D13-100 > 2D13-100
          # 0.75 × 0.083 √30 × 320000² / 2400
          torsion          | PASS |          | 14.55  |
          # ten side bars are 112 apart, and d/5 is 147.2
          deep             | FAIL | 0.0025   | 0      | SHORT
          deep             | PASS | 112      | 147.2  | SHORT ; 2D13-150 > 2D13-100 ; stirrups > side: 10D13, stirrups
          deep             | UNCHECKED |     |        | B: 8, C: 16}, y > B: 2.4, C: 7}, y ; 2D13-150 > 2D13-100 ; stirrups > side: 10D13, stirrups
          # uncracked, 5 w L⁴/384EI with λ = 1.5895; at h = 300, Icr = 3.555e8
          deflection       | PASS | 0.607    | 22.22  | PINNED ; SERVICE
          deflection       | FAIL | 29.93    | 22.22  | PINNED ; SERVICE ; h: 800 > h: 300
          long-term-deflection | PASS | 2.778 | 16.67 | PINNED ; SERVICE
          long-term-deflection | FAIL | 102.0 | 16.67 | PINNED ; SERVICE ; h: 800 > h: 300
          depth            | PASS | 381      | 800    |
          depth            | FAIL | 500      | 300    | PINNED ; SERVICE ; h: 800 > h: 300
          depth            | PASS |          |        | PINNED ; h: 800 > h: 300
          depth            | UNCHECKED |     |        | 2002
          """)
  void anInnerBeam(String rule, Status status, Double demand, Double capacity, String changes) {
    TestFrame.expect(changes, "A/2-B/2@L1", "beam." + rule, status, demand, capacity);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          A/1-B/1@L1 | torsion         | PASS |     |     | BALCONY
          A/1-B/1@L1 | torsion         | FAIL |     |     | BALCONY ; live: 3 > live: 15
          A/1-B/1@L1 | torsion         | UNCHECKED | |     | BALCONY ; 2002
          A/1-B/1@L1 | torsion-steel   | PASS |     | 1520.5 | BALCONY
          A/1-B/1@L1 | torsion-steel   | FAIL |     | 1520.5 | BALCONY ; live: 3 > live: 15
          A/1-B/1@L1 | torsion-spacing | FAIL | 672 | 300 | BALCONY
          A/1-B/1@L1 | torsion-spacing | PASS | 224 | 300 | BALCONY ; stirrups > side: 4D16, stirrups
          # a hook of 8 db in a girder of 400, or of 200, less its cover
          S@L1       | anchorage       | PASS | 176 | 360 | SECONDARY
          S@L1       | anchorage       | FAIL | 176 | 160 | SECONDARY ; b: 400 > b: 200
          # a secondary beam has no hinge zones: d/2 will do
          S@L1       | hoop-spacing    | PASS | 300 | 368 | SECONDARY ; 4D13-100 > 4D13-300
          """)
  void otherBeams(
      String member, String rule, Status status, Double demand, Double capacity, String changes) {
    TestFrame.expect(changes, member, "beam." + rule, status, demand, capacity);
  }

  @Test
  void aCantileverBendsFromItsFaceAndResistsUplift() {
    String cantilever =
        "section: B}] > section: B}, {name: C, from: C/2, to: [20, 8], section: B}] ; +line-loads:"
            + " [{from: C/2, to: [20, 8], live: 10}]";
    Assessment assessment = TestFrame.with(cantilever);
    Element beam = Models.element(assessment.structure(), "C@L1");
    // w L⁴/8EI on the gross section, and the turn of its root.
    double bending = 10 * 256e12 / (8 * 25_743 * 400 * 512e6 / 12);
    double swing = 4000 * assessment.solution().response("L").turn(beam.start()).y();

    TestFrame.expect(
        cantilever, "C@L1", "beam.flexure", Status.PASS, 1.6 * 10 * 3.55 * 3.55 / 2, 404.8);
    TestFrame.expect(
        cantilever, "C@L1", "beam.deflection", Status.PASS, bending + swing, 3550 / 360.0);
    assertThat(swing).isPositive();
    assertThat(assessment.checks())
        .noneMatch(
            check ->
                check.subject().member().equals("C@L1")
                    && check.provision().id().equals("beam.geometry"));
    assertThat(
            BeamStation.of(
                    assessment.members().model().spanOf(beam),
                    assessment.members().model(),
                    new MemberLoads(assessment.seismic()))
                .get(0)
                .demands())
        .extracting(BeamStation.Demand::combination)
        .contains("-0.2D");
  }

  @Test
  void aBeamOnAColumnThatStopsTakesOmegaAndAStrutIsUnchecked() {
    String planted = "section: K}] > section: K}, {at: [4, 0], storeys: L2, section: K}]";
    String strut =
        "section: B}] > section: B}, {name: S, from: {at: A/2, dz: -3.5}, to: B/2, storeys: L1,"
            + " section: B}] ; mass: 60 > mass: 9000";

    assertThat(Models.check(TestFrame.with(planted), "A/1-x4/1@L1", "beam.flexure").combination())
        .contains("3EX");
    TestFrame.expect(strut, "S@L1", "beam.axial", Status.UNCHECKED, null, null);
  }

  @ParameterizedTest
  @CsvSource({
    "2019, A/2-B/2@L1, 1775",
    "2012, A/2-B/2@L1, 1600",
    "2019, A/1-B/1@L1, 591",
    "2012, A/1-B/1@L1, 666"
  })
  void theFlangeOfEachEdition(int year, String beam, double overhang) {
    // Both sides: 2 ln/8, or l/4 − bw. One side: ln/12, or l/12.
    Assessment assessment =
        TestFrame.with(year + " ; +slabs: [{within: A/1..C/3, thickness: 120}]");

    assertThat(
            assessment
                .members()
                .model()
                .spanOf(Models.element(assessment.structure(), beam))
                .flanges()
                .get(0)
                .overhang())
        .isEqualTo(overhang);
  }

  @Test
  void aContinuousSecondaryBeamIsCutWhereAGirderCarriesIt() {
    Assessment assessment =
        TestFrame.with(
            "section: B}] > section: B}, {name: S, from: [4, 0], to: [4, 16], section: B}] ;"
                + " +line-loads: [{from: [4, 0], to: [4, 16], dead: 5}]");
    Function<String, BeamSpan> span =
        name -> assessment.members().model().spanOf(Models.element(assessment.structure(), name));

    assertThat(span.apply("S@L1#1").length()).isEqualTo(8);
    assertThat(span.apply("S@L1#1").detailing()).isEqualTo(Detailing.GRAVITY);
    assertThat(span.apply("A/2-x4/2@L1").elements()).hasSize(2);
    assertThat(span.apply("A/2-x4/2@L1").detailing()).isEqualTo(Detailing.SPECIAL);
  }
}
