package id.kokoh.model;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.OptionalDouble;

/**
 * A straight beam or column as it was entered, before it is split where it meets others.
 *
 * @param name its author's name for it, or empty
 * @param angle the turn of the section about the member's axis, degrees anticlockwise
 * @param lateral false if it is declared to be outside the lateral system
 * @param stiffness its own factor on both inertias, or its section's
 */
public record Member(
    String name,
    MemberKind kind,
    Xyz from,
    Xyz to,
    Section section,
    double angle,
    Release fromRelease,
    Release toRelease,
    boolean lateral,
    OptionalDouble stiffness,
    Origin origin) {
  public Member {
    checkArgument(from.distance(to) > 2 * Physics.TOLERANCE, "both ends are at the same point");
    checkArgument(
        !(fromRelease.torsion() && toRelease.torsion()),
        "torsion released at both ends lets the member spin; release one");
  }

  public Member with(Section other) {
    return new Member(
        name, kind, from, to, other, angle, fromRelease, toRelease, lateral, stiffness, origin);
  }

  /** As a part of the wall in which it lies. */
  public Member inWall() {
    return new Member(
        name,
        MemberKind.WALL,
        from,
        to,
        section,
        angle,
        fromRelease,
        toRelease,
        lateral,
        stiffness,
        origin);
  }
}
