package id.kokoh.analysis;

import id.kokoh.model.Building;
import id.kokoh.model.Levels;
import id.kokoh.model.Member;
import id.kokoh.model.MemberKind;
import id.kokoh.model.Numbers;
import id.kokoh.model.Physics;
import id.kokoh.model.Problems;
import id.kokoh.model.Xyz;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * Splits members wherever they meet or cross, and where they pass through a slab. Of two pieces
 * between the same joints the later is kept. The result does not otherwise depend on the order.
 */
final class MemberSplitter {
  /** An end this close to another member was meant to meet it, m. */
  private static final double NEAR_MISS = 0.05;

  private final Levels levels;
  private final List<Plate> plates;
  private final Problems problems;
  private final Joints joints = new Joints();
  private final List<STRtree> byLevel = new ArrayList<>();

  private MemberSplitter(Levels levels, List<Plate> plates, Problems problems) {
    this.levels = levels;
    this.plates = plates;
    this.problems = problems;
  }

  /** The pieces, each running from its lesser end, in the order of their ends. */
  static List<Member> split(
      Building building, List<Cell> cells, List<Plate> plates, Problems problems) {
    return new MemberSplitter(building.levels(), plates, problems)
        .split(
            Stream.concat(WallEdges.of(building, cells).stream(), building.members().stream())
                .toList());
  }

  private List<Member> split(List<Member> entered) {
    // Columns fix the joints' positions, so that a beam's rounded end cannot lean one.
    for (MemberKind kind : MemberKind.values()) {
      entered.stream()
          .filter(m -> m.kind() == kind)
          .flatMap(m -> Stream.of(m.from(), m.to()))
          .distinct()
          .sorted()
          .forEach(this::joint);
    }
    List<Member> members =
        entered.stream()
            .map(
                m ->
                    piece(m, m.first().movedTo(joint(m.from())), m.second().movedTo(joint(m.to()))))
            .toList();
    index(members);
    Map<List<Xyz>, Member> pieces = new HashMap<>();
    for (Member member : members) {
      List<Xyz> stops = stopsAlong(member);
      for (int i = 1; i < stops.size(); i++) {
        if (stops.get(i).distance(stops.get(i - 1)) <= NEAR_MISS) {
          problems.add(
              member.origin(),
              "two joints on this "
                  + member.kind().label()
                  + " near "
                  + describe(stops.get(i))
                  + " are only "
                  + millimetres(stops.get(i).distance(stops.get(i - 1)))
                  + " apart; give the members that meet there one point");
          continue;
        }
        Member piece =
            piece(
                member,
                i == 1 ? member.first() : Member.End.fixedAt(stops.get(i - 1)),
                i == stops.size() - 1 ? member.second() : Member.End.fixedAt(stops.get(i)));
        pieces.put(List.of(piece.from(), piece.to()), piece);
      }
    }
    return pieces.values().stream()
        .sorted(Comparator.comparing(Member::from).thenComparing(Member::to))
        .toList();
  }

  private Xyz joint(Xyz point) {
    OptionalInt level = levels.at(point.z());
    return joints.get(
        joints.add(
            level.isPresent() ? point.plan().at(levels.elevation(level.getAsInt())) : point));
  }

  private static Member piece(Member of, Member.End first, Member.End second) {
    return first.at().compareTo(second.at()) <= 0
        ? of.between(first, second)
        : of.between(second, first);
  }

  private void index(List<Member> members) {
    for (int level = 0; level <= levels.top(); level++) {
      byLevel.add(new STRtree());
    }
    for (Member member : members) {
      treesOf(member, 0).forEach(tree -> tree.insert(planOf(member), member));
    }
  }

  private List<STRtree> treesOf(Member member, double margin) {
    return byLevel.subList(
        levels.reaching(member.from().z() - margin), levels.reaching(member.to().z() + margin) + 1);
  }

  private static Envelope planOf(Member member) {
    Envelope plan =
        new Envelope(member.from().x(), member.to().x(), member.from().y(), member.to().y());
    plan.expandBy(NEAR_MISS);
    return plan;
  }

  private List<Xyz> stopsAlong(Member member) {
    Set<Xyz> stops = new HashSet<>(List.of(member.from(), member.to()));
    List<Member> near = new ArrayList<>();
    treesOf(member, 0)
        .forEach(tree -> tree.query(planOf(member), other -> near.add((Member) other)));
    near.removeIf(
        other ->
            other.from().z() > member.to().z() + NEAR_MISS
                || other.to().z() < member.from().z() - NEAR_MISS);
    near.forEach(other -> meetings(member, other, stops));
    if (member.to().z() - member.from().z() > NEAR_MISS) {
      slabCrossings(member, stops);
    }
    return stops.stream().sorted(Comparator.comparingDouble(member.from()::distance)).toList();
  }

  private void meetings(Member member, Member other, Set<Xyz> stops) {
    boolean touches = false;
    for (Xyz end : List.of(other.from(), other.to())) {
      double gap =
          end.equals(member.from()) || end.equals(member.to())
              ? 0
              : end.distanceToSegment(member.from(), member.to());
      if (gap <= Physics.TOLERANCE) {
        stops.add(end);
        touches = true;
      } else if (gap <= NEAR_MISS) {
        problems.add(
            other.origin(),
            "this "
                + other.kind().label()
                + " ends at "
                + describe(end)
                + ", "
                + millimetres(gap)
                + " from the "
                + member.kind().label()
                + " of line "
                + member.origin().line()
                + " without meeting it; points within "
                + millimetres(Physics.TOLERANCE)
                + " are joined");
      }
    }
    if (!touches) {
      crossing(member, other).ifPresent(point -> stops.add(joint(point)));
    }
  }

  private static Optional<Xyz> crossing(Member first, Member second) {
    Xyz u = first.to().minus(first.from());
    Xyz v = second.to().minus(second.from());
    Xyz normal = u.cross(v);
    double squared = normal.dot(normal);
    if (squared < 1e-10 * u.dot(u) * v.dot(v)) {
      return Optional.empty();
    }
    Xyz offset = second.from().minus(first.from());
    double onFirst = offset.cross(v).dot(normal) / squared;
    double onSecond = offset.cross(u).dot(normal) / squared;
    Xyz here = first.from().towards(first.to(), onFirst);
    Xyz there = second.from().towards(second.to(), onSecond);
    boolean inside =
        Math.min(onFirst, 1 - onFirst) * u.length() > Physics.TOLERANCE
            && Math.min(onSecond, 1 - onSecond) * v.length() > Physics.TOLERANCE;
    return inside && here.distance(there) <= Physics.TOLERANCE
        ? Optional.of(here.towards(there, 0.5))
        : Optional.empty();
  }

  private void slabCrossings(Member member, Set<Xyz> stops) {
    for (Plate plate : plates) {
      double z = levels.elevation(plate.slab().level());
      if (z > member.from().z() && z < member.to().z()) {
        Xyz point =
            member
                .from()
                .towards(
                    member.to(), (z - member.from().z()) / (member.to().z() - member.from().z()));
        if (plate.holds(point.plan())) {
          stops.add(joint(point));
        }
      }
    }
  }

  private String describe(Xyz point) {
    return "["
        + Numbers.trimmed(point.x(), 3)
        + ", "
        + Numbers.trimmed(point.y(), 3)
        + "] in storey "
        + levels.name(levels.reaching(point.z()));
  }

  private static String millimetres(double metres) {
    return Numbers.trimmed(metres * 1000, 0) + " mm";
  }
}
