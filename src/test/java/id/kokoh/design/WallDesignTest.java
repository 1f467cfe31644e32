package id.kokoh.design;

import static org.assertj.core.api.Assertions.assertThat;

import id.kokoh.check.Status;
import id.kokoh.cli.Run;
import id.kokoh.study.Assessment;
import id.kokoh.testing.Models;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WallDesignTest {
  private static final String MODEL =
      """
      kokoh: 1
      site: {class: SD, hazard: {2019: {sds: 1, sd1: 0.6, s1: 0.4}}}
      seismic: {risk-category: II, system: bearing-special-walls}
      concrete: {C: {fc: 30}}
      storeys: [{name: L1, height: 4}, {name: L2, height: 4}, {name: L3, height: 4}, {name: L4, height: 4}]
      analysis: {mesh: 2}
      sections:
        WX: {thickness: 300}
        WY:
          thickness: 300
          cover: 30
      walls:
        - {from: [3, 0], to: [9, 0], section: WX}
        - {from: [3, 12], to: [9, 12], section: WX}
        - {from: [0, 3], to: [0, 9], section: WY}
        - {from: [12, 3], to: [12, 9], section: WY}
      slabs: [{outline: [[0, 0], [12, 0], [12, 12], [0, 12]], thickness: 200, dead: 6, live: 2.5}]
      """;

  @TempDir Path folder;

  @Test
  void theProposedWallsPassTheirChecks() throws IOException {
    Path model = Files.writeString(folder.resolve("bare.yaml"), MODEL);
    Path designed = folder.resolve("designed.yaml");

    Run run = Run.of("design", model, "-o", designed);

    assertThat(run.out()).as(run.err()).doesNotContain("wall.").contains("slab.flexure");
    Assessment assessment = Models.assess(Files.readString(designed));
    assertThat(assessment.checks())
        .filteredOn(check -> check.provision().id().startsWith("wall."))
        .hasSizeGreaterThan(16 * 8)
        .allMatch(check -> check.status() == Status.PASS);
    assertThat(Models.check(assessment, "W:x3/y0-x9/y0@L1", "wall.interaction").ratio())
        .isGreaterThan(0.7);
    assertThat(assessment.structure().building().walls())
        .extracting(wall -> wall.section().cover().orElseThrow())
        .containsOnly(40.0, 30.0);
  }

  @Test
  void aWallThatIsTooThinStaysBareAndIsNamed() throws IOException {
    Path model =
        Files.writeString(
            folder.resolve("bare.yaml"),
            Models.edit(MODEL, "WX: {thickness: 300}", "WX: {thickness: 120}"));

    Run run = Run.of("design", model, "-o", folder.resolve("designed.yaml"));

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).contains("Section WX in L1 needs a larger section");
    assertThat(Files.readString(folder.resolve("designed.yaml"))).contains("WX: {thickness: 120}");
  }
}
