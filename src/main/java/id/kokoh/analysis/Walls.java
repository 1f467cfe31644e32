package id.kokoh.analysis;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Multiset;
import id.kokoh.model.Building;
import id.kokoh.model.Items;
import id.kokoh.model.Member;
import id.kokoh.model.MemberKind;
import id.kokoh.model.Physics;
import id.kokoh.model.Section;
import id.kokoh.model.Storey;
import id.kokoh.model.Wall;
import id.kokoh.model.WallSection;
import id.kokoh.model.Xy;
import id.kokoh.model.Xyz;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;

/**
 * The piers and spandrels of a frame's walls, each with the sections at which its forces are
 * summed.
 */
public final class Walls {
  /** The wall over an opening, up to the floor, with a section at each side of the opening. */
  public record Spandrel(String name, double depth, WallSection section, List<Cut> cuts) {}

  private final Frame frame;
  private final Building building;
  private final int firstIndex;
  private final List<Pier> piers = new ArrayList<>();
  private final List<Spandrel> spandrels = new ArrayList<>();
  private final List<Cut> cuts = new ArrayList<>();
  private final Multiset<String> names = HashMultiset.create();

  /** The same legs in rows that follow each other. */
  private record Stack(List<List<Shell>> foot, List<List<Shell>> head) {}

  Walls(Building building, Frame frame) {
    this.building = building;
    this.frame = frame;
    firstIndex = frame.pieceCount();
    frame.members().forEach(e -> names.add(e.name()));
    Map<Double, List<Shell>> rows =
        frame.shells().stream()
            .collect(
                Collectors.groupingBy(
                    shell -> shell.cell().low(), TreeMap::new, Collectors.toList()));
    List<Stack> stacks = new ArrayList<>();
    Map<List<Object>, Integer> open = new HashMap<>();
    rows.forEach(
        (low, row) -> {
          for (List<List<Shell>> group : Legs.of(row)) {
            Cell cell = group.get(0).get(0).cell();
            Set<Object> shape =
                group.stream()
                    .map(leg -> List.of(feet(leg), leg.get(0).cell().wall().section()))
                    .collect(Collectors.toSet());
            Integer below = open.remove(List.of(shape, cell.wall().level(), low));
            if (below == null) {
              stacks.add(new Stack(group, group));
            } else {
              stacks.set(below, new Stack(stacks.get(below).foot, group));
            }
            open.put(
                List.of(shape, cell.wall().level(), cell.high()),
                below == null ? stacks.size() - 1 : below);
          }
        });
    stacks.forEach(this::addPier);
    building
        .walls()
        .forEach(wall -> wall.openings().forEach(opening -> addSpandrel(wall, opening)));
  }

  private List<String> feet(List<Shell> leg) {
    return Legs.ends(leg).stream().map(building.grid()::name).toList();
  }

  /** From the base up. */
  public List<Pier> piers() {
    return Collections.unmodifiableList(piers);
  }

  public List<Spandrel> spandrels() {
    return Collections.unmodifiableList(spandrels);
  }

  /** In the order of their axes' indexes, which follow those of the frame's elements. */
  List<Cut> cuts() {
    return cuts;
  }

  /** Those that carry the shear of the storey under a floor: the ones just below that floor. */
  public List<Pier> under(Floor floor) {
    return piers.stream().filter(pier -> pier.high() == floor.storey().top()).toList();
  }

  private String name(String place, int level) {
    String name = place + "@" + building.levels().name(level);
    return names.add(name, 1) == 0 ? name : name + "#" + names.count(name);
  }

  private void addPier(Stack stack) {
    Cell first = stack.foot.get(0).get(0).cell();
    int level = first.wall().level();
    List<List<Xy>> ends = stack.foot.stream().map(Legs::ends).toList();
    List<Xyz> corners = ends.stream().flatMap(List::stream).map(end -> end.at(0)).sorted().toList();
    boolean plane = ends.size() == 1;
    String label =
        stack.foot.stream()
            .flatMap(List::stream)
            .map(shell -> shell.cell().wall().pier())
            .filter(stated -> !stated.isEmpty())
            .distinct()
            .sorted()
            .collect(joining("+"));
    String name =
        name(
            label.isEmpty()
                ? "W:"
                    + building.grid().name(corners.get(0).plan())
                    + (plane ? "-" : "..")
                    + building.grid().name(Items.last(corners).plan())
                : label,
            level);
    List<Pier.Leg> legs = new ArrayList<>();
    for (List<Shell> foot : stack.foot) {
      List<Xy> own = Legs.ends(foot);
      List<Shell> head =
          stack.head.stream().filter(leg -> feet(leg).equals(feet(foot))).findFirst().orElseThrow();
      String legName = plane ? name : name("W:" + String.join("-", feet(foot)), level);
      Xy middle = own.get(0).towards(own.get(1), 0.5);
      Xy along = own.get(1).minus(own.get(0)).unit();
      legs.add(
          new Pier.Leg(
              legName,
              own.get(0),
              own.get(1),
              foot.get(0).cell().wall().section(),
              List.of(
                  level(legName, foot, true, along, middle),
                  level(legName, head, false, along, middle))));
    }
    Xy along = plane ? legs.get(0).direction() : new Xy(1, 0);
    List<Element> columns =
        legs.stream()
            .flatMap(leg -> leg.cuts().get(0).members().stream())
            .filter(e -> !frame.isEdge(e))
            .distinct()
            .toList();
    Geometry outline = PierOutline.of(legs, columns);
    Xy centroid = new Xy(outline.getCentroid().getX(), outline.getCentroid().getY());
    Cut foot =
        level(name, stack.foot.stream().flatMap(List::stream).toList(), true, along, centroid);
    Cut head =
        level(name, stack.head.stream().flatMap(List::stream).toList(), false, along, centroid);
    piers.add(
        new Pier(
            name,
            level,
            first.low(),
            head.axis().member().from().z(),
            legs,
            columns,
            outline,
            List.of(foot, head)));
  }

