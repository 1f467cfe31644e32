package id.kokoh.sni1726;

import static id.kokoh.sni1726.Sites.inCategory;
import static id.kokoh.sni1726.Sites.irregular;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import id.kokoh.model.Direction;
import id.kokoh.model.Edition;
import id.kokoh.sni1726.Irregularity.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The formulas that act on one storey or one direction, across each of their caps. */
class StoreyRulesTest {
  @ParameterizedTest
  @CsvSource({"1.1, 1", "1.5, 1.5625", "2.5, 3"})
  void ax(double ratio, double expected) {
    assertThat(Twist.ax(ratio)).isCloseTo(expected, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({"0, 1", "6, 4", "7, 4.31"})
  void theDesignEccentricityOf2002OnAWidthOf20(double e, double added) {
    assertThat(AccidentalTorsion.added2002(e, 20)).isCloseTo(added, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({
    "1000, 5.5, false, 0.1, 0.090909, 1",
    "1100, 4.5, false, 0.11, 0.111111, 1.123596",
    "2500, 1.5, true, 0.2, 0.25, 1"
  })
  void stability(
      double load,
      double cd,
      boolean secondOrder,
      double theta,
      double limit,
      double amplification) {
    Stability found = Stability.of(load, 2500, 4, cd, 0.1, secondOrder);

    assertThat(new double[] {found.theta(), found.limit(), found.amplification()})
        .containsExactly(new double[] {theta, limit, amplification}, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({"500, 0, 240", "3000, 0, 300", "9000, 0, 480", "9000, 500, 500"})
  void diaphragmForceBetweenItsBounds(double shear, double own, double expected) {
    assertThat(DiaphragmForce.of(shear, 10_000, 1000, own, 0.8, 1.5))
        .isCloseTo(expected, within(1e-9));
  }

  @Test
  void driftLimits() {
    String lowRise = ", options: {low-rise-drift-limit: true}";

    assertThat(
            DriftLimits.design(
                inCategory(Edition.SNI_2019, DesignCategory.C, ""), Direction.X, 1.3, 4, 4))
        .isCloseTo(80, within(1e-9));
    assertThat(
            DriftLimits.design(
                inCategory(Edition.SNI_2019, DesignCategory.D, lowRise), Direction.X, 1, 4, 4))
        .isCloseTo(100, within(1e-9));
    assertThat(
            DriftLimits.design(
                inCategory(Edition.SNI_2019, DesignCategory.D, lowRise), Direction.X, 1, 5, 4))
        .isCloseTo(80, within(1e-9));
    assertThat(DriftLimits.service(8.5, 3.4)).isCloseTo(12, within(1e-9));
    assertThat(DriftLimits.service(3.5, 4)).isEqualTo(30);
  }

  @Test
  void separation() {
    assertThat(SeismicChecks.separation(Edition.SNI_2019, 30, 40, 10)).isCloseTo(50, within(1e-9));
    assertThat(SeismicChecks.separation(Edition.SNI_2002, 30, 40, 2)).isCloseTo(70, within(1e-9));
    assertThat(SeismicChecks.separation(Edition.SNI_2002, 30, 40, 10)).isCloseTo(250, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"4, 9, false, 1", "4, 25, false, 0.707", "4, 400, false, 0.5", "4, 400, true, 0.4"})
  void liveLoadReduction(double kll, double area, boolean floors, double expected) {
    assertThat(LiveLoadReduction.factor(kll, area, floors)).isCloseTo(expected, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({
    "C, auto, , false, 1, true",
    "C, 1.3, , true, 1.3, true",
    "D, auto, , true, 1, true",
    "D, auto, , false, 1.3, true",
    "D, auto, H2, true, 1.3, true",
    "D, auto, V2, true, 1, true",
    "D, 1.0, H2, true, 1, false",
    "D, 1.0, H1B, true, 1.3, true"
  })
  void redundancy(
      DesignCategory category, String stated, Kind kind, boolean bays, double rho, boolean shown) {
    Redundancy found =
        Redundancy.of(
            inCategory(Edition.SNI_2019, category, ", redundancy: " + stated),
            Direction.X,
            kind == null ? irregular() : irregular(kind),
            bays);

    assertThat(found.rho()).isEqualTo(rho);
    assertThat(found.shown()).isEqualTo(shown);
  }

  /** In category D here 3.5 Ts is 1.75 s, and storeys are 4 m high. */
  @ParameterizedTest
  @CsvSource({
    "2019, C, 20, H1A, 3, true",
    "2019, D, 2, H1B, 1, true",
    "2019, D, 3, H1A, 1, false",
    "2019, D, 3, V3, 1, false",
    "2019, D, 12, H2, 3, true",
    "2019, D, 13, H2, 1, false",
    "2019, D, 13, , 1.74, true",
    "2019, D, 13, , 1.76, false",
    "2012, D, 5, , 1.76, false",
    "2012, D, 13, H2, 1.74, true"
  })
  void whereTheStaticMethodIsPermitted(
      int year, DesignCategory category, int storeys, Kind kind, double period, boolean permitted) {
    assertThat(
            Procedure.objection(
                    inCategory(Sites.edition(year), category, ""),
                    Sites.levels(storeys, 4),
                    kind == null ? irregular() : irregular(kind),
                    period)
                .isEmpty())
        .isEqualTo(permitted);
  }

  @ParameterizedTest
  @CsvSource({
    "H1B, D, 5, false",
    "H1B, E, 5, true",
    "H1A, F, 5, false",
    "V1B, E, 5, true",
    "V5A, D, 5, false",
    "V5A, F, 5, true",
    "V5B, D, 2, true",
    "V5B, C, 2, false",
    "V5B, B, 3, true"
  })
  void prohibitions(Kind kind, DesignCategory category, int storeys, boolean prohibited) {
    assertThat(
            Irregularities.isProhibited(
                kind, inCategory(Edition.SNI_2019, category, ""), Sites.levels(storeys, 4)))
        .isEqualTo(prohibited);
  }
}
