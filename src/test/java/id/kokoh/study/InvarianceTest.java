package id.kokoh.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import id.kokoh.analysis.Element;
import id.kokoh.analysis.Forces;
import id.kokoh.analysis.Mode;
import id.kokoh.check.Check;
import id.kokoh.model.Direction;
import id.kokoh.model.Xy;
import id.kokoh.model.Xyz;
import id.kokoh.sni1726.DesignForces;
import id.kokoh.sni1726.DirectionResponse;
import id.kokoh.testing.Models;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Turning a building, mirroring it or listing it in another order changes no result. */
class InvarianceTest {
  private enum Move {
    NONE,
    TURN,
    MIRROR,
    SHUFFLE;

    Xy apply(double x, double y) {
      return this == TURN ? new Xy(-y, x) : this == MIRROR ? new Xy(-x, y) : new Xy(x, y);
    }

    Direction apply(Direction direction) {
      return this == TURN ? direction.across() : direction;
    }

    String point(double x, double y) {
      return "[" + apply(x, y).x() + ", " + apply(x, y).y() + "]";
    }

    String outline(double... xy) {
      return IntStream.range(0, xy.length / 2)
          .mapToObj(i -> point(xy[2 * i], xy[2 * i + 1]))
          .toList()
          .toString();
    }

    double angle(double degrees) {
      return this == TURN ? degrees + 90 : this == MIRROR ? -degrees : degrees;
    }
  }

