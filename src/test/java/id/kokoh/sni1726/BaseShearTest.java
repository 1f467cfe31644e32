package id.kokoh.sni1726;

import static id.kokoh.sni1726.Sites.basis;
import static id.kokoh.sni1726.Sites.edition;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.base.Splitter;
import id.kokoh.model.Direction;
import id.kokoh.model.Edition;
import id.kokoh.model.LateralSystem;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BaseShearTest {
  private static final double[] WEIGHTS = {
    7517.843, 7057.896, 6671.697, 6289.646, 6396.820, 6398.984, 6439.619, 3693.821
  };
  private static final double[] HEIGHTS = {5, 9, 13, 17, 21, 25, 29, 33};

  @ParameterizedTest
  @CsvSource({
    "2012, 0.06621, 3341.4, 92.1 184.7 280.8 374.4 500.3 626.9 764.2 518.0, 1",
    "2019, 0.07496, 3783.1, 104.2 209.1 317.9 423.9 566.4 709.8 865.3 586.5, 1.2610"
  })
  void theMalangLectureBuilding(int year, double cs, double shear, String forces, double scale) {
    Edition edition = edition(year);
    DesignBasis basis =
        basis(edition, "class: SD", "ss: 0.781, s1: 0.330", "risk-category: IV, system: SRPMK");
    ShearRule.Coefficient coefficient = basis.shearRule(Direction.X).coefficient(0.82, 33);
    double exponent = VerticalDistribution.exponent(edition, coefficient.period());
    double v = coefficient.cs() * Arrays.stream(WEIGHTS).sum();

    assertThat(
            new double[] {
              coefficient.ta(), coefficient.upperPeriod(), coefficient.period(), exponent
            })
        .containsExactly(new double[] {1.084, 1.518, 1.084, 1.292}, within(0.0005));
    assertThat(coefficient.cs()).isCloseTo(cs, within(0.000005));
    assertThat(v).isCloseTo(shear, within(0.05));
    assertThat(VerticalDistribution.forces(v, WEIGHTS, HEIGHTS, exponent, 0))
        .containsExactly(
            Splitter.on(' ').splitToStream(forces).mapToDouble(Double::parseDouble).toArray(),
            within(0.05));
    assertThat(ShearRule.scale(edition, v, 3000)).isCloseTo(scale, within(0.00005));
    assertThat(DriftLimits.design(basis, Direction.X, 1.3, 8, 4)).isCloseTo(30.8, within(0.05));
  }

  @Test
  void theMalangCarParkUnder2002() {
    double[] weights = {655_508, 655_508, 616_445};
    ShearRule rule =
        basis(
                Edition.SNI_2002,
                "class: SC",
                "zone: 4",
                "occupancy: car-park, importance-2002: 1.4, system: SRPMM")
            .shearRule(Direction.X);
    double shear = rule.coefficient(0.375, 10.8).cs() * Arrays.stream(weights).sum();

    assertThat(shear).isCloseTo(294_376, within(0.5));
    assertThat(VerticalDistribution.forces(shear, weights, new double[] {4.6, 7.7, 10.8}, 1, 0))
        .containsExactly(new double[] {60_300, 100_938, 133_138}, within(1.0));
    assertThat(ShearRule.scale(Edition.SNI_2002, 1000, 640)).isCloseTo(1.25, within(1e-12));
  }

  @Test
  void aSlenderBuildingOf2002TakesATenthAtItsTop() {
    assertThat(VerticalDistribution.topShare(Edition.SNI_2002, 29.9, 10)).isZero();
    assertThat(
            VerticalDistribution.forces(
                100,
                new double[] {1, 1},
                new double[] {15, 30},
                1,
                VerticalDistribution.topShare(Edition.SNI_2002, 30, 10)))
        .containsExactly(new double[] {30, 70}, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2019 | sds: 0.8, sd1: 0.4, s1: 0.3         | SRPMK | 0.4 | 10  | 0.1      | PLATEAU
          2019 | sds: 0.8, sd1: 0.4, s1: 0.3         | SRPMK | 1.0 | 25  | 0.05     | PERIOD
          2019 | sds: 0.8, sd1: 0.4, s1: 0.3         | SRPMK | 4.0 | 120 | 0.0352   | LEAST_SHEAR
          2012 | sds: 0.2, sd1: 0.1, s1: 0.1         | SRPMK | 4.0 | 120 | 0.01     | LEAST_SHEAR
          2019 | sds: 0.8, sd1: 0.7, s1: 0.6         | SRPMK | 4.0 | 120 | 0.0375   | S1_FLOOR
          2019 | sds: 0.8, sd1: 0.7, s1: 0.599       | SRPMK | 4.0 | 120 | 0.0352   | LEAST_SHEAR
          2019 | sds: 0.3, sd1: 0.3, s1: 0.1, tl: 4  | SRPMB | 5.0 | 150 | 0.016    | PERIOD
          2012 | sds: 0.3, sd1: 0.3, s1: 0.1         | SRPMB | 5.0 | 150 | 0.02     | PERIOD
          """)
  void everyBoundOnCs(
      int year,
      String hazard,
      String system,
      double period,
      double height,
      double cs,
      ShearRule.Bound bound) {
    ShearRule.Coefficient coefficient =
        basis(edition(year), "class: SD", hazard, "risk-category: II, system: " + system)
            .shearRule(Direction.X)
            .coefficient(period, height);

    assertThat(coefficient.cs()).isCloseTo(cs, within(1e-12));
    assertThat(coefficient.bound()).isEqualTo(bound);
  }

  @Test
  void thePeriodIsCappedAndMayFallBelowTaOnRequest() {
    ShearRule rule =
        Sites.inCategory(Edition.SNI_2019, DesignCategory.D, ", options: {period-below-ta: true}")
            .shearRule(Direction.X);

    assertThat(rule.coefficient(0.82, 33).period()).isEqualTo(0.82);
    assertThat(rule.coefficient(2, 33).period()).isCloseTo(1.518, within(0.0005));
    assertThat(DoubleStream.of(0.05, 0.125, 0.2, 0.25, 0.6).map(ShearRule::cu).toArray())
        .containsExactly(new double[] {1.7, 1.65, 1.5, 1.45, 1.4}, within(1e-12));
    // For drift neither the cap nor the least shear applies: 0.4 / (2 × 8).
    assertThat(rule.forDrift(rule.coefficient(2, 33), 0).cs()).isCloseTo(0.025, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({
    "SRPMK, F, Infinity",
    "SRPMM, C, Infinity",
    "SRPMM, D, 0",
    "SRPMB, B, Infinity",
    "SRPMB, C, 0",
    "CANTILEVER_SRPMK, E, 10",
    "CANTILEVER_SRPMM, D, 0"
  })
  void heightLimits(LateralSystem system, DesignCategory category, double limit) {
    assertThat(SystemFactors.of(system, Edition.SNI_2019).heightLimit(category)).isEqualTo(limit);
  }
}
