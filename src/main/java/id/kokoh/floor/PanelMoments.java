package id.kokoh.floor;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import com.google.common.primitives.Doubles;
import com.google.common.primitives.ImmutableDoubleArray;
import id.kokoh.analysis.Bay;
import id.kokoh.analysis.Bearing;
import id.kokoh.model.Combination;
import id.kokoh.model.Direction;
import id.kokoh.model.Loads;
import id.kokoh.model.MemberKind;
import id.kokoh.model.Xy;
import id.kokoh.sni2847.Sag;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A rectangular panel's moments per metre, between the faces of its supports. A continuous edge is
 * clamped, but gives way as far as the neighbour, with no live load, fails to balance it.
 */
final class PanelMoments {
  private static final Combination DEAD = Sag.service(0, 0);

  final SlabPanel panel;
  private final Function<SlabPanel, Optional<PanelMoments>> others;
  private final Xy origin;
  private final Xy size;
  private final Map<List<Edge>, ElasticPlate.Peaks> uniform = new ConcurrentHashMap<>();
  private final Map<List<Edge>, Map<String, ElasticPlate.Peaks>> concentrated =
      new ConcurrentHashMap<>();

  /** The span reaches half a thickness into a support that does not clamp it. */
  PanelMoments(SlabPanel panel, Function<SlabPanel, Optional<PanelMoments>> others) {
    this.panel = panel;
    this.others = others;
    Rectangle shape = panel.rectangle.orElseThrow();
    IntToDoubleFunction into =
        side ->
            panel.edges().get(side) == Edge.SIMPLE
                ? Math.min(shape.face(side), panel.slabs.get(0).thickness() / 2000)
                : 0;
    origin = new Xy(shape.face(0) - into.applyAsDouble(0), shape.face(2) - into.applyAsDouble(2));
    size =
        shape
            .clear()
            .plus(
                new Xy(
                    into.applyAsDouble(0) + into.applyAsDouble(1),
                    into.applyAsDouble(2) + into.applyAsDouble(3)));
  }

  private ElasticPlate.Peaks on(List<Edge> edges, Combination combination) {
    ElasticPlate.Peaks sum =
        ElasticPlate.Peaks.NONE.plus(
            panel.pressure(combination), uniform.computeIfAbsent(edges, this::underUniform));
    if (!panel.bay.spots().isEmpty()) {
      for (Map.Entry<String, ElasticPlate.Peaks> each :
          concentrated.computeIfAbsent(edges, this::underSpots).entrySet()) {
        sum = sum.plus(Math.max(0, combination.factor(each.getKey())), each.getValue());
      }
    }
    return sum;
  }

  private ElasticPlate.Peaks underUniform(List<Edge> edges) {
    return ElasticPlate.of(size, edges, false).uniform();
  }

  private Map<String, ElasticPlate.Peaks> underSpots(List<Edge> edges) {
    Function<Bay.Spot, Xy> share =
        spot -> {
          Xy at = panel.rectangle.orElseThrow().local(spot.at()).minus(origin);
          return new Xy(
              Doubles.constrainToRange(at.x() / size.x(), 0, 1),
              Doubles.constrainToRange(at.y() / size.y(), 0, 1));
        };
    return Maps.toMap(
        panel.bay.spots().stream()
            .flatMap(
                spot ->
                    spot.loads().byCase().keySet().stream()
                        .filter(name -> spot.loads().of(name) != 0))
            .iterator(),
        name ->
            ElasticPlate.of(size, edges, true)
                .under(
                    panel.bay.spots().stream()
                        .map(spot -> Map.entry(share.apply(spot), spot.loads().of(name)))
                        .toList()));
  }

  /** With its edges as they are, and all of a combination's load. */
  ElasticPlate.Peaks held(Combination combination) {
    return on(panel.edges(), combination);
  }

  private static Combination deadOf(Combination combination) {
    return new Combination(
        "", Combination.Kind.STRENGTH, ImmutableMap.of(Loads.DEAD, combination.factor(Loads.DEAD)));
  }

  private DoubleStream beyond(int side, Combination combination) {
    return panel.neighbours.get(side).stream()
        .mapToDouble(
            other ->
                other.getValue() < 0
                    ? 0
                    : others
                        .apply(other.getKey())
                        .map(moments -> moments.held(combination).hogging().get(other.getValue()))
                        .orElse(0.0));
  }

  /**
   * From 1, where every continuous edge stays level, to a half, where nothing balances one of them.
   */
  double fixity(Combination combination) {
    if (panel.isCantilever() || panel.hasFixedEdges()) {
      return 1;
    }
    ImmutableDoubleArray own = held(combination).hogging();
    Combination dead = deadOf(combination);
    return IntStream.range(0, 4)
        .filter(side -> panel.edges().get(side) == Edge.CLAMPED && own.get(side) > 0)
        .mapToDouble(
            side -> Math.min(1, (1 + beyond(side, dead).min().orElse(0) / own.get(side)) / 2))
        .min()
        .orElse(1);
  }

