package id.kokoh.analysis;

import static id.kokoh.testing.Models.edit;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.common.primitives.ImmutableDoubleArray;
import id.kokoh.model.Xy;
import id.kokoh.testing.Models;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** What each beam carries, by areas worked out by hand. */
class LoadTakeDownTest {
  private static final String BAY =
      Models.BARE
          + """
          grid: {x: {A: 0, B: 8}, y: {1: 0, 2: 4}}
          storeys: [{name: L1, height: 3}]
          sections: {S: {b: 300, h: 500}}
          columns: [{at: A/1..B/2, section: S}]
          beams:
            - {within: A/1..B/2, section: S}
            #beams
          slabs:
            - {within: A/1..B/2, thickness: 0, dead: 1}
            #slabs
          """;

  private static double carried(Structure structure, String beam) {
    Element element = Models.element(structure, beam + "@L1");
    return structure.loads().total(element, "D");
  }

  private static void assertSides(
      String model, double south, double north, double west, double east) {
    Structure structure = Models.structure(model);
    assertThat(
            Stream.of("A/1-B/1", "A/2-B/2", "A/1-A/2", "B/1-B/2")
                .mapToDouble(beam -> carried(structure, beam))
                .toArray())
        .containsExactly(new double[] {south, north, west, east}, within(1e-6));
  }

  @Test
  void aRectangleGivesTrianglesAndTrapezoids() {
    assertSides(BAY, 12, 12, 4, 4);
    Structure structure = Models.structure(BAY);
    // A triangle of peak w on a fixed beam: 5wL²/96.
    assertThat(
            structure
                .loads()
                .in("D")
                .get(Models.element(structure, "A/1-A/2@L1").index())
                .fixedEnd(Models.element(structure, "A/1-A/2@L1"))
                .m3())
        .isCloseTo(-5 * 2 * 16 / 96.0, within(1e-9));
  }

  @Test
  void aOneWaySlabLoadsOnlyTheBeamsItSpansTo() {
    assertSides(edit(BAY, "dead: 1", "dead: 1, span: x"), 0, 0, 16, 16);
    assertSides(edit(BAY, "dead: 1", "dead: 1, span: 90"), 16, 16, 0, 0);
  }

  @Test
  void anOpeningIsTakenFromTheBeamWhoseAreaItLiesIn() {
    assertSides(
        edit(BAY, "dead: 1", "dead: 1, openings: [[[3, 0.5], [5, 0.5], [5, 1.5], [3, 1.5]]]"),
        10,
        12,
        4,
        4);
  }

  @Test
  void aLaterSlabReplacesAnEarlierOne() {
    assertSides(
        edit(BAY, "#slabs", "- {outline: [A/1, [4, 0], [4, 4], A/2], thickness: 0, dead: 3}"),
        24,
        24,
        12,
        4);
  }

  @Test
  void aSlabDrawnToTheBeamsFacesRestsOnThem() {
    double triangle = 3.7 * 3.7 / 4;
    double trapezoid = 7.7 * 3.7 / 2 - triangle;

    assertSides(
        edit(
            BAY,
            "within: A/1..B/2, thickness",
            "outline: [[0.15, 0.15], [7.85, 0.15], [7.85, 3.85], [0.15, 3.85]], thickness"),
        trapezoid,
        trapezoid,
        triangle,
        triangle);
  }

  @Test
  void aTriangleIsSharedAboutItsIncentre() {
    // Sides 3, 4 and 5 have an inradius of 1, so each takes half its length.
    Structure structure =
        Models.structure(edit(BAY, "B: 8", "B: 3", "#beams", "- {from: A/1, to: B/2, section: S}"));

    assertThat(carried(structure, "A/1-B/1")).isCloseTo(1.5, within(1e-9));
    assertThat(carried(structure, "B/1-B/2")).isCloseTo(2, within(1e-9));
    assertThat(carried(structure, "A/1-B/2")).isCloseTo(2 * 2.5, within(1e-9));
  }

  @Test
  void aFreeEdgeGivesItsShareToTheOtherThree() {
    Structure structure =
        Models.structure(
            edit(
                BAY,
                "#beams",
                "- {from: B/1, to: B/2, section: none}",
                "columns: [{at: A/1..B/2, section: S}]",
                "columns: [{at: A/1..B/2, section: S}]"));

    assertThat(carried(structure, "A/1-B/1")).isCloseTo(14, within(1e-6));
    assertThat(carried(structure, "A/1-A/2")).isCloseTo(4, within(1e-6));
  }

