package id.kokoh.analysis;

import id.kokoh.model.Loads;
import id.kokoh.model.Physics;
import id.kokoh.model.Xyz;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The loads of every gravity case, once they have been brought to elements and joints. */
public final class GravityLoads {
  /** A shape for a unit of load, and how much of each case acts in that shape. */
  private record Applied(Ramp shape, Loads loads) {}

  private record AtJoint(int joint, double down, Xyz moment, Loads loads) {}

  private final List<List<Applied>> forces;
  private final List<List<Applied>> torques;
  private final List<AtJoint> atJoints = new ArrayList<>();
  private final Map<String, SpanForces> byCase = new ConcurrentHashMap<>();

  GravityLoads(int elements) {
    forces = Stream.<List<Applied>>generate(ArrayList::new).limit(elements).toList();
    torques = Stream.<List<Applied>>generate(ArrayList::new).limit(elements).toList();
  }

  /** A downward load. One that is concentrated at an end goes to the joint there. */
  void addForce(Element element, Ramp shape, Loads loads) {
    OptionalInt joint = jointUnder(element, shape);
    if (joint.isPresent()) {
      atJoints.add(new AtJoint(joint.getAsInt(), shape.startValue(), new Xyz(0, 0, 0), loads));
    } else {
      forces.get(element.index()).add(new Applied(shape, loads));
    }
  }

  void addAtJoint(int joint, Loads loads) {
    atJoints.add(new AtJoint(joint, 1, new Xyz(0, 0, 0), loads));
  }

  /** A moment about the element's own axis. */
  void addTorque(Element element, Ramp shape, Loads loads) {
    OptionalInt joint = jointUnder(element, shape);
    if (joint.isPresent()) {
      atJoints.add(
          new AtJoint(joint.getAsInt(), 0, element.axes().one().times(shape.startValue()), loads));
    } else {
      torques.get(element.index()).add(new Applied(shape, loads));
    }
  }

  /** A moment at a station, shared between the element's joints by the lever rule. */
  void addMoment(Element element, double station, Xyz moment, Loads loads) {
    double toEnd = station / element.length();
    atJoints.add(new AtJoint(element.start(), 0, moment.times(1 - toEnd), loads));
    atJoints.add(new AtJoint(element.end(), 0, moment.times(toEnd), loads));
  }

  private static OptionalInt jointUnder(Element element, Ramp shape) {
    if (shape.isPoint() && shape.from() <= Physics.TOLERANCE) {
      return OptionalInt.of(element.start());
    }
    return shape.isPoint() && shape.from() >= element.length() - Physics.TOLERANCE
        ? OptionalInt.of(element.end())
        : OptionalInt.empty();
  }

  /** The loads of one case along every element, downward. */
  private List<List<Ramp>> forces(String loadCase) {
    return scaled(forces, loadCase);
  }

  private List<List<Ramp>> torques(String loadCase) {
    return scaled(torques, loadCase);
  }

  private static List<List<Ramp>> scaled(List<List<Applied>> byElement, String loadCase) {
    List<List<Ramp>> all = new ArrayList<>(byElement.size());
    for (List<Applied> applied : byElement) {
      List<Ramp> ramps = new ArrayList<>();
      for (Applied load : applied) {
        double size = load.loads.of(loadCase);
        if (size != 0) {
          load.shape.times(size).addTo(ramps);
        }
      }
      all.add(ramps);
    }
    return all;
  }

  /** The loads along the elements in one case. */
  SpanForces in(String loadCase) {
    return byCase.computeIfAbsent(loadCase, name -> new SpanForces(forces(name), torques(name)));
  }

  /** All the downward load of a case along an element, kN. */
  public double total(Element element, String loadCase) {
    return in(loadCase).force(element, 0, element.length());
  }

  /** Whether any slab is a cantilever. */
  public boolean hasOverhangs() {
    return torques.stream().anyMatch(list -> !list.isEmpty());
  }

  /** The stations of an element at which a load is concentrated. */
  public DoubleStream pointStations(Element element) {
    return forces.get(element.index()).stream()
        .map(Applied::shape)
        .filter(Ramp::isPoint)
        .mapToDouble(Ramp::from);
  }

  /** What acts on the joints themselves. */
  JointForces onJoints(String loadCase, int joints) {
    JointForces sum = new JointForces(joints);
    for (AtJoint load : atJoints) {
      double size = load.loads.of(loadCase);
      sum.add(load.joint, Xyz.UP.times(-load.down * size), load.moment.times(size));
    }
    return sum;
  }
}
