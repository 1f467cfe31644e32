package id.kokoh.sni1726;

import static id.kokoh.testing.Models.REGULAR;
import static id.kokoh.testing.Models.assess;
import static id.kokoh.testing.Models.edit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import id.kokoh.analysis.Element;
import id.kokoh.check.Remarks;
import id.kokoh.check.Status;
import id.kokoh.model.ByDirection;
import id.kokoh.model.Combination;
import id.kokoh.model.Direction;
import id.kokoh.model.Edition;
import id.kokoh.model.LateralSystem;
import id.kokoh.model.Physics;
import id.kokoh.study.Assessment;
import id.kokoh.testing.Models;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The provisions together, on buildings simple enough to work by hand. */
class SeismicAssessmentTest {
  /**
   * A rigid floor of 100 t on four cantilevers at the corners of 12 m by 8 m, each of 3EI/h³ =
   * 10,000 kN/m. The twisting stiffness is 40,000 × 52 kNm/rad. With SDS = 1 and R = 8, V = W/8.
   */
  private static final String TABLE =
      Models.BARE
          + """
          site: {class: SD, hazard: {2002: {zone: 4}, 2012: {sds: 1, sd1: 0.6, s1: 0.4}, 2019: {sds: 1, sd1: 0.6, s1: 0.4}}}
          seismic: {risk-category: II, system: SRPMK, method: equivalent-lateral-force, options: {}}
          grid: {x: {A: 0, B: 12}, y: {1: 0, 2: 8}}
          storeys: [{name: L1, height: 3, mass: 100, inertia: 1500, centre: [6, 4]}]
          sections: {K: {area: 1e5, i2: 3.6e9, i3: 3.6e9, j: 1}}
          columns: [{at: A/1..B/2, section: K}]
          point-loads: [{at: A/1..B/2, dead: 250, live: 50}]
          """;

  private static final double V = 100 * Physics.G / 8;
  private static final double SWAY = 40_000;
  private static final double TWIST = SWAY * 52;

  private static StoreyResponse storeyInY(String model, Edition edition) {
    return assess(model, edition).seismic().directions().y().storeys().get(0);
  }

  @Test
  void aSymmetricStoreyTakesFivePercentAndIsMeasuredAtItsCentre() {
    StoreyResponse storey = storeyInY(TABLE, Edition.SNI_2019);

    assertThat(storey.torque()).isCloseTo(0.6 * V, within(1e-6));
    assertThat(storey.torsionRatio()).isCloseTo(1 + 0.6 * 6 / 52, within(1e-6));
    assertThat(storey.drift().design()).isCloseTo(5500 * V / SWAY, within(1e-4));
    assertThat(storey.drift().displacement())
        .isCloseTo(5500 * V * (1 / SWAY + 0.6 * 6 / TWIST), within(1e-4));
    assertThat(storey.stability().theta()).isCloseTo(1200 / (SWAY * 3), within(1e-8));
    assertThat(storey.overturning()).isCloseTo(3 * V, within(1e-6));
    assertThat(storey.diaphragmForce()).isCloseTo(0.2 * 100 * Physics.G, within(1e-6));
  }

  @Test
  void anEccentricStoreyTakesAxAndIsMeasuredAtItsEdge() {
    StoreyResponse storey =
        storeyInY(edit(TABLE, "centre: [6, 4]", "centre: [8, 4]"), Edition.SNI_2019);
    double ratio = 1 + 2.6 * 6 / 52;
    double ax = Math.pow(ratio / 1.2, 2);

    assertThat(storey.torsionRatio()).isCloseTo(ratio, within(1e-6));
    assertThat(storey.torque()).isCloseTo(ax * 0.6 * V, within(1e-4));
    assertThat(storey.drift().design())
        .isCloseTo(5500 * V * (1 / SWAY + (2 + 0.6 * ax) * 6 / TWIST), within(1e-4));
  }

  @Test
  void theWaiverOfAccidentalTorsionIsFor2019Only() {
    String waived = edit(TABLE, "options: {}", "options: {waive-accidental-torsion: true}");

    assertThat(storeyInY(waived, Edition.SNI_2019).torque()).isZero();
    assertThat(storeyInY(waived, Edition.SNI_2012).torque()).isCloseTo(0.6 * V, within(1e-6));
    assertThat(
            storeyInY(edit(waived, "centre: [6, 4]", "centre: [8, 4]"), Edition.SNI_2019).torque())
        .isGreaterThan(0.6 * V);
  }