  @Test
  void aColumnInsideAPanelTakesItsShareAndTheResultsSaySo() {
    Structure structure =
        Models.structure(
            Models.BARE
                + """
                grid: {x: {A: 0, B: 6, C: 12}, y: {1: 0, 2: 6, 3: 12}}
                storeys: [{name: L1, height: 3}]
                sections: {S: {b: 300, h: 500}}
                columns: [{at: A/1..C/3, section: S}]
                slabs: [{within: A/1..C/3, thickness: 0, dead: 1}]
                """);

    assertThat(
            structure
                .loads()
                .onJoints(loads -> loads.of("D"), 18)
                .get(Models.element(structure, "B/2@L1").end(), 2))
        .isCloseTo(-36, within(1e-6));
    assertThat(structure.notes()).singleElement().asString().contains("directly on columns in L1");
  }

  @Test
  void wallsAndPointLoadsOnASlabGoToTheNearestBeams() {
    String unloaded = edit(BAY, "dead: 1", "dead: 0");

    assertSides(
        unloaded + "point-loads: [{at: [4, 2], dead: 10}, {at: [1, 2], dead: 7}]", 5, 5, 7, 0);
    // 2.5 kN/m² × 2 m × 0.8, over 3 m.
    assertSides(
        unloaded
            + "partitions: [{from: [2, 1], to: [5, 1], storeys: L1, weight: 2.5, height: 2,"
            + " openings: 20 %}]",
        12,
        0,
        0,
        0);
  }

  @Test
  void aLineLoadMayCoverPartOfABeam() {
    Structure structure =
        Models.structure(
            edit(BAY, "dead: 1", "dead: 0") + "line-loads: [{from: [4, 0], to: A/1, dead: 3}]");

    // Half a fixed span: 11wL²/192.
    assertThat(
            structure
                .loads()
                .in("D")
                .get(Models.element(structure, "A/1-B/1@L1").index())
                .fixedEnd(Models.element(structure, "A/1-B/1@L1"))
                .m3())
        .isCloseTo(-11 * 3 * 64 / 192.0, within(1e-9));
  }

  @Property(tries = 60, seed = "1726")
  void anyPolygonKeepsItsWholeLoad(@ForAll long seed) {
    Random random = new Random(seed);
    int corners = 4 + random.nextInt(7);
    List<Xy> outline =
        IntStream.range(0, corners)
            .mapToObj(
                i ->
                    new Xy(Math.cos(2 * Math.PI * i / corners), Math.sin(2 * Math.PI * i / corners))
                        .times(2 + 6 * random.nextDouble()))
            .toList();
    List<String> points = outline.stream().map(p -> "[" + p.x() + ", " + p.y() + "]").toList();
    String beams =
        IntStream.range(0, corners)
            .filter(i -> i < 2 || random.nextInt(5) > 0)
            .mapToObj(
                i ->
                    "{from: "
                        + points.get(i)
                        + ", to: "
                        + points.get((i + 1) % corners)
                        + ", section: S}")
            .collect(joining(", "));
    Structure structure =
        Models.structure(
            Models.BARE
                + "storeys: [{name: L1, height: 3}]\n"
                + "sections: {S: {b: 300, h: 500}}\n"
                + "columns: [{at: "
                + points
                + ", section: S}]\nbeams: ["
                + beams
                + "]\nslabs: [{outline: "
                + points
                + ", thickness: 0, dead: 1}]");
    ImmutableDoubleArray loads = ((StaticCase.Gravity) structure.cases().get(0)).jointLoads();
    double shoelace =
        IntStream.range(0, corners)
            .mapToDouble(i -> outline.get(i).cross(outline.get((i + 1) % corners)) / 2)
            .sum();

    assertThat(
            IntStream.range(0, 2 * corners).mapToDouble(joint -> -loads.get(6 * joint + 2)).sum())
        .isCloseTo(shoelace, withinPercentage(1e-4));
  }

  @Test
  void aBalconyInAReEntrantCornerIsACantilever() {
    Structure structure =
        Models.structure(
            Models.BARE
                + """
                grid: {x: {A: 0, B: 6, C: 12}, y: {1: 0, 2: 6, 3: 12}}
                storeys: [{name: L1, height: 3}]
                sections: {S: {b: 300, h: 500}}
                columns: [{at: [A/1..C/2, A/3..B/3], section: S}]
                beams: [{within: A/1..C/2, section: S}, {within: A/2..B/3, section: S}]
                slabs: [{outline: [B/2, C/2, [12, 7], [7, 7], [7, 12], B/3], thickness: 0, dead: 1}]
                """);

    // 1²/2 over the outer 5 m, and ∫x²/2 over the mitre.
    assertThat(
            Math.abs(
                structure
                    .loads()
                    .in("D")
                    .get(Models.element(structure, "B/2-C/2@L1").index())
                    .torques()
                    .stream()
                    .mapToDouble(ramp -> ramp.integral(0, 6))
                    .sum()))
        .isCloseTo(2.5 + 1 / 6.0, within(1e-6));
  }
}
