package id.kokoh.floor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import id.kokoh.check.Status;
import id.kokoh.section.CrackedSection;
import id.kokoh.section.Outline;
import id.kokoh.section.Rebar;
import id.kokoh.sni2847.RibSection;
import id.kokoh.study.Assessment;
import id.kokoh.testing.Models;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * The waffle of a thesis: a panel of 3 × 3 m with fixed edges and three ribs each way, each under D
 * = 1.990 and L = 1.250 kN/m.
 */
class JoistTest {
  private static final String WAFFLE =
      Models.edit(
          SlabChecksTest.STRIPS,
          "fc: 25",
          "fc: 30",
          "B: 4, C: 8, D: 12",
          "D: 3",
          "2: 10",
          "2: 3",
          "h: 800",
          "h: 900",
          "span: x, thickness: 120, dead: 1.12, live: 2.5, cover: 20, bars: {top: D10-150, bottom:"
              + " D10-200}",
          "edges: fixed, thickness: 55, dead: 2.098667, live: 3.333333, joists: {spacing: 750,"
              + " width: 100, depth: 350}, cover: 43.32, bars: {top: D6-200}, rib-bars: {support:"
              + " {top: 1D13.35}, midspan: {bottom: 1D13.35}}");
  private static final String PANEL = "P:A/1..D/2@L1";

  @Test
  void theWaffleHasItsPublishedForces() {
    Assessment waffle = Models.assess(WAFFLE);
    assertThat((Double) SlabChecksTest.figures(waffle, PANEL).get("hoggingX") * 0.75)
        .isCloseTo(4.2469, withinPercentage(0.1));
    assertThat((Double) SlabChecksTest.figures(waffle, PANEL).get("saggingY") * 0.75)
        .isCloseTo(1.9174, withinPercentage(0.5));
    // The ribs of the second direction lie one bar deeper, at d = 286.65.
    SlabChecksTest.expect(
        waffle,
        PANEL,
        "joist.shear",
        Status.PASS,
        8.4059,
        0.75 * 1.1 * 0.17 * Math.sqrt(30) * 28.665);
    assertThat(Models.check(waffle, PANEL, "joist.torsion").demand())
        .isCloseTo(0.0980, withinPercentage(0.5));
    // 0.0563 mm under D on the bare rib, whose 357.3e6 mm⁴ become the uncracked T's 751.1e6.
    assertThat(Models.check(waffle, PANEL, "joist.deflection").demand())
        .isCloseTo(0.0563 * 1.25 / 1.99 * 357.3 / 751.1, withinPercentage(0.5));
  }

  @Test
  void itsSectionsCrackAsPublished() {
    Outline tee = new RibSection.Profile(100, 100, 350, 750, 55).outline();
    double bar = Math.sqrt(4 * 140 / Math.PI);
    CrackedSection support =
        CrackedSection.of(tee, List.of(new Rebar(0, 125, bar)), 200_000 / 25_743.0, Math.PI);
    CrackedSection midspan =
        CrackedSection.of(tee, List.of(new Rebar(0, -125, bar)), 200_000 / 25_743.0, 0);
    assertThat(
            new double[] {
              support.depth(), support.inertia() / 1e6, midspan.depth(), midspan.inertia() / 1e6
            })
        .containsExactly(new double[] {70.64, 68.97, 28.08, 85.96}, within(0.02));
  }

  @Test
  void oneWayJoistsAreBeamsWithAllOfTheirSpacing() {
    Assessment joists = Models.assess(Models.edit(WAFFLE, "edges: fixed", "span: x"));
    double load = 1.2 * (0.75 * (1.32 + 2.098667) + 0.708) + 1.6 * 2.5;
    assertThat((Double) SlabChecksTest.figures(joists, PANEL).get("saggingX") * 0.75)
        .isCloseTo(load * 9 / 8, withinPercentage(0.1));
    assertThat(Models.check(joists, PANEL, "joist.shear").demand())
        .isCloseTo(load * 1.5, withinPercentage(0.1));
  }

  @Test
  void ribsOutsideTheLimitsLoseTheirAllowances() {
    Assessment wide = Models.assess(Models.edit(WAFFLE, "spacing: 750", "spacing: 1000"));
    SlabChecksTest.expect(wide, PANEL, "joist.limits", Status.FAIL, 900, 750);
    SlabChecksTest.expect(wide, PANEL, "joist.topping", Status.FAIL, 75, 55);
    assertThat(Models.check(wide, PANEL, "joist.shear").capacity())
        .isCloseTo(0.75 * 0.17 * Math.sqrt(30) * 28.665, withinPercentage(0.1));
    Assessment loaded =
        Models.assess(
            Models.edit(WAFFLE, "spacing: 750", "spacing: 1000", "live: 3.333333", "live: 6"));
    assertThat(Models.check(loaded, PANEL, "joist.shear").note().toString())
        .contains("least stirrups");
  }
}
