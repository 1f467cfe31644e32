package id.kokoh.analysis;

import id.kokoh.model.Member;
import id.kokoh.model.MemberKind;
import id.kokoh.model.Section;
import id.kokoh.model.Xy;
import id.kokoh.model.Xyz;

/**
 * A beam or column between two neighbouring joints, with axis 1 running from its lesser end.
 *
 * @param level the level at or above its upper end, which names its storey
 * @param startFace the distance from the start joint to the face of what the element meets there
 */
public record Element(
    int index,
    String name,
    Member member,
    int level,
    String storey,
    int start,
    int end,
    double length,
    Axes axes,
    double startFace,
    double endFace,
    Rigidity rigidity) {
  public MemberKind kind() {
    return member.kind();
  }

  public Section section() {
    return member.section();
  }

  public Xyz pointAt(double station) {
    return member.from().towards(member.to(), station / length);
  }

  public boolean isHorizontal() {
    return member.from().z() == member.to().z();
  }

  /** The axes about which the section bends without twisting its deflection. */
  public Axes principalAxes() {
    return rigidity.principalAngle() == 0 ? axes : axes.turned(rigidity.principalAngle());
  }

  /** As in "beam A/1-B/1@L2 in storey L2". */
  public String describe() {
    return kind().label() + " " + name + " in storey " + storey;
  }

  Element with(Rigidity other) {
    return new Element(
        index, name, member, level, storey, start, end, length, axes, startFace, endFace, other);
  }

  /** Where a point of an upright member's section, in mm, lies in plan. */
  public Xy inPlan(Xy inSection) {
    return member.from().plus(axes.toGlobal(0, inSection.y() / 1000, inSection.x() / 1000)).plan();
  }
}
