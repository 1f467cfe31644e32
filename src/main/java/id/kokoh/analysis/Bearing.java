package id.kokoh.analysis;

import id.kokoh.model.Xy;
import java.util.stream.Stream;

/** The stretch of a level beam, between two stations, on which a slab rests. */
public record Bearing(Element element, double from, double to) {
  public Xy direction() {
    return element.axes().one().plan();
  }

  public Stream<Xy> ends() {
    return Stream.of(element.pointAt(from).plan(), element.pointAt(to).plan());
  }
}
