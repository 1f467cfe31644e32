package id.kokoh.sni2847;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import id.kokoh.analysis.Forces;
import id.kokoh.check.Check;
import id.kokoh.check.Checklist;
import id.kokoh.check.Status;
import id.kokoh.check.Subject;
import id.kokoh.model.BarNotation;
import id.kokoh.model.Edition;
import id.kokoh.model.Numbers;
import id.kokoh.model.Shape;
import id.kokoh.model.Steel;
import id.kokoh.section.ColumnCage;
import id.kokoh.section.InteractionSurface;
import id.kokoh.section.Outline;
import id.kokoh.section.ReinforcedSection;
import id.kokoh.section.Strength;
import id.kokoh.sni1726.DesignForces;
import id.kokoh.study.Assessment;
import id.kokoh.testing.Models;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The formulas of SNI 2847, across each of their caps. */
class FormulasTest {
  private static final ReinforcedSection COLUMN =
      Flexure.section(
          Edition.SNI_2019,
          Outline.of(new Shape.Rectangle(900, 900)),
          ColumnCage.of(Models.building(TestFrame.MODEL).members().get(0).section()).bars(),
          30,
          420);

  @ParameterizedTest
  @CsvSource({
    "SNI_2019, 28, 0.85",
    "SNI_2019, 35, 0.80",
    "SNI_2019, 55, 0.65",
    "SNI_2012, 55, 0.657143",
    "SNI_2012, 70, 0.65",
    "SNI_2002, 30, 0.85",
    "SNI_2002, 37, 0.80"
  })
  void beta1(Edition edition, double fc, double expected) {
    assertThat(Flexure.beta1(edition, fc)).isCloseTo(expected, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({
    "SNI_2019, false, 0, 0.002, 0.65",
    "SNI_2019, false, 0, 0.00355, 0.775",
    "SNI_2019, true, 0, 0.001, 0.75",
    "SNI_2012, true, 0, 0.006, 0.9",
    "SNI_2002, false, 0, 0.01, 0.8",
    "SNI_2002, false, 1675862, 0.01, 0.725",
    "SNI_2002, true, 9e6, 0.01, 0.7"
  })
  void phi(Edition edition, boolean spiral, double axial, double strain, double expected) {
    // In 2002, 0.725 × 1675862 is half of 0.1 fc Ag.
    assertThat(
            Flexure.phi(edition, COLUMN, spiral)
                .applyAsDouble(new Strength(axial, 0, 0, 0, strain)))
        .isCloseTo(expected, within(1e-6));
  }

  @Test
  void shear() {
    Shear web = new Shear(Edition.SNI_2019, 25, 300, 500, 165_000);

    assertThat(DoubleStream.of(0, 14 * 165_000, -1.75 * 165_000, -1e9).map(web::concrete).toArray())
        .containsExactly(new double[] {127_500, 255_000, 63_750, 0}, within(1e-6));
    assertThat(web.steel(10, 420)).isCloseTo(495_000, within(1e-6));
    assertThat(DoubleStream.of(247_000, 248_000).map(web::widestSpacing).toArray())
        .containsExactly(250, 125);
    assertThat(new Shear(Edition.SNI_2002, 25, 300, 500, 165_000).concrete(0))
        .isCloseTo(125_000, within(1e-6));
    assertThat(new Shear(Edition.SNI_2019, 100, 300, 500, 165_000).concrete(0))
        .isCloseTo(0.17 * 8.3 * 150_000, within(1e-6));
    assertThat(Shear.yieldOf(BarNotation.ties("P10-100"), new Steel(420, 420), 420)).isEqualTo(280);
  }

  @Test
  void torsion() {
    Torsion tube =
        Torsion.of(new Shear(Edition.SNI_2019, 25, 400, 540, 240_000), 400, 600, false, 50);

    // Aoh = 150000 and ph = 1600; without shear the stress may reach 0.75 × 0.83 × 5.
    assertThat(tube.threshold(0))
        .isCloseTo(0.75 * 0.083 * 5 * 240_000.0 * 240_000 / 2000, withinPercentage(1e-9));
    assertThat(tube.crushing(0, 0.17 * 5 * 400 * 540))
        .isCloseTo(3.1125 * 1.7 * 2.25e10 / 1600, withinPercentage(1e-9));
    assertThat(tube.strength(1, 420)).isCloseTo(80.325e6, withinPercentage(1e-9));
    assertThat(tube.longitudinal(80.325e6, 420, 420)).isCloseTo(1600, within(1e-6));
    assertThat(tube.longitudinal(1e6, 420, 420))
        .isCloseTo(1200 - 0.175 * 400 * 1600 / 420, within(1e-6));
    assertThat(tube.with(new Flange(120, 960, 960, 960, 0)).area()).isEqualTo(355_200);
  }

  @Test
  void developmentOfD25InConcreteOf35() {
    Development bar = new Development(35, 420, 25);

    assertThat(
            new double[] {
              bar.straight(false, 25, 25), bar.hook(1), bar.compression(), bar.seismicHook()
            })
        .containsExactly(new double[] {1044, 426, 451.5, 329}, within(0.5));
    assertThat(bar.lap(true, 25, 25)).isCloseTo(1.69 * 1044, within(1.0));
    assertThat(new Development(35, 280, 8).straight(false, 40, 100)).isEqualTo(300);
  }

  @Test
  void slenderness() {
    assertThat(
            List.of(
                Slenderness.matters(22, 1),
                Slenderness.matters(22.1, 1),
                Slenderness.matters(40, -1),
                Slenderness.matters(40.1, -1)))
        .containsExactly(false, true, false, true);
    assertThat(Slenderness.critical(25_000, 1e9, 0.6, 5000))
        .isCloseTo(Math.PI * Math.PI * 250_000, withinPercentage(1e-9));
    assertThat(
            DoubleStream.of(0, 150, 300)
                .map(axial -> Slenderness.magnifier(0.5, axial, 400))
                .toArray())
        .containsExactly(new double[] {1, 1.6, Double.POSITIVE_INFINITY}, within(1e-12));
    assertThat(DoubleStream.of(0.05, 0.2).map(MemberLoads::swayFactor).toArray())
        .containsExactly(1, 1.25);
  }

  @Test
  void aSlenderPostTakesItsLeastMomentMagnified() {
    Assessment assessment =
        TestFrame.with(
            "section: K}] > section: K}, {at: B/2, storeys: L1, section: P, releases: pinned}] ; K:"
                + " {b > P: {b: 300, h: 300}\n"
                + "  K: {b ; PINNED ; +point-loads: [{at: B/2, storeys: L1, dead: 500}]");
    // lu = 3600, βdns = 1 and Cm = 1.
    double critical = Math.PI * Math.PI * 0.2 * 25_743 * 6.75e8 / 3600 / 3600;
    double delta = 1 / (1 - 700e3 / (0.75 * critical));

    assertThat(
            assessment
                .members()
                .demand(Models.element(assessment.structure(), "B/2@L1"))
                .points()
                .stream()
                .filter(point -> point.combination().equals("1.4D"))
                .mapToDouble(Interaction.Point::moment)
                .max()
                .orElseThrow())
        .isCloseTo(delta * 700e3 * 24, withinPercentage(0.01));
  }

  @ParameterizedTest
  @CsvSource({"2360, PASS", "2375, FAIL"})
  void theWorstOfAllSignsIsHeldAgainstTheExactSurface(double moment, Status status) {
    double each = moment / Math.sqrt(2);
    DesignForces.Range range =
        new DesignForces.Range(
            new Forces(-5000, 0, 0, 0, 100, -100),
            new Forces(1000, 0, 0, 0, each - 100, each - 100));
    Checklist list = new Checklist(Subject.BUILDING);
    Interaction.check(
        list,
        ConcreteProvision.COLUMN_INTERACTION,
        InteractionSurface.nominal(COLUMN),
        Interaction.corners("", range),
        point -> Column.ENDS);

    assertThat(list.checks())
        .singleElement()
        .satisfies(check -> assertThat(check.capacity()).isCloseTo(2367.9, within(0.5)))
        .extracting(Check::status)
        .isEqualTo(status);
  }

  @Test
  void requiredSteelOfASinglyReinforcedBeam() {
    // 1000 mm² at 420 MPa in 300 by 500: a = 54.9, and Mn = 198.47 kNm.
    assertThat(RequiredSteel.forBending(0.9 * 198.47e6, 0.9, 300, 500, 30, 420, 0.836))
        .isCloseTo(1000, within(0.1));
  }

  @Test
  void transformedStiffnessIsEachMembersCrackedInertia() {
    ToDoubleFunction<String> inertia =
        stiffness ->
            Models.element(
                        Models.structure(
                            TestFrame.MODEL + "analysis: {stiffness: " + stiffness + "}"),
                        "A/1-B/1@L1")
                    .rigidity()
                    .i3()
                * 1e12;

    // 200 c² + 6.769 As (c − 64) = 7.769 As (736 − c) gives c = 167.94.
    assertThat(inertia.applyAsDouble("transformed")).isCloseTo(4.554757e9, withinPercentage(0.001));
    assertThat(inertia.applyAsDouble("gross")).isCloseTo(400 * 512e6 / 12, withinPercentage(1e-9));
    assertThat(Models.problems(Models.REGULAR + "analysis: {stiffness: transformed}"))
        .allMatch(problem -> problem.contains("needs the bars of section"));
  }

  @Test
  void theLectureHallFailsWhereItsThesisSaysItIsSafe() throws IOException {
    Set<String> failing =
        Models.assess(Files.readString(Path.of("examples/lecture-hall.yaml"))).checks().stream()
            .filter(check -> check.status() == Status.FAIL)
            .map(
                check ->
                    check.provision().id()
                        + " "
                        + check.subject().section()
                        + " "
                        + Numbers.significant(check.demand(), 3)
                        + " "
                        + Numbers.significant(check.capacity(), 3))
            .collect(Collectors.toSet());

    assertThat(failing)
        .contains(
            "column.steel-ratio K1 1 0.97",
            "beam.min-steel B1 981 760",
            "beam.min-steel B2 1220 982",
            "beam.hoop-spacing B1 150 132")
        .noneMatch(line -> line.startsWith("beam.hoop-spacing B2"));
  }
}
