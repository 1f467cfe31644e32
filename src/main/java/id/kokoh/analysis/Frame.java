package id.kokoh.analysis;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Sets;
import com.google.common.primitives.ImmutableIntArray;
import id.kokoh.model.Building;
import id.kokoh.model.Levels;
import id.kokoh.model.Member;
import id.kokoh.model.MemberKind;
import id.kokoh.model.Numbers;
import id.kokoh.model.Problems;
import id.kokoh.model.Section;
import id.kokoh.model.Xy;
import id.kokoh.model.Xyz;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The joints, elements and supports of a building, in an order that depends only on where they are.
 */
public final class Frame {
  private final Joints index = new Joints();
  private final ImmutableList<Xyz> joints;
  private final ImmutableList<Element> elements;
  private final List<List<Integer>> byJoint = new ArrayList<>();

  private final ImmutableList<Restraint> restraints;
  private final BitSet supported = new BitSet();
  private final List<List<Element>> meeting;
  private final BitSet clamped = new BitSet();
  private final ImmutableList<Span> spans;
  private final ImmutableList<Shell> shells;
  private final ListMultimap<Integer, Shell> shellsByJoint = ArrayListMultimap.create();
  private final BitSet edges = new BitSet();
  private final List<List<Element>> byLevel;
  private final List<List<Integer>> jointsByLevel;
  private final ImmutableList<Facet> facets;
  private final BitSet onShellSlab = new BitSet();
  private final int memberJoints;
  private final int pieceCount;
  private final Map<Integer, Restraint> restraintByJoint = new HashMap<>();
  private final List<Element> onSupports;

  Frame(
      Building building,
      List<Member> split,
      List<Cell> cells,
      List<Plate> plates,
      Problems problems) {
    Levels levels = building.levels();
    List<String> names = MemberNames.of(split, building.grid(), levels);
    List<Member> pieces = Schedule.apply(building, split, names, problems);
    Cracking cracking = new Cracking(building.analysis(), problems);
    Stream.concat(
            pieces.stream().flatMap(p -> Stream.of(p.from(), p.to())),
            cells.stream().flatMap(cell -> cell.corners().stream()))
        .distinct()
        .sorted()
        .forEach(index::add);
    shells =
        IntStream.range(0, cells.size())
            .mapToObj(
                i ->
                    new Shell(
                        i,
                        cells.get(i),
                        ImmutableIntArray.copyOf(
                            cells.get(i).corners().stream().mapToInt(index::add))))
            .collect(toImmutableList());
    shells.forEach(shell -> shell.joints().forEach(joint -> shellsByJoint.put(joint, shell)));
    memberJoints = index.size();
    index.all().forEach(unused -> byJoint.add(new ArrayList<>()));
    List<Axes> axes = pieces.stream().map(p -> Axes.of(p.from(), p.to(), p.angle())).toList();
    for (int i = 0; i < pieces.size(); i++) {
      byJoint.get(index.add(pieces.get(i).from())).add(i);
      byJoint.get(index.add(pieces.get(i).to())).add(i);
    }

    List<Element> built = new ArrayList<>();
    for (int i = 0; i < pieces.size(); i++) {
      Member piece = pieces.get(i);
      int start = index.add(piece.from());
      int end = index.add(piece.to());
      int level = levels.reaching(piece.to().z());
      double length = piece.from().distance(piece.to());
      edges.set(i, piece.kind() == MemberKind.WALL);
      boolean inWall = shellsAt(start).stream().anyMatch(shell -> shell.joints().contains(end));
      double startFace = inWall ? 0 : face(pieces, axes, i, start, 1);
      double endFace = inWall ? 0 : face(pieces, axes, i, end, -1);
      double fit = Math.min(1, Element.MOST_INSIDE_JOINTS * length / (startFace + endFace));
      double zone = piece.modifiers().rigidZone().orElse(building.analysis().rigidZone());
      Rigidity rigidity =
          Rigidity.of(
                  piece, building.analysis(), edges.get(i) ? new Xy(1, 1) : cracking.factors(piece))
              .withRigidEnds(
                  zone * piece.first().offset().orElse(startFace * fit),
                  zone * piece.second().offset().orElse(endFace * fit),
                  length);
      built.add(
          new Element(
              i,
              names.get(i),
              inWall ? piece.inWall() : piece,
              level,
              levels.name(level),
              start,
              end,
              length,
              axes.get(i),
              startFace * fit,
              endFace * fit,
              rigidity,
              ImmutableList.of()));
    }
    MeshedSlabs slabs =
        new MeshedSlabs(
            building,
            plates,
            cells.isEmpty() ? built : WallEdges.embedBeams(built, byJoint),
            index,
            shells.size(),
            problems);
    elements = ImmutableList.copyOf(slabs.elements);
    pieceCount = elements.stream().mapToInt(e -> 1 + e.nodes().size()).sum();
    facets = ImmutableList.copyOf(slabs.facets);
    facets.stream().filter(Facet::bends).forEach(facet -> facet.joints().forEach(onShellSlab::set));
    joints = index.all();
    jointsByLevel = Stream.<List<Integer>>generate(ArrayList::new).limit(levels.top() + 1).toList();
    IntStream.range(0, joints.size())
        .forEach(
            joint ->
                levels
                    .at(joints.get(joint).z())
                    .ifPresent(level -> jointsByLevel.get(level).add(joint)));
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
    restraints.forEach(r -> restraintByJoint.put(r.joint(), r));
    onSupports =
        elements.stream()
            .filter(e -> e.joints().stream().anyMatch(restraintByJoint::containsKey))
            .toList();
    spans = Span.of(this);
  }

