package id.kokoh.foundation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import id.kokoh.analysis.Forces;
import id.kokoh.check.Check;
import id.kokoh.check.Status;
import id.kokoh.model.Edition;
import id.kokoh.model.Items;
import id.kokoh.study.Assessment;
import id.kokoh.testing.Models;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FootingTest {
  /** One weightless column with D = 1000 and L = 500 kN, and all but no earthquake. */
  private static final String COLUMN =
      """
      kokoh: 1
      site: {class: SD, hazard: {2002: {zone: 1}, 2019: {sds: 0.01, sd1: 0.01, s1: 0.01}}}
      seismic: {risk-category: II, system: SRPMK}
      concrete: {C: {fc: 25, weight: 0}}
      steel: {main: 420, transverse: 420}
      storeys: [{name: L1, height: 3, mass: 0.5, inertia: 0.5, centre: [0, 0]}]
      sections: {K: {b: 400, h: 400, cover: 40, bars: 8D19, hoops: 3D10-100}}
      columns: [{at: [0, 0], section: K}]
      point-loads: [{at: [0, 0], dead: 1000, live: 500}]
      soil: {subgrade: 30000, layers: [{thickness: 20, weight: 18, cohesion: 100, modulus: 40000, poisson: 0.3, cc: 0}]}
      footings:
        - {at: [0, 0], width: 3, thickness: 600, depth: 0.6, cover: 75, bars: {bottom: D19-150}}
      """;

  private static final String PAD = "F:x0/y0";
  private static final String PAD_KEYS =
      "at: [0, 0], width: 3, thickness: 600, depth: 0.6, cover: 75, bars: {bottom: D19-150}";

  private static void expect(
      Assessment assessment, String id, Status status, double demand, Double capacity) {
    Check check = Models.check(assessment, PAD, "footing." + id);
    String sheet = id + " " + check.note() + "\n" + check.working().get();
    assertThat(check.status()).as(sheet).isEqualTo(status);
    assertThat(check.demand()).as(sheet).isCloseTo(demand, withinPercentage(0.5));
    if (capacity != null) {
      assertThat(check.capacity()).as(sheet).isCloseTo(capacity, withinPercentage(0.5));
    }
  }

  private static Assessment with(String... changes) {
    return Models.assess(Models.edit(COLUMN, changes));
  }

  @Test
  void aPadByHand() {
    Assessment pad = with();
    double factored = 2000 / 9.0;
    expect(pad, "pressure", Status.PASS, 1500 / 9.0, 1.3 * 570 / 3);
    // The centre of a square: q B (1 − ν²) 1.122 / E.
    expect(pad, "settlement", Status.PASS, (1500 / 9.0 - 10.8) * 3 * 0.91 * 1.122 / 40, 50.0);
    // The upper layer has d = 496.5, and 1890 mm² with a = 37.4.
    expect(
        pad,
        "flexure",
        Status.PASS,
        factored * 1.3 * 1.3 / 2,
        0.9 * 1890 * 420 * (496.5 - 18.7) / 1e6);
    expect(pad, "shear", Status.PASS, factored * (1.3 - 0.4965), 0.75 * 0.17 * 5 * 496.5);
    expect(
        pad,
        "punching",
        Status.PASS,
        (2000 - factored * 0.906 * 0.906) * 1e3 / (4 * 906 * 506),
        0.75 * 0.33 * 5);
    expect(pad, "bearing", Status.PASS, 2000, 0.65 * (0.85 * 25 * 160 * 2 + 2268 * 0.42));
  }

  @Test
  void aSmallThinPadFailsEverywhere() {
    assertThat(
            with(
                    PAD_KEYS,
                    "at: [0, 0], width: 1.9, thickness: 200, depth: 0.6, cover: 50, bars: {bottom:"
                        + " D10-500}",
                    "modulus: 40000",
                    "modulus: 4000")
                .byStatus()
                .get(Status.FAIL))
        .extracting(check -> check.provision().id().replace("footing.", ""))
        .contains(
            "pressure",
            "settlement",
            "flexure",
            "shear",
            "punching",
            "min-steel",
            "spacing",
            "cover",
            "depth",
            "anchorage");
  }

  @Test
  void windLiftsSlidesAndOverturnsIt() {
    Assessment pad = Models.assess(COLUMN + "cases: {W: {type: wind, forces: [{fx: 300}]}}");
    // 0.6 D + 0.6 W: M = 180 × 3.6 under N = 600, so e = 1.08. With D alone, e = 0.648.
    expect(pad, "overturning", Status.PASS, 648, 900.0);
    expect(pad, "pressure", Status.FAIL, 2 * 600 / (3 * 0.42 * 3), null);
    expect(pad, "sliding", Status.FAIL, 180, 0.5 * 100 * 3.78 / 1.5);
    expect(
        Models.assess(COLUMN + "cases: {W: {type: wind, forces: [{fx: 450}]}}"),
        "overturning",
        Status.FAIL,
        972,
        900.0);
  }

  @Test
  void aLoadOffTheCentreCountsWhereItActs() {
    expect(
        with("at: [0, 0], width: 3", "at: [0, 0], offset: [0.25, 0], width: 3"),
        "pressure",
        Status.FAIL,
        1500 / 9.0 * (1 + 6 * 0.25 / 3),
        null);
  }

  @Test
  void pilesShareTheLoadAndItsMoment() {
    String cap =
        Models.edit(
                COLUMN,
                "thickness: 600, depth: 0.6",
                "thickness: 1000, depth: 1, piles: {at: [[1, 1], [-1, 1], [1, -1], [-1, -1]],"
                    + " diameter: 400, capacity: 400}")
            + "cases: {W: {type: wind, forces: [{fx: 150}]}}";
    Assessment piles = Models.assess(cap);
    // D + 0.75 L + 0.45 W: 1375/4 + 270/4. Factored, 1.2 D + L + W gives 425 + 150 on each of two
    // piles, 0.8 m from the face. The column sways at 3865 kN/m, which magnifies the wind.
    expect(piles, "pile-load", Status.FAIL, 411.25, 400.0);
    assertThat(Models.check(piles, PAD, "footing.flexure").demand())
        .isCloseTo(2 * (425 + 150 / (1 - 1700 / (3865.0 * 3))) * 0.8 / 3, withinPercentage(0.1));
    assertThat(Models.check(piles, PAD, "footing.pile-lateral").status())
        .isEqualTo(Status.UNCHECKED);
    assertThat(
            Models.check(
                    Models.assess(
                        Models.edit(
                            cap,
                            "[[1, 1], [-1, 1], [1, -1], [-1, -1]]",
                            "[[0, 1], [0, -1]]",
                            "capacity: 400",
                            "capacity: 900")),
                    PAD,
                    "footing.pile-load")
                .note()
                .toString())
        .contains("one row");
  }

  /** Hetényi: M = P/(4λ), p = P λ/2. Its weight keeps it on the ground. */
  @Test
  void aLongStripIsABeamOnAnElasticFoundation() {
    String strip =
        Models.edit(
            COLUMN,
            PAD_KEYS,
            "from: [-24, 0], to: [24, 0], width: 1.4, thickness: 250, depth: 3, rib: {b: 400, h:"
                + " 800}, cover: 75, bars: {bottom: D16-150}, rib-bars: {support: {top: 4D25,"
                + " bottom: 4D25, stirrups: 4D13-100}, midspan: {bottom: 4D25}}");
    Assessment beam = Models.assess(strip);
    double lambda = Math.pow(30_000 * 1.4 / (4 * 23.5e6 * 0.4 * 0.512 / 12), 0.25);
    double fill = 18 * (1.4 * 3 - 1.4 * 0.25 - 0.4 * 0.55);
    expect(beam, "rib-flexure", Status.FAIL, 2000 / (4 * lambda), null);
    expect(beam, "rib-shear", Status.FAIL, 1000, null);
    expect(beam, "spring-pressure", Status.FAIL, (1500 * lambda / 2 + fill) / 1.4, 190.0);
    expect(beam, "flexure", Status.PASS, 2000 * lambda / 2 / 1.4 * 0.5 * 0.5 / 2, null);
    // With no weight it lifts beyond λx = π/2, and the moment is coth(π/2) times as great
    // (Weitsman).
    expect(
        Models.assess(
            Models.edit(
                strip,
                "depth: 3",
                "depth: 0.1",
                "[-24, 0], to: [24, 0]",
                "[-4.4, 0], to: [4.4, 0]")),
        "rib-flexure",
        Status.FAIL,
        2000 / (4 * lambda) / Math.tanh(Math.PI / 2),
        null);
  }

  /** The thesis: 4,481 kgm per m needs 999 mm²/m at d = 167. */
  @Test
  void theSlabOfTheThesisIn2002() {
    String strip =
        Models.edit(
            COLUMN,
            "fc: 25",
            "fc: 30",
            PAD_KEYS,
            "from: [-1, 0], to: [1, 0], width: 1.4, thickness: 250, depth: 1, rib: {b: 400, h:"
                + " 800}, cover: 75, fy: 350, bars: {bottom: D16-201.26}");
    assertThat(
            Models.check(Models.assess(strip, Edition.SNI_2002), PAD, "footing.flexure").capacity())
        .isCloseTo(44.81, withinPercentage(0.1));
  }

  @Test
  void aStripSumsItsColumnsModeByMode() {
    String frame =
        Models.REGULAR
            + "soil: {allowable: 200, weight: 18}\n"
            + "footings: [{from: A/1, to: A/4, width: 2, thickness: 400, depth: 1, rib: {b: 600, h:"
            + " 1000}}]\n";
    Assessment assessment = Models.assess(frame);
    FootingLoads loads = ((CheckedFooting) Items.last(assessment.parts().all()).part()).loads();
    // Along the strip the columns' axial forces cancel, and their couple is a quarter of the
    // overturning moment, or a little less on an outer frame.
    Forces along = loads.whole.earthquake().y();
    assertThat(along.p()).isLessThan(0.01);
    assertThat(along.m3() - along.v2())
        .isCloseTo(
            assessment.seismic().directions().y().storeys().get(0).overturning() / 4,
            withinPercentage(3));
    assertThat(assessment.checks())
        .filteredOn(check -> check.note().toString().equals("this support has no footing"))
        .hasSize(12);
    assertThat(
            Stream.of("sliding", "settlement", "rib-flexure")
                .map(id -> Models.check(assessment, "F:A/1-A/4", "footing." + id).status()))
        .containsOnly(Status.UNCHECKED);
    assertThatThrownBy(
            () ->
                Models.assess(
                    frame.replace(
                        "footings: [",
                        "footings: [{at: A/1, width: 2, thickness: 400, depth: 1}, ")))
        .hasMessageContaining("A/1 stands on the footing of line");
  }

  @Test
  void softGroundNeedsTies() {
    String pads =
        Models.edit(Models.REGULAR, "class: SD", "class: SE")
            + "steel: {main: 420, transverse: 420}\n"
            + "soil: {allowable: 200, weight: 18}\n"
            + "footings: [{at: A/1..D/4, width: 3, thickness: 600, depth: 1}]\n";
    assertThat(Models.check(Models.assess(pads), "F:B/2", "footing.tie-force").status())
        .isEqualTo(Status.FAIL);
    Assessment tied =
        Models.assess(
            Models.edit(
                pads,
                "#beams",
                "- {within: A/1..D/4, storeys: base, section: T}",
                "#sections",
                "T: {b: 250, h: 400, cover: 40, support: {top: 3D16, bottom: 3D16, stirrups:"
                    + " 2D10-200}, midspan: {top: 3D16, bottom: 3D16, stirrups: 2D10-200}}"));
    Check force = Models.check(tied, "F:B/2", "footing.tie-force");
    // Four floors of 36 m² at 4.38 and 2.4 kN/m², with 12 m of beam and 3.5 m of column, and 12 m
    // of tie.
    assertThat(force.demand())
        .isCloseTo(
            0.1
                * tied.seismic().basis().spectrum().sds()
                * (1.2 * (4 * (157.7 + 51.8 + 25.4) + 28.8) + 1.6 * 345.6),
            withinPercentage(3));
    assertThat(force.status()).isEqualTo(Status.PASS);
    assertThat(Models.check(tied, "A/2-B/2@base", "footing.tie-size").ratio())
        .isCloseTo(200 / 125.0, within(1e-9));
  }

  @Test
  void deepClayConsolidatesHoweverSlightTheStressOnIt() {
    Assessment pad =
        with(
            "{thickness: 20, weight: 18, cohesion: 100, modulus: 40000, poisson: 0.3, cc: 0}",
            "{thickness: 10.1, weight: 18, phi: 35, modulus: 1000000, poisson: 0.3}, {thickness: 1,"
                + " weight: 18, cohesion: 20, modulus: 1000000, poisson: 0.3, cc: 0.9, e0: 2},"
                + " {thickness: 5, weight: 18, phi: 35, modulus: 1000000, poisson: 0.3}");
    // Boussinesq's 6.46 kPa at 10 m under the square, on 190.8; and 0.48 mm at once.
    expect(pad, "settlement", Status.PASS, 300 * Math.log10(1 + 6.46 / 190.8) + 0.48, 50.0);
  }

  @Test
  void hooksDoNotDevelopAColumnsBarsInCompression() {
    expect(
        with("thickness: 600", "thickness: 450"),
        "anchorage",
        Status.FAIL,
        0.24 * 420 * 19 / 5,
        450 - 75 - 38.0);
  }
}