  /** For sagging and deflection. */
  ElasticPlate.Peaks inSpan(Combination combination) {
    double fixity = fixity(combination);
    return ElasticPlate.Peaks.NONE
        .plus(fixity, held(combination))
        .plus(1 - fixity, on(panel.released(-1), combination));
  }

  /** Half of the live load finds the other edges free to turn. */
  private double patterned(int side, Combination combination) {
    Combination dead = deadOf(combination);
    ToDoubleFunction<List<Edge>> live =
        edges -> on(edges, combination).hogging().get(side) - on(edges, dead).hogging().get(side);
    return held(combination).hogging().get(side)
        + Math.max(0, live.applyAsDouble(panel.released(side)) - live.applyAsDouble(panel.edges()))
            / 2;
  }

  /** Over a support, the greater of the moments on its two sides (8.10.4.4). */
  double hogging(int side, Combination combination) {
    double own =
        panel.edges().get(side) == Edge.CLAMPED
            ? patterned(side, combination)
            : held(combination).hogging().get(side);
    return !panel.bears(side)
        ? own
        : panel.neighbours.get(side).stream()
            .mapToDouble(other -> hoggingIn(other.getKey(), other.getValue(), combination))
            .reduce(own, Math::max);
  }

  private double hoggingIn(SlabPanel neighbour, int side, Combination combination) {
    return others
        .apply(neighbour)
        .filter(unused -> side >= 0)
        .map(moments -> moments.patterned(side, combination))
        .or(() -> neighbour.overhang().map(overhang -> overhang.moment(combination)))
        .orElse(0.0);
  }

  /**
   * All the load up to the furthest point from a support, and 15 % more where opposite edges differ
   * (6.5.4). Concentrated loads go to their nearest metre of it.
   */
  double shear(Combination combination) {
    Direction main = panel.main();
    List<Edge> edges = panel.edges();
    double reach =
        panel.rectangle.orElseThrow().clear().along(main)
            * (panel.isCantilever()
                ? 1
                : edges.get(0) == edges.get(1) && edges.get(2) == edges.get(3) ? 0.5 : 0.575);
    double spots = 0;
    for (Bay.Spot centre : panel.bay.spots()) {
      Rectangle shape = panel.rectangle.orElseThrow();
      spots =
          Math.max(
              spots,
              panel.bay.spots().stream()
                  .filter(
                      spot ->
                          Math.abs(
                                  shape
                                      .local(spot.at())
                                      .minus(shape.local(centre.at()))
                                      .along(main.across()))
                              <= 0.5)
                  .mapToDouble(spot -> Math.max(0, spot.loads().under(combination)))
                  .sum());
    }
    return panel.pressure(combination) * reach + spots;
  }

  /** SNI 1726 7.4.4: what 0.2 D does to a cantilever's root, upwards. */
  double uplift(int side) {
    return 0.2 * held(DEAD).hogging().get(side);
  }

  /**
   * What a cantilever's tip sinks as its root turns, times its EI per metre, which it takes in kNm.
   * The twist of its beam and the slab behind resist what that slab's dead load leaves unbalanced.
   */
  double fromRoot(Combination service, double bending) {
    if (!panel.isCantilever() || panel.hasFixedEdges()) {
      return 0;
    }
    Rectangle shape = panel.rectangle.orElseThrow();
    int side = 2 * panel.main().freedom() + (panel.bears(2 * panel.main().freedom()) ? 0 : 1);
    double twist =
        shape.sides().get(side).stream()
            .map(Bearing::element)
            .mapToDouble(
                beam ->
                    beam.kind() == MemberKind.WALL
                        ? Double.POSITIVE_INFINITY
                        : 8e-9
                            * beam.section().concrete().modulus()
                            / 2.4
                            * beam.section().shape().torsion()
                            / Math.pow(Math.max(beam.length(), shape.length(side)), 2))
            .min()
            .orElseThrow();
    double behind =
        panel.neighbours.get(side).stream()
            .mapToDouble(
                other ->
                    other.getValue() < 0 || other.getKey().isCantilever()
                        ? 0
                        : 3
                            * bending
                            / other
                                .getKey()
                                .rectangle
                                .orElseThrow()
                                .size()
                                .along(Rectangle.across(other.getValue())))
            .min()
            .orElse(0);
    double unbalanced =
        Math.max(0, held(service).hogging().get(side) - beyond(side, DEAD).min().orElse(0));
    return bending * unbalanced / (twist + behind) * shape.size().along(panel.main());
  }

  /** The same for panels whose own moments are the same, to the millimetre. */
  Object likeness() {
    Xy clear = panel.rectangle.orElseThrow().clear();
    return !panel.bay.spots().isEmpty()
        ? this
        : List.of(
            DoubleStream.of(size.x(), size.y(), clear.x(), clear.y())
                .mapToObj(length -> Math.round(1000 * length))
                .toList(),
            panel.edges(),
            panel.released(-1),
            panel.main(),
            panel.isTwoWay(),
            panel.loads.stream().map(Loads::byCase).toList());
  }

  void prepare() {
    IntStream.range(-1, 4)
        .forEach(kept -> uniform.computeIfAbsent(panel.released(kept), this::underUniform));
  }
}
