package id.kokoh.analysis;

import id.kokoh.model.Xyz;
import java.util.List;
import java.util.Set;

/**
 * A section through walls or round a joint, whose forces are summed from the nodal forces on one
 * side of it.
 *
 * @param axis stands for it wherever an element's forces are asked for, at station 0; it starts at
 *     the section's centroid, and its axis 1 is normal to the section
 * @param ahead whether the shells lie on the side that axis 1 points to
 * @param members those that lie in the wall and end at the section, on the same side
 */
public record Cut(
    Element axis, boolean ahead, List<Shell> shells, List<Element> members, Set<Integer> joints) {

  /** Takes what the joints exert on each shell, in global axes, and room to sum in. */
  Forces forces(Frame frame, double[] onShells, Response response, JointForces onJoints) {
    joints.forEach(onJoints::clear);
    shells.forEach(shell -> onJoints.addFrom(shell, onShells));
    members.forEach(e -> response.addElement(e, onJoints));
    Xyz force = new Xyz(0, 0, 0);
    Xyz moment = force;
    for (int joint : joints) {
      Xyz own = onJoints.force(joint);
      force = force.plus(own);
      moment =
          moment
              .plus(onJoints.moment(joint))
              .plus(frame.joints().get(joint).minus(axis.member().from()).cross(own));
    }
    Axes axes = axis.axes();
    return new Forces(
            force.dot(axes.one()),
            force.dot(axes.two()),
            force.dot(axes.three()),
            moment.dot(axes.one()),
            -moment.dot(axes.two()),
            moment.dot(axes.three()))
        .times(ahead ? 1 : -1);
  }
}
