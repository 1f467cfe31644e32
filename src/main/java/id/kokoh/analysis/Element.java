package id.kokoh.analysis;

import com.google.common.collect.ImmutableList;
import com.google.common.primitives.ImmutableIntArray;
import id.kokoh.model.AnalysisOptions;
import id.kokoh.model.Loads;
import id.kokoh.model.Member;
import id.kokoh.model.MemberKind;
import id.kokoh.model.Section;
import id.kokoh.model.Xy;
import id.kokoh.model.Xyz;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A beam or column between two neighbouring joints, with axis 1 running from its lesser end.
 *
 * @param level the level at or above its upper end, which names its storey
 * @param startFace the distance from the start joint to the face of what the element meets there
 * @param nodes where the shells of a slab hold it between its ends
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
    Rigidity rigidity,
    ImmutableList<Node> nodes) {

  /** Joints never take up more of a member than this, so that some of it is left to bend. */
  static final double MOST_INSIDE_JOINTS = 0.9;

  /**
   * A joint of a slab on an element.
   *
   * @param slot the index of the solver's element that starts there
   */
  public record Node(int joint, double station, int slot) {}

  /** What the solver gets of an element, between two of its stations. */
  public record Piece(Element element, double from, double to, boolean isWhole) {}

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

  /** Where a point of an upright member's section, in mm, lies in plan. */
  public Xy inPlan(Xy inSection) {
    return member.from().plus(axes.toGlobal(0, inSection.y() / 1000, inSection.x() / 1000)).plan();
  }

  Element with(Rigidity other) {
    return new Element(
        index, name, member, level, storey, start, end, length, axes, startFace, endFace, other,
        nodes);
  }

  Element with(ImmutableList<Node> others) {
    return new Element(
        index, name, member, level, storey, start, end, length, axes, startFace, endFace, rigidity,
        others);
  }

  /** Its ends and its nodes. */
  ImmutableIntArray joints() {
    return ImmutableIntArray.builder()
        .add(start)
        .addAll(nodes.stream().mapToInt(Node::joint))
        .add(end)
        .build();
  }

  /** Its own weight per metre, and the stretch that has it. */
  Loads ownLoads() {
    return Loads.own(
        section().weight() * member.modifiers().weight(),
        section().weight() * member.modifiers().mass());
  }

  Ramp weighing(AnalysisOptions options) {
    return options.clearBeamWeight() && kind() == MemberKind.BEAM
        ? new Ramp(startFace, length - endFace, 1, 1)
        : new Ramp(0, length, 1, 1);
  }

  /** The first has the element's own index. */
  public List<Piece> pieces() {
    if (nodes.isEmpty()) {
      return List.of(new Piece(this, 0, length, true));
    }
    List<Node> stops = new ArrayList<>(nodes);
    stops.add(0, new Node(start, 0, index));
    stops.add(new Node(end, length, -1));
    return IntStream.range(1, stops.size())
        .mapToObj(i -> piece(stops.get(i - 1), stops.get(i)))
        .toList();
  }

  private Piece piece(Node from, Node to) {
    Member part =
        member.between(
            from.station == 0 ? member.first() : Member.End.fixedAt(pointAt(from.station)),
            to.station == length ? member.second() : Member.End.fixedAt(pointAt(to.station)));
    double own = to.station - from.station;
    return new Piece(
        new Element(
            from.slot,
            name,
            part,
            level,
            storey,
            from.joint,
            to.joint,
            own,
            axes,
            0,
            0,
            rigidity.withRigidEnds(
                rigidity.startRigid() - from.station,
                rigidity.endRigid() - (length - to.station),
                own),
            ImmutableList.of()),
        from.station,
        to.station,
        false);
  }
}
