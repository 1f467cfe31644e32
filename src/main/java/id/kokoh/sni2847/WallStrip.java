package id.kokoh.sni2847;

import id.kokoh.analysis.Axes;
import id.kokoh.analysis.Element;
import id.kokoh.analysis.Forces;
import id.kokoh.analysis.Frame;
import id.kokoh.analysis.Pier;
import id.kokoh.check.Remedy;
import id.kokoh.model.MemberKind;
import id.kokoh.model.Phrase;
import id.kokoh.model.Physics;
import id.kokoh.model.Shape;
import id.kokoh.model.Ties;
import id.kokoh.model.WallSection;
import id.kokoh.model.Xy;
import id.kokoh.model.Xyz;
import id.kokoh.section.InteractionSurface;
import id.kokoh.section.Outline;
import id.kokoh.section.Rebar;
import id.kokoh.section.ReinforcedSection;
import id.kokoh.sni1726.AtSection;
import id.kokoh.sni1726.DesignForces;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * One leg bending across its plane, where the pier's other legs cannot help it. Its strength is
 * that of an upright strip of its web under the leg's mean compression.
 */
final class WallStrip {
  private final PierUnderCheck wall;
  private final Pier.Leg leg;
  private final InteractionSurface strip;
  private final double width;
  private final double h;
  private final double lw;
  private final List<PierUnderCheck.Demand> demands;

  WallStrip(
      PierUnderCheck wall, Pier.Leg leg, Function<ReinforcedSection, ColumnSurfaces> surfaces) {
    this.wall = wall;
    this.leg = leg;
    WallSection.Steelwork steel = PierCage.steel(leg);
    Ties web = steel.vertical();
    h = leg.section().thickness();
    lw = 1000 * leg.length();
    width = 2 * web.spacing();
    double y =
        h / 2
            - leg.section().cover().orElseThrow()
            - steel.horizontal().diameter()
            - web.diameter() / 2;
    List<Rebar> bars =
        (web.legsAlongH() == 1 ? Stream.of(0.0) : Stream.of(-y, y))
            .flatMap(
                at -> Stream.of(-1, 1).map(side -> new Rebar(side * width / 4, at, web.diameter())))
            .toList();
    strip =
        surfaces
            .apply(
                Flexure.section(
                    wall.model().edition,
                    Outline.of(new Shape.Rectangle(width, h)),
                    bars,
                    leg.section().concrete().fc(),
                    wall.model().steel.main()))
            .design();
    demands = PierUnderCheck.demands(wall.loads(), leg.cuts());
  }

  void check() {
    for (PierUnderCheck.Demand demand : demands) {
      bend(demand, 1e6 * demand.range().peak(Forces::m2), lw, Phrase.of("across its plane"));
      if (!demand.combination().isSeismic() && wall.pier().columns().isEmpty()) {
        wall.checkBearing(
            wall.at(leg, Phrase.of("compression"), Remedy.LARGER_SECTION),
            demand,
            leg.section().concrete().fc(),
            h * lw,
            h);
      }
    }
    Frame frame = wall.model().frame;
    frame
        .members()
        .filter(e -> e.kind() == MemberKind.BEAM)
        .flatMap(e -> Stream.of(e.start(), e.end()))
        .filter(frame::isOnWall)
        .distinct()
        .filter(this::isOnLeg)
        .forEach(this::underBeams);
  }

  private boolean isOnLeg(int joint) {
    Xyz at = wall.model().frame.joints().get(joint);
    return at.z() >= wall.pier().low()
        && at.z() <= wall.pier().high()
        && at.plan().at(0).distanceToSegment(leg.from().at(0), leg.to().at(0)) <= Physics.TOLERANCE;
  }

  /**
   * Beams across the wall bend it over their width and 2h to each side, half above and half below.
   */
  private void underBeams(int joint) {
    Frame frame = wall.model().frame;
    Xy at = frame.joints().get(joint).plan();
    // A wall in their plane, or a column, takes their moment.
    if (frame.shellsAt(joint).stream()
            .anyMatch(
                shell -> Math.abs(shell.cell().wall().direction().cross(leg.direction())) > 0.9)
        || PierCage.columnAt(wall.pier(), at).isPresent()) {
      return;
    }
    List<Element> beams =
        frame.at(joint).stream()
            .filter(e -> e.kind() == MemberKind.BEAM)
            .sorted(
                Comparator.comparingDouble(
                    e -> Math.abs(e.axes().one().plan().dot(leg.direction()))))
            .toList();
    double half = beams.get(0).section().shape().width() / 2 + 2 * h;
    double effective =
        Math.min(half, 1000 * at.distance(leg.from()))
            + Math.min(half, 1000 * at.distance(leg.to()));
    long sides =
        frame.shellsAt(joint).stream()
            .map(shell -> shell.joints().indexOf(joint) >= 2)
            .distinct()
            .count();
    Xyz axis = leg.direction().at(0);
    List<AtSection> forces =
        beams.stream()
            .map(
                beam ->
                    wall.loads()
                        .forces()
                        .along(beam)
                        .apply(beam.start() == joint ? 0 : beam.length()))
            .toList();
    for (PierUnderCheck.Demand demand : demands) {
      double centre = 0;
      double spread = 0;
      for (int i = 0; i < beams.size(); i++) {
        Axes axes = beams.get(i).axes();
        DesignForces.Range range = forces.get(i).under(demand.combination());
        centre +=
            (beams.get(i).start() == joint ? 1 : -1)
                * (range.centre().m3() * axes.three().dot(axis)
                    + range.centre().t() * axes.one().dot(axis));
        spread +=
            range.spread().m3() * Math.abs(axes.three().dot(axis))
                + range.spread().t() * Math.abs(axes.one().dot(axis));
      }
      bend(
          demand,
          1e6 * (Math.abs(centre) + spread) / sides,
          effective,
          Phrase.of("across its plane, at beam {}", beams.get(0).name()));
    }
  }

  /**
   * 11.5.3 covers slenderness only while the load is within the middle third; beyond it, 6.6.4.5
   * does.
   */
  private void bend(PierUnderCheck.Demand demand, double moment, double over, Phrase where) {
    for (double force : new double[] {demand.range().least().p(), demand.range().most().p()}) {
      double perMm = Math.max(0, -1e3 * force) / lw;
      double unbraced = 0.8 * wall.storeyHeight();
      boolean slender =
          moment / over > perMm * h / 6 && Slenderness.matters(unbraced / (h / Math.sqrt(12)), 1);
      double delta =
          slender
              ? Slenderness.magnifier(
                  1,
                  perMm,
                  Slenderness.critical(
                      leg.section().concrete().modulus(), h * h * h / 12, 1, unbraced))
              : 1;
      double strength =
          strip.alongCurve(Math.min(perMm * width, strip.mostCompression()), 0) * over / width;
      wall.list()
          .atMost(
              WallProvision.WALL_BENDING,
              wall.at(leg, where, delta > 1.4 ? Remedy.LARGER_SECTION : Remedy.VERTICAL_BARS),
              demand.combination().name(),
              Math.min(10, delta) * moment / 1e6,
              delta > 1.4 ? 0 : strength / 1e6,
              () ->
                  Phrase.of(
                      "b = {} mm; Pu = {} kN/m; δ = {} ≤ 1.4\nδ Mu = {} × {} kNm; φMn = {} kNm",
                      over,
                      perMm,
                      delta,
                      Math.min(10, delta),
                      moment / 1e6,
                      strength / 1e6));
    }
  }
}
