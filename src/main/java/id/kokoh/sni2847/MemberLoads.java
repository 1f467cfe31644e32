package id.kokoh.sni2847;

import com.google.common.collect.ImmutableMap;
import id.kokoh.analysis.Element;
import id.kokoh.analysis.Floor;
import id.kokoh.analysis.Forces;
import id.kokoh.analysis.Pier;
import id.kokoh.analysis.Solution;
import id.kokoh.model.ByDirection;
import id.kokoh.model.Combination;
import id.kokoh.model.Direction;
import id.kokoh.model.Loading;
import id.kokoh.model.Loads;
import id.kokoh.model.MemberKind;
import id.kokoh.model.UserCase;
import id.kokoh.sni1726.AtSection;
import id.kokoh.sni1726.DesignCategory;
import id.kokoh.sni1726.DesignForces;
import id.kokoh.sni1726.SeismicAssessment;
import id.kokoh.sni1726.Stability;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The combinations as members take them. In a storey that sways (Q > 0.05) the lateral loads are
 * magnified by δs = 1/(1 − Q) (6.6.4.6.2), less what SNI 1726 has added already for the same
 * effect. They are raised too by the share of the shear that columns outside the lateral system
 * took.
 */
final class MemberLoads {
  private static final double SWAYS = 0.05;

  /**
   * One combination for one storey.
   *
   * @param sway δs, the larger of the two directions'; 1 without lateral load
   */
  record Factored(Combination combination, AtSection.Factors factors, double sway) {
    String name() {
      return combination.name();
    }
  }

  private final SeismicAssessment seismic;
  private final List<Floor> floors;
  private final Set<String> windCases;
  private final List<Map<String, Double>> loadByCase = new ArrayList<>();
  private final List<ByDirection<Double>> outsideShares = new ArrayList<>();

  /** By storey, by whether the one above counts too, and by overstrength. */
  private final AtomicReferenceArray<List<Factored>> known;

  /** The strength combinations with an earthquake. */
  final List<AtSection.Factors> withEarthquake;

  MemberLoads(SeismicAssessment seismic) {
    this.seismic = seismic;
    Solution solution = seismic.solution();
    floors = solution.structure().floors();
    known = new AtomicReferenceArray<>(4 * floors.size());
    withEarthquake = seismicStrength().map(seismic.forces()::factors).toList();
    Loading loading = solution.structure().building().loading();
    windCases =
        loading.userCases().stream()
            .filter(c -> !c.forces().isEmpty())
            .map(UserCase::name)
            .collect(Collectors.toSet());
    // A flat slab is no part of a special frame (18.2.1.6), so neither is a column that only it
    // holds.
    Set<Integer> flat =
        solution.structure().slabHeads().stream()
            .filter(head -> head.beamless() && seismic.basis().categoryAtLeast(DesignCategory.D))
            .map(head -> head.column().index())
            .collect(Collectors.toSet());
    for (Floor floor : floors) {
      List<Element> columns = solution.structure().columnsOf(floor);
      loadByCase.add(
          loading.gravityCases().stream()
              .collect(
                  Collectors.toMap(
                      name -> name,
                      name ->
                          Stream.concat(
                                  columns.stream(),
                                  solution.structure().walls().under(floor).stream()
                                      .map(Pier::head))
                              .mapToDouble(c -> -solution.response(name).forces(c, c.length()).p())
                              .sum())));
      outsideShares.add(
          ByDirection.of(
              d ->
                  Math.max(
                      0,
                      columns.stream()
                              .filter(
                                  c ->
                                      !c.member().lateral()
                                          || flat.contains(c.index())
                                          || seismic
                                              .basis()
                                              .systems()
                                              .get(d)
                                              .system()
                                              .frame()
                                              .isEmpty())
                              .mapToDouble(
                                  c -> {
                                    Forces forces = seismic.forces().lateral(d).forces(c, 0);
                                    return forces.v2() * c.axes().two().plan().along(d)
                                        + forces.v3() * c.axes().three().plan().along(d);
                                  })
                              .sum()
                          / seismic
                              .directions()
                              .get(d)
                              .storeys()
                              .get(floor.level() - 1)
                              .staticShear())));
    }
  }

  DesignForces forces() {
    return seismic.forces();
  }

