package id.kokoh.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;

class ShapeTest {
  @Test
  void aTeeByTheParallelAxisTheorem() {
    AreaProperties tee = new Shape.Flanged(300, 600, 900, 100, false).properties();

    // A 300 × 500 stem and a 900 × 100 flange, 300 apart; the centroid is 362.5 above the soffit.
    assertThat(tee.area()).isCloseTo(240_000, within(1e-6));
    assertThat(tee.centroid().y() + 300).isCloseTo(362.5, within(1e-9));
    assertThat(tee.yy())
        .isCloseTo(
            3.125e9 + 0.075e9 + 150_000 * 112.5 * 112.5 + 90_000 * 187.5 * 187.5,
            withinPercentage(1e-9));
    assertThat(tee.xx()).isCloseTo(1.125e9 + 6.075e9, withinPercentage(1e-9));
  }

  @Test
  void torsionConstantsAgainstTimoshenkosTable() {
    assertThat(new Shape.Rectangle(100, 100).torsion()).isCloseTo(0.141e8, withinPercentage(0.5));
    assertThat(new Shape.Rectangle(200, 100).torsion())
        .isCloseTo(0.229 * 2e8, withinPercentage(0.5));
    assertThat(new Shape.Circle(100).torsion())
        .isCloseTo(Math.PI * 1e8 / 32, withinPercentage(1e-9));
  }

  @Test
  void aSkewBeamMeetsTheNearerFace() {
    assertThat(new Shape.Rectangle(400, 1000).face(new Xy(0.8, 0.6))).isCloseTo(250, within(1e-9));
  }
}
