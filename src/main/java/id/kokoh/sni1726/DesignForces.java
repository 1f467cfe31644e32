package id.kokoh.sni1726;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import id.kokoh.analysis.Element;
import id.kokoh.analysis.Forces;
import id.kokoh.analysis.Frame;
import id.kokoh.analysis.Response;
import id.kokoh.analysis.Solution;
import id.kokoh.model.ByDirection;
import id.kokoh.model.Choice;
import id.kokoh.model.Combination;
import id.kokoh.model.Direction;
import id.kokoh.model.Loading;
import id.kokoh.model.Loads;
import id.kokoh.model.MemberKind;
import id.kokoh.model.UserCase;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Member forces under the combinations, with scaling, torsion, P-delta and live load reduction. */
public final class DesignForces {
  private final Solution solution;
  private final ByDirection<DirectionResponse> directions;
  private final ImmutableList<Combination> combinations;
  private final Set<Integer> overstrength;
  private final ByDirection<Response> lateral;
  private final ByDirection<Response> torsion;
  private final FrameShare shares;
  private final Set<Integer> couplingBeams;
  private final double[] liveFactors;
  private final ImmutableList<String> staticCases;
  private final Response[] statics;
  private final ImmutableList<Combination> ordinary;
  private final ImmutableList<Combination> withOverstrength;

  /**
   * The forces of one combination: any values within {@code spread} either side of {@code centre}.
   * A spectrum's peaks and the accidental torsion have no sign, and make up the spread.
   */
  public record Range(Forces centre, Forces spread) {
    public Forces least() {
      return centre.plus(-1, spread);
    }

    /** The greatest size of one force, whatever its sign. */
    public double peak(ToDoubleFunction<Forces> force) {
      return Math.abs(force.applyAsDouble(centre)) + force.applyAsDouble(spread);
    }

    public Forces most() {
      return centre.plus(1, spread);
    }
  }

  DesignForces(
      Solution solution,
      DesignBasis basis,
      ByDirection<DirectionResponse> directions,
      ImmutableList<Combination> combinations,
      Set<Integer> overstrength) {
    this.solution = solution;
    this.directions = directions;
    this.combinations = combinations;
    this.overstrength = overstrength;
    lateral =
        ByDirection.of(
            d -> solution.floorLoads().solve(directions.get(d).action().forces()).response());
    torsion =
        ByDirection.of(d -> solution.floorLoads().solve(directions.get(d).torques()).response());
    Frame frame = solution.structure().frame();
    couplingBeams =
        frame.spans().stream()
            .filter(
                span -> frame.isOnWall(span.first().start()) && frame.isOnWall(span.last().end()))
            .flatMap(span -> span.elements().stream())
            .map(Element::index)
            .collect(Collectors.toSet());
    shares = new FrameShare(solution, basis, directions, lateral);
    Loading loading = solution.structure().building().loading();
    boolean reduced =
        basis.seismic().chooses(Choice.LIVE_LOAD_REDUCTION)
            && loading.gravityCases().contains(Loads.ORDINARY_AREA);
    liveFactors = reduced ? LiveLoadReduction.factors(solution) : new double[0];
    staticCases =
        Stream.concat(
                loading.gravityCases().stream(), loading.userCases().stream().map(UserCase::name))
            .distinct()
            .filter(name -> !name.equals(Loads.ORDINARY_AREA))
            .collect(toImmutableList());
    statics = staticCases.stream().map(solution::response).toArray(Response[]::new);
    ordinary =
        combinations.stream()
            .filter(c -> c.kind() == Combination.Kind.STRENGTH)
            .collect(toImmutableList());
    withOverstrength =
        combinations.stream()
            .filter(c -> c.kind() != Combination.Kind.ALLOWABLE)
            .collect(toImmutableList());
  }

  DesignForces withShare(DesignBasis basis, double share) {
    return new DesignForces(
        solution,
        basis,
        directions,
        combinations.stream()
            .map(each -> each.withEarthquake(d -> share))
            .collect(toImmutableList()),
        overstrength);
  }

  public ImmutableList<Combination> combinations() {
    return combinations;
  }

  /**
   * Those for which an element's strength is checked: with Ω0 if it carries a column that stops.
   */
  public ImmutableList<Combination> strengthCombinations(Element element) {
    return strengthCombinations(takesOverstrength(element));
  }

