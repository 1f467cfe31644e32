package id.kokoh.analysis;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Sets;
import id.kokoh.model.Building;
import id.kokoh.model.Levels;
import id.kokoh.model.Member;
import id.kokoh.model.MemberKind;
import id.kokoh.model.Problems;
import id.kokoh.model.Section;
import id.kokoh.model.Xy;
import id.kokoh.model.Xyz;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The joints, elements and supports of a building, in an order that depends only on where they are.
 */
public final class Frame {
  /** Joints never take up more of a member than this, so that some of it is left to bend. */
  private static final double MOST_INSIDE_JOINTS = 0.9;

  private final Joints index = new Joints();
  private final ImmutableList<Xyz> joints;
  private final ImmutableList<Element> elements;
  private final List<List<Integer>> byJoint = new ArrayList<>();

  private final ImmutableList<Restraint> restraints;
  private final BitSet supported = new BitSet();
  private final List<List<Element>> meeting;
  private final BitSet clamped = new BitSet();
  private final ImmutableList<Span> spans;
  private final List<List<Element>> byLevel;

  Frame(Building building, List<Member> split, Problems problems) {
    Levels levels = building.levels();
    List<String> names = MemberNames.of(split, building.grid(), levels);
    List<Member> pieces = Schedule.apply(building, split, names, problems);
    Cracking cracking = new Cracking(building.analysis(), problems);
    pieces.stream()
        .flatMap(p -> Stream.of(p.from(), p.to()))
        .distinct()
        .sorted()
        .forEach(index::add);
    joints = index.all();
    joints.forEach(unused -> byJoint.add(new ArrayList<>()));
    List<Axes> axes = pieces.stream().map(p -> Axes.of(p.from(), p.to(), p.angle())).toList();
    for (int i = 0; i < pieces.size(); i++) {
      byJoint.get(index.add(pieces.get(i).from())).add(i);
      byJoint.get(index.add(pieces.get(i).to())).add(i);
    }

    ImmutableList.Builder<Element> built = ImmutableList.builder();
    for (int i = 0; i < pieces.size(); i++) {
      Member piece = pieces.get(i);
      int start = index.add(piece.from());
      int end = index.add(piece.to());
      int level = levels.reaching(piece.to().z());
      double length = piece.from().distance(piece.to());
      double startFace = face(pieces, axes, i, start, 1);
      double endFace = face(pieces, axes, i, end, -1);
      double fit = Math.min(1, MOST_INSIDE_JOINTS * length / (startFace + endFace));
      built.add(
          new Element(
              i,
              names.get(i),
              piece,
              level,
              levels.name(level),
              start,
              end,
              length,
              axes.get(i),
              startFace * fit,
              endFace * fit,
              Rigidity.of(
                  piece.section(), piece.kind(), building.analysis(), cracking.factors(piece))));
    }
    elements = built.build();
    byLevel = Stream.<List<Element>>generate(ArrayList::new).limit(levels.top() + 1).toList();
    for (Element element : elements) {
      byLevel
          .subList(levels.reaching(element.member().from().z()), element.level() + 1)
          .forEach(list -> list.add(element));
    }
    meeting =
        byJoint.stream().map(indexes -> indexes.stream().map(elements::get).toList()).toList();
    restraints = Restraint.of(building, this, problems);
    restraints.stream().filter(r -> r.holds(2)).forEach(r -> supported.set(r.joint()));
    restraints.stream().filter(r -> r.holds(3) || r.holds(4)).forEach(r -> clamped.set(r.joint()));
    spans = Span.of(this);
  }

  /** How far into a piece the columns (for a beam) or the beams (for a column) at a joint reach. */
  private double face(List<Member> pieces, List<Axes> axes, int piece, int joint, int inwards) {
    Xyz along = axes.get(piece).one().times(inwards);
    double reach = 0;
    for (int other : byJoint.get(joint)) {
      Xy direction = axes.get(other).inSection(along);
      if (pieces.get(other).kind() != pieces.get(piece).kind() && direction.length() > 0.1) {
        reach = Math.max(reach, pieces.get(other).section().shape().face(direction.unit()) / 1000);
      }
    }
    return reach;
  }

  public ImmutableList<Xyz> joints() {
    return joints;
  }

  public ImmutableList<Element> elements() {
    return elements;
  }

  /** The elements that meet at a joint. */
  public List<Element> at(int joint) {
    return meeting.get(joint);
  }

  OptionalInt jointAt(Xyz point) {
    return index.find(point);
  }

  /** Whether a column stands under a joint. */
  public boolean hasColumnBelow(int joint) {
    return at(joint).stream().anyMatch(e -> e.kind() == MemberKind.COLUMN && e.end() == joint);
  }

  /** Whether a column or a support holds a joint up. */
  public boolean isPropped(int joint) {
    return supported.get(joint) || hasColumnBelow(joint);
  }

  /** Whether a support resists a joint's rocking. */
  public boolean isFixedAgainstTurning(int joint) {
    return clamped.get(joint);
  }

  ImmutableList<Restraint> restraints() {
    return restraints;
  }

  public ImmutableList<Span> spans() {
    return spans;
  }

  /** The elements that touch a level, or the storey under it. */
  List<Element> reaching(int level) {
    return byLevel.get(level);
  }

  /**
   * Each once. Members share their section's instance, which is far quicker to compare than it is.
   */
  public List<Section> sections() {
    Set<Section> seen = Sets.newIdentityHashSet();
    return elements.stream().map(Element::section).filter(seen::add).distinct().toList();
  }
}
