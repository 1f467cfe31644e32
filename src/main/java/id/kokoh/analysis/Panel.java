package id.kokoh.analysis;

import id.kokoh.model.Plans;
import id.kokoh.model.Xy;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/**
 * A piece of floor that no closed ring of beams divides, with what holds it up.
 *
 * @param posts columns under it that none of its beams reaches
 * @param enclosed whether beams run all round it
 * @param open whether there is open air between its supports, so that it cannot span between them
 */
record Panel(
    Polygon area, List<Bearing> bearings, List<Element> posts, boolean enclosed, boolean open) {
  /**
   * Where its supports draw load from: the nearest in any direction, or the nearest along a span.
   */
  List<Catchment> catchments(Optional<Xy> span) {
    List<Catchment> zones = new ArrayList<>();
    bearings.forEach(b -> zones.addAll(Catchment.beside(b, span.orElse(b.direction().left()))));
    // In a plain rectangular bay every point faces the side that is nearest to it.
    if (span.isEmpty()
        && !(enclosed && posts.isEmpty() && area.isRectangle() && bearings.size() == 4)) {
      for (Bearing bearing : bearings) {
        zones.addAll(
            Catchment.beyond(bearing.element(), bearing.from(), bearing.direction().times(-1)));
        zones.addAll(Catchment.beyond(bearing.element(), bearing.to(), bearing.direction()));
      }
      for (Element post : posts) {
        zones.addAll(Catchment.beyond(post, post.length(), new Xy(1, 0)));
        zones.addAll(Catchment.beyond(post, post.length(), new Xy(-1, 0)));
      }
    }
    return zones;
  }

  /** The figure that its supports span. Whatever lies outside it is a cantilever. */
  Geometry spanned(Optional<Xy> span) {
    Stream<Xy> tops =
        span.isEmpty() ? posts.stream().map(post -> post.member().to().plan()) : Stream.empty();
    Stream<Xy> ends =
        bearings.stream()
            .filter(b -> span.isEmpty() || !Catchment.beside(b, span.get()).isEmpty())
            .flatMap(Bearing::ends);
    return Plans.hull(open ? List.of() : Stream.concat(tops, ends).toList());
  }

  /** Whether it is a cantilever throughout. */
  boolean overhangs() {
    return !enclosed
        && !(spanned(Optional.empty()) instanceof Polygon hull
            && Plans.intersection(area, hull).getArea() > 0.05 * area.getArea());
  }
}
