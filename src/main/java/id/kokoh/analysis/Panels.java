package id.kokoh.analysis;

import id.kokoh.model.Physics;
import id.kokoh.model.Plans;
import id.kokoh.model.Xy;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.index.strtree.STRtree;

/** Cuts the slabs of one level into panels along its beams, and finds each panel's supports. */
final class Panels {
  private static final double ON_EDGE = 1e-6;

  private final STRtree beams = new STRtree();
  private final STRtree columns = new STRtree();

  private Panels() {}

  /** Takes the beams that lie in the level and the columns that end under it. */
  static List<Panel> of(List<Plate> plates, List<Element> elements) {
    Panels finder = new Panels();
    List<LineString> lines = new ArrayList<>();
    for (Element element : elements) {
      if (element.isHorizontal()) {
        LineString line = Plans.line(element.member().from().plan(), element.member().to().plan());
        lines.add(line);
        Envelope reach = line.getEnvelopeInternal();
        reach.expandBy(halfWidth(element));
        finder.beams.insert(reach, element);
      } else {
        finder.columns.insert(
            new Envelope(Plans.coordinate(element.member().to().plan())), element);
      }
    }
    Geometry floor = Plans.union(plates.stream().map(Plate::area).toList());
    PreparedGeometry prepared = PreparedGeometryFactory.prepare(floor);
    List<Polygon> bays = Plans.enclosed(lines);
    List<Panel> panels = new ArrayList<>();
    for (Polygon bay : bays) {
      if (prepared.covers(bay)) {
        panels.add(finder.panel(bay, true));
      } else if (prepared.intersects(bay)) {
        Plans.polygons(Plans.intersection(floor, bay))
            .forEach(part -> panels.add(finder.panel(part, false)));
      }
    }
    if (floor.getArea() - panels.stream().mapToDouble(p -> p.area().getArea()).sum() > ON_EDGE) {
      Geometry framed = Plans.union(bays);
      Geometry built =
          Plans.filled(
              Plans.union(
                  Stream.of(floor, framed)
                      .flatMap(part -> Plans.polygons(part).stream())
                      .toList()));
      Plans.polygons(Plans.difference(floor, framed))
          .forEach(part -> panels.add(finder.outside(part, built)));
    }
    return panels;
  }

  private Panel panel(Polygon area, boolean enclosed) {
    List<Bearing> bearings = new ArrayList<>();
    for (Element beam : near(beams, area)) {
      if (!enclosed) {
        bearings.addAll(contacts(beam, area));
      } else if (area.isWithinDistance(
          Plans.point(beam.pointAt(beam.length() / 2).plan()), ON_EDGE)) {
        bearings.add(new Bearing(beam, 0, beam.length()));
      }
    }
    List<Element> posts =
        near(columns, area).stream()
            .filter(
                c ->
                    bearings.stream()
                        .noneMatch(
                            b -> b.element().start() == c.end() || b.element().end() == c.end()))
            .filter(
                c -> area.isWithinDistance(Plans.point(c.member().to().plan()), Physics.TOLERANCE))
            .toList();
    return new Panel(area, bearings, posts, enclosed, false);
  }

  /**
   * A balcony in a re-entrant corner has its supports round it, and is a cantilever all the same.
   */
  private Panel outside(Polygon area, Geometry built) {
    Panel panel = panel(area, false);
    boolean open =
        panel.spanned(Optional.empty()) instanceof Polygon hull
            && Plans.difference(hull, built).getArea()
                > 0.05 * Plans.intersection(hull, area).getArea();
    return new Panel(area, panel.bearings(), panel.posts(), false, open);
  }

  private static List<Element> near(STRtree tree, Polygon area) {
    Envelope around = area.getEnvelopeInternal();
    around.expandBy(Physics.TOLERANCE);
    List<Element> found = new ArrayList<>();
    tree.query(around, element -> found.add((Element) element));
    found.sort(Comparator.comparingInt(Element::index));
    return found;
  }

  /** Where a slab overlaps or touches the width of a beam: it may be drawn to the beam's face. */
  private static List<Bearing> contacts(Element beam, Polygon area) {
    Xy start = beam.member().from().plan();
    Xy end = beam.member().to().plan();
    Xy along = end.minus(start).unit();
    Xy aside = along.left().times(halfWidth(beam));
    Polygon top =
        Plans.polygon(
            List.of(start.minus(aside), end.minus(aside), end.plus(aside), start.plus(aside)));
    List<Bearing> contacts = new ArrayList<>();
    for (Polygon overlap : Plans.polygons(Plans.intersection(area, top))) {
      DoubleSummaryStatistics stations =
          Plans.corners(overlap).stream()
              .mapToDouble(p -> p.minus(start).dot(along))
              .summaryStatistics();
      if (stations.getMax() - stations.getMin() > Physics.TOLERANCE) {
        contacts.add(
            new Bearing(
                beam,
                stations.getMin() < ON_EDGE ? 0 : stations.getMin(),
                stations.getMax() > beam.length() - ON_EDGE ? beam.length() : stations.getMax()));
      }
    }
    return contacts;
  }

  private static double halfWidth(Element beam) {
    return beam.section().shape().width() / 2000 + Physics.TOLERANCE;
  }
}