  /** How far into a piece the columns (for a beam) or the beams (for a column) at a joint reach. */
  private double face(List<Member> pieces, List<Axes> axes, int piece, int joint, int inwards) {
    Xyz along = axes.get(piece).one().times(inwards);
    double reach = 0;
    for (int other : byJoint.get(joint)) {
      Xy direction = axes.get(other).inSection(along);
      MemberKind kind = pieces.get(other).kind();
      if (kind != MemberKind.WALL && kind != pieces.get(piece).kind() && direction.length() > 0.1) {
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
    return joint < memberJoints ? meeting.get(joint) : List.of();
  }

  OptionalInt jointAt(Xyz point) {
    return index.find(point);
  }

  /** Whether a column stands under a joint. */
  public boolean hasColumnBelow(int joint) {
    return columnBelow(joint).isPresent();
  }

  /** Whether a column, a wall or a support holds a joint up. */
  public boolean isPropped(int joint) {
    return supported.get(joint) || hasColumnBelow(joint) || hasWallBelow(joint);
  }

  /** Whether a support or a wall resists a joint's rocking. */
  public boolean isFixedAgainstTurning(int joint) {
    return clamped.get(joint) || isOnWall(joint);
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
    return elements.stream()
        .filter(e -> !isEdge(e))
        .map(Element::section)
        .filter(seen::add)
        .distinct()
        .toList();
  }

  public ImmutableList<Shell> shells() {
    return shells;
  }

  public List<Shell> shellsAt(int joint) {
    return shellsByJoint.containsKey(joint) ? shellsByJoint.get(joint) : List.of();
  }

  public boolean isOnWall(int joint) {
    return shellsByJoint.containsKey(joint);
  }

  public boolean hasWallBelow(int joint) {
    return isOnWall(joint)
        && shellsAt(joint).stream().anyMatch(shell -> shell.joints().indexOf(joint) >= 2);
  }

  /** Whether it is one of {@link WallEdges}, and no member of the building. */
  public boolean isEdge(Element element) {
    return edges.get(element.index());
  }

  /** The beams and columns that stand free of walls. */
  public Stream<Element> members() {
    return elements.stream().filter(e -> e.kind() != MemberKind.WALL);
  }

  /** As in "a joint of beam A/1-B/1@L1 in storey L1". */
  String describe(int joint) {
    return at(joint).stream()
        .filter(e -> !isEdge(e))
        .findFirst()
        .map(e -> "a joint of " + e.describe())
        .orElseGet(
            () ->
                isOnWall(joint)
                    ? "a node of the wall of line "
                        + shellsAt(joint).get(0).cell().wall().origin().line()
                    : "a node of a slab at " + Numbers.trimmed(joints.get(joint).z(), 3) + " m");
  }

  /** Of several, the steepest. */
  public Optional<Element> columnBelow(int joint) {
    return steepestColumn(joint, true);
  }

  public Optional<Element> columnAbove(int joint) {
    return steepestColumn(joint, false);
  }

  private Optional<Element> steepestColumn(int joint, boolean below) {
    Element found = null;
    for (Element e : at(joint)) {
      if (e.kind() == MemberKind.COLUMN
          && (below ? e.end() : e.start()) == joint
          && (found == null || e.axes().one().z() > found.axes().one().z())) {
        found = e;
      }
    }
    return Optional.ofNullable(found);
  }

  /** How many joints are those of members and walls; the nodes of slabs follow them. */
  public int memberJoints() {
    return memberJoints;
  }

  List<Integer> jointsAt(int level) {
    return jointsByLevel.get(level);
  }

  Optional<Restraint> restraintAt(int joint) {
    return Optional.ofNullable(restraintByJoint.get(joint));
  }

  /** The elements that touch a support. */
  List<Element> onSupports() {
    return onSupports;
  }

  public ImmutableList<Facet> facets() {
    return facets;
  }

  public boolean hasShells() {
    return !shells.isEmpty() || !facets.isEmpty();
  }

  /** How many numbers the solver records for all shells. */
  public int shellForceCount() {
    return Shell.FORCES * shells.size()
        + facets.stream().mapToInt(facet -> 6 * facet.joints().length()).sum();
  }

  public boolean isOnShellSlab(int joint) {
    return onShellSlab.get(joint);
  }

  /** How many elements the solver gets, since the nodes of slabs divide some. */
  public int pieceCount() {
    return pieceCount;
  }

  /** Whether a support holds a joint up. */
  public boolean isSupported(int joint) {
    return supported.get(joint);
  }
}
