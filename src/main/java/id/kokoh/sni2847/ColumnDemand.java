package id.kokoh.sni2847;

import id.kokoh.analysis.Element;
import id.kokoh.analysis.Forces;
import id.kokoh.model.Combination;
import id.kokoh.model.Loads;
import id.kokoh.model.Phrase;
import id.kokoh.model.Shape;
import id.kokoh.sni1726.AtSection;
import id.kokoh.sni1726.DesignForces;
import id.kokoh.sni2847.Interaction.Point;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * What the combinations ask of one column, in N and mm. None of it depends on the column's bars.
 */
public final class ColumnDemand {
  /** Where its moments are magnified most. */
  record Magnification(String combination, double total, Supplier<Phrase> working) {}

  /** The forces of one combination at the faces at the foot and the head, in kN and m. */
  record Ends(
      String combination,
      boolean seismic,
      DesignForces.Range foot,
      DesignForces.Range head,
      double length) {
    double leastAxial() {
      return -1e3 * Math.max(foot.most().p(), head.most().p());
    }

    double mostAxial() {
      return -1e3 * Math.min(foot.least().p(), head.least().p());
    }

    /** The larger size of a force at either end. */
    double peak(ToDoubleFunction<Forces> force) {
      return Math.max(foot.peak(force), head.peak(force));
    }
  }

  final Element column;
  final MemberLoads loads;
  final List<Ends> ends = new ArrayList<>();
  final double leastSeismic;
  final double mostSeismic;
  final double mostGravity;
  private final List<Point> points = new ArrayList<>();
  private final ReinforcedFrame model;
  private final DoubleFunction<AtSection> forces;
  private final AtSection foot;
  private final AtSection head;
  private Magnification magnification = new Magnification("", 1, () -> Phrase.of("δ = δs = 1"));

  ColumnDemand(Element column, ReinforcedFrame model, MemberLoads loads) {
    this.column = column;
    this.loads = loads;
    this.model = model;
    forces = loads.forces().along(column);
    foot = forces.apply(column.startFace());
    head = forces.apply(column.length() - column.endFace());
    // Its own weight bends a leaning column between its ends.
    Optional<AtSection> middle =
        column.axes().one().z() < 0.9999
            ? Optional.of(forces.apply(column.length() / 2))
            : Optional.empty();
    double gravity = 0;
    for (MemberLoads.Factored factored : loads.of(column)) {
      Ends both = under(factored.combination(), factored.factors());
      ends.add(both);
      points.addAll(Interaction.corners(both.combination, both.foot));
      points.addAll(Interaction.corners(both.combination, both.head));
      if (middle.isPresent()) {
        points.addAll(
            Interaction.corners(both.combination, middle.get().under(factored.factors())));
      }
      magnify(factored, both, middle.isPresent());
      gravity = Math.max(gravity, both.seismic ? -1e3 * foot.gravity(factored.factors()).p() : 0);
    }
    mostGravity = gravity;
    leastSeismic =
        ends.stream().filter(Ends::seismic).mapToDouble(Ends::leastAxial).min().orElseThrow();
    mostSeismic =
        ends.stream().filter(Ends::seismic).mapToDouble(Ends::mostAxial).max().orElseThrow();
  }

  Ends under(Combination combination) {
    return under(combination, loads.forces().factors(combination));
  }

  private Ends under(Combination combination, AtSection.Factors factors) {
    return new Ends(
        combination.name(),
        combination.isSeismic(),
        foot.under(factors),
        head.under(factors),
        column.length() - column.startFace() - column.endFace());
  }

  Lift lift(Plane plane) {
    return model.lift(column, plane);
  }

  Magnification magnification() {
    return magnification;
  }

  public double mostAxial() {
    return ends.stream().mapToDouble(Ends::mostAxial).max().orElseThrow();
  }

  /** Every set of forces that the section must resist, with every sign. */
  public List<Point> points() {
    return Collections.unmodifiableList(points);
  }

