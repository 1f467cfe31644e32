package id.kokoh.foundation;

import id.kokoh.analysis.Element;
import id.kokoh.analysis.Forces;
import id.kokoh.analysis.Response;
import id.kokoh.analysis.Solution;
import id.kokoh.model.Combination;
import id.kokoh.model.Footing;
import id.kokoh.model.Loads;
import id.kokoh.model.Numbers;
import id.kokoh.model.Soil;
import id.kokoh.model.Xy;
import id.kokoh.model.Xyz;
import id.kokoh.sni1726.AtSection;
import id.kokoh.sni1726.DesignForces;
import id.kokoh.sni2847.MemberChecks;
import id.kokoh.sni2847.Sag;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;

/**
 * What stands on one footing, summed mode by mode at its underside. In its axes, p is the load
 * downwards, v2 and v3 the shears along and across, t the torque, and m3 and m2 the load times its
 * offset along and across.
 */
final class FootingLoads {
  /**
   * A supported joint, with the index of its restraint and the column that stands on it, if it is
   * not a wall's.
   */
  record Foot(int restraint, int joint, Xy at, Optional<Element> column) {}

  /** One set of forces that may act together, without the footing's own weight. */
  record Acting(Combination combination, double load, Xy moment, double shear, double torque) {}

  final Footing footing;
  final Soil soil;
  final List<Foot> feet;
  final MemberChecks members;
  final AtSection whole;

  FootingLoads(Footing footing, Soil soil, List<Foot> feet, MemberChecks members) {
    this.footing = footing;
    this.soil = soil;
    this.feet = feet;
    this.members = members;
    whole =
        members
            .forces()
            .of(
                response ->
                    feet.stream()
                        .map(foot -> about(new Xy(0, 0), foot, response))
                        .reduce(Forces.NONE, (sum, next) -> sum.plus(1, next)),
                1);
  }

  /** One foot's forces about a point of the underside. */
  Forces about(Xy origin, Foot foot, Response response) {
    IntToDoubleFunction applied = freedom -> -response.reaction(foot.restraint, freedom);
    Xyz force =
        footing
            .turned(new Xy(applied.applyAsDouble(0), applied.applyAsDouble(1)))
            .at(applied.applyAsDouble(2));
    Xyz moment =
        footing
            .turned(new Xy(applied.applyAsDouble(3), applied.applyAsDouble(4)))
            .at(applied.applyAsDouble(5))
            .plus(footing.local(foot.at).minus(origin).at(footing.height()).cross(force));
    return new Forces(-force.z(), force.x(), force.y(), moment.z(), -moment.x(), moment.y());
  }

  Xy size() {
    return new Xy(footing.length(), footing.width());
  }

  /** With the soil on it, kN. */
  double weight() {
    double buried = footing.volume() * Math.min(1, footing.depth() / footing.height());
    return footing.volume() * footing.concrete().weight()
        + Math.max(0, footing.area() * footing.depth() - buried)
            * soil.overburden(footing.depth())
            / footing.depth();
  }

  /** That weight under a combination: dry, and less the water's lift where there is any. */
  DoubleStream weights(Combination combination) {
    double dry = combination.factor(Loads.DEAD) * weight();
    return DoubleStream.of(dry, dry - soil.waterPressure(footing.depth()) * footing.area())
        .distinct();
  }

  List<Combination> allowable() {
    return members.forces().combinations().stream()
        .filter(each -> each.kind() == Combination.Kind.ALLOWABLE)
        .toList();
  }

  /** With Ω0 where a column on it has that. */
  List<Combination> strength() {
    return feet.stream()
        .flatMap(foot -> foot.column.stream())
        .map(members::combinations)
        .max(Comparator.comparingInt(List::size))
        .orElseGet(() -> members.combinationsAt(0));
  }

  /** With every sign of a spectrum's peaks. */
  List<Acting> under(List<Combination> combinations) {
    List<Acting> all = new ArrayList<>();
    for (Combination each : combinations) {
      DesignForces.Range range = whole.under(each);
      for (Forces load : List.of(range.least(), range.most())) {
        for (Forces along : List.of(range.least(), range.most())) {
          for (Forces across : List.of(range.least(), range.most())) {
            all.add(
                new Acting(
                    each,
                    load.p(),
                    new Xy(along.m3(), across.m2()),
                    Math.hypot(range.peak(Forces::v2), range.peak(Forces::v3)),
                    range.peak(Forces::t)));
          }
        }
      }
    }
    return all.stream().distinct().toList();
  }

  /**
   * Each foot's dead and live load on its own stretch of the length, less the soil that was dug
   * out.
   */
  List<Settlement.Patch> patches() {
    Combination service = Sag.service(1, 1);
    Solution solution = members.model().solution();
    NavigableMap<Double, Double> byStation = new TreeMap<>();
    feet.forEach(
        foot ->
            byStation.merge(
                Numbers.rounded(footing.local(foot.at).x(), 3),
                members.forces().staticCases().stream()
                    .mapToDouble(
                        name ->
                            service.factor(name)
                                * solution.response(name).reaction(foot.restraint, 2))
                    .sum(),
                Double::sum));
    double own = weight() / footing.area() - soil.overburden(footing.depth());
    return byStation.entrySet().stream()
        .map(
            load -> {
              double from =
                  Optional.ofNullable(byStation.lowerKey(load.getKey()))
                      .map(before -> (before + load.getKey()) / 2)
                      .orElse(-footing.length() / 2);
              double to =
                  Optional.ofNullable(byStation.higherKey(load.getKey()))
                      .map(after -> (after + load.getKey()) / 2)
                      .orElse(footing.length() / 2);
              return new Settlement.Patch(
                  footing,
                  from,
                  to,
                  Math.max(0, load.getValue() / ((to - from) * footing.width()) + own));
            })
        .toList();
  }
}