  /** A level section at the foot or the head of a row of shells. */
  private Cut level(String name, List<Shell> row, boolean atFoot, Xy along, Xy centre) {
    Set<Integer> joints = new TreeSet<>();
    row.forEach(
        shell -> shell.joints().subArray(atFoot ? 0 : 2, atFoot ? 2 : 4).forEach(joints::add));
    Set<Integer> opposite = new HashSet<>();
    row.forEach(
        shell -> shell.joints().subArray(atFoot ? 2 : 0, atFoot ? 4 : 2).forEach(opposite::add));
    List<Element> members = between(joints, opposite);
    Cell cell = row.get(0).cell();
    return cut(
        name,
        centre.at(atFoot ? cell.low() : cell.high()),
        new Axes(Xyz.UP, along.at(0), Xyz.UP.cross(along.at(0))),
        atFoot,
        row,
        members,
        joints);
  }

  private List<Element> between(Set<Integer> joints, Set<Integer> others) {
    return joints.stream()
        .flatMap(joint -> frame.at(joint).stream())
        .filter(
            e ->
                e.kind() == MemberKind.WALL
                    && (others.contains(e.start()) || others.contains(e.end())))
        .toList();
  }

  private void addSpandrel(Wall wall, Wall.Opening opening) {
    Storey storey = building.levels().storeys().get(wall.level() - 1);
    double soffit = storey.bottom() + opening.sill() + opening.height();
    List<Shell> over =
        frame.shells().stream()
            .filter(
                shell ->
                    shell.cell().wall().equals(wall)
                        && shell.cell().low() >= soffit - Physics.TOLERANCE)
            .filter(
                shell ->
                    Math.abs(
                            wall.stationOf(shell.cell().middle())
                                - opening.offset()
                                - opening.width() / 2)
                        < opening.width() / 2)
            .toList();
    if (over.isEmpty()) {
      return;
    }
    String name =
        name(
            "S:" + building.grid().name(wall.at(opening.offset() + opening.width() / 2)),
            wall.level());
    Xyz along = wall.direction().at(0);
    List<Cut> sides = new ArrayList<>();
    for (boolean near : new boolean[] {true, false}) {
      // Another opening may have cut it short.
      DoubleSummaryStatistics reach =
          over.stream()
              .mapToDouble(shell -> wall.stationOf(near ? shell.cell().from() : shell.cell().to()))
              .summaryStatistics();
      Xy side = wall.at(near ? reach.getMin() : reach.getMax());
      List<Shell> beside =
          over.stream()
              .filter(
                  shell ->
                      (near ? shell.cell().from() : shell.cell().to()).distance(side)
                          <= Physics.TOLERANCE)
              .toList();
      Map<Boolean, Set<Integer>> joints =
          beside.stream()
              .flatMap(shell -> shell.joints().stream().boxed())
              .collect(
                  Collectors.partitioningBy(
                      joint -> frame.joints().get(joint).plan().distance(side) <= Physics.TOLERANCE,
                      Collectors.toCollection(TreeSet::new)));
      Set<Integer> cut = requireNonNull(joints.get(true));

      sides.add(
          cut(
              name,
              side.at((soffit + storey.top()) / 2),
              new Axes(along, Xyz.UP, along.cross(Xyz.UP)),
              near,
              beside,
              between(cut, requireNonNull(joints.get(false))),
              cut));
    }
    spandrels.add(new Spandrel(name, storey.top() - soffit, wall.section(), sides));
  }

  private Cut cut(
      String name,
      Xyz centre,
      Axes axes,
      boolean ahead,
      List<Shell> shells,
      List<Element> members,
      Set<Integer> joints) {
    Wall wall = shells.get(0).cell().wall();
    Section section = WallEdges.weightless(wall.section());
    Member line = Member.ofWall(name, centre, centre.plus(axes.one()), section, wall.origin());
    Element axis =
        new Element(
            firstIndex + cuts.size(),
            name,
            line,
            wall.level(),
            building.levels().name(wall.level()),
            -1,
            -1,
            1,
            axes,
            0,
            0,
            Rigidity.of(line, building.analysis(), new Xy(1, 1)),
            ImmutableList.of());
    cuts.add(new Cut(axis, ahead, shells, members, joints));
    return Items.last(cuts);
  }

  /**
   * Every section whose forces are worth listing: of each pier, of its legs if it has several, and
   * of each spandrel.
   */
  public Stream<Element> sections() {
    return Stream.concat(
            piers.stream()
                .flatMap(
                    pier ->
                        Stream.concat(
                            pier.cuts().stream(),
                            pier.legs().stream()
                                .filter(leg -> pier.legs().size() > 1)
                                .flatMap(leg -> leg.cuts().stream()))),
            spandrels.stream().flatMap(spandrel -> spandrel.cuts().stream()))
        .map(Cut::axis);
  }
}
