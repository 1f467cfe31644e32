package id.kokoh.floor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import id.kokoh.model.Edition;
import id.kokoh.model.Xy;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Against Timoshenko and Woinowsky-Krieger's tables, with their span moments brought to ν = 0.2,
 * and against beam theory.
 */
class PlateTest {
  private static ElasticPlate plate(double a, double b, String edges, boolean fine) {
    return ElasticPlate.of(
        new Xy(a, b),
        edges
            .chars()
            .mapToObj(
                letter -> letter == 'C' ? Edge.CLAMPED : letter == 'S' ? Edge.SIMPLE : Edge.FREE)
            .toList(),
        fine);
  }

  @ParameterizedTest
  @CsvSource({
    "1, SSSS, 0.0442, 0.0442, 0, 0.00406",
    "2, SSSS, 0.0999, 0.0382, 0, 0.01013",
    "1, CCCC, 0.0211, 0.0211, 0.0513, 0.00126",
    "2, CCCC, 0.0408, , 0.0829, 0.00254",
    "1, CCSS, 0.0316, 0.0215, 0.0697, 0.00192",
    "3, SSFF, 0.125, 0, 0, 0.01302",
    "3, CCFF, 0.04167, 0, 0.08333, 0.002604",
    "3, CSFF, 0.0703, 0, 0.125, 0.005416",
    "20, CFFF, 0, 0, 0.5, 0.125"
  })
  void underEvenLoad(
      double length, String edges, double mx, Double my, double hogging, double deflection) {
    ElasticPlate.Peaks peaks = plate(1, length, edges, false).uniform();
    assertThat(peaks.sagging().x()).isCloseTo(mx, within(0.0004));
    if (my != null) {
      assertThat(peaks.sagging().y()).isCloseTo(my, within(0.0004));
    }
    assertThat(peaks.hogging().get(0)).isCloseTo(hogging, within(0.0004));
    assertThat(peaks.deflection()).isCloseTo(deflection, withinPercentage(0.6));
  }

  @Test
  void aWallAcrossAStripActsAsIfSpreadOverATwelfthOfTheSpan() {
    List<Map.Entry<Xy, Double>> wall =
        IntStream.range(0, 40).mapToObj(i -> Map.entry(new Xy(0.5, (i + 0.5) / 40), 0.1)).toList();
    // 1 kN/m at the middle of 4 m: p l/4 less p (l/12)/8.
    assertThat(plate(4, 4, "SSFF", true).under(wall).sagging().x())
        .isCloseTo(1 - 1.0 / 24, within(0.012));
  }

  /** For clear spans of 6000 and 5000: 6600/46.8; 6600/40.8; a tenth more; 6000/33; 6000/46.8. */
  @ParameterizedTest
  @CsvSource({
    "3, false, 420, 141.03",
    "1, false, 420, 161.76",
    "1, true, 420, 177.94",
    "0.1, false, 420, 181.82",
    "3, false, 280, 128.21"
  })
  void theLeastThicknessFollowsAlpha(double alpha, boolean weakEdge, double fy, double expected) {
    assertThat(LeastThickness.twoWay(Edition.SNI_2019, 6000, 5000, alpha, weakEdge, fy).value())
        .isCloseTo(expected, within(0.05));
  }
}
