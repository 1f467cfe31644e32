package id.kokoh.sni1726;

import id.kokoh.analysis.Element;
import id.kokoh.analysis.Floor;
import id.kokoh.analysis.Frame;
import id.kokoh.analysis.Pier;
import id.kokoh.analysis.Span;
import id.kokoh.analysis.Structure;
import id.kokoh.analysis.Walls;
import id.kokoh.model.ByDirection;
import id.kokoh.model.Direction;
import id.kokoh.model.LateralSystem;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The columns and walls of each storey and the moment-frame bays at its floor, as the provisions on
 * layout see them.
 */
final class FrameLayout {
  /** A frame further than this from an axis is not parallel to it, degrees. */
  static final double PARALLEL = 1;

  /** Columns this near a line stand on it, m. */
  private static final double ON_LINE = 0.3;

  private final Frame frame;
  private final Walls walls;
  private final ByDirection<LateralSystem> systems;
  private final Map<Integer, List<Element>> columns;
  private final Map<Integer, List<Span>> bays;

  FrameLayout(Structure structure, ByDirection<LateralSystem> systems) {
    walls = structure.walls();
    this.systems = systems;
    frame = structure.frame();
    columns =
        structure.floors().stream().collect(Collectors.toMap(Floor::level, structure::columnsOf));
    bays =
        frame.spans().stream()
            .filter(
                span ->
                    span.isFrameBay(frame)
                        && structure
                            .building()
                            .levels()
                            .at(span.last().member().to().z())
                            .isPresent())
            .collect(Collectors.groupingBy(span -> span.last().level()));
  }

  List<Element> columns(Floor floor) {
    return columns.getOrDefault(floor.level(), List.of());
  }

  List<Span> bays(Floor floor) {
    return bays.getOrDefault(floor.level(), List.of());
  }

  /** Whether any bay can resist a force in a direction. */
  boolean hasBays(Floor floor, Direction direction) {
    return bays(floor).stream().anyMatch(bay -> bay.angleTo(direction) <= 60);
  }

  private DoubleStream positions(Floor floor, Direction direction) {
    return Stream.concat(
            columns(floor).stream().map(column -> column.member().to().plan()),
            legs(floor).flatMap(leg -> Stream.of(leg.from(), leg.to())))
        .mapToDouble(point -> point.along(direction));
  }

  Stream<Pier.Leg> legs(Floor floor) {
    return walls.under(floor).stream().flatMap(pier -> pier.legs().stream());
  }

  /** The angle in plan between a wall and a direction, 0 to 90 degrees. */
  static double angle(Pier.Leg leg, Direction direction) {
    return Math.toDegrees(Math.acos(Math.min(1, Math.abs(leg.direction().along(direction)))));
  }

  boolean hasWalls(Floor floor, Direction direction) {
    return legs(floor).anyMatch(leg -> angle(leg, direction) <= 60);
  }

  /** 7.3.4.2: a wall counts as its length over the storey's height. */
  private double wallBays(Floor floor, Direction direction, double line) {
    return !systems.get(direction).hasWalls()
        ? 0
        : legs(floor)
                .filter(
                    leg ->
                        angle(leg, direction) <= PARALLEL
                            && Math.abs(leg.from().along(direction.across()) - line) <= ON_LINE)
                .mapToDouble(Pier.Leg::length)
                .sum()
            / floor.storey().height();
  }

  /** The size of the lateral system between its outermost columns' centres. */
  double extent(Floor floor, Direction direction) {
    return positions(floor, direction).max().orElse(0)
        - positions(floor, direction).min().orElse(0);
  }

  double middle(Floor floor, Direction direction) {
    return positions(floor, direction).min().orElse(0) + extent(floor, direction) / 2;
  }

  /** The fewer of the bays on the two outermost lines of columns along a direction. */
  double perimeterBays(Floor floor, Direction direction) {
    Direction across = direction.across();
    double half = extent(floor, across) / 2;
    return half < ON_LINE
        ? 0
        : DoubleStream.of(-half, half)
            .map(offset -> middle(floor, across) + offset)
            .map(
                line ->
                    wallBays(floor, direction, line)
                        + bays(floor).stream()
                            .filter(bay -> systems.get(direction).frame().isPresent())
                            .filter(
                                bay ->
                                    bay.first().isHorizontal()
                                        && !bay.first().member().fromRelease().m3()
                                        && !bay.last().member().toRelease().m3())
                            .filter(
                                bay ->
                                    bay.angleTo(direction) <= PARALLEL
                                        && Math.abs(
                                                bay.first().member().from().plan().along(across)
                                                    - line)
                                            <= ON_LINE)
                            .count())
            .min()
            .orElseThrow();
  }

  /** The longest span of the floor between lines of columns, across a direction of loading. */
  double widestGap(Floor floor, Direction direction) {
    double[] lines = positions(floor, direction.across()).sorted().toArray();
    if (systems.get(direction).frame().isEmpty() && hasWalls(floor, direction)) {
      // Only walls hold it. An overhang counts as half a span.
      double[] held =
          legs(floor)
              .filter(leg -> angle(leg, direction) <= 60)
              .mapToDouble(leg -> leg.from().towards(leg.to(), 0.5).along(direction.across()))
              .sorted()
              .toArray();
      return Math.max(
          widest(held),
          2 * Math.max(held[0] - lines[0], lines[lines.length - 1] - held[held.length - 1]));
    }
    return widest(lines);
  }

  private static double widest(double[] lines) {
    return IntStream.range(1, lines.length)
        .mapToDouble(i -> lines[i] - lines[i - 1])
        .max()
        .orElse(0);
  }
}
