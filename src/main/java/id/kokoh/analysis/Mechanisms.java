package id.kokoh.analysis;

import com.google.common.collect.ImmutableList;
import id.kokoh.model.Problems;
import id.kokoh.model.Release;
import id.kokoh.model.Xyz;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds motions that strain nothing, from geometry alone: a sparse solver would take such a frame
 * without complaint. Joints tied by unreleased members move as one rigid body; releases, supports
 * and rigid floors are constraints between the bodies.
 */
final class Mechanisms {
  private static final ImmutableList<Xyz> GLOBAL =
      ImmutableList.of(new Xyz(1, 0, 0), new Xyz(0, 1, 0), Xyz.UP);
  private static final int MOST_REPORTED = 20;

  private final Frame frame;
  private final int ground;
  private final DisjointSets bodies;
  private final LinearConstraints constraints = new LinearConstraints();

  private Mechanisms(Frame frame) {
    this.frame = frame;
    ground = frame.joints().size();
    bodies = new DisjointSets(ground + 1);
  }

  static void check(
      Frame frame, List<Restraint> restraints, List<Floor> floors, Problems problems) {
    Mechanisms search = new Mechanisms(frame);
    search.formBodies(restraints);
    int[] loose =
        IntStream.range(0, search.ground)
            .filter(search::matters)
            .map(search::bodyOf)
            .filter(root -> root != search.ground)
            .distinct()
            .sorted()
            .toArray();
    if (loose.length > 0) {
      restraints.forEach(search::constrain);
      floors.stream()
          .flatMap(floor -> floor.bodies().stream())
          .filter(Body::rigid)
          .forEach(body -> search.tieInPlane(body.joints().stream()));
      search
          .membranes()
          .forEach(joints -> search.tieInPlane(joints.stream().mapToInt(joint -> joint)));
      frame.elements().stream().filter(e -> !frame.isEdge(e)).forEach(search::constrain);
      Arrays.stream(loose)
          .flatMap(joint -> IntStream.range(6 * joint, 6 * joint + 6))
          .filter(search.constraints::isFree)
          .limit(MOST_REPORTED)
          .forEach(free -> search.report(free, problems));
    }
  }

  private void formBodies(List<Restraint> restraints) {
    restraints.stream()
        .filter(r -> IntStream.range(0, 6).allMatch(r::holds))
        .forEach(r -> bodies.join(r.joint(), ground));
    frame.shells().forEach(shell -> bodies.join(shell.joints()));
    frame.facets().stream().filter(Facet::bends).forEach(facet -> bodies.join(facet.joints()));
    frame
        .elements()
        .forEach(
            e ->
                e.nodes().stream()
                    .filter(node -> !frame.isOnShellSlab(node.joint()))
                    .forEach(node -> bodies.join(node.joint(), e.start())));
    for (Element element : frame.elements()) {
      if (!frame.isEdge(element)
          && carriesTorsion(element)
          && !element.member().fromRelease().any()
          && !element.member().toRelease().any()) {
        bodies.join(element.start(), element.end());
      }
    }
  }

  private static boolean carriesTorsion(Element element) {
    return element.rigidity().torsion() > 0
        && !element.member().fromRelease().torsion()
        && !element.member().toRelease().torsion();
  }

  private int bodyOf(int joint) {
    return bodies.find(joint);
  }

  private void constrain(Restraint restraint) {
    for (int axis = 0; axis < 3; axis++) {
      if (restraint.holds(axis)) {
        new Motion().shift(restraint.joint(), GLOBAL.get(axis)).forbid();
      }
      if (restraint.holds(3 + axis)) {
        new Motion().turn(restraint.joint(), GLOBAL.get(axis)).forbid();
      }
    }
  }

  /** The nodes of a membrane follow the frame, and have no motion of their own. */
  private boolean matters(int joint) {
    return joint < frame.memberJoints() || frame.isOnShellSlab(joint);
  }

  private Collection<List<Integer>> membranes() {
    DisjointSets sheets = new DisjointSets(ground);
    frame.facets().forEach(facet -> sheets.join(facet.joints()));
    return frame.facets().stream()
        .flatMap(facet -> facet.joints().stream().boxed())
        .distinct()
        .collect(Collectors.groupingBy(sheets::find))
        .values();
  }

