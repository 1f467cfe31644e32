package id.kokoh.sni2847;

import com.google.common.collect.ImmutableList;
import id.kokoh.analysis.Element;
import id.kokoh.analysis.Pier;
import id.kokoh.model.Concrete;
import id.kokoh.model.Numbers;
import id.kokoh.model.Physics;
import id.kokoh.model.Plans;
import id.kokoh.model.Reinforcement;
import id.kokoh.model.Ties;
import id.kokoh.model.WallSection;
import id.kokoh.model.Xy;
import id.kokoh.section.ColumnCage;
import id.kokoh.section.Outline;
import id.kokoh.section.Rebar;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Polygon;

/**
 * A pier's concrete and vertical bars, in the axes of its sections about their centroid, mm.
 *
 * @param rings the outline, and then its holes
 */
public record PierCage(Pier pier, List<List<Xy>> rings, ImmutableList<Rebar> bars, double fc) {
  /** Absent unless every leg has bars. A column without them counts as plain concrete. */
  static Optional<PierCage> of(Pier pier) {
    if (pier.legs().stream().anyMatch(leg -> leg.section().bars().isEmpty())) {
      return Optional.empty();
    }
    List<List<Xy>> rings = new ArrayList<>();
    for (Polygon part : Plans.polygons(pier.outline())) {
      Polygon turned = (Polygon) part.norm();
      Stream.concat(
              Stream.of(turned.getExteriorRing()),
              IntStream.range(0, turned.getNumInteriorRing()).mapToObj(turned::getInteriorRingN))
          .forEach(
              ring ->
                  rings.add(
                      Plans.corners(ring).stream().map(corner -> local(pier, corner)).toList()));
    }
    ImmutableList.Builder<Rebar> bars = ImmutableList.builder();
    pier.legs().forEach(leg -> layLeg(pier, leg, bars));
    for (Element column : pier.columns()) {
      if (column.section().reinforcement().orElse(null) instanceof Reinforcement.OfColumn) {
        ColumnCage.of(column.section())
            .bars()
            .forEach(
                bar ->
                    bars.add(bar(pier, column.inPlan(new Xy(bar.x(), bar.y())), bar.diameter())));
      }
    }
    double fc =
        Stream.concat(
                pier.legs().stream().map(leg -> leg.section().concrete()),
                pier.columns().stream().map(column -> column.section().concrete()))
            .mapToDouble(Concrete::fc)
            .min()
            .orElseThrow();
    return Optional.of(new PierCage(pier, rings, bars.build(), fc));
  }

  /** To a micron, so that like piers are equal. */
  static Xy local(Pier pier, Xy plan) {
    Xy exact =
        pier.foot()
            .axes()
            .inSection(plan.minus(pier.foot().member().from().plan()).at(0))
            .times(1000);
    return new Xy(Numbers.rounded(exact.x(), 3), Numbers.rounded(exact.y(), 3));
  }

  private static Rebar bar(Pier pier, Xy plan, double diameter) {
    Xy at = local(pier, plan);
    return new Rebar(at.x(), at.y(), diameter);
  }

  static WallSection.Steelwork steel(Pier.Leg leg) {
    return leg.section().bars().orElseThrow();
  }

  static Optional<Element> columnAt(Pier pier, Xy end) {
    return pier.columns().stream()
        .filter(column -> column.member().from().plan().distance(end) <= Physics.TOLERANCE)
        .findFirst();
  }

  /** How far a leg's boundary reaches from an end, mm: to its middle at the most. */
  static double boundaryLength(Pier pier, Pier.Leg leg, Xy end) {
    return columnAt(pier, end).isPresent()
        ? 0
        : steel(leg)
            .boundary()
            .map(zone -> Math.min(zone.length(), 500 * leg.length()))
            .orElse(0.0);
  }

  /** A boundary that is cut short keeps its share of the bars. */
  static int barsInAFace(WallSection.Boundary zone, double length) {
    return Math.max(2, (int) (zone.bars().count() / 2.0 * length / zone.length() + 1e-9));
  }

  private static void layLeg(Pier pier, Pier.Leg leg, ImmutableList.Builder<Rebar> bars) {
    WallSection.Steelwork steel = steel(leg);
    double length = 1000 * leg.length();
    double inset = leg.section().cover().orElseThrow() + steel.horizontal().diameter();
    double half = leg.section().thickness() / 2 - inset;
    BiFunction<Double, Double, Xy> at =
        (along, aside) ->
            leg.from()
                .plus(leg.direction().times(along / 1000))
                .plus(leg.direction().left().times(aside / 1000));
    double[] taken = new double[2];
    for (int side = 0; side < 2; side++) {
      Xy end = side == 0 ? leg.from() : leg.to();
      double zone = boundaryLength(pier, leg, end);
      taken[side] =
          columnAt(pier, end)
              .map(
                  column ->
                      column
                          .section()
                          .shape()
                          .reach(column.axes().inSection(leg.direction().at(0))))
              .orElse(zone);
      if (zone > 0) {
        double size = steel.boundary().orElseThrow().bars().diameter();
        int count = barsInAFace(steel.boundary().get(), zone);
        for (int i = 0; i < 2 * count; i++) {
          int place = i % count;
          double fromEnd = inset + size / 2 + (zone - 2 * inset - size) * place / (count - 1);
          bars.add(
              bar(
                  pier,
                  at.apply(
                      side == 0 ? fromEnd : length - fromEnd,
                      (i < count ? 1 : -1) * (half - size / 2)),
                  size));
        }
      }
    }
    Ties web = steel.vertical();
    double free = length - taken[0] - taken[1];
    int count = (int) (free / web.spacing() + 1e-9);
    for (int i = 0; i < count * web.legsAlongH(); i++) {
      double aside = web.legsAlongH() == 1 ? 0 : (i < count ? 1 : -1) * (half - web.diameter() / 2);
      bars.add(
          bar(pier, at.apply(taken[0] + free * (i % count + 0.5) / count, aside), web.diameter()));
    }
  }

  /** One path that goes out to each hole and back again, which encloses the same area. */
  Outline outline() {
    ImmutableList.Builder<Xy> path = ImmutableList.builder();
    for (List<Xy> ring : rings) {
      path.addAll(ring).add(ring.get(0)).add(rings.get(0).get(0));
    }
    return new Outline(path.build());
  }
}
