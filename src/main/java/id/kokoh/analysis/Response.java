package id.kokoh.analysis;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import id.kokoh.model.Direction;
import id.kokoh.model.Xyz;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The state of the structure under one set of loads: a static case, a mode, or a sum of them. */
public final class Response {
  private final double[] startForces;

  /** What the shells do to every joint; empty without walls. */
  private final double[] fromShells;

  private final double[] reactions;
  private final double[] turns;
  private final FloorVector displacements;
  private final FloorVector floorLoads;
  private final @Nullable SpanForces span;

  private Response(
      double[] startForces,
      double[] fromShells,
      double[] reactions,
      double[] turns,
      FloorVector displacements,
      FloorVector floorLoads,
      @Nullable SpanForces span) {
    this.startForces = startForces;
    this.fromShells = fromShells;
    this.reactions = reactions;
    this.turns = turns;
    this.displacements = displacements;
    this.floorLoads = floorLoads;
    this.span = span;
  }

  /** Turns a solver's end forces into section forces, and adds back what the spans' loads do. */
  static Response of(
      Structure structure,
      SolverOutput.Step step,
      FloorVector floorLoads,
      @Nullable SpanForces span) {
    double[] startForces = new double[step.endForces.length + 6 * structure.walls().cuts().size()];
    for (Element element : structure.frame().elements()) {
      Forces end = Forces.read(step.endForces, element.index());
      Forces start =
          new Forces(-end.p(), -end.v2(), -end.v3(), -end.t(), end.m2(), -end.m3())
              .fromPrincipal(element);
      (span == null ? start : start.plus(1, span.fixedEnd(element)))
          .write(startForces, element.index());
    }
    Frame frame = structure.frame();
    JointForces shells = new JointForces(frame.shells().isEmpty() ? 0 : frame.joints().size());
    frame.shells().forEach(shell -> shells.addFrom(shell, step.onShells));
    double[] fromShells = shells.toArray().toArray();
    FloorVector motion = new FloorVector(structure.floors(), step.floors);
    Response response =
        new Response(
            startForces,
            fromShells,
            step.reactions.length > 0
                ? step.reactions
                : reactions(structure, startForces, fromShells, motion),
            step.turns,
            motion,
            floorLoads,
            span);
    for (Cut cut : structure.walls().cuts()) {
      cut.forces(frame, step.onShells, response, shells).write(startForces, cut.axis().index());
    }
    return response;
  }

  /** Adds what the shells do to the joints, and returns the largest of those forces. */
  @CanIgnoreReturnValue
  double addShells(JointForces sum) {
    return add(fromShells, sum);
  }

  @CanIgnoreReturnValue
  private static double add(double[] fromShells, JointForces sum) {
    double largest = 0;
    for (int i = 0; i < fromShells.length; i++) {
      sum.add(i / 6, i % 6, fromShells[i]);
      largest = Math.max(largest, Math.abs(fromShells[i]));
    }
    return largest;
  }

  /**
   * What the elements put on the supports. Recording it for every mode would slow the solver by a
   * tenth.
   */
  private static double[] reactions(
      Structure structure, double[] startForces, double[] fromShells, FloorVector motion) {
    double[] reactions = new double[6 * structure.restraints().size()];
    JointForces sum = new JointForces(structure.frame().joints().size());
    add(fromShells, sum);
    structure.restraints().stream()
        .flatMap(restraint -> structure.frame().at(restraint.joint()).stream())
        .mapToInt(Element::index)
        .distinct()
        .forEach(
            index -> {
              Element element = structure.frame().elements().get(index);
              Forces start = Forces.read(startForces, index);
              sum.addFrom(element, start, start.carried(element.length()));
            });
    Arrays.setAll(
        reactions,
        i ->
            structure.restraints().get(i / 6).holds(i % 6)
                ? -sum.get(structure.restraints().get(i / 6).joint(), i % 6)
                : 0);
    // In its own plane a floor, and not the elements, loads the springs on it.
    for (int i = 0; i < structure.restraints().size(); i++) {
      Restraint restraint = structure.restraints().get(i);
      Xyz at = structure.frame().joints().get(restraint.joint());
      int level = structure.building().levels().at(at.z()).orElse(0);
      if (level > 0 && !restraint.fixesPlan()) {
        Floor floor = structure.floors().get(level - 1);
        reactions[6 * i] =
            -restraint.stiffness().get(0) * motion.displacement(floor, at.plan(), Direction.X);
        reactions[6 * i + 1] =
            -restraint.stiffness().get(1) * motion.displacement(floor, at.plan(), Direction.Y);
        reactions[6 * i + 5] = -restraint.stiffness().get(5) * motion.get(floor, Floor.TURN);
      }
    }
    return reactions;
  }

  /** A sum of responses to floor loads. */
  static Response sum(List<Response> parts, double[] factors) {
    Response first = parts.get(0);
    double[] forces = new double[first.startForces.length];
    double[] fromShells = new double[first.fromShells.length];
    double[] reactions = new double[first.reactions.length];
    FloorVector displacements = first.displacements.times(0);
    FloorVector loads = displacements;
    for (int i = 0; i < parts.size(); i++) {
      Response part = parts.get(i);
      checkArgument(part.span == null, "gravity cases are combined section by section");
      if (factors[i] != 0) {
        addTo(forces, factors[i], part.startForces);
        addTo(fromShells, factors[i], part.fromShells);
        addTo(reactions, factors[i], part.reactions);
        displacements = displacements.plus(factors[i], part.displacements);
        loads = loads.plus(factors[i], part.floorLoads);
      }
    }
    return new Response(forces, fromShells, reactions, new double[0], displacements, loads, null);
  }

  private static void addTo(double[] sum, double factor, double[] values) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * values[i];
    }
  }

  /** The forces at a station; a load concentrated exactly there has not yet acted. */
  public Forces forces(Element element, double station) {
    Forces start = Forces.read(startForces, element.index());
    return span == null || element.index() >= span.forces().size()
        ? start.carried(station)
        : span.at(element, start, station);
  }

  /** One of the six section forces at an element's start, in the order of {@link Forces}. */
  double startForce(Element element, int component) {
    return startForces[6 * element.index() + component];
  }

  /** A reaction in global axes, by the restraint's place in the structure's list. */
  public double reaction(int restraint, int freedom) {
    return reactions[6 * restraint + freedom];
  }

  public FloorVector displacements() {
    return displacements;
  }

  /** The loads at the floors' centres of mass; for a mode, its inertia forces. */
  public FloorVector floorLoads() {
    return floorLoads;
  }

  /** A joint's rotation. Only a static case has it, and no mode or sum. */
  public Xyz turn(int joint) {
    return new Xyz(turns[3 * joint], turns[3 * joint + 1], turns[3 * joint + 2]);
  }

  /** M3 integrated once or twice from an element's start to a station. */
  public double momentIntegral(Element element, int times, double x) {
    Forces start = Forces.read(startForces, element.index());
    double ends =
        times == 1
            ? start.m3() * x - start.v2() * x * x / 2
            : start.m3() * x * x / 2 - start.v2() * x * x * x / 6;
    return ends - (span == null ? 0 : element.axes().two().z() * span.force(element, times + 1, x));
  }
}
