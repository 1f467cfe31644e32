package id.kokoh.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import id.kokoh.check.Status;
import id.kokoh.cli.Run;
import id.kokoh.model.Edition;
import id.kokoh.sni1726.ShearChange;
import id.kokoh.sni1726.ShearChange.Cause;
import id.kokoh.testing.Models;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ComparisonTest {
  private static Comparison compare(String model, Edition... editions) {
    return Models.withSolver(
        solver -> Comparison.of(Models.building(model), List.of(editions), solver));
  }

  private static double product(ShearChange change) {
    return change.factors().values().stream().reduce(1.0, (a, b) -> a * b);
  }

  @Test
  void theLectureHallChangesByFvAndTheScalingRule(@TempDir Path out) throws IOException {
    Run run = Run.of("compare", "examples/lecture-hall.yaml", "--out", out);
    JsonNode json = Run.json(out.resolve("comparison.json"));

    assertThat(json.get("solverRuns").asInt()).isOne();
    for (JsonNode direction : json.at("/steps/0/directions")) {
      // The reference's static shears, the first at 85 %.
      assertThat(
              direction
                  .get("factors")
                  .valueStream()
                  .mapToDouble(JsonNode::asDouble)
                  .reduce(1, (a, b) -> a * b))
          .isCloseTo(8773.419 / (0.85 * 7749.111), within(1e-6));
      assertThat(direction.at("/factors/fv").asDouble()).isCloseTo(1.97 / 1.74, within(1e-8));
      assertThat(direction.get("causes"))
          .extracting(JsonNode::asText)
          .containsExactly("scaling-rule", "fv");
    }
    assertThat(run.out())
        .contains("the scaling rule; site coefficient Fv", "same mapped Ss and S1");
    assertThat(out.resolve("2012/checks.csv")).exists();
  }

  @Test
  void eachCauseTakesItsOwnFactorOnThePlateau() {
    // One storey by the static method: V = (2/3) Fa Ss Ie W / R, and a mosque goes from Ie 1.25 to
    // 1.5.
    String model =
        Models.edit(
            Models.regularWith("method: equivalent-lateral-force")
                .replaceFirst("storeys: \\[.*", "storeys: [{name: L1, height: 3.5}]"),
            "risk-category: II",
            "occupancy: worship",
            "class: SD",
            "class: SC",
            "2012: {ss: 0.9",
            "2012: {ss: 0.75",
            "2019: {ss: 0.9",
            "2019: {ss: 1.0");
    Comparison comparison = compare(model, Edition.SNI_2019, Edition.SNI_2012);
    Map<Cause, Double> factors = comparison.steps().get(0).shear().x().factors();

    assertThat(factors.values().stream().mapToDouble(f -> f).toArray())
        .containsExactly(new double[] {1, 1.0 / (1.1 * 0.75), 1.2, 1, 1.2, 1, 1}, within(1e-9));
    assertThat(comparison.notes()).isEmpty();
  }

  @Test
  void anEditionWithItsOwnStiffnessGetsItsOwnRunAndFactor() {
    Comparison shared = compare(Models.REGULAR, Edition.values());
    Comparison own =
        compare(
            Models.REGULAR
                + "analysis: {editions: {2002: {stiffness: {beam: 0.75}, live-mass: 0.3}}}",
            Edition.values());

    assertThat(shared.runs()).isOne();
    assertThat(own.runs()).isEqualTo(2);
    assertThat(
            own.assessments().get(0).structure().weight()
                - own.assessments().get(1).structure().weight())
        .isCloseTo(0.3 * 2.4 * 324 * 4, within(1e-6));
    assertThat(own.steps().get(0).shear().x().causes()).contains(Cause.MODEL);
    assertThat(
            Stream.of(shared, own)
                .flatMap(c -> c.steps().stream())
                .flatMap(step -> step.shear().stream()))
        .hasSize(12)
        .allSatisfy(change -> assertThat(product(change)).isCloseTo(change.ratio(), within(1e-10)));
  }

  @Test
  void aCheckWhoseStatusChangesIsListed() {
    Comparison comparison =
        compare(
            Models.edit(
                Models.REGULAR,
                "SRPMK",
                "SRPMM",
                "2012: {ss: 0.9, s1: 0.4}",
                "2012: {ss: 0.3, s1: 0.1}"),
            Edition.SNI_2012,
            Edition.SNI_2019);

    assertThat(comparison.changes())
        .filteredOn(change -> change.check().equals("system.permitted"))
        .hasSize(2)
        .allSatisfy(
            change ->
                assertThat(change.byEdition())
                    .extracting(check -> check.orElseThrow().status())
                    .containsExactly(Status.PASS, Status.FAIL));
  }
}