  private void tieInPlane(IntStream all) {
    int[] joints =
        all.filter(joint -> joint < frame.memberJoints() || frame.isOnShellSlab(joint)).toArray();
    int first = joints.length == 0 ? -1 : joints[0];
    Arrays.stream(joints)
        .forEach(
            joint -> {
              Xyz arm = frame.joints().get(joint).minus(frame.joints().get(first));
              for (Xyz axis : GLOBAL.subList(0, 2)) {
                new Motion()
                    .shift(joint, axis)
                    .shift(first, axis.times(-1))
                    .turn(first, axis.cross(arm))
                    .forbid();
              }
              new Motion().turn(joint, Xyz.UP).turn(first, Xyz.UP.times(-1)).forbid();
            });
  }

  private void constrain(Element element) {
    if (bodyOf(element.start()) == bodyOf(element.end())) {
      return;
    }
    Axes axes = element.axes();
    apart(element, axes.one()).forbid();
    if (carriesTorsion(element)) {
      new Motion()
          .turn(element.end(), axes.one())
          .turn(element.start(), axes.one().times(-1))
          .forbid();
    }
    for (int joint : new int[] {element.start(), element.end()}) {
      Release release =
          joint == element.start() ? element.member().fromRelease() : element.member().toRelease();
      if (!release.m3()) {
        apart(element, axes.two().times(-1 / element.length())).turn(joint, axes.three()).forbid();
      }
      if (!release.m2()) {
        apart(element, axes.three().times(1 / element.length())).turn(joint, axes.two()).forbid();
      }
    }
  }

  private Motion apart(Element element, Xyz direction) {
    return new Motion().shift(element.end(), direction).shift(element.start(), direction.times(-1));
  }

  /** Names the lowest member that moves with a free unknown, since the fault lies there. */
  private void report(int free, Problems problems) {
    BitSet moves = new BitSet();
    for (int joint = 0; joint < ground; joint++) {
      for (Xyz axis : GLOBAL) {
        if (Math.abs(
                constraints
                    .inFreeUnknowns(new Motion().shift(joint, axis).terms)
                    .getOrDefault(free, 0.0))
            > 1e-6) {
          moves.set(joint);
        }
      }
    }
    List<Element> moving =
        frame.elements().stream().filter(e -> moves.get(e.start()) || moves.get(e.end())).toList();
    Optional<Element> touched =
        frame
            .members()
            .filter(e -> bodyOf(e.start()) == free / 6 || bodyOf(e.end()) == free / 6)
            .findFirst();
    if (moving.isEmpty() && touched.isEmpty()) {
      Stream.concat(
              frame.shells().stream()
                  .filter(shell -> bodyOf(shell.joints().get(0)) == free / 6)
                  .map(shell -> shell.cell().wall().origin()),
              frame.facets().stream()
                  .filter(facet -> bodyOf(facet.joints().get(0)) == free / 6)
                  .map(facet -> facet.plate().slab().origin()))
          .limit(1)
          .forEach(
              origin ->
                  problems.add(origin, "this wall or slab can move without straining anything"));
      return;
    }
    Element named = moving.isEmpty() ? touched.orElseThrow() : moving.get(0);
    String cause =
        moving.isEmpty()
            ? "a joint of " + named.describe() + " can turn freely"
            : named.describe()
                + (moving.size() > 1 ? ", with " + (moving.size() - 1) + " more," : "")
                + " can move without straining anything";
    problems.add(
        named.member().origin(),
        "the frame is a mechanism: " + cause + "; look at the releases and supports there");
  }

  /** A sum of joint displacements and rotations, in terms of the six motions of each body. */
  private final class Motion {
    private final Map<Integer, Double> terms = new HashMap<>();

    Motion shift(int joint, Xyz direction) {
      int root = bodyOf(joint);
      if (root != ground) {
        add(6 * root, direction);
        add(
            6 * root + 3,
            frame.joints().get(joint).minus(frame.joints().get(root)).cross(direction));
      }
      return this;
    }

    Motion turn(int joint, Xyz axis) {
      if (bodyOf(joint) != ground) {
        add(6 * bodyOf(joint) + 3, axis);
      }
      return this;
    }

    void forbid() {
      constraints.require(terms);
    }

    private void add(int first, Xyz coefficients) {
      for (int axis = 0; axis < 3; axis++) {
        terms.merge(first + axis, coefficients.dot(GLOBAL.get(axis)), Double::sum);
      }
    }
  }
}
