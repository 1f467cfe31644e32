package id.kokoh.analysis;

import com.google.common.primitives.ImmutableDoubleArray;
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
    Axes axes = element.axes();
    add(
        element.start(),
        axes.toGlobal(start.p(), start.v2(), start.v3()),
        axes.toGlobal(start.t(), -start.m2(), start.m3()));
    add(
        element.end(),
        axes.toGlobal(-end.p(), -end.v2(), -end.v3()),
        axes.toGlobal(-end.t(), end.m2(), -end.m3()));
  }

  /** Adds what a shell does to its joints, given what all the joints exert on all the shells. */
  void addFrom(Shell shell, double[] onShells) {
    for (int i = 0; i < Shell.FORCES; i++) {
      add(shell.joints().get(i / 6), i % 6, -onShells[Shell.FORCES * shell.index() + i]);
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