  public ImmutableList<Combination> strengthCombinations(boolean overstrength) {
    return overstrength ? withOverstrength : ordinary;
  }

  public boolean takesOverstrength(Element element) {
    return overstrength.contains(element.index());
  }

  /** The gravity cases and the user's. */
  public ImmutableList<String> staticCases() {
    return staticCases;
  }

  /** The response to the equivalent lateral forces. */
  public Response lateral(Direction direction) {
    return lateral.get(direction);
  }

  /** The response to the accidental torques. */
  public Response torsion(Direction direction) {
    return torsion.get(direction);
  }

  /** The share of its reducible live load that an element is designed for. */
  public double liveFactor(Element element) {
    return element.index() >= liveFactors.length ? 1 : liveFactors[element.index()];
  }

  /** The forces at any station of an element. */
  public DoubleFunction<AtSection> along(Element element) {
    ByDirection<DoubleFunction<Forces>> earthquake =
        ByDirection.of(d -> earthquake(element, directions.get(d)));
    double inX = amplification(element, directions.x());
    double inY = amplification(element, directions.y());
    double liveFactor = liveFactor(element);
    int reducible = staticCases.indexOf(Loads.ORDINARY_LIVE);
    int live = staticCases.indexOf(Loads.LIVE);
    return station -> {
      Forces[] cases = new Forces[statics.length];
      for (int i = 0; i < cases.length; i++) {
        cases[i] = statics[i].forces(element, station);
      }
      if (reducible >= 0) {
        if (live >= 0) {
          cases[live] = cases[live].plus(liveFactor - 1, cases[reducible]);
        }
        cases[reducible] = cases[reducible].times(liveFactor);
      }
      return new AtSection(
          staticCases,
          cases,
          new ByDirection<>(
              earthquake.x().apply(station).times(inX), earthquake.y().apply(station).times(inY)),
          new ByDirection<>(
              torsion.x().forces(element, station).abs().times(inX),
              torsion.y().forces(element, station).abs().times(inY)),
          directions.x().lateralForceMethod());
    };
  }

  public AtSection.Factors factors(Combination combination) {
    return new AtSection.Factors(combination, staticCases);
  }

  /**
   * Any six quantities that are linear in the response, in the storey under a level. No live load
   * is reduced.
   */
  public AtSection of(Function<Response, Forces> quantity, int level) {
    ToDoubleFunction<Direction> amplification =
        d -> directions.get(d).storeys().get(Math.max(0, level - 1)).stability().amplification();
    boolean signed = directions.x().lateralForceMethod();
    return new AtSection(
        staticCases,
        Arrays.stream(statics).map(quantity).toArray(Forces[]::new),
        ByDirection.of(
            d ->
                (signed
                        ? quantity.apply(lateral.get(d))
                        : directions
                            .get(d)
                            .action()
                            .modal()
                            .peaks(quantity)
                            .times(directions.get(d).action().scale()))
                    .times(amplification.applyAsDouble(d))),
        ByDirection.of(
            d -> quantity.apply(torsion.get(d)).abs().times(amplification.applyAsDouble(d))),
        signed);
  }

  private DoubleFunction<Forces> earthquake(Element element, DirectionResponse response) {
    if (response.lateralForceMethod()) {
      return station -> lateral.get(response.direction()).forces(element, station);
    }
    DoubleFunction<Forces> peaks = response.action().modal().along(element);
    return station -> peaks.apply(station).times(response.action().scale());
  }

  /** A beam takes the larger P-delta amplification of the storeys below and above it. */
  private double amplification(Element element, DirectionResponse response) {
    List<StoreyResponse> storeys = response.storeys();
    int own = Math.max(0, element.level() - 1);
    int other =
        element.kind() == MemberKind.BEAM ? Math.min(storeys.size() - 1, element.level()) : own;
    return Math.max(
            storeys.get(own).stability().amplification(),
            storeys.get(other).stability().amplification())
        * (isFrame(element)
            ? Math.max(
                shares.raise(own + 1, response.direction()),
                shares.raise(other + 1, response.direction()))
            : 1);
  }

  /** A beam between two walls couples them, and is no part of the frame. */
  private boolean isFrame(Element element) {
    return element.kind() != MemberKind.WALL && !couplingBeams.contains(element.index());
  }

  public FrameShare shares() {
    return shares;
  }
}
