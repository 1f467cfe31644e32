package id.kokoh.analysis;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The state of the structure under one set of loads: a static case, a mode, or a sum of them. */
public final class Response {
  private final double[] startForces;
  private final double[] reactions;
  private final FloorVector displacements;
  private final FloorVector floorLoads;
  private final @Nullable SpanForces span;

  private Response(
      double[] startForces,
      double[] reactions,
      FloorVector displacements,
      FloorVector floorLoads,
      @Nullable SpanForces span) {
    this.startForces = startForces;
    this.reactions = reactions;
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
    double[] startForces = new double[step.endForces.length];
    for (Element element : structure.frame().elements()) {
      Forces end = Forces.read(step.endForces, element.index());
      Forces start =
          new Forces(-end.p(), -end.v2(), -end.v3(), -end.t(), end.m2(), -end.m3())
              .fromPrincipal(element);
      (span == null ? start : start.plus(1, span.fixedEnd(element)))
          .write(startForces, element.index());
    }
    return new Response(
        startForces,
        step.reactions,
        new FloorVector(structure.floors(), step.floors),
        floorLoads,
        span);
  }

  /** A sum of responses to floor loads. */
  static Response sum(List<Response> parts, double[] factors) {
    Response first = parts.get(0);
    double[] forces = new double[first.startForces.length];
    double[] reactions = new double[first.reactions.length];
    FloorVector displacements = first.displacements.times(0);
    FloorVector loads = displacements;
    for (int i = 0; i < parts.size(); i++) {
      Response part = parts.get(i);
      checkArgument(part.span == null, "gravity cases are combined section by section");
      if (factors[i] != 0) {
        addTo(forces, factors[i], part.startForces);
        addTo(reactions, factors[i], part.reactions);
        displacements = displacements.plus(factors[i], part.displacements);
        loads = loads.plus(factors[i], part.floorLoads);
      }
    }
    return new Response(forces, reactions, displacements, loads, null);
  }

  private static void addTo(double[] sum, double factor, double[] values) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * values[i];
    }
  }

  /** The forces at a station; a load concentrated exactly there has not yet acted. */
  public Forces forces(Element element, double station) {
    Forces start = Forces.read(startForces, element.index());
    return span == null ? start.carried(station) : span.at(element, start, station);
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
}
