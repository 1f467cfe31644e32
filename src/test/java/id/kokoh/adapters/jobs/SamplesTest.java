package id.kokoh.adapters.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import id.kokoh.adapters.files.TextFiles;
import id.kokoh.analysis.Body;
import id.kokoh.analysis.Solution;
import id.kokoh.analysis.Structure;
import id.kokoh.cli.Run;
import id.kokoh.model.Direction;
import id.kokoh.model.Physics;
import id.kokoh.testing.Models;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Files that ETABS, Revit and others wrote. They are not in the project, and these tests are
 * skipped without them.
 */
class SamplesTest {
  private static final Path SAMPLES = Path.of("../shared/samples");

  @BeforeEach
  void needsTheSamples() {
    assumeTrue(Files.isDirectory(SAMPLES), "there is no ../shared/samples");
  }

  private static Solution solve(Path file) {
    return Models.withSolver(
        solver -> Solution.of(Structure.of(Sources.read(file, List.of())), solver));
  }

  private static void agree(Path file, String name, double percent, double tonnesInAUnit)
      throws IOException {
    JsonNode etabs = Run.json(SAMPLES.resolve("etabs/etabs-results.json")).get(name);
    Solution solution = solve(file);
    for (int i = 0; i < 3; i++) {
      assertThat(solution.modes().get(i).period())
          .isCloseTo(etabs.get("periods").get(i).asDouble(), withinPercentage(percent));
    }
    List<Body> floors =
        solution.structure().bodies().reverse().stream().filter(Body::rigid).toList();
    JsonNode masses = etabs.path("diaphragmMassesInSolverUnits");
    assertThat(floors).hasSize(masses.size());
    for (int i = 0; i < masses.size(); i++) {
      assertThat(floors.get(i).mass())
          .isCloseTo(masses.get(i).asDouble() * tonnesInAUnit, withinPercentage(1));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "grid-3st-membrane-v19-knm, 2, 1",
    "table-1st-v19-tonfm, 2, 1",
    "ir-4st-v19-nmm, 5, 1",
    "ir-5st-v19-kgfm, 5, 0.00980665"
  })
  void periodsAndMassesAreThoseOfEtabs(String name, double percent, double tonnesInAUnit)
      throws IOException {
    agree(SAMPLES.resolve("etabs/" + name + ".e2k"), name, percent, tonnesInAUnit);
  }

  /** ETABS's results lack F2, a slab of six corners that it was told to mesh 2 by 2. */
  @Test
  void theShopAgreesOnlyWithoutTheSlabThatEtabsLost(@TempDir Path folder) throws IOException {
    Path shop = SAMPLES.resolve("etabs/shop-5st-v22-knm.e2k");
    assertThat(Sources.imported(shop).summary()).contains("its own results may lack them: 3");
    agree(
        Files.write(
            folder.resolve("shop.e2k"),
            TextFiles.read(shop).lines().filter(line -> !line.contains("\"F2\"")).toList()),
        "shop-5st-v22-knm",
        2,
        1);
  }

  @Test
  void thePlaneFrameHasTheBaseShearOfEtabs() {
    Solution solution = solve(SAMPLES.resolve("etabs/tw-2d-4st-v9-tonm.e2k"));
    assertThat(solution.baseShear(solution.structure().building().loading().spectra().get(0)))
        .isCloseTo(352.75 * Physics.G, withinPercentage(3));
  }

  @ParameterizedTest
  @CsvSource({
    "an-axis-slab-columns",
    "an-etabs17-building1",
    "ph-revit17-portal",
    "ph-revit17-10st",
    "ph-tekla20-frame"
  })
  void everyIfcFileSolves(String name) {
    assertThat(solve(SAMPLES.resolve("ifc/" + name + ".ifc")).massRatio(Direction.X))
        .isGreaterThan(Structure.ENOUGH_MASS);
  }
}
