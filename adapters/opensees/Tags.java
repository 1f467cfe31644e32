package id.kokoh.adapters.opensees;

import id.kokoh.analysis.Body;
import id.kokoh.analysis.Element;
import id.kokoh.analysis.Facet;
import id.kokoh.analysis.Restraint;
import id.kokoh.analysis.Structure;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The numbers by which OpenSees knows the parts of a structure. */
record Tags(Structure structure, int pieces) {
  Tags(Structure structure) {
    this(structure, structure.frame().pieceCount());
  }

  int joint(int joint) {
    return joint + 1;
  }

  int element(Element element) {
    return element.index() + 1;
  }

  int body(Body body) {
    return body.rigid()
        ? structure.frame().joints().size() + body.index() + 1
        : joint(body.joints().get(0));
  }

  /** The fixed node behind the springs of a restraint, by the restraint's place in the list. */
  int ground(int restraint) {
    return structure.frame().joints().size() + structure.bodies().size() + restraint + 1;
  }

  int spring(int restraint) {
    return pieces + restraint + 1;
  }

  /** The node at the head of a sway link; the one at its foot is the next. */
  int linkHead(int link) {
    return ground(structure.restraints().size()) + 2 * link;
  }

  int link(int link) {
    return spring(structure.restraints().size()) + link;
  }

  /**
   * A node whose reactions are recorded, the restraint to which they belong, and the freedoms that
   * it holds. In any other, OpenSees records the force of a rigid floor.
   */
  record Reacting(int node, int restraint, IntPredicate holds) {}

  List<Reacting> reacting() {
    List<Reacting> nodes = new ArrayList<>();
    for (int i = 0; i < structure.restraints().size(); i++) {
      Restraint restraint = structure.restraints().get(i);
      nodes.add(new Reacting(joint(restraint.joint()), i, restraint::isFixed));
      if (IntStream.range(0, 6).anyMatch(restraint::isSprung)) {
        nodes.add(new Reacting(ground(i), i, restraint::isSprung));
      }
    }
    return nodes;
  }

  /** Shells come after every spring and sway link. */
  int shell(int index) {
    return link(structure.swayLinks().size()) + index;
  }

  int facet(Facet facet) {
    return shell(structure.frame().shells().size() + facet.index());
  }
}
