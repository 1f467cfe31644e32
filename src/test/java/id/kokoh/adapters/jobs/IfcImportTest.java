package id.kokoh.adapters.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import id.kokoh.adapters.opensees.Script;
import id.kokoh.analysis.Structure;
import id.kokoh.cli.Run;
import id.kokoh.model.Building;
import id.kokoh.model.MemberKind;
import id.kokoh.model.Section;
import id.kokoh.testing.Models;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IfcImportTest {
  static final Path BODIES = Path.of("src/test/resources/import/bodies.ifc");
  static final Path ANALYSIS = Path.of("src/test/resources/import/analysis.ifc");

  private static final String BY_HAND =
      """
      kokoh: 1
      concrete: {C: {fc: 30}}
      grid: {x: {A: 0, B: 6}, y: {1: 0, 2: 5}}
      storeys: [{name: L1, height: 4}]
      sections: {K: {b: 400, h: 400}, B: {b: 300, h: 500}}
      columns: [{at: A/1..B/2, section: K}]
      beams: [{within: A/1..B/2, section: B}]
      slabs: [{within: A/1..B/2, thickness: 120, live: 2.4}]
      """;

  @TempDir Path folder;

  private static String script(Building building) {
    return Script.of(Structure.of(building)).fingerprint();
  }

  @Test
  void anAnalysisModelIsTheBuildingThatOneWouldType() {
    Building building = Sources.read(ANALYSIS, List.of());
    assertThat(script(building)).isEqualTo(script(Models.building(BY_HAND)));
    assertThat(building.skipped()).isEmpty();
  }

  @Test
  void bodiesAreBroughtToTheirJointsAndEachSnapIsReported() throws IOException {
    Path loads = Files.writeString(folder.resolve("loads.yaml"), "floor-loads: [{live: 2.4}]");
    assertThat(script(Sources.read(BODIES, List.of(loads))))
        .isEqualTo(script(Models.building(BY_HAND)));
    assertThat(Sources.imported(BODIES).summary())
        .contains(
            "height of their floor, by up to 250 mm: 4",
            "centres of columns, by up to 200 mm: 4",
            "live loads, which the file lacks");
  }

  @Test
  void theCopyHasEachMembersResultAndAllThatWasThere() throws IOException {
    Path with =
        Files.writeString(
            folder.resolve("site.yaml"),
            EtabsImportTest.SITE
                + "steel: {main: 420, transverse: 420}\n"
                + "sections: {C400x400: {cover: 40, bars: 4D13, hoops: 2D10-300}}\n");
    assertThat(Run.of("check", BODIES, "--with", with, "--out", folder).status()).isEqualTo(1);
    Path copy = folder.resolve("results.ifc");
    assertThat(Files.readAllLines(copy)).containsSubsequence(Files.readAllLines(BODIES));
    assertThat(
            Pattern.compile("'Status',\\$,IFCLABEL\\('(\\w+)")
                .matcher(Files.readString(copy))
                .results()
                .map(found -> found.group(1))
                .limit(8))
        .containsExactly(
            "fail", "fail", "fail", "fail", "unchecked", "unchecked", "unchecked", "unchecked");
    assertThat(copy).content().contains("'Kokoh_SNI_2019'", "'Ratio',$,IFCREAL(");
    assertThat(script(Sources.read(copy, List.of())))
        .isEqualTo(script(Sources.read(BODIES, List.of())));
  }

  @Test
  void aFileThatIsCutShortOrOfAnotherKindIsRefused() throws IOException {
    Path cut = Files.write(folder.resolve("cut.ifc"), Files.readAllLines(BODIES).subList(0, 30));
    assertThat(Run.of("modes", cut).err()).contains("cut.ifc:30", "cut short");
    assertThat(Run.of("modes", Files.writeString(cut, "<ifcXML/>")).err())
        .contains("not an IFC file");
  }

  @Test
  void aDecimalCommaInANameAndArcsInAProfileAreRead() throws IOException {
    Building building =
        Sources.read(
            Files.writeString(
                folder.resolve("round.ifc"),
                Models.edit(
                    Files.readString(BODIES),
                    "Beton 30 MPa",
                    "Beton K-250 (20,75 MPa)",
                    "#11=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,400.,400.);",
                    """
                    #900=IFCCARTESIANPOINTLIST2D(((250.,0.),(0.,250.),(-250.,0.),(0.,-250.)));
                    #901=IFCINDEXEDPOLYCURVE(#900,(IFCARCINDEX((1,2,3)),IFCARCINDEX((3,4,1))),.F.);
                    #11=IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,#901);\
                    """)),
            List.of());
    Section column =
        building.members().stream()
            .filter(member -> member.kind() == MemberKind.COLUMN)
            .findFirst()
            .orElseThrow()
            .section();
    assertThat(column.concrete().fc()).isEqualTo(20.75);
    assertThat(column.shape().properties().area())
        .isCloseTo(Math.PI * 250 * 250, withinPercentage(1.5));
  }
}
