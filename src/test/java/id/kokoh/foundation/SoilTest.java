package id.kokoh.foundation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import id.kokoh.model.Building;
import id.kokoh.model.Physics;
import id.kokoh.model.Soil;
import id.kokoh.model.Xy;
import id.kokoh.testing.Models;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The strip of a car park in Malang (B. J. S. Febriani, ITN Malang, 2012), in kgf and m where it
 * says so.
 */
class SoilTest {
  private static final double KGF = Physics.G / 1000;

  private static Building building(String soil, String footing) {
    return Models.building(Models.REGULAR + "soil: {" + soil + "}\nfootings: [{" + footing + "}]");
  }

  private static final String STRIP =
      "from: [0, 0], to: [48.5, 0], width: 1.4, thickness: 250, depth: 1, rib: {b: 400, h: 800}";

  private static double allowable(String soil, String footing) {
    Building building = building(soil, footing);
    return BearingCapacity.of(building.soil().orElseThrow(), building.footings().get(0))
        .orElseThrow()
        .allowable();
  }

  @ParameterizedTest
  @CsvSource({
    "0, 5.7, 1.0, 0",
    "10, 9.6, 2.7, 1.2",
    "20, 17.7, 7.4, 5.0",
    "30, 37.2, 22.5, 19.7",
    "40, 95.7, 81.3, 100.4",
    "45, 172.3, 173.3, 297.5"
  })
  void terzaghisFactorsAreThoseOfHisTable(double phi, double c, double q, double gamma) {
    BearingCapacity.Factors factors = BearingCapacity.Factors.of(phi);
    assertThat(new double[] {factors.c(), factors.q(), factors.gamma()})
        .containsExactly(new double[] {c, q, gamma}, within(0.06));
  }

  @Test
  void theStripsCapacity() {
    String clay = "layers: [{thickness: 9, weight: 1.88 t/m3, cohesion: 3.93 kg/cm2}]";
    assertThat(allowable(clay, STRIP) / ConeLayers.UNIT).isCloseTo(7.467, within(0.001));
    assertThat(allowable(clay + ", bearing: local", STRIP) / ConeLayers.UNIT)
        .isCloseTo(7.467 * 2 / 3, within(0.001));
    assertThat(allowable(clay, "at: A/1, width: 2, thickness: 400, depth: 1") / ConeLayers.UNIT)
        .isCloseTo(7.467 * 1.3, within(0.001));
  }

  @Test
  void waterAndASoftLayerLowerIt() {
    String sand = "layers: [{thickness: 3, weight: 19, phi: 30}";
    assertThat(allowable(sand + "]", STRIP))
        .isCloseTo((19 * 21.46 + 0.7 * 19 * 19.7) / 3, withinPercentage(0.1));
    assertThat(allowable(sand + "], water-table: 0", STRIP))
        .isCloseTo((9.193 * 21.46 + 0.7 * 9.193 * 19.7) / 3, withinPercentage(0.1));
    assertThat(allowable(sand + ", {thickness: 5, weight: 16, cohesion: 10}]", STRIP))
        .isCloseTo(57.0 / 3 * 3.4 / 1.4 * 50.5 / 48.5, withinPercentage(0.1));
  }

  @Test
  void aConeLogBecomesLayers() {
    String log = "cone: examples/soil/sondir-s3.csv, weight: 18";
    Soil.Layer top = building(log, STRIP).soil().orElseThrow().layers().get(0);
    // 25, 30, 35, 25, 30 and 40 kg/cm² down to 1.2 m.
    assertThat(new double[] {top.bottom(), top.cohesion() / ConeLayers.UNIT})
        .containsExactly(new double[] {1.2, 185 / 6.0 / 14}, within(1e-6));
    assertThat(
            building(log + ", type: sand, friction-by: ohsaki", STRIP)
                .soil()
                .orElseThrow()
                .layers()
                .get(0)
                .friction())
        .isCloseTo(Math.sqrt(20 * 185 / 24.0) + 15, within(1e-6));
    assertThat(allowable(log + ", type: sand, bearing: cone", STRIP) / ConeLayers.UNIT)
        .isCloseTo(185 / 6.0 / 50 * Math.pow(1.7 / 1.4, 2), within(1e-6));
    assertThat(building(log, STRIP).notes().toString()).contains("Begemann", "Peck", "Sanglerat");
  }

  @Test
  void theStripsPressure() {
    Contact contact =
        Contact.of(new Xy(48.5, 1.4), 1_442_325, new Xy(292_604, 295_282)).orElseThrow();
    assertThat(new double[] {contact.peak(), contact.least()})
        .containsExactly(new double[] {40_413, 2_071}, within(1.0));
  }

  @Test
  void aFootingThatLiftsHasNoNegativePressure() {
    // e = B/3 leaves 3 (B/2 − e) in contact. At a corner, a pyramid of sides 4 × 0.2 and 4 × 0.3.
    Contact edge = Contact.of(new Xy(3, 2), 600, new Xy(600, 0)).orElseThrow();
    assertThat(new double[] {edge.peak(), edge.least(), edge.area()})
        .containsExactly(new double[] {400, 0, 3}, within(1e-6));
    assertThat(Contact.of(new Xy(3, 2), 600, new Xy(600 * 1.3, 600 * 0.7)).orElseThrow().peak())
        .isCloseTo(6 * 600 / (0.8 * 1.2), withinPercentage(0.01));
    assertThat(Contact.of(new Xy(3, 2), 600, new Xy(910, 0))).isEmpty();
  }

  @Test
  void theStripsSettlementAtACornerAndTwiceThatAtItsCentre() {
    Building building =
        building(
            "layers: [{thickness: 9, weight: 18, cohesion: 50, modulus: 700000 kg/m2, poisson:"
                + " 0.4}]",
            STRIP);
    Settlement ground =
        new Settlement(
            building.soil().orElseThrow(),
            List.of(new Settlement.Patch(building.footings().get(0), -24.25, 24.25, 21_242 * KGF)));
    assertThat(1000 * ground.immediate(new Xy(0, 0.7))).isCloseTo(59.5, within(0.05));
    assertThat(1000 * ground.immediate(new Xy(24.25, 0))).isCloseTo(119.0, within(0.1));
    // A long strip at one width down: (α + sin α)/π, with α = 2 atan 0.5.
    assertThat(ground.stress(new Xy(24.25, 0), 2.4) / (21_242 * KGF))
        .isCloseTo(0.5498, within(1e-3));
  }

  @Test
  void aThinClayUnderAWideLoadConsolidatesByTheFormula() {
    Building building =
        building(
            "layers: [{thickness: 2, weight: 20, phi: 30}, {thickness: 0.1, weight: 20, cohesion:"
                + " 20, cc: 0.4, e0: 1}, {thickness: 5, weight: 20, phi: 35}]",
            "at: A/1, width: 50, thickness: 400, depth: 1");
    assertThat(
            new Settlement(
                    building.soil().orElseThrow(),
                    List.of(new Settlement.Patch(building.footings().get(0), -25, 25, 100)))
                .consolidation(new Xy(0, 0), 1))
        .isCloseTo(0.4 * 0.1 / 2 * Math.log10(141.0 / 41), withinPercentage(0.1));
  }
}
