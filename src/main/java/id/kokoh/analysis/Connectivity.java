package id.kokoh.analysis;

import id.kokoh.model.MemberKind;
import id.kokoh.model.Origin;
import id.kokoh.model.Problems;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;

/** Finds members that have no path to the ground, and releases that cannot be honoured. */
final class Connectivity {
  private Connectivity() {}

  static void check(Frame frame, List<Restraint> restraints, Problems problems) {
    BitSet supported = new BitSet();
    BitSet reached = new BitSet();
    for (Restraint restraint : restraints) {
      supported.set(restraint.joint());
      if (restraint.holds(2)) {
        spread(frame, restraint.joint(), reached);
      }
    }
    for (Shell shell : frame.shells()) {
      if (!reached.get(shell.joints().get(0))) {
        problems.add(
            shell.cell().wall().origin(),
            "this wall floats: no chain of members leads from it to a support");
        spread(frame, shell.joints().get(0), reached);
      }
    }
    for (Element element : frame.elements()) {
      Origin origin = element.member().origin();
      int foot = element.start();
      if (element.kind() == MemberKind.COLUMN
          && !supported.get(foot)
          && !frame.isOnWall(foot)
          && frame.at(foot).size() == 1) {
        problems.add(
            origin, element.describe() + " floats: there is no column, beam or support under it");
        spread(frame, foot, reached);
      } else if (!reached.get(foot)) {
        problems.add(
            origin, element.describe() + " floats: no chain of members leads from it to a support");
        spread(frame, foot, reached);
      }
      if (element.rigidity().principalAngle() != 0
          && Stream.of(element.member().fromRelease(), element.member().toRelease())
              .anyMatch(r -> r.m2() != r.m3())) {
        problems.add(
            origin,
            element.describe()
                + " has an unsymmetric section, so m2 and m3 can only be released together");
      }
    }
  }

  private static void spread(Frame frame, int from, BitSet reached) {
    Deque<Integer> waiting = new ArrayDeque<>(List.of(from));
    while (!waiting.isEmpty()) {
      int joint = waiting.pop();
      if (!reached.get(joint)) {
        reached.set(joint);
        frame.shellsAt(joint).forEach(shell -> shell.joints().forEach(waiting::push));
        frame.at(joint).forEach(e -> waiting.push(e.start() == joint ? e.end() : e.start()));
      }
    }
  }
}