  /** The share of a storey's shear in columns outside the lateral system. */
  double outsideShare(Floor floor, Direction direction) {
    return outsideShares.get(floor.level() - 1).get(direction);
  }

  List<Factored> of(Element element) {
    return at(
        element.level(), element.kind() == MemberKind.BEAM, forces().takesOverstrength(element));
  }

  /** Of the storey under a level; or for what lies in its floor, of the storey above too. */
  List<Factored> at(int level, boolean inFloor, boolean overstrength) {
    int own = Math.max(0, level - 1);
    int other = inFloor ? Math.min(floors.size() - 1, level) : own;
    int key = 4 * own + 2 * (other - own) + (overstrength ? 1 : 0);
    List<Factored> found = known.get(key);
    if (found == null) {
      found =
          forces().strengthCombinations(overstrength).stream()
              .map(c -> magnified(c, own, other))
              .toList();
      known.set(key, found);
    }
    return found;
  }

  private Factored magnified(Combination combination, int own, int other) {
    ByDirection<Double> more =
        ByDirection.of(d -> Math.max(extra(combination, own, d), extra(combination, other, d)));
    ByDirection<Double> sway =
        ByDirection.of(d -> Math.max(sway(combination, own, d), sway(combination, other, d)));
    double worst = Math.max(sway.x(), sway.y());
    Map<String, Double> factors =
        new LinkedHashMap<>(combination.withEarthquake(more::get).factors());
    windCases.forEach(name -> factors.computeIfPresent(name, (unused, factor) -> factor * worst));
    boolean lateral = combination.isSeismic() || windCases.stream().anyMatch(factors::containsKey);
    Combination magnified =
        new Combination(combination.name(), combination.kind(), ImmutableMap.copyOf(factors));
    return new Factored(magnified, forces().factors(magnified), lateral ? worst : 1);
  }

  private double extra(Combination combination, int storey, Direction direction) {
    Stability stability = seismic.directions().get(direction).storeys().get(storey).stability();
    double already =
        seismic.solution().structure().building().analysis().secondOrder()
            ? 1 / (1 - stability.theta())
            : stability.amplification();
    double outside = outsideShares.get(storey).get(direction);
    return Math.max(1, sway(combination, storey, direction) / already)
        / (1 - (outside > 0 ? Math.min(0.9, outside) : 0));
  }

  private double sway(Combination combination, int storey, Direction direction) {
    Map<String, Double> loads = loadByCase.get(storey);
    double service =
        Stream.of(Loads.DEAD, Loads.LIVE, Loads.ROOF_LIVE)
            .mapToDouble(name -> loads.getOrDefault(name, 0.0))
            .sum();
    double factored =
        loads.entrySet().stream()
            .mapToDouble(load -> combination.factor(load.getKey()) * load.getValue())
            .sum();
    return swayFactor(
        service > 0
            ? seismic.directions().get(direction).storeys().get(storey).stability().theta()
                * factored
                / service
            : 0);
  }

  /**
   * δs. Past Q = 0.9 the storey has failed many times over; the cap only keeps the numbers finite.
   */
  static double swayFactor(double q) {
    return q > SWAYS ? 1 / (1 - Math.min(q, 0.9)) : 1;
  }

  /** The seismic strength combinations, with another factor on the earthquake in place of ρ. */
  List<Combination> withEarthquakeAt(ToDoubleFunction<Direction> factor) {
    return seismicStrength()
        .map(
            c ->
                c.withEarthquake(
                    d -> factor.applyAsDouble(d) / seismic.directions().get(d).redundancy().rho()))
        .toList();
  }

  private Stream<Combination> seismicStrength() {
    return forces().strengthCombinations(false).stream().filter(Combination::isSeismic);
  }

  double rho(Direction direction) {
    return seismic.directions().get(direction).redundancy().rho();
  }

  /** δM up to a height, mm. */
  double displacement(Direction direction, double height) {
    return seismic.directions().get(direction).displacement(height);
  }

  /**
   * The design drift over the height: the greatest of the storeys below and above a level, either
   * way.
   */
  double driftRatio(int level) {
    return seismic.directions().stream()
        .flatMap(d -> d.storeys().subList(level - 1, Math.min(level + 1, floors.size())).stream())
        .mapToDouble(storey -> storey.drift().design() / 1000 / storey.floor().storey().height())
        .max()
        .orElseThrow();
  }
}