  /**
   * Two bays by two, with uneven spans, turned columns, skew and secondary beams, an opening and a
   * balcony.
   */
  private static String building(long seed, Move move) {
    Random random = new Random(seed);
    double[] x = {0, 4 + random.nextInt(3), 10 + random.nextInt(3)};
    double[] y = {0, 4 + random.nextInt(3), 9 + random.nextInt(3)};
    List<String> columns = new ArrayList<>();
    List<String> beams = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      for (int j = 0; j < 3; j++) {
        columns.add(
            "{at: "
                + move.point(x[i], y[j])
                + ", section: K"
                + random.nextInt(2)
                + ", angle: "
                + move.angle(30 * random.nextInt(4))
                + "}");
      }
      beams.add(
          "{from: " + move.point(x[i], 0) + ", to: " + move.point(x[i], y[2]) + ", section: B}");
      beams.add(
          "{from: " + move.point(0, y[i]) + ", to: " + move.point(x[2], y[i]) + ", section: B}");
    }
    beams.add(
        "{from: "
            + move.point(1, 0)
            + ", to: "
            + move.point(3, y[1])
            + ", section: B, releases: {from: pinned}}");
    beams.add(
        "{from: "
            + move.point(x[1], y[1] + 2)
            + ", to: "
            + move.point(x[1] + 2.5, y[1] + 2)
            + ", section: B}");
    if (move == Move.SHUFFLE) {
      Collections.shuffle(columns, new Random(~seed));
      Collections.shuffle(beams, new Random(~seed));
    }
    return Models.REGULAR.substring(0, Models.REGULAR.indexOf("grid:"))
        + "analysis: {rigid-zone: "
        + random.nextInt(3) / 2.0
        + ", second-order: "
        + random.nextBoolean()
        + "}\n"
        + "storeys: "
        + IntStream.rangeClosed(1, 1 + random.nextInt(3))
            .mapToObj(i -> "{name: L" + i + ", height: " + (3 + random.nextInt(2)) + "}")
            .toList()
        + "\n"
        + "steel: {main: 420, transverse: 420}\n"
        + "sections:\n"
        + "  B: {b: 300, h: 550, cover: 40, support: {top: 4D19, bottom: 3D19, stirrups: 2D10-100},"
        + " midspan: {top: 2D19, bottom: 3D19, stirrups: 2D10-150}}\n"
        + "  K0: {b: 400, h: 600, cover: 40, bars: 12D19, hoops: 4D13-100}\n"
        + "  K1: {diameter: 500, cover: 40, bars: 8D22, hoops: D13-75}\n"
        + "columns: "
        + columns
        + "\nbeams: "
        + beams
        + "\nslabs:\n"
        + "  - {outline: "
        + move.outline(0, 0, x[2], 0, x[2], y[2], 0, y[2])
        + ", openings: ["
        + move.outline(0, y[1], 2, y[1], 2, y[1] + 3, 0, y[1] + 3)
        + "], thickness: 120, dead: 1.5, live: 2.4}\n"
        + "  - {outline: "
        + move.outline(x[1], 0, x[2], 0, x[2], y[1], x[1], y[1])
        + ", span: "
        + move.angle(0)
        + ", thickness: 150, live: 4}\n"
        + "  - {outline: "
        + move.outline(2, 0, x[2] + 1, 0, x[2] + 1, -1.2, 2, -1.2)
        + ", thickness: 120, live: 3}\n"
        + "line-loads: [{from: "
        + move.point(0, y[2])
        + ", to: "
        + move.point(7, y[2])
        + ", dead: 6}]\n"
        + "point-loads: [{at: "
        + move.point(x[2] - 1, y[2] - 1.5)
        + ", dead: "
        + (10 + random.nextInt(90))
        + "}]\n";
  }

  @Property(
      tries = 5,
      seed = "2019",
      shrinking = ShrinkingMode.OFF,
      edgeCases = net.jqwik.api.EdgeCasesMode.NONE)
  void resultsDoNotDependOnHowTheBuildingIsDrawn(@ForAll long seed) {
    Assessment original = Models.assess(building(seed, Move.NONE));
    for (Move move : List.of(Move.TURN, Move.MIRROR, Move.SHUFFLE)) {
      Assessment moved = Models.assess(building(seed, move));
      assertSame(
          move + " periods",
          moved.solution().modes().stream().mapToDouble(Mode::period),
          original.solution().modes().stream().mapToDouble(Mode::period));
      for (Direction direction : Direction.BOTH) {
        assertSame(
            move + " storeys", figures(moved, move.apply(direction)), figures(original, direction));
      }
      assertThat(Models.irregularities(moved)).isEqualTo(Models.irregularities(original));
      Map<Xyz, Element> byMiddle = new TreeMap<>();
      moved.structure().frame().elements().forEach(e -> byMiddle.put(e.pointAt(e.length() / 2), e));
      for (Element element : original.structure().frame().elements()) {
        Xyz middle = element.pointAt(element.length() / 2);
        assertSame(
            move + " " + element.name(),
            endForces(moved, byMiddle.get(move.apply(middle.x(), middle.y()).at(middle.z()))),
            endForces(original, element));
      }
      assertSame(move + " checks", ratios(moved), ratios(original));
    }
  }

  private static DoubleStream figures(Assessment assessment, Direction direction) {
    DirectionResponse response = assessment.seismic().directions().get(direction);
    return DoubleStream.concat(
        DoubleStream.of(
            assessment.structure().weight(),
            response.action().dynamicShear(),
            response.action().scale()),
        response.storeys().stream()
            .flatMapToDouble(
                s ->
                    DoubleStream.of(
                        s.modalShear(),
                        s.drift().design(),
                        s.drift().displacement(),
                        s.torsionRatio(),
                        s.stability().theta(),
                        s.diaphragmForce())));
  }

  /** The largest size of each force at either end, over the combinations. */
  private static DoubleStream endForces(Assessment assessment, Element element) {
    DesignForces design = assessment.seismic().forces();
    return Arrays.stream(
        Stream.of(0.0, element.length())
            .map(design.along(element)::apply)
            .flatMap(at -> design.strengthCombinations(element).stream().map(at::under))
            .map(range -> range.centre().abs().plus(1, range.spread()))
            .reduce((first, second) -> Forces.max(1, first, 1, second))
            .orElseThrow()
            .toArray());
  }

  private static DoubleStream ratios(Assessment assessment) {
    return assessment.checks().stream().mapToDouble(Check::ratio).filter(Double::isFinite).sorted();
  }

  private static void assertSame(String what, DoubleStream actual, DoubleStream expected) {
    assertThat(actual.boxed().toList())
        .as(what)
        .zipSatisfy(
            expected.boxed().toList(),
            (a, e) -> assertThat(a).isCloseTo(e, within(1e-5 * Math.max(1, Math.abs(e)))));
  }
}
