package id.kokoh.sni2847;

import com.google.common.collect.Iterables;
import id.kokoh.analysis.Element;
import id.kokoh.model.MemberKind;
import id.kokoh.model.Xy;
import id.kokoh.model.Xyz;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The beams that are fixed to a column at one joint, seen in one of the column's planes. */
record BeamsAtJoint(ReinforcedFrame model, int joint, Xyz direction, List<Arrival> arrivals) {
  /** A beam that leaves the joint less than this towards the plane takes no part in it. */
  private static final double ACROSS = 0.05;

  /** A beam, and the cosine between the way it leaves the joint and the plane's direction. */
  record Arrival(Element beam, double cosine, boolean swayBendsIt) {
    /** Whether it meets the column's face on a side, rather than one of the other plane's. */
    boolean meets(int side) {
      return side * cosine > 0.7;
    }

    /** Within 30°: a beam that meets a corner confines neither face. */
    boolean faces(int side) {
      return side * cosine > 0.866;
    }

    boolean isSkew() {
      return Math.abs(cosine) < Math.sqrt(1 - ACROSS * ACROSS);
    }
  }

  static BeamsAtJoint of(ReinforcedFrame model, int joint, Xyz direction) {
    List<Arrival> arrivals = new ArrayList<>();
    for (Element beam : model.frame.at(joint)) {
      boolean leaves = beam.start() == joint;
      if (beam.kind() == MemberKind.BEAM
          && !(leaves ? beam.member().fromRelease() : beam.member().toRelease()).m3()) {
        double cosine =
            (leaves ? 1 : -1) * beam.axes().one().plan().unit().dot(direction.plan().unit());
        if (Math.abs(cosine) > ACROSS) {
          arrivals.add(new Arrival(beam, cosine, !model.spanOf(beam).isCantilever()));
        }
      }
    }
    return new BeamsAtJoint(model, joint, direction, arrivals);
  }

  /** Those that sway makes yield: all but cantilevers. */
  Stream<Arrival> framed() {
    return arrivals.stream().filter(Arrival::swayBendsIt);
  }

  /** The same joint seen along each skew beam, where that beam counts in full. */
  Stream<BeamsAtJoint> alongSkewBeams() {
    return framed().filter(Arrival::isSkew).map(arrival -> of(model, joint, level(arrival.beam)));
  }

  static Xyz level(Element beam) {
    Xy along = beam.axes().one().plan().unit();
    return new Xyz(along.x(), along.y(), 0);
  }

  boolean hasFramed() {
    return Iterables.any(arrivals, Arrival::swayBendsIt);
  }

  boolean allHaveBars() {
    for (Arrival arrival : arrivals) {
      if (arrival.swayBendsIt && model.beam(arrival.beam, true).isEmpty()) {
        return false;
      }
    }
    return true;
  }

  /** A sum over the beams as the frame sways one way: those on one side hog, and the others sag. */
  double sum(int sense, ToDoubleFunction<BeamStrength.Face> value) {
    double sum = 0;
    for (Arrival arrival : arrivals) {
      if (arrival.swayBendsIt) {
        sum +=
            Math.abs(arrival.cosine)
                * value.applyAsDouble(
                    model.beam(arrival.beam, true).orElseThrow().face(sense * arrival.cosine > 0));
      }
    }
    return sum;
  }

  /**
   * The share of the beams' moments that a column takes, by the stiffness of those at the joint.
   */
  double shareOf(Element column) {
    ToDoubleFunction<Element> stiffness =
        e -> {
          Xy along = e.axes().inSection(direction);
          return e.rigidity().modulus()
              * (Plane.H.inertia(e.section().shape()) * along.y() * along.y()
                  + Plane.B.inertia(e.section().shape()) * along.x() * along.x())
              / e.length();
        };
    return stiffness.applyAsDouble(column)
        / model.frame.at(joint).stream()
            .filter(e -> e.kind() == MemberKind.COLUMN)
            .mapToDouble(stiffness)
            .sum();
  }
}
