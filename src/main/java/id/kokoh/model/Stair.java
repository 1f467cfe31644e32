package id.kokoh.model;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.stream.Stream;

/**
 * One flight with its landings, simply supported at both ends of its centre line.
 *
 * @param width m
 * @param tread mm; and likewise the waist
 * @param lowerLanding from the lower support to the first riser, m
 * @param imposed kN per m² of plan
 */
public record Stair(
    String name,
    int level,
    Xyz from,
    Xyz to,
    double width,
    int risers,
    double tread,
    double waist,
    double lowerLanding,
    Concrete concrete,
    Loads imposed,
    SlabBars bars,
    ListItem item,
    Origin origin) {
  public Stair {
    checkArgument(to.z() > from.z() && risers > 0, "`to` must be higher than `from`");
    checkArgument(
        lowerLanding + (risers - 1) * tread / 1000
                <= from.plan().distance(to.plan()) + Physics.TOLERANCE
            && from.plan().distance(to.plan()) > Physics.TOLERANCE,
        "its %s risers do not fit between its supports",
        risers);
  }

  /** In plan, m. */
  public double span() {
    return from.plan().distance(to.plan());
  }

  /** mm. */
  public double riser() {
    return 1000 * (to.z() - from.z()) / risers;
  }

  /** Of the level slab that weighs as much as the flight, mm. */
  public double equivalentThickness() {
    return waist * Math.hypot(riser(), tread) / tread + riser() / 2;
  }

  /** What lies on the whole span, as on a landing, kN/m². */
  public Loads loads() {
    return imposed.plusOwn(waist / 1000 * concrete.weight());
  }

  /** What the flight weighs beyond a landing, kN/m². */
  public double stepWeight() {
    return (equivalentThickness() - waist) / 1000 * concrete.weight();
  }

  /** The flight's length in plan, m. */
  public double going() {
    return Math.min(span() - lowerLanding, risers * tread / 1000);
  }

  /** On one support, kN per m of width. */
  public Loads reaction(boolean upper) {
    double toUpper = (lowerLanding + going() / 2) / span();
    return loads()
        .times(span() / 2)
        .plusOwn(stepWeight() * going() * (upper ? toUpper : 1 - toUpper));
  }

  /** What it puts on the frame. An end at the base stands on the ground. */
  public Stream<LineLoad> onFrame() {
    Xyz aside = to.plan().minus(from.plan()).unit().left().times(width / 2).at(0);
    return Stream.of(from, to)
        .filter(end -> end.z() > 0)
        .map(
            end ->
                new LineLoad(end.minus(aside), end.plus(aside), reaction(end.equals(to)), origin));
  }
}
