package id.kokoh.analysis;

import id.kokoh.model.AreaProperties;
import id.kokoh.model.Plans;
import id.kokoh.model.Xy;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.triangulate.polygon.PolygonTriangulator;

/** A convex piece of a plan, which straight cuts divide without loss. */
public record Convex(List<Xy> corners) {
  /** Pieces smaller than this are slivers left by rounding, m². */
  private static final double SLIVER = 1e-10;

  /** A figure as convex pieces. */
  static List<Convex> piecesOf(Geometry figure) {
    List<Convex> pieces = new ArrayList<>();
    for (Polygon polygon : Plans.polygons(figure)) {
      Geometry hull = polygon.convexHull();
      Geometry parts =
          hull.getArea() - polygon.getArea() < SLIVER
              ? hull
              : PolygonTriangulator.triangulate(polygon);
      Plans.polygons(parts).forEach(part -> pieces.add(new Convex(Plans.corners(part))));
    }
    pieces.removeIf(Convex::isEmpty);
    return pieces;
  }

  public AreaProperties properties() {
    return AreaProperties.of(corners);
  }

  public boolean isEmpty() {
    return corners.size() < 3 || properties().area() < SLIVER;
  }

  /** The part where a bound is not positive. */
  public Convex within(Linear bound) {
    List<Xy> kept = new ArrayList<>(corners.size() + 1);
    for (int i = 0; i < corners.size(); i++) {
      Xy p = corners.get(i);
      Xy q = corners.get((i + 1) % corners.size());
      double atP = bound.at(p);
      double atQ = bound.at(q);
      if (atP <= 0) {
        kept.add(p);
      }
      if (atP * atQ < 0) {
        kept.add(p.towards(q, atP / (atP - atQ)));
      }
    }
    return new Convex(kept);
  }

  /** The two ends of the chord along which a function is zero; the line must cross the piece. */
  List<Xy> chord(Linear line) {
    List<Xy> ends = new ArrayList<>(2);
    for (int i = 0; i < corners.size(); i++) {
      Xy p = corners.get(i);
      Xy q = corners.get((i + 1) % corners.size());
      if ((line.at(p) < 0) != (line.at(q) < 0)) {
        ends.add(p.towards(q, line.at(p) / (line.at(p) - line.at(q))));
      }
    }
    return ends;
  }
}
