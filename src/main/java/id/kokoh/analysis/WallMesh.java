package id.kokoh.analysis;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import id.kokoh.model.Building;
import id.kokoh.model.Items;
import id.kokoh.model.Member;
import id.kokoh.model.Numbers;
import id.kokoh.model.Origin;
import id.kokoh.model.Physics;
import id.kokoh.model.Problems;
import id.kokoh.model.Storey;
import id.kokoh.model.Wall;
import id.kokoh.model.Xy;
import id.kokoh.model.Xyz;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Divides walls into shells. Every wall is cut at the same points in plan and, in a storey, at the
 * same heights, so that walls conform with each other and with each member that meets them.
 */
final class WallMesh {
  private static final int MOST_CELLS = 60_000;

  /** Cuts nearer to each other than this were meant to be one, m. */
  private static final double NEAR_MISS = 0.05;

  private final Building building;
  private final Problems problems;
  private final Joints marks = new Joints();
  private final NavigableSet<Double> heights = new TreeSet<>();

  private WallMesh(Building building, Problems problems) {
    this.building = building;
    this.problems = problems;
  }

  /** From the base up. Where two walls overlap, the later one is kept. */
  static ImmutableList<Cell> of(Building building, Problems problems) {
    if (building.walls().isEmpty()) {
      return ImmutableList.of();
    }
    WallMesh mesh = new WallMesh(building, problems);
    IntStream.rangeClosed(0, building.levels().top())
        .mapToDouble(building.levels()::elevation)
        .forEach(mesh::markHeight);
    building.walls().forEach(mesh::markMembers);
    building.walls().forEach(mesh::markWall);
    Map<Xyz, Optional<Cell>> byMiddle = new TreeMap<>();
    Joints middles = new Joints();
    for (Wall wall : building.walls()) {
      List<Xy> stations = mesh.stations(wall);
      List<Double> rows = mesh.rows(wall);
      if (byMiddle.size() + (long) stations.size() * rows.size() > MOST_CELLS) {
        problems.add(
            wall.origin(),
            "the walls need more than " + MOST_CELLS + " shells; set a larger `analysis.mesh`");
        return ImmutableList.of();
      }
      for (int i = 1; i < stations.size(); i++) {
        for (int j = 1; j < rows.size(); j++) {
          Cell cell =
              new Cell(wall, stations.get(i - 1), stations.get(i), rows.get(j - 1), rows.get(j));
          byMiddle.put(
              middles.get(middles.add(cell.middle().at((cell.low() + cell.high()) / 2))),
              Optional.of(cell).filter(each -> !mesh.isOpen(each)));
        }
      }
    }
    return byMiddle.values().stream().flatMap(Optional::stream).collect(toImmutableList());
  }

  private Storey storey(Wall wall) {
    return building.levels().storeys().get(wall.level() - 1);
  }

  private void markHeight(double z) {
    if (heights.subSet(z - Physics.TOLERANCE, true, z + Physics.TOLERANCE, true).isEmpty()) {
      heights.add(z);
    }
  }

  private void markWall(Wall wall) {
    marks.add(wall.from().at(0));
    marks.add(wall.to().at(0));
    for (Wall.Opening opening : wall.openings()) {
      marks.add(wall.at(opening.offset()).at(0));
      marks.add(wall.at(opening.offset() + opening.width()).at(0));
      markHeight(storey(wall).bottom() + opening.sill());
      markHeight(storey(wall).bottom() + opening.sill() + opening.height());
    }
    for (Wall other : building.walls()) {
      if (Math.abs(other.level() - wall.level()) <= 1) {
        crossing(wall, other.from().at(0), other.to().at(0)).ifPresent(marks::add);
        Stream.of(other.from(), other.to())
            .forEach(end -> refuseNearMiss(wall, end, other.origin()));
      }
    }
  }

