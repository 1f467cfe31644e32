package id.kokoh.sni2847;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import id.kokoh.analysis.Element;
import id.kokoh.check.Check;
import id.kokoh.check.Status;
import id.kokoh.model.MemberKind;
import id.kokoh.model.Xyz;
import id.kokoh.study.Assessment;
import id.kokoh.testing.Models;
import java.util.Comparator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Bends, brackets, skew beams and mixed spans must not escape the rules of a plain frame. */
class UnusualFramesTest {
  private static final String ROUND =
      "K: {b: 900, h: 900, cover: 40.0, bars: 16D25, hoops: {end: 5D13-100, middle: 5D13-125}}"
          + " > K: {diameter: 900, cover: 40, bars: 32D25, hoops: D13-60}";
  private static final String TURNED = "section: K} > section: K, angle: 45}";
  private static final String TEE =
      "sections: > sections:\n"
          + "  T: {b: 400, h: 800, shape: T, flange-width: 1000, flange-thickness: 200, cover: 40,"
          + " support: {top: 4D22, bottom: 4D22, stirrups: 4D13-100}, midspan: {top: 4D22, bottom:"
          + " 4D22, stirrups: 2D13-150}}";

  private static Element at(Assessment assessment, MemberKind kind, double x, double y, double z) {
    return assessment.structure().frame().elements().stream()
        .filter(e -> e.kind() == kind && e.member().from().distance(new Xyz(x, y, z)) < 1e-6)
        .filter(e -> kind == MemberKind.COLUMN || e.member().to().x() > x)
        .min(Comparator.comparingDouble(Element::length))
        .orElseThrow();
  }

  private static Check check(
      String changes, MemberKind kind, double x, double y, double z, String id) {
    Assessment assessment = TestFrame.with(changes);
    return Models.check(assessment, at(assessment, kind, x, y, z).name(), id);
  }

  @ParameterizedTest
  @ValueSource(strings = {"[4, -1, 8]", "[4, 0, 9.5]"})
  void aBeamThatTurnsBetweenColumnsIsAFrameBeamAndNeverPasses(String apex) {
    Assessment assessment =
        TestFrame.with(
            "weight: 0 > weight: 24 ; section: B}] > section: B}, {from: [0, 0, 8], to: APEX, section: B}, {from: APEX, to: [8, 0, 8], section: B}]"
                .replace("APEX", apex));
    Element half = at(assessment, MemberKind.BEAM, 0, 0, 8);

    assertThat(assessment.members().model().detailing(half)).isEqualTo(Detailing.SPECIAL);
    assertThat(Models.check(assessment, half.name(), "beam.bend").status())
        .isEqualTo(Status.UNCHECKED);
  }

  @Test
  void aBracketDoesNotBraceItsColumn() {
    Assessment assessment =
        TestFrame.with(
            "section: B}] > section: B}, {from: [0, 0, 2], to: [-1, 0, 2], section: B}]");

    Lift lift =
        assessment.members().model().lift(at(assessment, MemberKind.COLUMN, 0, 0, 0), Plane.H);

    assertThat(lift.clear()).isCloseTo(4 - 0.4, within(1e-9));
  }

  @Test
  void theShallowerBeamsLeaveALongerUnbracedLength() {
    Assessment assessment =
        TestFrame.with(
            "sections: > sections:\n"
                + "  S: {b: 300, h: 400} ; section: B}] > section: B}, {within: A/1..C/3, along: y,"
                + " section: S}]");

    Lift lift =
        assessment.members().model().lift(at(assessment, MemberKind.COLUMN, 0, 0, 4), Plane.B);

    assertThat(lift.clear()).isCloseTo(4 - 0.8, within(1e-9));
    assertThat(lift.unbraced()).isCloseTo(4 - 0.4, within(1e-9));
  }

