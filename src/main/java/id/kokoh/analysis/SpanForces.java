package id.kokoh.analysis;

import java.util.List;

/** What the loads along an element do to it, in one gravity case. */
record SpanForces(List<List<Ramp>> forces, List<List<Ramp>> torques) {
  /** The repeated integral of the downward load on an element, as {@link Ramp#integral} has it. */
  double force(Element element, int n, double x) {
    return sum(forces.get(element.index()), n, x);
  }

  double torque(Element element, int n, double x) {
    return sum(torques.get(element.index()), n, x);
  }

  private static double sum(List<Ramp> ramps, int n, double x) {
    double sum = 0;
    for (int i = 0; i < ramps.size(); i++) {
      sum += ramps.get(i).integral(n, x);
    }
    return sum;
  }

  /** The forces at the start of an element whose joints are held. */
  Forces fixedEnd(Element element) {
    double length = element.length();
    double leverage = force(element, 1, length);
    Axes axes = element.principalAxes();
    Bending.FixedEnd about3 = bend(Bending.about3(element), element, -axes.two().z());
    Bending.FixedEnd about2 = bend(Bending.about2(element), element, -axes.three().z());
    return new Forces(
            -axes.one().z() * leverage / length,
            about3.shear(),
            about2.shear(),
            heldTorque(element),
            about2.moment(),
            about3.moment())
        .fromPrincipal(element);
  }

  private Bending.FixedEnd bend(Bending plane, Element element, double share) {
    return share == 0
        ? new Bending.FixedEnd(0, 0)
        : plane.fixedEnd((n, x) -> share * force(element, n, x));
  }

  private double heldTorque(Element element) {
    if (element.member().fromRelease().torsion()) {
      return 0;
    }
    return element.member().toRelease().torsion()
        ? torque(element, 0, element.length())
        : torque(element, 1, element.length()) / element.length();
  }

  /** The forces at a station, from those at the start and the load before the station. */
  Forces at(Element element, Forces start, double station) {
    Axes axes = element.axes();
    double force = force(element, 0, station);
    double moment = force(element, 1, station);
    return start
        .carried(station)
        .plus(
            1,
            new Forces(
                axes.one().z() * force,
                axes.two().z() * force,
                axes.three().z() * force,
                -torque(element, 0, station),
                -axes.three().z() * moment,
                -axes.two().z() * moment));
  }
}
