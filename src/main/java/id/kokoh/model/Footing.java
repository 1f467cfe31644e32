package id.kokoh.model;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableList;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A pad, a pile cap or a strip: a rectangle in plan, m, on whose top the supports within it stand.
 *
 * @param along the unit vector of its length, and of the bars that are called x
 * @param thickness of its slab, mm
 * @param depth of its underside below the ground, m
 * @param blinding whether it is cast on lean concrete, and not against the ground
 */
public record Footing(
    String name,
    Xy centre,
    Xy along,
    double length,
    double width,
    double thickness,
    double depth,
    Optional<Shape.Rectangle> rib,
    Optional<Piles> piles,
    Concrete concrete,
    boolean blinding,
    SlabBars bars,
    ListItem item,
    Origin origin) {
  /**
   * Like piles, with the allowable loads of one in the group, kN.
   *
   * @param at from the cap's centre along its sides, m
   * @param diameter mm
   */
  public record Piles(
      ImmutableList<Xy> at,
      double diameter,
      double capacity,
      OptionalDouble tension,
      OptionalDouble lateral) {}

  public Footing {
    checkArgument(
        rib.stream().allMatch(each -> each.h() >= thickness && each.b() <= 1000 * width),
        "the rib is at least as deep as the slab, and no wider");
    checkArgument(
        piles.stream()
            .allMatch(
                group ->
                    !group.at.isEmpty()
                        && group.at.stream()
                            .allMatch(
                                at ->
                                    2 * Math.abs(at.x()) + group.diameter / 1000 <= length
                                        && 2 * Math.abs(at.y()) + group.diameter / 1000 <= width)),
        "every pile lies within the cap; `at` is in m from its centre");
  }

  /** From its underside to its top, m. */
  public double height() {
    return rib.map(Shape.Rectangle::h).orElse(thickness) / 1000;
  }

  public double area() {
    return length * width;
  }

  /** m³. */
  public double volume() {
    return area() * thickness / 1000
        + rib.map(each -> length * each.b() * (each.h() - thickness) / 1e6).orElse(0.0);
  }

  /** A vector in plan, along and across the footing. */
  public Xy turned(Xy vector) {
    return new Xy(vector.dot(along), along.cross(vector));
  }

  /** A point of the plan, from the footing's centre. */
  public Xy local(Xy point) {
    return turned(point.minus(centre));
  }

  public boolean covers(Xy point) {
    return Math.abs(local(point).x()) <= length / 2 + Physics.TOLERANCE
        && Math.abs(local(point).y()) <= width / 2 + Physics.TOLERANCE;
  }
}
