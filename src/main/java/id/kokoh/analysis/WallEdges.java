package id.kokoh.analysis;

import id.kokoh.model.Building;
import id.kokoh.model.Concrete;
import id.kokoh.model.Member;
import id.kokoh.model.MemberKind;
import id.kokoh.model.Physics;
import id.kokoh.model.Section;
import id.kokoh.model.Shape;
import id.kokoh.model.WallSection;
import id.kokoh.model.Xyz;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Line elements along the edges of shells. At a floor they bring its load to the wall. They also
 * split the beams and columns that lie in a wall at its nodes, and those then take their place.
 */
final class WallEdges {
  /** The share of a real member's stiffness that an edge has: too little to matter. */
  private static final double SLACK = 1e-7;

  /** How much stiffer than a beam its extension into a wall is. */
  private static final double EMBEDDED = 100;

  private WallEdges() {}

  static List<Member> of(Building building, List<Cell> cells) {
    Joints columns = new Joints();
    for (Member member : cells.isEmpty() ? List.<Member>of() : building.members()) {
      if (member.kind() == MemberKind.COLUMN) {
        columns.add(member.from().plan().at(0));
      }
    }
    Map<WallSection, Section> sections = new HashMap<>();
    List<Member> edges = new ArrayList<>();
    for (Cell cell : cells) {
      Section section = sections.computeIfAbsent(cell.wall().section(), WallEdges::weightless);
      List<Xyz> corners = cell.corners();
      for (int i = 0; i < corners.size(); i++) {
        Xyz from = corners.get(i);
        Xyz to = corners.get((i + 1) % corners.size());
        if (from.z() == to.z()
            ? building.levels().at(from.z()).isPresent()
            : columns.find(from.plan().at(0)).isPresent()) {
          edges.add(Member.ofWall("", from, to, section, cell.wall().origin()));
        }
      }
    }
    return edges;
  }

  static Section weightless(WallSection wall) {
    Concrete own = wall.concrete();
    return new Section(
        wall.name(),
        new Shape.Rectangle(wall.thickness(), wall.thickness()),
        new Concrete(own.name(), own.fc(), SLACK * own.modulus(), own.poisson(), 0),
        OptionalDouble.empty(),
        Optional.empty(),
        wall.origin());
  }

  /**
   * A shell's node resists a turn in its plane only weakly, so a beam that is fixed to a wall in
   * that plane runs on into it, stiffly, for at least its own depth.
   */
  static List<Element> embedBeams(List<Element> elements, List<List<Integer>> byJoint) {
    List<Element> result = new ArrayList<>(elements);
    for (Element beam : elements) {
      for (int end = 0; end < 2 && beam.kind() == MemberKind.BEAM; end++) {
        boolean hinged = (end == 0 ? beam.member().fromRelease() : beam.member().toRelease()).m3();
        int joint = end == 0 ? beam.start() : beam.end();
        for (double left = hinged ? 0 : beam.section().shape().depth() / 1000;
            left > Physics.TOLERANCE; ) {
          int from = joint;
          Xyz onward = beam.axes().one().times(end == 0 ? -1 : 1);
          Optional<Element> next =
              byJoint.get(joint).stream()
                  .map(result::get)
                  .filter(e -> e.kind() == MemberKind.WALL && e.isHorizontal())
                  .filter(e -> e.axes().one().dot(onward) * (e.start() == from ? 1 : -1) > 0.9)
                  .findFirst();
          if (next.isEmpty()) {
            break;
          }
          Element edge = next.get();
          result.set(edge.index(), edge.with(stiffened(edge.rigidity(), beam.rigidity())));
          joint = edge.start() == joint ? edge.end() : edge.start();
          left -= edge.length();
        }
      }
    }
    return result;
  }

  /** In the wall's plane only. */
  private static Rigidity stiffened(Rigidity edge, Rigidity beam) {
    double wanted = EMBEDDED * beam.modulus() * beam.i3() / edge.modulus();
    return new Rigidity(
        edge.modulus(),
        edge.shearModulus(),
        edge.area(),
        edge.torsion(),
        edge.i2(),
        Math.max(edge.i3(), wanted),
        Double.POSITIVE_INFINITY,
        Double.POSITIVE_INFINITY,
        0,
        0,
        0);
  }
}
