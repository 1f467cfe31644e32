package id.kokoh.analysis;

import id.kokoh.model.Xy;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A convex zone from which a support can draw load, and in which the distance to it is linear.
 *
 * @param station where along the carrying element each point's load lands
 */
record Catchment(List<Linear> bounds, Linear distance, Element carrier, Linear station) {
  /** Beyond a support's end, distance is measured by a regular octagon in place of a circle. */
  private static final double OCTAGON = Math.sqrt(2) - 1;

  private static final double PARALLEL = 0.01;

  /** The strips on both sides of a stretch of beam, across which load travels along a span. */
  static List<Catchment> beside(Bearing bearing, Xy span) {
    Xy along = bearing.direction();
    double sine = along.cross(span);
    if (Math.abs(sine) < PARALLEL) {
      return List.of();
    }
    Xy origin = bearing.element().member().from().plan();
    Linear station = Linear.through(origin, span.left().times(-1 / sine));
    Linear offset = Linear.through(origin, along.left().times(1 / sine));
    return Stream.of(offset, offset.times(-1))
        .map(
            distance ->
                new Catchment(
                    List.of(
                        distance.times(-1),
                        station.times(-1).plus(bearing.from()),
                        station.plus(-bearing.to())),
                    distance,
                    bearing.element(),
                    station))
        .toList();
  }

  /** The half plane beyond a station of an element, whose load all lands on that station. */
  static List<Catchment> beyond(Element carrier, double station, Xy outwards) {
    Xy tip = carrier.pointAt(station).plan();
    Linear past = Linear.through(tip, outwards);
    Linear landing = new Linear(new Xy(0, 0), station);
    List<Catchment> zones = new ArrayList<>();
    for (int side = -1; side <= 1; side += 2) {
      Linear aside = Linear.through(tip, outwards.left().times(side));
      zones.add(
          new Catchment(
              List.of(past.times(-1), past.minus(aside)),
              aside.plus(past.times(OCTAGON)),
              carrier,
              landing));
      zones.add(
          new Catchment(
              List.of(aside.times(-1), aside.minus(past)),
              past.plus(aside.times(OCTAGON)),
              carrier,
              landing));
    }
    return zones;
  }

  boolean reaches(Xy point) {
    return bounds.stream().allMatch(bound -> bound.at(point) <= 1e-9);
  }
}
