package id.kokoh.analysis;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import id.kokoh.model.Direction;
import id.kokoh.model.Xy;
import id.kokoh.model.Xyz;
import java.util.List;
import java.util.Optional;

/** The state of the structure under one set of loads: a static case, a mode, or a sum of them. */
public final class Response {
  /**
   * Six for each element's start, then the step in them at each node, those of each cut, and last
   * those of each facet.
   */
  private final double[] startForces;

  /** What the shells do to every joint; empty without shells. */
  private final double[] fromShells;

  private final double[] reactions;
  private final double[] turns;
  private final FloorVector displacements;
  private final FloorVector floorLoads;

  /** The loads along each element; empty but in a gravity case. */
  private final List<SpanForces> spans;

  private Response(
      double[] startForces,
      double[] fromShells,
      double[] reactions,
      double[] turns,
      FloorVector displacements,
      FloorVector floorLoads,
      List<SpanForces> spans) {
    this.startForces = startForces;
    this.fromShells = fromShells;
    this.reactions = reactions;
    this.turns = turns;
    this.displacements = displacements;
    this.floorLoads = floorLoads;
    this.spans = spans;
  }

  /** Turns a solver's end forces into section forces, and adds back what the spans' loads do. */
  static Response of(
      Structure structure, SolverOutput.Step step, FloorVector floorLoads, List<SpanForces> spans) {
    Frame frame = structure.frame();
    JointForces shells = new JointForces(frame.hasShells() ? frame.joints().size() : 0);
    frame.shells().forEach(shell -> shells.addFrom(shell, step.onShells));
    frame.facets().forEach(facet -> shells.addFrom(facet.joints(), step.onShells, facet.offset()));
    Response response =
        new Response(
            new double
                [step.endForces.length + 6 * (structure.cuts().size() + frame.facets().size())],
            shells.toArray().toArray(),
            step.reactions.length > 0
                ? step.reactions
                : new double[6 * structure.restraints().size()],
            step.turns,
            new FloorVector(structure.space(), step.floors),
            floorLoads,
            spans);
    frame.elements().forEach(element -> response.record(element, step.endForces));
    if (step.reactions.length == 0) {
      response.findReactions(structure);
    }
    JointForces room = new JointForces(structure.cuts().isEmpty() ? 0 : frame.joints().size());
    for (Cut cut : structure.cuts()) {
      cut.forces(frame, step.onShells, response, room)
          .write(response.startForces, cut.axis().index());
    }
    frame.facets().stream()
        .filter(Facet::bends)
        .forEach(
            facet ->
                FacetForces.of(facet, frame, step.onShells)
                    .write(response.startForces, response.placeOf(facet)));
    return response;
  }

  private int placeOf(Facet facet) {
    return startForces.length / 6 - 1 - facet.index();
  }

  /** A slab shell's mean forces per metre, as {@link FacetForces} has them. */
  public Forces forces(Facet facet) {
    return Forces.read(startForces, placeOf(facet));
  }

  private void record(Element element, double[] endForces) {
    for (Element.Piece piece : element.pieces()) {
      Element part = piece.element();
      Forces start = Forces.atStart(endForces, part.index()).fromPrincipal(part);
      if (!spans.isEmpty()) {
        start = start.plus(1, span(element).on(piece).fixedEnd(part));
      }
      (piece.from() == 0 ? start : start.plus(-1, forces(element, piece.from())))
          .write(startForces, part.index());
    }
  }

  private SpanForces span(Element element) {
    return element.index() < spans.size() ? spans.get(element.index()) : SpanForces.NONE;
  }

  /** Adds what the shells do to the joints, and returns the largest of those forces. */
  @CanIgnoreReturnValue
  double addShells(JointForces sum) {
    double largest = 0;
    for (int i = 0; i < fromShells.length; i++) {
      sum.add(i / 6, i % 6, fromShells[i]);
      largest = Math.max(largest, Math.abs(fromShells[i]));
    }
    return largest;
  }