  private void markMembers(Wall wall) {
    Storey storey = storey(wall);
    Predicate<Xyz> inStorey =
        at ->
            at.z() >= storey.bottom() - Physics.TOLERANCE
                && at.z() <= storey.top() + Physics.TOLERANCE;
    for (Member member : building.members()) {
      boolean passes =
          Math.min(member.from().z(), member.to().z()) <= storey.top()
              && Math.max(member.from().z(), member.to().z()) >= storey.bottom();
      boolean upright = member.from().plan().distance(member.to().plan()) <= Physics.TOLERANCE;
      for (Xyz end : List.of(member.from(), member.to())) {
        if (inStorey.test(end) || (upright && passes)) {
          refuseNearMiss(wall, end.plan(), member.origin());
          if (wall.distanceTo(end.plan()) <= Physics.TOLERANCE) {
            marks.add(end.plan().at(0));
            Optional.of(end).filter(inStorey).ifPresent(at -> markHeight(at.z()));
          }
        }
      }
      crossing(wall, member.from(), member.to())
          .filter(inStorey)
          .ifPresent(
              at -> {
                marks.add(at.plan().at(0));
                if (building.levels().at(at.z()).isEmpty()) {
                  problems.add(
                      member.origin(),
                      "this "
                          + member.kind().label()
                          + " passes through the wall of line "
                          + wall.origin().line()
                          + " between two floors; enter it as two that end at the wall");
                }
              });
    }
  }

  private void refuseNearMiss(Wall wall, Xy point, Origin origin) {
    double gap = wall.distanceTo(point);
    if (gap > Physics.TOLERANCE
        && gap <= Math.max(NEAR_MISS, wall.section().thickness() / 2000 + Physics.TOLERANCE)) {
      problems.add(
          origin,
          "this ends "
              + Numbers.trimmed(1000 * gap, 0)
              + " mm from the centre line of the wall of line "
              + wall.origin().line()
              + ", and so is not joined to it; bring it to the centre line");
    }
  }

  /** Where a line passes from one side of a wall to the other, if it does. */
  private static Optional<Xyz> crossing(Wall wall, Xyz from, Xyz to) {
    double before = wall.direction().cross(from.plan().minus(wall.from()));
    double after = wall.direction().cross(to.plan().minus(wall.from()));
    return Math.min(before, after) < -Physics.TOLERANCE
            && Math.max(before, after) > Physics.TOLERANCE
        ? Optional.of(from.towards(to, before / (before - after)))
            .filter(at -> wall.distanceTo(at.plan()) <= Physics.TOLERANCE)
        : Optional.empty();
  }

  private List<Xy> stations(Wall wall) {
    List<Xy> cuts =
        marks.all().stream()
            .map(Xyz::plan)
            .filter(at -> wall.distanceTo(at) <= Physics.TOLERANCE)
            .sorted(Comparator.comparingDouble(wall::stationOf))
            .toList();
    List<Xy> stations = new ArrayList<>(cuts.subList(0, 1));
    for (int i = 1; i < cuts.size(); i++) {
      Xy start = cuts.get(i - 1);
      Xy end = cuts.get(i);
      shares(start.distance(end), wall).forEach(share -> stations.add(start.towards(end, share)));
      stations.add(end);
    }
    return stations;
  }

  private List<Double> rows(Wall wall) {
    List<Double> rows = new ArrayList<>(List.of(storey(wall).bottom()));
    for (double top : heights.subSet(storey(wall).bottom(), false, storey(wall).top(), true)) {
      double bottom = Items.last(rows);
      shares(top - bottom, wall).forEach(share -> rows.add(bottom + share * (top - bottom)));
      rows.add(top);
    }
    return rows;
  }

  /** The divisions inside a length between two cuts. */
  private DoubleStream shares(double length, Wall wall) {
    if (length <= NEAR_MISS) {
      problems.add(
          wall.origin(),
          "two things that meet this wall, or its openings, are only "
              + Numbers.trimmed(1000 * length, 0)
              + " mm apart in plan or in height; line them up");
    }
    int parts = (int) Math.ceil(length / building.analysis().mesh() - 1e-6);
    return IntStream.range(1, parts).mapToDouble(i -> (double) i / parts);
  }

  private boolean isOpen(Cell cell) {
    double station = cell.wall().stationOf(cell.middle());
    double height = (cell.low() + cell.high()) / 2 - storey(cell.wall()).bottom();
    return cell.wall().openings().stream()
        .anyMatch(
            hole ->
                station > hole.offset()
                    && station < hole.offset() + hole.width()
                    && height > hole.sill()
                    && height < hole.sill() + hole.height());
  }
}
