package id.kokoh.analysis;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import id.kokoh.model.Items;
import id.kokoh.model.Xy;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.Stream;

/** Sorts one row of shells into straight walls, and those into groups that are joined. */
final class Legs {
  private static final double STRAIGHT = Math.cos(Math.toRadians(1));

  private Legs() {}

  /** Each group is its legs, and each leg its shells. */
  static List<List<List<Shell>>> of(List<Shell> row) {
    return connected(row, (a, b) -> true).stream()
        .map(
            group ->
                connected(
                    group,
                    (a, b) ->
                        a.cell().wall().section().equals(b.cell().wall().section())
                            && Math.abs(
                                    a.cell().wall().direction().dot(b.cell().wall().direction()))
                                > STRAIGHT))
        .toList();
  }

  private static List<List<Shell>> connected(List<Shell> shells, BiPredicate<Shell, Shell> joins) {
    ListMultimap<Integer, Shell> byJoint = ArrayListMultimap.create();
    shells.forEach(
        shell -> shell.joints().subArray(0, 2).forEach(joint -> byJoint.put(joint, shell)));
    BitSet taken = new BitSet();
    List<List<Shell>> groups = new ArrayList<>();
    for (Shell first : shells) {
      if (taken.get(first.index())) {
        continue;
      }
      taken.set(first.index());
      List<Shell> group = new ArrayList<>(List.of(first));
      for (int i = 0; i < group.size(); i++) {
        Shell shell = group.get(i);
        for (int joint : shell.joints().subArray(0, 2).toArray()) {
          for (Shell next : byJoint.get(joint)) {
            if (!taken.get(next.index()) && joins.test(shell, next)) {
              taken.set(next.index());
              group.add(next);
            }
          }
        }
      }
      groups.add(group);
    }
    return groups;
  }

  /** A leg's two ends, the lesser first. */
  static List<Xy> ends(List<Shell> leg) {
    Xy along = leg.get(0).cell().wall().direction();
    List<Xy> points =
        leg.stream()
            .flatMap(shell -> Stream.of(shell.cell().from(), shell.cell().to()))
            .sorted(Comparator.comparingDouble(along::dot))
            .toList();
    return Stream.of(points.get(0), Items.last(points))
        .sorted(Comparator.comparing(point -> point.at(0)))
        .toList();
  }
}
