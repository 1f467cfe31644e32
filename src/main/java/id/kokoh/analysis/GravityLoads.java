package id.kokoh.analysis;

import id.kokoh.model.Loads;
import id.kokoh.model.Physics;
import id.kokoh.model.Xyz;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The loads of every gravity case, once they have been brought to elements and joints. */
public final class GravityLoads {
  /** A shape for a unit of load, and how much of each case acts in that shape. */
  private record Applied(Ramp shape, Loads loads) {}

  private record AtJoint(int joint, double down, Xyz moment, Loads loads) {}

  private final List<List<Applied>> forces;
  private final List<List<Applied>> torques;
  private final List<AtJoint> atJoints = new ArrayList<>();
  private final Map<String, List<SpanForces>> byCase = new ConcurrentHashMap<>();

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

  void addAtJoint(int joint, double size, Loads loads) {
    atJoints.add(new AtJoint(joint, size, new Xyz(0, 0, 0), loads));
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

  /** Along each element, whatever part of each load {@code counted} picks. */
  List<SpanForces> along(ToDoubleFunction<Loads> counted) {
    return IntStream.range(0, forces.size())
        .mapToObj(
            i -> new SpanForces(scaled(forces.get(i), counted), scaled(torques.get(i), counted)))
        .toList();
  }

  private static List<Ramp> scaled(List<Applied> applied, ToDoubleFunction<Loads> counted) {
    List<Ramp> ramps = new ArrayList<>();
    for (Applied load : applied) {
      double size = counted.applyAsDouble(load.loads);
      if (size != 0) {
        load.shape.times(size).addTo(ramps);
      }
    }
    return ramps;
  }

  /** The loads along the elements in one case. */
  List<SpanForces> in(String loadCase) {
    return byCase.computeIfAbsent(loadCase, name -> along(loads -> loads.of(name)));
  }

  /** All the downward load of a case along an element, kN. */
  public double total(Element element, String loadCase) {
    return in(loadCase).get(element.index()).force(0, element.length());
  }

  /** Whether any slab is a cantilever. */
  public boolean hasOverhangs() {
    return torques.stream().anyMatch(list -> !list.isEmpty());
  }

  /** The stations of an element at which a load is concentrated, or a slab holds it. */
  public DoubleStream pointStations(Element element) {
    return DoubleStream.concat(
        forces.get(element.index()).stream()
            .map(Applied::shape)
            .filter(Ramp::isPoint)
            .mapToDouble(Ramp::from),
        element.nodes().stream().mapToDouble(Element.Node::station));
  }

  /** What acts on the joints themselves. */
  JointForces onJoints(ToDoubleFunction<Loads> counted, int joints) {
    JointForces sum = new JointForces(joints);
    for (AtJoint load : atJoints) {
      double size = counted.applyAsDouble(load.loads);
      sum.add(load.joint, Xyz.UP.times(-load.down * size), load.moment.times(size));
    }
    return sum;
  }
}
