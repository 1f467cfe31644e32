package id.kokoh.analysis;

import com.google.common.primitives.ImmutableDoubleArray;
import com.google.common.primitives.ImmutableIntArray;
import id.kokoh.model.Xyz;
import java.util.Arrays;

/** Three forces and three moments for every joint, in global axes. */
final class JointForces {
  private final double[] values;

  JointForces(int joints) {
    values = new double[6 * joints];
  }

  double get(int joint, int freedom) {
    return values[6 * joint + freedom];
  }

  void add(int joint, int freedom, double value) {
    values[6 * joint + freedom] += value;
  }

  void add(int joint, Xyz force, Xyz moment) {
    add(joint, 0, force.x());
    add(joint, 1, force.y());
    add(joint, 2, force.z());
    add(joint, 3, moment.x());
    add(joint, 4, moment.y());
    add(joint, 5, moment.z());
  }

  /** Adds what an element does to its two joints, given its section forces at both ends. */
  void addFrom(Element element, Forces start, Forces end) {
    addAhead(element.start(), element.axes(), start);
    addAhead(element.end(), element.axes(), end.times(-1));
  }

  /** Adds what the part of an element beyond a joint does to it. */
  void addAhead(int joint, Axes axes, Forces forces) {
    add(
        joint,
        axes.toGlobal(forces.p(), forces.v2(), forces.v3()),
        axes.toGlobal(forces.t(), -forces.m2(), forces.m3()));
  }

  /** Adds what a shell does to its joints, given what all the joints exert on all the shells. */
  void addFrom(Shell shell, double[] onShells) {
    addFrom(shell.joints(), onShells, Shell.FORCES * shell.index());
  }

  void addFrom(ImmutableIntArray joints, double[] onShells, int offset) {
    for (int i = 0; i < 6 * joints.length(); i++) {
      add(joints.get(i / 6), i % 6, -onShells[offset + i]);
    }
  }

  void clear(int joint) {
    Arrays.fill(values, 6 * joint, 6 * joint + 6, 0);
  }

  Xyz force(int joint) {
    return new Xyz(get(joint, 0), get(joint, 1), get(joint, 2));
  }

  Xyz moment(int joint) {
    return new Xyz(get(joint, 3), get(joint, 4), get(joint, 5));
  }

  ImmutableDoubleArray toArray() {
    return ImmutableDoubleArray.copyOf(values);
  }
}
