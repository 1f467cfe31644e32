package id.kokoh.sni1726;

import id.kokoh.analysis.Floor;
import id.kokoh.analysis.FloorPlan;
import id.kokoh.model.Direction;
import id.kokoh.model.Phrase;
import id.kokoh.model.Physics;
import id.kokoh.model.Plans;
import id.kokoh.model.Xy;
import id.kokoh.sni1726.Irregularity.Finding;
import id.kokoh.sni1726.Irregularity.Kind;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** H1, H2, H3 and H5 (7.3.2.1). H4 is in {@link StoppedColumns}. */
final class PlanIrregularities {
  /** Stiffness further than this share of the width from the middle is unsymmetric. */
  private static final double UNSYMMETRIC = 0.05;

  private PlanIrregularities() {}

  static Optional<Finding> torsional(Floor floor, Direction direction, double ratio) {
    Phrase measure = Phrase.of("larger over mean drift of the ends, in {}", direction.label());
    return over(Kind.H1B, floor, measure, ratio, 1.4)
        .or(() -> over(Kind.H1A, floor, measure, ratio, 1.2));
  }

  static Optional<Finding> over(
      Kind type, Floor floor, Phrase measure, double value, double threshold) {
    return Tables.exceeds(value, threshold)
        ? Optional.of(new Finding(type, floor, measure, value, threshold))
        : Optional.empty();
  }

  /** A notch is what the plan lacks of its convex hull; its projections are its size in x and y. */
  static Optional<Finding> reEntrant(Floor floor, FloorPlan plan) {
    double worst = 0;
    for (Polygon part :
        Plans.polygons(plan.slabs().isEmpty() ? plan.enclosed() : Plans.filled(plan.slabs()))) {
      Envelope whole = part.getEnvelopeInternal();
      Geometry hull = part.convexHull();
      for (Polygon notch : Plans.polygons(Plans.difference(hull, part))) {
        Envelope size = notch.getEnvelopeInternal();
        for (Xy corner : Plans.corners(notch)) {
          if (!hull.getBoundary().isWithinDistance(Plans.point(corner), Physics.TOLERANCE)) {
            double inX =
                Math.max(corner.x() - size.getMinX(), size.getMaxX() - corner.x())
                    / whole.getWidth();
            double inY =
                Math.max(corner.y() - size.getMinY(), size.getMaxY() - corner.y())
                    / whole.getHeight();
            worst = Math.max(worst, Math.min(inX, inY));
          }
        }
      }
    }
    return over(
        Kind.H2,
        floor,
        Phrase.of("the lesser projection beyond a corner, over the plan's size"),
        worst,
        0.15);
  }

  /** A diaphragm's stiffness is taken to go with its mean thickness over the enclosed area. */
  static Stream<Finding> diaphragm(Floor floor, FloorPlan plan, Optional<FloorPlan> below) {
    if (plan.slabs().isEmpty()) {
      return Stream.empty();
    }
    Optional<Finding> open =
        over(
            Kind.H3,
            floor,
            Phrase.of("openings over the enclosed area"),
            1 - plan.slabs().getArea() / plan.enclosed().getArea(),
            0.5);
    Optional<Finding> change =
        below
            .filter(other -> other.volume() > 0 && plan.volume() > 0)
            .flatMap(
                other -> {
                  double ratio =
                      plan.volume()
                          / plan.enclosed().getArea()
                          / (other.volume() / other.enclosed().getArea());
                  return over(
                      Kind.H3,
                      floor,
                      Phrase.of("change of mean slab thickness from the floor below"),
                      Math.max(ratio, 1 / ratio) - 1,
                      0.5);
                });
    return Stream.concat(open.stream(), change.stream());
  }

  static Optional<Finding> nonParallel(Floor floor, FrameLayout layout) {
    double skew =
        DoubleStream.concat(
                layout.bays(floor).stream().mapToDouble(bay -> bay.angleTo(Direction.X)),
                layout.legs(floor).mapToDouble(leg -> FrameLayout.angle(leg, Direction.X)))
            .map(angle -> Math.min(angle, 90 - angle))
            .max()
            .orElse(0);
    return over(
        Kind.H5,
        floor,
        Phrase.of("angle of a frame to the nearer axis, degrees"),
        skew,
        FrameLayout.PARALLEL);
  }

  /** The further words of 2012, "or not symmetric about them". */
  static Optional<Finding> unsymmetric(Floor floor, FrameLayout layout, Xy rigidityCentre) {
    double offset =
        Direction.BOTH.stream()
            .filter(d -> layout.extent(floor, d) > 0)
            .mapToDouble(
                d ->
                    Math.abs(rigidityCentre.along(d) - layout.middle(floor, d))
                        / layout.extent(floor, d))
            .max()
            .orElse(0);
    return over(
        Kind.H5,
        floor,
        Phrase.of("offset of the centre of rigidity from the middle, over the width"),
        offset,
        UNSYMMETRIC);
  }
}