  @Test
  void amplificationAndSecondOrderAnalysisAgree() {
    String heavy = edit(TABLE, "dead: 250", "dead: 3550");
    StoreyResponse amplified = storeyInY(heavy, Edition.SNI_2019);
    StoreyResponse secondOrder =
        storeyInY(
            edit(heavy, "shear-deformation: false", "shear-deformation: false, second-order: true"),
            Edition.SNI_2019);

    for (StoreyResponse storey : List.of(amplified, secondOrder)) {
      assertThat(storey.stability().theta()).isCloseTo(0.12, within(1e-6));
      assertThat(storey.drift().design()).isCloseTo(5500 * V / SWAY / 0.88, within(1e-3));
    }
    assertThat(Models.check(assess(heavy), "y@L1", "storey.stability").status())
        .isEqualTo(Status.FAIL);
  }

  @Test
  void theDriftsAndEccentricityOf2002() {
    Assessment assessment =
        assess(edit(TABLE, "centre: [6, 4]", "centre: [8, 4]"), Edition.SNI_2002);
    double shear = 0.70 / 8.5 * 100 * Physics.G;
    // ed = 1.5 × 2 + 0.6, and the centre of mass is 2 m from the centre of rotation.
    double service = 1000 * shear * (1 / SWAY + 3.6 * 2 / TWIST);

    assertThat(Models.check(assessment, "y@L1", "storey.service-drift").demand())
        .isCloseTo(service, within(1e-4));
    assertThat(Models.check(assessment, "y@L1", "storey.drift").demand())
        .isCloseTo(0.7 * 8.5 * service, within(1e-3));
    assertThat(Models.check(assessment, "building", "building.period").capacity()).isEqualTo(0.17);
    assertThat(assessment.seismic().forces().combinations())
        .extracting(Combination::name)
        .contains("1.2D+L+EX-0.3EY", "0.9D-0.3EX+EY");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"response-spectrum", "equivalent-lateral-force"})
  void aColumnTakesRhoThirtyPercentAndTheWorseTorque(String method) {
    Assessment assessment = assess(edit(TABLE, "equivalent-lateral-force", method));
    Element column = Models.element(assessment.structure(), "A/1@L1");
    DesignForces forces = assessment.seismic().forces();
    List<DesignForces.Range> ranges =
        forces.strengthCombinations(column).stream()
            .map(forces.along(column).apply(0)::under)
            .toList();

    assertThat(ranges.stream().mapToDouble(r -> r.most().v3()).max().orElseThrow())
        .isCloseTo(1.3 * (V / 4 + 0.6 * V * 6 / 52 / 4), within(1e-3));
    assertThat(ranges.stream().mapToDouble(r -> r.least().p()).min().orElseThrow())
        .isCloseTo(-(1.4 * 250 + 50), within(1e-6));
    assertThat(ranges.stream().mapToDouble(r -> r.most().p()).max().orElseThrow())
        .isCloseTo(-0.7 * 250, within(1e-6));
    assertThat(Models.check(assessment, "x", "system.frames").status()).isEqualTo(Status.UNCHECKED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2019 | {}                                 | 0.8 | 0.05
          2012 | {}                                 | 0.8 | 0.0425
          2019 | {scale-drift-to-s1-floor: false}   | 0.8 | 0
          2019 | {}                                 | 0.5 | 0
          2019 | {scale-drift-to-least-shear: true} | 0.5 | 0.044
          2019 | {scale-drift-like-forces: true}    | 0.5 | 0.125
          """)
  void driftsAreScaledOnlyAsChosen(int year, String options, double s1, double shareOfWeight) {
    // A hundredth of the stiffness: T = π s, and the modal shear is 0.6/π/8 of the weight.
    String flexible =
        edit(
            TABLE,
            "3.6e9",
            "3.6e7",
            "dead: 250, live: 50",
            "dead: 1",
            "s1: 0.4",
            "s1: " + s1,
            "options: {}",
            "options: " + options,
            "equivalent-lateral-force",
            "response-spectrum");
    Drift drift = storeyInY(flexible, Sites.edition(year)).drift();

    assertThat(drift.design() / drift.modal())
        .isCloseTo(Math.max(1, shareOfWeight / (0.6 / Math.PI / 8)), within(1e-5));
  }

  @Test
  void theStaticMethodGivesWayWhereItIsNotPermitted() {
    Assessment assessment =
        assess(
            edit(
                Models.regularWith("method: equivalent-lateral-force"),
                "L1, height: 3.5",
                "L1, height: 9"));

    assertThat(assessment.seismic().directions().x().lateralForceMethod()).isFalse();
    assertThat(assessment.warnings())
        .anyMatch(
            warning ->
                warning
                    .toString()
                    .contains("not permitted, since the building has irregularity V1b"));
  }

  @Test
  void twoBaysOnEverySideEarnARedundancyOfOne() {
    assertThat(assess(REGULAR).seismic().directions().x().redundancy().rho()).isEqualTo(1);
    assertThat(
            assess(
                    edit(
                        REGULAR,
                        "#beams",
                        "- {within: A/1..C/1, storeys: L1, section: B, releases: pinned}"))
                .seismic()
                .directions()
                .x()
                .redundancy()
                .rho())
        .isEqualTo(1.3);
  }

  @Test
  void theLiveLoadIsReducedByTributaryArea() {
    // On pinned beams an inner column carries exactly 36 m² a floor, and a beam 18 m².
    Assessment assessment =
        assess(
            edit(
                Models.regularWith("options: {live-load-reduction: true}"),
                "section: B}",
                "section: B, releases: pinned}"));
    DesignForces forces = assessment.seismic().forces();
    ToDoubleFunction<String> factor =
        name -> forces.liveFactor(Models.element(assessment.structure(), name));
    Element ground = Models.element(assessment.structure(), "B/2@L1");

    assertThat(Stream.of("B/2@L4", "B/2@L1", "B/2-C/2@L1").mapToDouble(factor).toArray())
        .containsExactly(new double[] {0.25 + 4.57 / 12, 0.25 + 4.57 / 24, 1}, within(1e-6));
    assertThat(forces.along(ground).apply(0).cases().get("L").p())
        .isCloseTo(-2.4 * 144 * (0.25 + 4.57 / 24), within(1e-4));
  }

  @Test
  void aNeighbourTooCloseFails() {
    String beside =
        edit(
            TABLE,
            "options: {}",
            "neighbours: [{name: near, direction: y, gap: 40, displacement: 40}, {name: far,"
                + " direction: y, gap: 45, displacement: 40}]");
    Assessment assessment = assess(beside);

    // δM is 18.0 mm, so 43.9 mm are needed.
    assertThat(Models.check(assessment, "near", "building.separation").status())
        .isEqualTo(Status.FAIL);
    assertThat(Models.check(assessment, "far", "building.separation").status())
        .isEqualTo(Status.PASS);
  }

  @ParameterizedTest
  @CsvSource({"L1..L3, true", "base..L3, false"})
  void infillThatStopsAboveAnOpenStoreyIsWarnedOf(String storeys, boolean warned) {
    Remarks remarks = new Remarks();
    Infill.remark(
        Models.building(
            REGULAR + "partitions: [{from: A/1, to: D/1, storeys: " + storeys + ", weight: 2.5}]"),
        remarks);

    assertThat(remarks.notes()).singleElement().asString().contains("load only");
    assertThat(remarks.warnings())
        .hasSize(warned ? 1 : 0)
        .allMatch(warning -> warning.toString().contains("above storey L1"));
  }

  @Test
  void aLintelIsNoBay() {
    String oneBay =
        edit(
            REGULAR,
            "D/4",
            "D/2",
            "#beams",
            "- {from: {at: A/1, dz: -1}, to: {at: A/2, dz: -1}, section: B}\n"
                + "  - {from: {at: D/1, dz: -1}, to: {at: D/2, dz: -1}, section: B}");

    assertThat(
            new FrameLayout(Models.structure(oneBay), ByDirection.of(d -> LateralSystem.SRPMK))
                .perimeterBays(Models.structure(oneBay).floors().get(0), Direction.Y))
        .isOne();
  }

  @Test
  void aColumnOnAStepDriftsByTheWholeDisplacementOfItsFloor() {
    Assessment assessment =
        assess(
            edit(
                    REGULAR,
                    "#columns",
                    "- {at: [24, 0], storeys: L3, section: K}",
                    "#beams",
                    "- {from: D/1, to: [24, 0], storeys: L3, section: B}")
                + "supports: [{at: [24, 0], storeys: L2, type: fixed}]");

    assertThat(Models.check(assessment, "x@x24/1@L3", "storey.drift").demand())
        .isGreaterThan(2 * Models.check(assessment, "x@L3", "storey.drift").demand());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          "#columns" | - {from: [0, 0, 14], to: [0, 0, 17], section: K}                          | L4 | storey.mass
          "#beams"   | - {from: {at: A/1, dz: -2}, to: {at: D/4, dz: -2}, storeys: L2, section: huge} | L2 | storey.mass
          "#columns" | - {at: [21, 9], section: K}                                               | L1 | diaphragm.rigid
          """)
  void whatRigidFloorsCannotShowIsUnchecked(String place, String entry, String storey, String id) {
    assertThat(
            Models.check(
                    assess(edit(REGULAR, place, entry, "#sections", "huge: {b: 900, h: 900}")),
                    storey,
                    id)
                .status())
        .isEqualTo(Status.UNCHECKED);
  }
}