  /** Adds what an element does to its joints and nodes. */
  void addElement(Element element, JointForces sum) {
    sum.addFrom(element, forces(element, 0), forces(element, element.length()));
    for (Element.Node node : element.nodes()) {
      sum.addAhead(node.joint(), element.axes(), Forces.read(startForces, node.slot()));
    }
  }

  /**
   * What the elements put on the supports. Recording it for every mode would slow the solver by a
   * tenth.
   */
  private void findReactions(Structure structure) {
    JointForces sum = new JointForces(structure.frame().joints().size());
    addShells(sum);
    structure.frame().onSupports().forEach(element -> addElement(element, sum));
    for (int i = 0; i < structure.restraints().size(); i++) {
      Restraint restraint = structure.restraints().get(i);
      for (int freedom = 0; freedom < 6; freedom++) {
        reactions[6 * i + freedom] =
            restraint.holds(freedom) ? -sum.get(restraint.joint(), freedom) : 0;
      }
      // In its own plane a floor, and not the elements, loads the springs on it.
      Optional<Body> body = structure.space().bodyAt(restraint.joint());
      if (body.isPresent()) {
        Xy at = structure.frame().joints().get(restraint.joint()).plan();
        reactions[6 * i] =
            -restraint.stiffness().get(0) * displacements.displacement(body.get(), at, Direction.X);
        reactions[6 * i + 1] =
            -restraint.stiffness().get(1) * displacements.displacement(body.get(), at, Direction.Y);
        reactions[6 * i + 5] =
            -restraint.stiffness().get(5) * displacements.at(body.get().freedom(Floor.TURN));
      }
    }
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
      checkArgument(part.spans.isEmpty(), "gravity cases are combined section by section");
      if (factors[i] != 0) {
        addTo(forces, factors[i], part.startForces);
        addTo(fromShells, factors[i], part.fromShells);
        addTo(reactions, factors[i], part.reactions);
        displacements = displacements.plus(factors[i], part.displacements);
        loads = loads.plus(factors[i], part.floorLoads);
      }
    }
    return new Response(
        forces, fromShells, reactions, new double[0], displacements, loads, List.of());
  }

  private static void addTo(double[] sum, double factor, double[] values) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * values[i];
    }
  }

  /** The forces at a station; a load concentrated exactly there has not yet acted. */
  public Forces forces(Element element, double station) {
    Forces forces = span(element).at(element, Forces.read(startForces, element.index()), station);
    for (int i = 0; i < element.nodes().size() && element.nodes().get(i).station() < station; i++) {
      Element.Node node = element.nodes().get(i);
      forces =
          forces.plus(1, Forces.read(startForces, node.slot()).carried(station - node.station()));
    }
    return forces;
  }

  /** A reaction in global axes, by the restraint's place in the structure's list. */
  public double reaction(int restraint, int freedom) {
    return reactions[6 * restraint + freedom];
  }

  public FloorVector displacements() {
    return displacements;
  }

  /** The loads on the floors; for a mode, its inertia forces. */
  public FloorVector floorLoads() {
    return floorLoads;
  }

  /** A joint's rotation. Only a static case has it, and no mode or sum. */
  public Xyz turn(int joint) {
    return new Xyz(turns[3 * joint], turns[3 * joint + 1], turns[3 * joint + 2]);
  }

  /** M3 integrated once or twice from an element's start to a station. */
  public double momentIntegral(Element element, int times, double x) {
    double sum =
        integral(element.index(), times, x)
            - element.axes().two().z() * span(element).force(times + 1, x);
    for (int i = 0; i < element.nodes().size() && element.nodes().get(i).station() < x; i++) {
      sum += integral(element.nodes().get(i).slot(), times, x - element.nodes().get(i).station());
    }
    return sum;
  }

  private double integral(int slot, int times, double x) {
    Forces start = Forces.read(startForces, slot);
    return times == 1
        ? start.m3() * x - start.v2() * x * x / 2
        : start.m3() * x * x / 2 - start.v2() * x * x * x / 6;
  }

  /** What the shells do to a joint, kN. */
  double upFromShells(int joint) {
    return fromShells[6 * joint + 2];
  }
}
