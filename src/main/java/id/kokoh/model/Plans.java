package id.kokoh.model;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.util.GeometryEditor;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.UnaryUnionNG;
import org.locationtech.jts.operation.polygonize.Polygonizer;

/** Plan geometry through JTS. Overlays round to a fine grid, which makes them robust. */
public final class Plans {
  private static final PrecisionModel GRID = new PrecisionModel(1e8);
  private static final GeometryFactory FACTORY = new GeometryFactory();

  /** Storeys repeat each other's figures. It is weighed by their corners. */
  private static final Cache<List<?>, Geometry> KNOWN =
      CacheBuilder.newBuilder()
          .maximumWeight(100_000)
          .<List<?>, Geometry>weigher(
              (key, result) ->
                  result.getNumPoints()
                      + key.stream()
                          .mapToInt(
                              part -> part instanceof Geometry figure ? figure.getNumPoints() : 1)
                          .sum())
          .build();

  private Plans() {}

  public static Polygon polygon(List<Xy> corners) {
    return FACTORY.createPolygon(
        Stream.concat(corners.stream(), Stream.of(corners.get(0)))
            .map(Plans::coordinate)
            .toArray(Coordinate[]::new));
  }

  public static LineString line(Xy from, Xy to) {
    return FACTORY.createLineString(new Coordinate[] {coordinate(from), coordinate(to)});
  }

  public static Geometry point(Xy point) {
    return FACTORY.createPoint(coordinate(point));
  }

  /** The convex hull, which is a point or a line when the points span no area. */
  public static Geometry hull(Collection<Xy> points) {
    return FACTORY
        .createMultiPointFromCoords(
            points.stream().map(Plans::coordinate).toArray(Coordinate[]::new))
        .convexHull();
  }

  /** The distinct corners of a figure, in order. */
  public static ImmutableList<Xy> corners(Geometry figure) {
    return Arrays.stream(figure.getCoordinates())
        .map(c -> new Xy(c.x, c.y))
        .distinct()
        .collect(toImmutableList());
  }

  /** The figures must be all areas or all lines; lines come back split where they meet. */
  public static Geometry union(Collection<? extends Geometry> figures) {
    return figures.isEmpty()
        ? FACTORY.createPolygon()
        : KNOWN
            .asMap()
            .computeIfAbsent(
                List.copyOf(figures),
                unused -> UnaryUnionNG.union(FACTORY.buildGeometry(figures), GRID));
  }

  /** The areas that lines enclose, where they meet only at their ends. */
  public static List<Polygon> enclosed(List<LineString> lines) {
    return polygons(
        KNOWN
            .asMap()
            .computeIfAbsent(
                Stream.concat(Stream.of("enclosed"), lines.stream()).toList(),
                unused -> {
                  Polygonizer rings = new Polygonizer();
                  rings.add(lines);
                  return rings.getGeometry();
                }));
  }

  public static Geometry intersection(Geometry first, Geometry second) {
    return overlay(first, second, OverlayNG.INTERSECTION);
  }

  public static Geometry difference(Geometry first, Geometry second) {
    return overlay(first, second, OverlayNG.DIFFERENCE);
  }

  /** The separate pieces of a figure that have an area. */
  public static List<Polygon> polygons(Geometry figure) {
    List<Polygon> pieces = new ArrayList<>();
    PolygonExtracter.getPolygons(figure, pieces);
    pieces.removeIf(Polygon::isEmpty);
    return pieces;
  }

  public static Coordinate coordinate(Xy point) {
    return new Coordinate(point.x(), point.y());
  }

  /** Keeps areas only: figures that merely touch have nothing in common. */
  private static Geometry overlay(Geometry first, Geometry second, int operation) {
    return KNOWN
        .asMap()
        .computeIfAbsent(
            List.of(first, second, operation),
            unused ->
                FACTORY.createMultiPolygon(
                    polygons(OverlayNG.overlay(first, second, operation, GRID))
                        .toArray(Polygon[]::new)));
  }

  /** A figure with its holes filled. */
  public static Geometry filled(Geometry figure) {
    return union(
        polygons(figure).stream()
            .map(part -> FACTORY.createPolygon(part.getExteriorRing()))
            .toList());
  }

  /** The sides of a figure's outlines and holes, each as its two ends. */
  public static List<List<Xy>> edges(Geometry figure) {
    List<LineString> rings = new ArrayList<>();
    LinearComponentExtracter.getLines(figure, rings);
    return rings.stream()
        .map(LineString::getCoordinates)
        .flatMap(
            ring ->
                IntStream.range(1, ring.length)
                    .mapToObj(
                        i ->
                            List.of(
                                new Xy(ring[i - 1].x, ring[i - 1].y),
                                new Xy(ring[i].x, ring[i].y))))
        .toList();
  }

  /** Where two straight lines cross, if each reaches clearly to both sides of the other. */
  public static Optional<Xy> crossing(List<Xy> first, List<Xy> second) {
    double[] here = offsets(first, second);
    double[] there = offsets(second, first);
    return Stream.of(here, there)
            .allMatch(
                ends ->
                    Math.min(ends[0], ends[1]) < -Physics.TOLERANCE
                        && Math.max(ends[0], ends[1]) > Physics.TOLERANCE)
        ? Optional.of(second.get(0).towards(second.get(1), here[0] / (here[0] - here[1])))
        : Optional.empty();
  }

  private static double[] offsets(List<Xy> line, List<Xy> points) {
    Xy run = line.get(1).minus(line.get(0));
    return new double[] {
      run.cross(points.get(0).minus(line.get(0))) / run.length(),
      run.cross(points.get(1).minus(line.get(0))) / run.length()
    };
  }

  public static Geometry collection(Collection<? extends Geometry> figures) {
    return FACTORY.buildGeometry(figures);
  }

  /** The part of some lines that lies in an area. */
  public static Geometry clip(Geometry lines, Geometry area) {
    return OverlayNG.overlay(lines, area, OverlayNG.INTERSECTION, GRID);
  }

  /** With each corner moved, and mended if that makes it cross itself. */
  public static Geometry moved(Geometry figure, UnaryOperator<Xy> move) {
    Geometry copy =
        new GeometryEditor(FACTORY)
            .edit(
                figure,
                new GeometryEditor.CoordinateOperation() {
                  @Override
                  public Coordinate[] edit(Coordinate[] corners, Geometry part) {
                    return Arrays.stream(corners)
                        .map(at -> coordinate(move.apply(new Xy(at.x, at.y))))
                        .toArray(Coordinate[]::new);
                  }
                });
    return copy.isValid() ? copy : GeometryFixer.fix(copy);
  }
}
