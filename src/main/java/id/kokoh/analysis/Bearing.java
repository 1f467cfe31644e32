package id.kokoh.analysis;

import id.kokoh.model.Xy;
import java.util.stream.Stream;

/** The stretch of a level beam, between two stations, on which a slab rests. */
record Bearing(Element element, double from, double to) {
  Xy direction() {
    return element.axes().one().plan();
  }

  Stream<Xy> ends() {
    return Stream.of(element.pointAt(from).plan(), element.pointAt(to).plan());
  }
}
