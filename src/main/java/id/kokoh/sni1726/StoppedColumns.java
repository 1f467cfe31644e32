package id.kokoh.sni1726;

import com.google.common.collect.ImmutableSet;
import id.kokoh.analysis.Element;
import id.kokoh.analysis.Floor;
import id.kokoh.analysis.Frame;
import id.kokoh.analysis.Structure;
import id.kokoh.model.Direction;
import id.kokoh.model.MemberKind;
import id.kokoh.model.Phrase;
import id.kokoh.model.Physics;
import id.kokoh.model.Xy;
import id.kokoh.model.Xyz;
import id.kokoh.sni1726.Irregularity.Finding;
import id.kokoh.sni1726.Irregularity.Kind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * Columns that stand on beams, with the walls that do: H4 and V4, and the members that carry them
 * (7.3.3.3).
 */
final class StoppedColumns {
  private final Structure structure;
  private final Frame frame;
  private final List<Element> stopped;

  StoppedColumns(Structure structure) {
    this.structure = structure;
    frame = structure.frame();
    stopped =
        frame.elements().stream()
            .filter(
                e -> e.kind() == MemberKind.COLUMN && e.level() > 0 && !frame.isPropped(e.start()))
            .toList();
  }

  /**
   * In each direction the column's plane either goes on below, and the column is offset within it
   * by more than its own length (V4), or lies further than its own face from every column below
   * (H4).
   */
  List<Finding> findings() {
    List<Finding> found = new ArrayList<>(new StoppedWalls(structure).findings());
    for (Element column : stopped) {
      Floor floor = structure.floors().get(column.level() - 1);
      Xyz foot = column.member().from();
      List<Xy> below =
          frame.elements().stream()
              .filter(
                  e ->
                      e.kind() == MemberKind.COLUMN
                          && e.member().from().z() < foot.z()
                          && e.member().to().z() >= foot.z())
              .map(e -> e.member().to().plan().minus(foot.plan()))
              .toList();
      for (Direction direction : Direction.BOTH) {
        double half = reach(column, direction.across());
        double outOfPlane =
            below.stream()
                .mapToDouble(offset -> Math.abs(offset.along(direction.across())))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        double inPlane =
            below.stream()
                .filter(offset -> !Tables.exceeds(Math.abs(offset.along(direction.across())), half))
                .mapToDouble(offset -> Math.abs(offset.along(direction)))
                .min()
                .orElse(0);

        PlanIrregularities.over(
                Kind.H4,
                floor,
                Phrase.of(
                    "offset of column {} from the {} frames below, m",
                    column.name(),
                    direction.label()),
                outOfPlane,
                half)
            .ifPresent(found::add);
        PlanIrregularities.over(
                Kind.V4,
                floor,
                Phrase.of(
                    "offset of column {} along its {} frame, m", column.name(), direction.label()),
                inPlane,
                2 * reach(column, direction))
            .ifPresent(found::add);
      }
    }
    return found;
  }

  private static double reach(Element column, Direction direction) {
    return Math.max(
        Physics.TOLERANCE,
        column.section().shape().reach(column.axes().inSection(direction.unit().at(0))) / 1000);
  }

  /** The beams under these columns, the beams under those, and their columns down to the ground. */
  ImmutableSet<Integer> carriers() {
    Set<Integer> carriers = new TreeSet<>();
    Set<Integer> seen = new HashSet<>();
    Deque<Integer> joints = new ArrayDeque<>(stopped.stream().map(Element::start).toList());
    joints.addAll(new StoppedWalls(structure).feet());
    while (!joints.isEmpty()) {
      int joint = joints.pop();
      if (!seen.add(joint)) {
        continue;
      }
      List<Element> under =
          frame.isPropped(joint)
              ? frame.at(joint).stream()
                  .filter(e -> e.kind() == MemberKind.COLUMN && e.end() == joint)
                  .toList()
              : frame.spans().stream()
                  .filter(span -> span.touches(joint))
                  .flatMap(
                      span -> {
                        joints.push(span.first().start());
                        joints.push(span.last().end());
                        return span.elements().stream();
                      })
                  .toList();
      under.forEach(e -> carriers.add(e.index()));
      under.stream()
          .filter(e -> e.kind() == MemberKind.COLUMN)
          .forEach(e -> joints.push(e.start()));
    }
    return ImmutableSet.copyOf(carriers);
  }
}
