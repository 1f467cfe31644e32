package id.kokoh.analysis;

import java.util.List;
import java.util.function.UnaryOperator;

/** What the loads along one element do to it, in one gravity case. */
record SpanForces(List<Ramp> forces, List<Ramp> torques) {
  static final SpanForces NONE = new SpanForces(List.of(), List.of());

  /** The repeated integral of the downward load, as {@link Ramp#integral} has it. */
  double force(int n, double x) {
    return sum(forces, n, x);
  }

  private static double sum(List<Ramp> ramps, int n, double x) {
    double sum = 0;
    for (int i = 0; i < ramps.size(); i++) {
      sum += ramps.get(i).integral(n, x);
    }
    return sum;
  }

  /** Those on a piece of the element, from that piece's start. */
  SpanForces on(Element.Piece piece) {
    UnaryOperator<List<Ramp>> cut =
        ramps ->
            ramps.stream()
                .flatMap(ramp -> ramp.between(piece.from(), piece.to()).stream())
                .toList();
    return piece.isWhole() ? this : new SpanForces(cut.apply(forces), cut.apply(torques));
  }

  /** The forces at the start of an element whose joints are held. */
  Forces fixedEnd(Element element) {
    double length = element.length();
    Axes axes = element.principalAxes();
    Bending.FixedEnd about3 = bend(Bending.about3(element), -axes.two().z());
    Bending.FixedEnd about2 = bend(Bending.about2(element), -axes.three().z());
    return new Forces(
            -axes.one().z() * force(1, length) / length,
            about3.shear(),
            about2.shear(),
            heldTorque(element),
            about2.moment(),
            about3.moment())
        .fromPrincipal(element);
  }

  private Bending.FixedEnd bend(Bending plane, double share) {
    return share == 0 ? new Bending.FixedEnd(0, 0) : plane.fixedEnd((n, x) -> share * force(n, x));
  }

  private double heldTorque(Element element) {
    if (element.member().fromRelease().torsion()) {
      return 0;
    }
    return element.member().toRelease().torsion()
        ? sum(torques, 0, element.length())
        : sum(torques, 1, element.length()) / element.length();
  }

  /** The forces at a station, from those at the start and the load before the station. */
  Forces at(Element element, Forces start, double station) {
    if (forces.isEmpty() && torques.isEmpty()) {
      return start.carried(station);
    }
    Axes axes = element.axes();
    double force = force(0, station);
    double moment = force(1, station);
    return start
        .carried(station)
        .plus(
            1,
            new Forces(
                axes.one().z() * force,
                axes.two().z() * force,
                axes.three().z() * force,
                -sum(torques, 0, station),
                -axes.three().z() * moment,
                -axes.two().z() * moment));
  }
}
