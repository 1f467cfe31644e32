package id.kokoh.model;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.OptionalDouble;

/**
 * A straight beam or column as it was entered, before it is split where it meets others.
 *
 * @param name its author's name for it, or empty
 * @param angle the turn of the section about the member's axis, degrees anticlockwise
 * @param lateral false if it is declared to be outside the lateral system
 */
public record Member(
    String name,
    MemberKind kind,
    End first,
    End second,
    Section section,
    double angle,
    boolean lateral,
    Modifiers modifiers,
    Origin origin) {

  /**
   * One end.
   *
   * @param offset the length inside the joint on which {@code rigid-zone} acts, where it is stated,
   *     m
   */
  public record End(Xyz at, Release release, OptionalDouble offset) {
    public static End fixedAt(Xyz at) {
      return new End(at, Release.NONE, OptionalDouble.empty());
    }

    public End movedTo(Xyz other) {
      return new End(other, release, offset);
    }
  }

  public Member {
    checkArgument(
        first.at.distance(second.at) > Physics.TOLERANCE / 2, "both ends are at the same point");
    checkArgument(
        !(first.release.torsion() && second.release.torsion()),
        "torsion released at both ends lets the member spin; release one");
  }

  /** A line in a wall. */
  public static Member ofWall(String name, Xyz from, Xyz to, Section section, Origin origin) {
    return new Member(
        name,
        MemberKind.WALL,
        End.fixedAt(from),
        End.fixedAt(to),
        section,
        0,
        true,
        Modifiers.NONE,
        origin);
  }

  public Xyz from() {
    return first.at;
  }

  public Xyz to() {
    return second.at;
  }

  public Release fromRelease() {
    return first.release;
  }

  public Release toRelease() {
    return second.release;
  }

  public Member between(End start, End end) {
    return new Member(name, kind, start, end, section, angle, lateral, modifiers, origin);
  }

  public Member with(Section other) {
    return new Member(name, kind, first, second, other, angle, lateral, modifiers, origin);
  }

  /** As a part of the wall in which it lies. */
  public Member inWall() {
    return new Member(
        name, MemberKind.WALL, first, second, section, angle, lateral, modifiers, origin);
  }
}
