package id.kokoh.analysis;

import id.kokoh.model.MemberKind;
import id.kokoh.model.Origin;
import id.kokoh.model.Problems;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/** Finds members that have no path to the ground, and releases that cannot be honoured. */
final class Connectivity {
  private Connectivity() {}

  static void check(Frame frame, List<Restraint> restraints, Problems problems) {
    DisjointSets joined = new DisjointSets(frame.joints().size() + 1);
    int ground = frame.joints().size();
    IntPredicate floats =
        joint -> {
          boolean loose = joined.find(joint) != ground;
          joined.join(joint, ground);
          return loose;
        };
    restraints.stream().filter(r -> r.holds(2)).forEach(r -> joined.join(r.joint(), ground));
    frame.elements().forEach(e -> joined.join(e.joints()));
    frame.shells().forEach(shell -> joined.join(shell.joints()));
    frame.facets().stream().filter(Facet::bends).forEach(facet -> joined.join(facet.joints()));
    for (Shell shell : frame.shells()) {
      if (floats.test(shell.joints().get(0))) {
        problems.add(
            shell.cell().wall().origin(),
            "this wall floats: no chain of members leads from it to a support");
      }
    }
    for (Element element : frame.elements()) {
      Origin origin = element.member().origin();
      int foot = element.start();
      if (element.kind() == MemberKind.COLUMN
          && frame.restraintAt(foot).isEmpty()
          && !frame.isOnWall(foot)
          && !frame.isOnShellSlab(foot)
          && frame.at(foot).size() == 1) {
        problems.add(
            origin, element.describe() + " floats: there is no column, beam or support under it");
        joined.join(foot, ground);
      } else if (floats.test(foot)) {
        problems.add(
            origin, element.describe() + " floats: no chain of members leads from it to a support");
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
    frame.facets().forEach(facet -> joined.join(facet.joints()));
    for (Facet facet : frame.facets()) {
      if (floats.test(facet.joints().get(0))) {
        problems.add(
            facet.plate().slab().origin(),
            "this slab floats: it reaches the centre line of no beam, column or wall");
      }
    }
  }
}
