package id.kokoh.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.ImmutableList;
import id.kokoh.adapters.yaml.ModelFile;
import id.kokoh.analysis.Element;
import id.kokoh.analysis.Structure;
import id.kokoh.check.Verdict;
import id.kokoh.cli.Run;
import id.kokoh.model.Bars;
import id.kokoh.model.Edition;
import id.kokoh.model.Reinforcement;
import id.kokoh.model.Section;
import id.kokoh.model.Ties;
import id.kokoh.sni2847.ReinforcedFrame;
import id.kokoh.study.Assessment;
import id.kokoh.testing.Models;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DesignTest {
  private static final String BARE =
      """
      # my own comment
      kokoh: 1
      site: {logs: log.csv, hazard: {2019: {ss: 0.9, s1: 0.4, tl: 20}}}
      seismic: {risk-category: II, system: SRPMK}
      concrete: {C: {fc: 30}}
      grid: {x: {A: 0, B: 6, C: 12}, y: {1: 0, 2: 5, 3: 10}}
      storeys: [{name: L1, height: 4}, {name: L2, height: 4}]
      sections: {B: {b: 300, h: 550}, BA: {b: 250, h: 400}, K: {b: 500, h: 600}, KC: {diameter: 600}}
      columns: [{at: A/1..C/3, section: K}, {at: A/1, section: KC}]
      beams: [{within: A/1..C/3, section: B}, {from: [3, 0], to: [3, 10], storeys: L1, section: BA}]
      slabs: [{within: A/1..C/3, thickness: 120, dead: 1.5, live: 2.4}]
      """;

  @TempDir Path folder;

  private Run design(String model, String to) throws IOException {
    Files.writeString(folder.resolve("log.csv"), "depth,N\n30,20\n");
    return Run.of(
        "design", Files.writeString(folder.resolve("bare.yaml"), model), "-o", folder.resolve(to));
  }

  @Test
  void aDesignPassesAndNothingLighterDoes() throws IOException {
    Run run = design(BARE, "elsewhere/designed.yaml");
    Path designed = folder.resolve("elsewhere/designed.yaml");

    assertThat(run.status()).as(run.out()).isZero();
    assertThat(designed)
        .content()
        .startsWith("# my own comment")
        .contains("../log.csv", "steel: {main: 420", "Concrete (m3)");
    Assessment assessment =
        Models.withSolver(
            solver ->
                Assessment.of(ModelFile.read(designed), List.of(Edition.SNI_2019), solver).get(0));
    assertThat(assessment.verdict()).isEqualTo(Verdict.PASS);

    ReinforcedFrame frame = assessment.members().model();
    Collection<List<Element>> groups =
        assessment.structure().frame().elements().stream()
            .collect(Collectors.groupingBy(e -> e.section().name() + e.storey()))
            .values();
    for (List<Element> group : groups) {
      Section section = group.get(0).section();
      assertThat(lighter(section).toList())
          .isNotEmpty()
          .allSatisfy(
              bars -> {
                group.forEach(element -> frame.reinforce(element, section.with(40, bars)));
                assertThat(Verdict.of(assessment.members().all()))
                    .as("%s in %s", bars, group.get(0).name())
                    .isEqualTo(Verdict.FAIL);
              });
      group.forEach(element -> frame.reinforce(element, section));
    }
  }

  /**
   * One thing at a time: a bar fewer, the next lighter layout of a column, or the next lighter
   * ties.
   */
  private static Stream<Reinforcement> lighter(Section section) {
    if (section.reinforcement().orElseThrow() instanceof Reinforcement.OfBeam beam) {
      return Stream.concat(
          lighter(beam.support(), section)
              .map(zone -> new Reinforcement.OfBeam(zone, beam.midspan())),
          lighter(beam.midspan(), section)
              .map(zone -> new Reinforcement.OfBeam(beam.support(), zone)));
    }
    Reinforcement.OfColumn column = (Reinforcement.OfColumn) section.reinforcement().orElseThrow();
    List<Ties> hoops = Ladders.hoops(section, column.bars());
    return Stream.of(
            Ladders.columnBars(section).stream()
                .filter(bars -> bars.area() < column.bars().area())
                .reduce((a, b) -> b)
                .stream()
                .map(
                    bars ->
                        new Reinforcement.OfColumn(
                            bars, column.end(), column.middle(), column.end(), false)),
            before(hoops, column.end())
                .map(
                    ties ->
                        new Reinforcement.OfColumn(
                            column.bars(), ties, column.middle(), ties, false)),
            before(hoops, column.middle())
                .map(
                    ties ->
                        new Reinforcement.OfColumn(
                            column.bars(), column.end(), ties, column.end(), false)))
        .flatMap(each -> each);
  }

  private static Stream<Reinforcement.Zone> lighter(Reinforcement.Zone zone, Section section) {
    UnaryOperator<ImmutableList<Bars>> fewer =
        layers ->
            ImmutableList.<Bars>builder()
                .add(new Bars(layers.get(0).count() - 1, layers.get(0).diameter(), false))
                .addAll(layers.subList(1, layers.size()))
                .build();
    return Stream.of(
            Stream.of(zone.top())
                .filter(layers -> layers.get(0).count() > 2)
                .map(
                    top ->
                        new Reinforcement.Zone(
                            fewer.apply(top), zone.bottom(), zone.side(), zone.stirrups())),
            Stream.of(zone.bottom())
                .filter(layers -> layers.get(0).count() > 2)
                .map(
                    bottom ->
                        new Reinforcement.Zone(
                            zone.top(), fewer.apply(bottom), zone.side(), zone.stirrups())),
            before(Ladders.stirrups(section), zone.stirrups())
                .map(ties -> new Reinforcement.Zone(zone.top(), zone.bottom(), zone.side(), ties)))
        .flatMap(each -> each);
  }

  private static Stream<Optional<Ties>> before(List<Ties> ladder, Optional<Ties> ties) {
    int rung = ladder.indexOf(ties.orElseThrow());
    return rung > 0 ? Stream.of(Optional.of(ladder.get(rung - 1))) : Stream.empty();
  }

  @Test
  void whereNoBarsWillDoTheSectionIsNamed() throws IOException {
    Run run =
        design(Models.edit(BARE, "BA: {b: 250, h: 400}", "BA: {b: 150, h: 200}"), "designed.yaml");

    assertThat(run.status()).isOne();
    assertThat(run.out()).contains("Section BA in L1 needs a larger section");
    assertThat(folder.resolve("designed.yaml"))
        .content()
        .contains("{section: B,")
        .doesNotContain("{section: BA,");
  }

  @Test
  void barsThatAreThereStayAndTheModelIsNeverOverwritten() throws IOException {
    String mine = "{member: B/2, bars: 16D25, cover: 40, hoops: 5D16-100}";
    design(
        BARE + "steel: {main: 420, transverse: 280}\nreinforcement:\n  - " + mine + "\n",
        "designed.yaml");
    Structure structure = Structure.of(ModelFile.read(folder.resolve("designed.yaml")));

    assertThat(structure.frame().elements()).allMatch(e -> e.section().reinforcement().isPresent());
    assertThat(
            ((Reinforcement.OfColumn)
                    Models.element(structure, "B/2@L2").section().reinforcement().orElseThrow())
                .bars()
                .notation())
        .isEqualTo("16D25");
    assertThat(design(BARE, "bare.yaml").status()).isEqualTo(2);
  }

  @Test
  void quantitiesOfOneColumn() {
    Assessment assessment =
        Models.assess(
            Models.edit(
                    Models.REGULAR,
                    "b: 550, h: 550",
                    "b: 550, h: 550, cover: 40, bars: 8D25, hoops: 2D10-100")
                + "steel: {main: 420, transverse: 280}");
    Quantities column =
        Quantities.of(
            assessment.members().model(), Models.element(assessment.structure(), "A/1@L2"));

    // 0.006165 d² kg/m; 35 hoops of four legs of 470 + 75 mm.
    assertThat(new double[] {column.concrete(), column.bars(), column.ties()})
        .containsExactly(
            new double[] {0.3025 * 3.5, 8 * 3.5 * 3.8531, 35 * 2.18 * 0.6165}, within(0.02));
  }

  @Test
  void theFirstExampleOfTheReadmePasses() throws IOException {
    Matcher first =
        Pattern.compile("kokoh check (\\S+)").matcher(Files.readString(Path.of("README.md")));

    assertThat(first.find()).isTrue();
    assertThat(Run.of("check", first.group(1), "--out", folder).status()).isZero();
  }
}
