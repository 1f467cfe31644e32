package id.kokoh.sni2847;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import id.kokoh.analysis.Element;
import id.kokoh.analysis.Forces;
import id.kokoh.model.Combination;
import id.kokoh.model.Loads;
import id.kokoh.sni1726.AtSection;
import id.kokoh.sni1726.DesignCategory;
import id.kokoh.sni1726.DesignForces;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/**
 * The envelope of a beam's forces at one section, in N and mm.
 *
 * @param along its distance from the start of the span, m
 * @param supportBars whether the support's bars count here; and likewise its stirrups
 * @param besideColumn whether it is within d of a column, where gravity shear need not be checked
 */
record BeamStation(
    Element element,
    double along,
    boolean supportBars,
    boolean supportStirrups,
    boolean besideColumn,
    AtSection cases,
    List<Demand> demands,
    ForceEnvelope envelope,
    Peak hogging,
    Peak sagging,
    Peak shear,
    Peak torque) {
  /** To either side of a place where something changes, m. */
  private static final double BESIDE = 1e-6;

  /** The forces of one combination, in kN and m. */
  record Demand(String combination, DesignForces.Range range) {}

  /** The largest value of a force, and the combination that gives it. */
  record Peak(double value, String combination) {
    private static Peak of(
        List<Demand> demands, double unit, ToDoubleFunction<DesignForces.Range> value) {
      double most = 0;
      int governing = 0;
      for (int i = 0; i < demands.size(); i++) {
        double size = unit * value.applyAsDouble(demands.get(i).range);
        if (size > most * (1 + 1e-9) + 1e-3) {
          most = size;
          governing = i;
        }
      }
      return new Peak(most, demands.get(governing).combination);
    }
  }

  Peak moment(boolean upper) {
    return upper ? hogging : sagging;
  }

  /** The least axial compression, negative in tension. */
  double leastAxial() {
    return -1000 * envelope.most().p();
  }

  double mostAxial() {
    return -1000 * envelope.least().p();
  }

  /**
   * The faces, eighths of the clear span, both sides of every change, d from each column, and the
   * peak of sagging.
   */
  static List<BeamStation> of(BeamSpan span, ReinforcedFrame model, MemberLoads loads) {
    List<BeamStation> stations = new ArrayList<>();
    double from = span.start().face();
    double to = span.length() - span.end().face();
    double offset = 0;
    List<Double> loaded = new ArrayList<>();
    for (Element element : span.elements()) {
      double start = offset;
      model
          .solution
          .structure()
          .loads()
          .pointStations(element)
          .forEach(at -> loaded.add(start + at));
      offset += element.length();
      loaded.add(offset);
    }
    loaded.remove(loaded.size() - 1);
    offset = 0;
    for (Element element : span.elements()) {
      double depth = element.section().shape().depth();
      // No beam's d is less than this, which keeps the stations the same whatever its bars.
      double d = 0.75 * depth / 1000;
      double hoops = span.stirrupZone(depth);
      DoubleStream fromFaces =
          DoubleStream.of(
                  0,
                  d,
                  span.clear() / 8,
                  span.clear() / 4,
                  span.clear() * 3 / 8,
                  span.clear() / 2,
                  span.barZone() + 2 * BESIDE,
                  hoops + 2 * BESIDE)
              .filter(x -> x <= span.clear())
              .flatMap(x -> DoubleStream.of(from + x, to - x));
      double start = offset;
      double[] places =
          DoubleStream.concat(
                  fromFaces,
                  loaded.stream().flatMapToDouble(at -> DoubleStream.of(at - BESIDE, at + BESIDE)))
              .map(s -> Math.rint(s * 1e9) / 1e9)
              .filter(
                  s ->
                      s >= Math.max(from, start) - 1e-9
                          && s <= Math.min(to, start + element.length()) + 1e-9)
              .distinct()
              .sorted()
              .toArray();
      boolean direct =
          span.toFace(span.length() / 2, true) > d
              && loaded.stream().allMatch(at -> span.toFace(at, true) > d);
      DoubleFunction<AtSection> forces = loads.forces().along(element);
      DoubleFunction<BeamStation> at =
          along -> {
            AtSection cases =
                SlabShare.add(
                    forces.apply(Math.max(0, Math.min(element.length(), along - start))),
                    span,
                    along,
                    model);
            List<Demand> demands = demands(span, element, cases, model, loads);
            double toFace = span.toFace(along, false) - BESIDE;
            return new BeamStation(
                element,
                along,
                toFace <= span.barZone(),
                toFace <= hoops,
                direct && span.toFace(along, true) < d - BESIDE,
                cases,
                demands,
                ForceEnvelope.of(along, Lists.transform(demands, Demand::range)),
                Peak.of(demands, 1e6, r -> r.spread().m3() - r.centre().m3()),
                Peak.of(demands, 1e6, r -> r.spread().m3() + r.centre().m3()),
                Peak.of(demands, 1e3, r -> r.peak(Forces::v2)),
                Peak.of(demands, 1e6, r -> r.peak(Forces::t)));
          };
      List<BeamStation> own = new ArrayList<>(Arrays.stream(places).mapToObj(at).toList());
      for (OptionalDouble peak = SaggingPeaks.next(own);
          peak.isPresent();
          peak = SaggingPeaks.next(own)) {
        own.add(at.apply(peak.getAsDouble()));
        own.sort(Comparator.comparingDouble(BeamStation::along));
      }
      stations.addAll(own);
      offset += element.length();
    }
    return stations;
  }

  private static List<Demand> demands(
      BeamSpan span, Element element, AtSection cases, ReinforcedFrame model, MemberLoads loads) {
    List<MemberLoads.Factored> combinations = loads.of(element);
    List<Demand> demands = new ArrayList<>(combinations.size() + 1);
    for (MemberLoads.Factored each : combinations) {
      demands.add(new Demand(each.name(), cases.under(each.factors())));
    }
    // SNI 1726 7.4.4: a cantilever resists a net upward force of 0.2 D.
    if (span.isCantilever() && model.basis.categoryAtLeast(DesignCategory.D)) {
      demands.add(
          new Demand(
              "-0.2D",
              cases.under(
                  new Combination(
                      "", Combination.Kind.STRENGTH, ImmutableMap.of(Loads.DEAD, -0.2)))));
    }
    return demands;
  }
}
