package id.kokoh.section;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import id.kokoh.cli.Run;
import id.kokoh.model.Edition;
import id.kokoh.model.Shape;
import id.kokoh.model.Xy;
import id.kokoh.sni2847.Flexure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The engine against sections recomputed with an independent solver, and against StructurePoint.
 */
class SectionTest {
  private static final String SECTIONS =
      """
      kokoh: 1
      concrete: {C: 30}
      steel: {main: 420, transverse: 280}
      sections:
        B: {b: 400, h: 800, cover: 40, support: &s {top: 4D22, bottom: 4D22, stirrups: D13-150}, midspan: &m {top: 2D22, bottom: 2D22, stirrups: D13-150}}
        T: {shape: T, b: 400, h: 800, flange-width: 1583, flange-thickness: 120, cover: 40, support: *s, midspan: *m}
        K1: {b: 900, h: 900, cover: 40, bars: 16D25, hoops: D13-100}
        K2: {b: 700, h: 900, cover: 40, bars: 16D25, hoops: D13-100}
        bare: {b: 300, h: 300}
      """;

  @TempDir Path folder;

  private Run section(Object... arguments) throws IOException {
    return Run.of(
        Stream.concat(
                Stream.of("section", Files.writeString(folder.resolve("m.yaml"), SECTIONS)),
                Arrays.stream(arguments))
            .toArray());
  }

  private JsonNode json(Object... arguments) throws IOException {
    return new ObjectMapper()
        .readTree(
            section(Stream.concat(Arrays.stream(arguments), Stream.of("--json")).toArray()).out());
  }

  @ParameterizedTest
  @CsvSource({
    "B, support, 180, 449.8, 557.3",
    "T, support, 180, 449.8, 557.3",
    "T, support, 0, 490.6, 600.2",
    "B, midspan, 0, 233.1, 287.5",
    "T, midspan, 0, 250.4, 311.4"
  })
  void theMalangBeams(String name, String zone, int angle, double mn, double mpr)
      throws IOException {
    JsonNode result = json(name, "--zone", zone, "--angle", angle);

    assertThat(result.get("mn").asDouble()).isCloseTo(mn, withinPercentage(0.1));
    assertThat(result.get("mpr").asDouble()).isCloseTo(mpr, withinPercentage(0.1));
  }

  @ParameterizedTest
  @CsvSource({
    "K1, -1500, 0 30 45, 736.4 821.0 869.1",
    "K1, 0, 0 30 45, 1314.9 1380.4 1415.2",
    "K1, 4000, 0 30 45, 2527.1 2396.8 2367.9",
    "K1, 10000, 0 30 45, 3130.1 2825.8 2780.7",
    "K1, 16000, 0 30 45, 2424.5 2326.4 2309.2",
    "K2, 0, 0 30 60 90, 1298.7 1238.7 1060.6 985.0",
    "K2, 3000, 0 30 60 90, 2173.7 1854.1 1657.1 1656.0",
    "K2, 9000, 0 30 60 90, 2517.9 2088.7 1874.9 1917.9"
  })
  void theMalangColumns(String name, int axial, String angles, String moments) throws IOException {
    Iterator<String> expected = Splitter.on(' ').split(moments).iterator();
    for (String angle : Splitter.on(' ').split(angles)) {
      assertThat(json(name, "--axial", axial, "--angle", angle).get("mn").asDouble())
          .isCloseTo(Double.parseDouble(expected.next()), withinPercentage(0.1));
    }
  }

  @Test
  void theCommandGivesTheAxialCapAndRefusesWhatItCannotWorkOut() throws IOException {
    assertThat(json("K1").get("phiPnMax").asDouble()).isCloseTo(12_352, within(0.5));
    assertThat(json("K1", "--axial", 30_000).get("mn").asDouble()).isZero();
    assertThat(section("K1").out()).contains("1314.9");
    assertThat(section("bare").err()).contains("m.yaml:9", "no bars");
    assertThat(section("K3").status()).isEqualTo(2);
  }

