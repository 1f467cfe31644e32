package id.kokoh.analysis;

import id.kokoh.model.Plans;
import id.kokoh.model.Shape;
import id.kokoh.model.Xy;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** The concrete of a pier in plan, m: its legs, the corners between them, and its columns. */
final class PierOutline {
  private static final int SIDES_OF_A_CIRCLE = 24;

  private PierOutline() {}

  static Geometry of(List<Pier.Leg> legs, List<Element> columns) {
    return Plans.union(
        Stream.concat(
                legs.stream().map(leg -> leg(leg, legs)),
                columns.stream().flatMap(PierOutline::column))
            .toList());
  }

  private static Polygon leg(Pier.Leg leg, List<Pier.Leg> all) {
    Xy aside = leg.direction().left().times(leg.section().thickness() / 2000);
    Xy from = leg.from().minus(leg.direction().times(past(leg, leg.from(), all)));
    Xy to = leg.to().plus(leg.direction().times(past(leg, leg.to(), all)));
    return Plans.polygon(
        List.of(from.minus(aside), to.minus(aside), to.plus(aside), from.plus(aside)));
  }

  /** To the far face of the wall that it meets. */
  private static double past(Pier.Leg leg, Xy end, List<Pier.Leg> all) {
    return leg.flangesAt(end, all)
        .mapToDouble(
            other ->
                other.section().thickness()
                    / 2000
                    * Math.abs(other.direction().cross(leg.direction())))
        .max()
        .orElse(0);
  }

  private static Stream<Polygon> column(Element column) {
    Shape shape = column.section().shape();
    if (shape instanceof Shape.General) {
      return Stream.empty();
    }
    Stream<Xy> corners =
        shape instanceof Shape.Outlined outlined
            ? outlined.corners().stream()
            : IntStream.range(0, SIDES_OF_A_CIRCLE)
                .mapToDouble(i -> 2 * Math.PI * i / SIDES_OF_A_CIRCLE)
                .mapToObj(
                    angle -> new Xy(Math.cos(angle), Math.sin(angle)).times(shape.width() / 2));
    return Stream.of(Plans.polygon(corners.map(column::inPlan).toList()));
  }
}
