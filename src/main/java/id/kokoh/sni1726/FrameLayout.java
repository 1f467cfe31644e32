package id.kokoh.sni1726;

import id.kokoh.analysis.Element;
import id.kokoh.analysis.Floor;
import id.kokoh.analysis.Frame;
import id.kokoh.analysis.Span;
import id.kokoh.analysis.Structure;
import id.kokoh.model.Direction;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The columns of each storey and the moment-frame bays at its floor, as the provisions on layout
 * see them.
 */
final class FrameLayout {
  /** A frame further than this from an axis is not parallel to it, degrees. */
  static final double PARALLEL = 1;

  /** Columns this near a line stand on it, m. */
  private static final double ON_LINE = 0.3;

  private final Frame frame;
  private final Map<Integer, List<Element>> columns;
  private final Map<Integer, List<Span>> bays;

  FrameLayout(Structure structure) {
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
    return columns(floor).stream()
        .mapToDouble(column -> column.member().to().plan().along(direction));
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
  long perimeterBays(Floor floor, Direction direction) {
    Direction across = direction.across();
    double half = extent(floor, across) / 2;
    return half < ON_LINE
        ? 0
        : DoubleStream.of(-half, half)
            .map(offset -> middle(floor, across) + offset)
            .mapToLong(
                line ->
                    bays(floor).stream()
                        .filter(
                            bay ->
                                bay.first().isHorizontal()
                                    && !bay.first().member().fromRelease().m3()
                                    && !bay.last().member().toRelease().m3())
                        .filter(
                            bay ->
                                bay.angleTo(direction) <= PARALLEL
                                    && Math.abs(
                                            bay.first().member().from().plan().along(across) - line)
                                        <= ON_LINE)
                        .count())
            .min()
            .orElseThrow();
  }

  /** The longest span of the floor between lines of columns, across a direction of loading. */
  double widestGap(Floor floor, Direction direction) {
    double[] lines = positions(floor, direction.across()).sorted().toArray();
    return IntStream.range(1, lines.length)
        .mapToDouble(i -> lines[i] - lines[i - 1])
        .max()
        .orElse(0);
  }
}
