package id.kokoh.sni1726;

import static id.kokoh.sni1726.Sites.basis;
import static id.kokoh.sni1726.Sites.edition;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import id.kokoh.check.Remarks;
import id.kokoh.model.Edition;
import id.kokoh.model.RiskCategory;
import id.kokoh.model.SiteClass;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SeismicityTest {
  private static final String OFFICE = "risk-category: II, system: SRPMK";

  @ParameterizedTest
  @CsvSource({"2012, 1.740, 0.383, 0.619", "2019, 1.970, 0.433, 0.701"})
  void theMalangSite(int year, double fv, double sd1, double ts) {
    DesignBasis basis =
        basis(
            edition(year), "class: SD", "ss: 0.781, s1: 0.330", "risk-category: IV, system: SRPMK");
    Spectrum spectrum = basis.spectrum();

    assertThat(
            new double[] {
              basis.seismicity().fa().orElseThrow(),
              basis.seismicity().fv().orElseThrow(),
              spectrum.sds(),
              spectrum.sd1(),
              spectrum.ts(),
              basis.importance().factor()
            })
        .containsExactly(new double[] {1.188, fv, 0.618, sd1, ts, 1.5}, within(0.0005));
    assertThat(basis.category()).contains(DesignCategory.D);
  }

  @ParameterizedTest
  @CsvSource({
    "2012, SA, 1, 0.3, 0.8, 0.8",
    "2012, SB, 1, 0.3, 1, 1",
    "2012, SC, 0.625, 0.45, 1.15, 1.35",
    "2012, SD, 2, 0.9, 1, 1.5",
    "2012, SE, 0.1, 0.05, 2.5, 3.5",
    "2012, SE, 1.5, 0.6, 0.9, 2.4",
    "2019, SB, 1, 0.3, 0.9, 0.8",
    "2019, SC, 0.625, 0.55, 1.25, 1.45",
    "2019, SD, 1.125, 0.9, 1.05, 1.7",
    "2019, SE, 0.1, 0.05, 2.4, 4.2",
    "2019, SE, 1.375, 0.55, 0.85, 2.1"
  })
  void coefficientsAreInterpolatedAndHeld(
      int year, SiteClass site, double ss, double s1, double fa, double fv) {
    assertThat(SiteCoefficients.fa(edition(year), site, ss)).isCloseTo(fa, within(1e-12));
    assertThat(SiteCoefficients.fv(edition(year), site, s1)).isCloseTo(fv, within(1e-12));
  }

  @Test
  void missingDataCostsIn2019() {
    Remarks remarks = new Remarks();

    assertThat(basis(Edition.SNI_2019, "", "ss: 1.5, s1: 0.5", OFFICE, remarks).spectrum().sds())
        .isCloseTo(1.2, within(1e-12));
    assertThat(remarks.warnings()).singleElement().asString().contains("default, SE");
    assertThat(basis(Edition.SNI_2012, "", "ss: 1.5, s1: 0.5", OFFICE).spectrum().sds())
        .isCloseTo(0.9, within(1e-12));
    assertThat(
            basis(Edition.SNI_2019, "class: SB, rock-measured: false", "ss: 1.5, s1: 0.6", OFFICE)
                .spectrum()
                .sd1())
        .isCloseTo(0.4, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({
    "2019, 0, 0.32",
    "2019, 0.05, 0.56",
    "2019, 0.3, 0.8",
    "2019, 2, 0.2",
    "2019, 8, 0.0375",
    "2012, 8, 0.05"
  })
  void theSpectrumsBranches(int year, double period, double sa) {
    assertThat(
            basis(
                    edition(year),
                    "class: SD",
                    "sds: 0.8, sd1: 0.4, s1: 0.3" + (year == 2019 ? ", tl: 6" : ""),
                    OFFICE)
                .spectrum()
                .sa(period))
        .isCloseTo(sa, within(1e-12));
  }

  @Test
  void s1IsInferredFromTheServicesSd1() {
    // Class SD in 2019: 2/3 × 1.7 × 0.75.
    DesignBasis basis = basis(Edition.SNI_2019, "class: SD", "sds: 1.2, sd1: 0.85", OFFICE);

    assertThat(basis.spectrum().s1()).isCloseTo(0.75, within(1e-9));
    assertThat(basis.category()).contains(DesignCategory.E);
  }

  @Test
  void classSfNeedsItsOwnSpectrumWhichIsFlooredAtEightyPercentOfSe() {
    assertThatThrownBy(() -> basis(Edition.SNI_2019, "class: SF", "ss: 0.75, s1: 0.3", OFFICE))
        .hasMessageContaining("site-specific");
    Remarks remarks = new Remarks();
    Spectrum own =
        basis(
                Edition.SNI_2019,
                "class: SF",
                "ss: 0.75, s1: 0.3, spectrum: [[0, 0.3], [0.2, 0.9], [1, 0.7], [2, 0.1]]",
                OFFICE,
                remarks)
            .spectrum();

    assertThat(own.sa(0.6)).isCloseTo(0.8, within(1e-12));
    // SE: SD1 = 2/3 × 2.8 × 0.3.
    assertThat(own.sa(2)).isCloseTo(0.8 * 0.56 / 2, within(1e-12));
    assertThat(own.sds()).isCloseTo(0.9, within(1e-12));
    assertThat(remarks.warnings()).singleElement().asString().contains("below 80 %");
  }

  @ParameterizedTest
  @CsvSource({
    "0.166, 0.066, 0.1, II, A",
    "0.167, 0.066, 0.1, II, B",
    "0.1, 0.067, 0.1, IV, C",
    "0.329, 0.132, 0.1, III, B",
    "0.33, 0.1, 0.1, II, C",
    "0.1, 0.133, 0.1, IV, D",
    "0.499, 0.199, 0.1, I, C",
    "0.5, 0.1, 0.1, I, D",
    "0.1, 0.2, 0.749, II, D",
    "1, 1, 0.75, III, E",
    "1, 1, 0.75, IV, F"
  })
  void theDesignCategory(
      double sds, double sd1, double s1, RiskCategory risk, DesignCategory expected) {
    assertThat(DesignCategory.of(new Spectrum(sds, sd1, s1, new Spectrum.Standard(20)), risk))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2019|school|IV|1.5",
        "2019|worship|IV|1.5",
        "2012|worship|III|1.25",
        "2019|[shop-house, cinema]|III|1.25",
        "2019|farm|I|1",
        "2002|school|IV|1",
        "2002|hospital|IV|1.4",
        "2002|monument|IV|1.6"
      })
  void riskComesFromTheOccupancy(int year, String occupancy, RiskCategory risk, double factor) {
    assertThat(
            basis(
                    edition(year),
                    "class: SD",
                    year == 2002 ? "zone: 4" : "ss: 1, s1: 0.4",
                    "system: SRPMK, occupancy: " + occupancy)
                .importance())
        .isEqualTo(new Importance(risk, factor));
  }

  @ParameterizedTest
  @CsvSource({
    "4, SC, 0.375, false, 0.60",
    "4, SC, 1, false, 0.30",
    "3, SD, 0.6, false, 0.55",
    "5, SD, 2, false, 0.25",
    "6, SE, 1, false, 0.95",
    "1, SE, 2, false, 0.10",
    "4, SC, 0.1, false, 0.60",
    "4, SC, 0.1, true, 0.42"
  })
  void theZonesOf2002(int zone, SiteClass site, double period, boolean rising, double c) {
    assertThat(Zones.spectrum(zone, site, rising).sa(period)).isCloseTo(c, within(1e-12));
  }
}
