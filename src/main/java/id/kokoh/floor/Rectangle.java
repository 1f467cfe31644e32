package id.kokoh.floor;

import com.google.common.primitives.ImmutableDoubleArray;
import id.kokoh.analysis.Bay;
import id.kokoh.analysis.Bearing;
import id.kokoh.model.Direction;
import id.kokoh.model.Plans;
import id.kokoh.model.Xy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.MinimumDiameter;
import org.locationtech.jts.geom.Polygon;

/**
 * A bay that is a rectangle, with the beams along each of its sides in the order of {@link
 * ElasticPlate}.
 *
 * @param along the unit vector of its side that is nearest to x
 * @param size between centre lines, m
 * @param faces as {@link #face} gives them
 */
record Rectangle(
    Xy corner, Xy along, Xy size, List<List<Bearing>> sides, ImmutableDoubleArray faces) {
  /** A bay that fills this share of the rectangle round it is taken for that rectangle. */
  private static final double FULL = 0.97;

  /** A side with beams along more of it is supported, and one with less than the rest is free. */
  private static final double SUPPORTED = 0.9;

  static Direction across(int side) {
    return side < 2 ? Direction.X : Direction.Y;
  }

  static Optional<Rectangle> of(Bay bay) {
    Polygon area = bay.area();
    List<Xy> box =
        Plans.corners(area.isRectangle() ? area : new MinimumDiameter(area).getMinimumRectangle());
    if (box.size() != 4 || area.getNumInteriorRing() > 0 || !bay.posts().isEmpty()) {
      return Optional.empty();
    }
    Xy first = box.get(1).minus(box.get(0)).unit();
    Xy along =
        Stream.of(first, first.left(), first.times(-1), first.left().times(-1))
            .max(Comparator.comparingDouble(Xy::x))
            .orElseThrow();
    Xy corner = Collections.min(box, Comparator.comparingDouble(along.plus(along.left())::dot));
    Xy diagonal = Collections.max(box, Comparator.comparingDouble(corner::distance)).minus(corner);
    Rectangle bare =
        new Rectangle(
            corner,
            along,
            new Xy(diagonal.dot(along), along.cross(diagonal)),
            List.of(),
            ImmutableDoubleArray.of());
    List<List<Bearing>> sides = new ArrayList<>();
    for (int side = 0; side < 4; side++) {
      int own = side;
      List<Bearing> beams =
          bay.bearings().stream().filter(bearing -> bare.isAlong(own, bearing)).toList();
      double share =
          beams.stream().mapToDouble(bearing -> bearing.to() - bearing.from()).sum()
              / bare.length(side);
      if (share < SUPPORTED && share > 1 - SUPPORTED) {
        return Optional.empty();
      }
      sides.add(share < SUPPORTED ? List.of() : beams);
    }
    return Optional.of(
            new Rectangle(
                corner,
                along,
                bare.size,
                sides,
                ImmutableDoubleArray.copyOf(
                    IntStream.range(0, 4).mapToDouble(side -> bare.face(side, sides.get(side))))))
        .filter(
            found ->
                area.getArea() >= FULL * bare.size.x() * bare.size.y()
                    && sides.stream().anyMatch(beams -> !beams.isEmpty()));
  }

  Xy local(Xy point) {
    return new Xy(point.minus(corner).dot(along), along.cross(point.minus(corner)));
  }

  double length(int side) {
    return size.along(across(side).across());
  }

  /** How far inside a side a point lies. */
  private double inside(int side, Xy point) {
    double at = local(point).along(across(side));
    return side % 2 == 0 ? at : size.along(across(side)) - at;
  }

  private boolean isAlong(int side, Bearing bearing) {
    return Math.abs(bearing.direction().dot(side < 2 ? along : along.left())) < 0.1
        && bearing
            .ends()
            .allMatch(
                end ->
                    Math.abs(inside(side, end))
                        <= bearing.element().section().shape().width() / 2000
                            + 0.03 * size.along(across(side)));
  }

  boolean isSupported(int side) {
    return !sides.get(side).isEmpty();
  }

  /** From a side to the face of its support; 0 where it is free. */
  double face(int side) {
    return faces.get(side);
  }

  private double face(int side, List<Bearing> beams) {
    return Math.max(
        0,
        beams.stream()
            .mapToDouble(
                bearing ->
                    bearing.ends().mapToDouble(end -> inside(side, end)).min().orElseThrow()
                        + bearing.element().section().shape().width() / 2000)
            .min()
            .orElse(0));
  }

  /** Between the faces of its supports. */
  Xy clear() {
    return new Xy(
        Math.max(size.x() / 10, size.x() - face(0) - face(1)),
        Math.max(size.y() / 10, size.y() - face(2) - face(3)));
  }
}