  @Test
  void structurePointsTiedColumn() {
    double inch = 25.4;
    double kip = 4448.2216;
    double ksi = kip / inch / inch;
    List<Rebar> bars =
        Stream.of(-5.5, 5.5)
            .flatMap(
                y ->
                    Rebar.row(
                        4,
                        inch * Math.sqrt(4 / Math.PI),
                        new Xy(-5.5, y).times(inch),
                        new Xy(5.5, y).times(inch)))
            .toList();
    ReinforcedSection section =
        new ReinforcedSection(
            Outline.of(new Shape.Rectangle(16 * inch, 16 * inch)),
            ImmutableList.copyOf(bars),
            5 * ksi,
            60 * ksi,
            0.8);
    Strength balanced = section.at(0, 13.5 * inch * 0.003 / (0.003 + 60 / 29_000.0));
    InteractionSurface design = Flexure.designSurface(Edition.SNI_2019, section, false);

    assertThat(balanced.axial() / kip).isCloseTo(416.8, withinPercentage(0.1));
    assertThat(balanced.m3() / kip / 12 / inch).isCloseTo(385.8, withinPercentage(0.1));
    assertThat(design.mostCompression() / kip).isCloseTo(797.7, withinPercentage(0.1));
    assertThat(design.moment(0, 0) / kip / 12 / inch).isCloseTo(214.0, withinPercentage(0.1));
  }

  @Test
  void theCrackedRibOfTheWaffleFloor() {
    List<Rebar> bar = List.of(new Rebar(0, 175 - 300, Math.sqrt(4 * 140 / Math.PI)));
    CrackedSection support =
        CrackedSection.of(Outline.of(new Shape.Rectangle(100, 350)), bar, 200_000 / 25_743.0, 0);
    CrackedSection midspan =
        CrackedSection.of(
            Outline.of(new Shape.Flanged(100, 350, 750, 55, false)), bar, 200_000 / 25_743.0, 0);

    assertThat(
            new double[] {
              support.depth(), support.inertia() / 1e6, midspan.depth(), midspan.inertia() / 1e6
            })
        .containsExactly(new double[] {70.64, 68.97, 28.08, 85.96}, within(0.01));
  }

  @Test
  void aCircleHalfInCompressionMatchesTheClosedForm() {
    // A block down to the centre, and one bar there with no strain worth counting: C = 0.85 fc
    // πr²/2 at 4r/3π.
    Strength half =
        new ReinforcedSection(
                Outline.of(new Shape.Circle(600)),
                ImmutableList.of(new Rebar(0, 0, 0.01)),
                30,
                420,
                0.8)
            .at(0.3, 375);

    assertThat(half.axial()).isCloseTo(25.5 * Math.PI * 45_000, withinPercentage(0.1));
    assertThat(half.moment()).isCloseTo(25.5 * 2 * 27e6 / 3, withinPercentage(0.1));
  }

  @Property(tries = 25, seed = "318")
  void turningAnUnsymmetricSectionTurnsItsSurfaceAndTheTablesFollowIt(@ForAll long seed) {
    Random random = new Random(seed);
    double turn = 2 * Math.PI * random.nextDouble();
    UnaryOperator<Xy> turned =
        p ->
            new Xy(
                p.x() * Math.cos(turn) + p.y() * Math.sin(turn),
                p.y() * Math.cos(turn) - p.x() * Math.sin(turn));
    List<Xy> corners = new Shape.Flanged(300, 700, 600, 300, true).corners();
    List<Xy> bars =
        List.of(
            new Xy(-90, -290),
            new Xy(90, -290),
            new Xy(-90, 290),
            new Xy(390, 290),
            new Xy(390, 110),
            new Xy(90, 110));
    double size = 16 + random.nextInt(16);
    Function<UnaryOperator<Xy>, InteractionSurface> surface =
        move ->
            InteractionSurface.nominal(
                new ReinforcedSection(
                    new Outline(corners.stream().map(move).collect(toImmutableList())),
                    bars.stream()
                        .map(move)
                        .map(p -> new Rebar(p.x(), p.y(), size))
                        .collect(toImmutableList()),
                    30,
                    420,
                    0.836));
    InteractionSurface original = surface.apply(p -> p);
    double axial = 5e6 * random.nextDouble();
    double angle = 2 * Math.PI * random.nextDouble();
    double moment = original.moment(axial, angle);

    assertThat(moment).isPositive();
    assertThat(surface.apply(turned).moment(axial, angle + turn))
        .isCloseTo(moment, withinPercentage(1e-4));
    assertThat(original.estimate(axial, angle)).isCloseTo(moment, withinPercentage(2.5));
    assertThat(original.alongCurve(axial, angle)).isCloseTo(moment, withinPercentage(0.02));
  }
}