  @Test
  void theLapOfAStubLiesInTheStretchAboveIt() {
    String tied =
        "section: B}] > section: B}, {from: [0, 0, 1], to: [8, 0, 1], section: B}, {from: [0, 0,"
            + " 1], to: [0, 8, 1], section: B}]";

    assertThat(check(tied, MemberKind.COLUMN, 0, 0, 0, "column.lap").capacity())
        .isCloseTo((3000 - 800) / 2.0, within(1e-6));
  }

  @Test
  void theGreatestMomentIsFoundBetweenTheStations() {
    // 80 kN at 2.65 m of 8: R = 53.5, and M = 53.5 × 2.45 + 53.5² / (2 × 200), times 1.4.
    String patch = "PINNED ; +line-loads: [{from: [2.45, 8], to: [2.85, 8], dead: 200}]";

    assertThat(check(patch, MemberKind.BEAM, 0, 8, 4, "beam.flexure").demand())
        .isCloseTo(1.4 * 138.23, withinPercentage(0.1));
  }

  @Test
  void aRectangleDoesNotBorrowTheFlangeOfTheTeeBeforeIt() {
    String mixed =
        TEE
            + " ; section: B}] > section: B, releases: pinned}, {from: A/2, to: [1, 8], section: T,"
            + " releases: {from: pinned}}] ; SERVICE";

    assertThat(check(mixed, MemberKind.BEAM, 1, 8, 4, "beam.flexure").capacity())
        .isCloseTo(0.9 * 449.8, withinPercentage(0.1));
  }

  @Test
  void aTeeCountsTheSlabsBarsInTheStrongColumnCheck() {
    String slab =
        "+slabs: [{within: A/1..C/3, thickness: 200, bars: {top: D10-100, bottom: D10-100}}] ; ";

    Check rectangle = check(slab, MemberKind.COLUMN, 8, 8, 0, "joint.strong-column");
    Check tee =
        check(
            slab + TEE + " ; section: B}] > section: T}]",
            MemberKind.COLUMN,
            8,
            8,
            0,
            "joint.strong-column");

    assertThat(tee.demand()).isCloseTo(rectangle.demand(), withinPercentage(0.1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"joint.strong-column", "joint.shear", "joint.anchorage"})
  void turningARoundColumnChangesNothingAtItsJoint(String id) {
    String oneWay =
        ROUND
            + " ; section: B}] > section: B}, {within: A/1..C/3, along: y, section: B, releases:"
            + " pinned}]";

    assertThat(check(oneWay + " ; " + TURNED, MemberKind.COLUMN, 0, 0, 0, id).ratio())
        .isCloseTo(check(oneWay, MemberKind.COLUMN, 0, 0, 0, id).ratio(), withinPercentage(0.5));
  }

  @Test
  void theJointUnderAColumnOnABeamIsNotPassed() {
    String planted = "section: K}] > section: K}, {at: [4, 0], storeys: L2, section: K}]";

    assertThat(check(planted, MemberKind.COLUMN, 4, 0, 4, "joint.on-beam").status())
        .isEqualTo(Status.UNCHECKED);
  }

  @Test
  void aBeamOnACornerConfinesNoFace() {
    String wide = "B: {b: 400 > B: {b: 700 ; " + TURNED;

    assertThat(check(wide, MemberKind.COLUMN, 8, 0, 0, "joint.shear").capacity())
        .isCloseTo(0.85 * 1.0 * Math.sqrt(30) * 900 * 900 / 1e3, withinPercentage(0.01));
  }

  @Test
  void theDeeperOfTwoOppositeBeamsEndsInHooks() {
    String stepped =
        "sections: > sections:\n"
            + "  S: {b: 400, h: 500} ; section: B}] > section: B}, {from: B/2, to: C/2, section:"
            + " S}]";

    assertThat(check(stepped, MemberKind.COLUMN, 8, 8, 0, "joint.anchorage").demand())
        .isCloseTo(420 * 22 / (5.4 * Math.sqrt(30)), withinPercentage(0.01));
  }
}
