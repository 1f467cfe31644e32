package id.kokoh.model;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableList;

/**
 * An upright plane wall in the storey under a level, on its centre line in plan. Its pier has a
 * name, or that is empty.
 */
public record Wall(
    String pier,
    Xy from,
    Xy to,
    int level,
    WallSection section,
    ImmutableList<Opening> openings,
    ShellStiffness stiffness,
    Origin origin) {

  /** A hole, m: from the wall's {@code from} end to its near side, and from the storey's foot. */
  public record Opening(double offset, double width, double sill, double height) {}

  public Wall {
    checkArgument(from.distance(to) >= 0.2, "a wall is at least 0.2 m long");
    for (Opening opening : openings) {
      checkArgument(
          opening.offset + opening.width <= from.distance(to) + Physics.TOLERANCE,
          "an opening reaches past the end of the wall");
    }
  }

  public double length() {
    return from.distance(to);
  }

  public Xy direction() {
    return to.minus(from).unit();
  }

  public Xy at(double station) {
    return from.towards(to, station / length());
  }

  public double stationOf(Xy point) {
    return point.minus(from).dot(direction());
  }

  public double distanceTo(Xy point) {
    return point.at(0).distanceToSegment(from.at(0), to.at(0));
  }
}