  /** Adds the larger end moments, magnified, at the combination's greatest compression. */
  private void magnify(MemberLoads.Factored factored, Ends both, boolean loadedBetweenEnds) {
    Shape shape = column.section().shape();
    double axial = both.mostAxial();
    double[] moments = new double[2];
    double[] least = new double[2];
    boolean slender = false;
    for (Plane plane : Plane.BOTH) {
      int i = plane == Plane.H ? 0 : 1;
      Lift lift = lift(plane);
      double length = 1000 * lift.unbraced();
      double slenderness = length / Math.sqrt(plane.inertia(shape) / shape.properties().area());
      double larger = 1e6 * both.peak(plane::moment);
      double m = loadedBetweenEnds || !lift.isOneElement() ? 1 : curvature(plane, both);
      double delta = 1;
      if (axial > 0 && Slenderness.matters(slenderness, m)) {
        slender = true;
        double sustained =
            Math.max(
                0,
                Math.min(
                    1,
                    -1e3
                        * factored.combination().factor(Loads.DEAD)
                        * foot.in(Loads.DEAD).p()
                        / axial));
        double critical =
            Slenderness.critical(
                column.section().concrete().modulus(), plane.inertia(shape), sustained, length);
        delta = Slenderness.magnifier(m, axial, critical);
        // A column that buckles fails its slenderness; the cap only keeps its moments finite.
        least[i] = Math.min(10, delta) * Slenderness.leastMoment(axial, plane.size(shape));
        double own = delta;
        record(
            factored,
            own,
            () ->
                Phrase.of(
                    "lu/r = {}; M1/M2 = {}; βdns = {}; Pc = π² 0.4 Ec Ig / ((1 + βdns) lu²) = {}"
                        + " kN\n"
                        + "δ = Cm / (1 − Pu/0.75Pc) = {} / (1 − {} / (0.75 × {})) → {}",
                    slenderness,
                    m,
                    sustained,
                    critical / 1e3,
                    0.6 + 0.4 * m,
                    axial / 1e3,
                    critical / 1e3,
                    own));
      } else {
        record(
            factored,
            1,
            () -> Phrase.of("lu/r = {} ≤ min(34 − 12 M1/M2; 40) → δ = 1", slenderness));
      }
      moments[i] = Math.min(10, delta) * larger;
    }
    for (int signs = 0; slender && signs < 4; signs++) {
      int about3 = signs % 2 * 2 - 1;
      int about2 = signs / 2 * 2 - 1;
      points.add(
          new Point(
              both.combination,
              axial,
              about2 * moments[1],
              about3 * Math.max(moments[0], least[0])));
      points.add(
          new Point(
              both.combination,
              axial,
              about2 * Math.max(moments[1], least[1]),
              about3 * moments[0]));
    }
  }

  private void record(MemberLoads.Factored factored, double delta, Supplier<Phrase> working) {
    double sway = factored.sway();
    if (delta * sway > magnification.total + 1e-12 || magnification.combination.isEmpty()) {
      magnification =
          new Magnification(
              factored.name(),
              delta * sway,
              () ->
                  Phrase.lines(
                      working.get(),
                      Phrase.of("δs = 1 / (1 − Q) → {}\nδ δs = {} ≤ 1.4", sway, delta * sway)));
    }
  }

  /**
   * M1/M2, positive in single curvature. A spectrum's peaks have no sign, but its shear tells: they
   * bend the column in double curvature if it changes the moment by more than either end has.
   */
  private static double curvature(Plane plane, Ends both) {
    double m = -1;
    for (int sense = -1; sense <= 1; sense += 2) {
      double shear = plane.shear(both.foot.spread());
      double footSpread = plane.moment(both.foot.spread());
      double headSpread = plane.moment(both.head.spread());
      double first = plane.moment(both.foot.centre()) + sense * footSpread;
      double second =
          plane.moment(both.head.centre())
              + sense
                  * headSpread
                  * (shear * both.length > Math.max(footSpread, headSpread) ? -1 : 1);
      double larger = Math.max(Math.abs(first), Math.abs(second));
      m = Math.max(m, larger < 1e-6 ? 1 : first * second / (larger * larger));
    }
    return m;
  }

  /** At the faces and the quarters between them. */
  List<ForceEnvelope> envelope() {
    double clear = column.length() - column.startFace() - column.endFace();
    return IntStream.rangeClosed(0, 4)
        .mapToDouble(i -> column.startFace() + clear * i / 4)
        .mapToObj(
            station -> {
              AtSection at = forces.apply(station);
              return ForceEnvelope.of(
                  station,
                  loads.of(column).stream().map(factored -> at.under(factored.factors())).toList());
            })
        .toList();
  }
}
