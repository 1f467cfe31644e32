package id.kokoh.sni1726;

import static id.kokoh.model.Combination.Kind.ALLOWABLE;
import static id.kokoh.model.Combination.Kind.OVERSTRENGTH;
import static id.kokoh.model.Combination.Kind.STRENGTH;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import id.kokoh.model.ByDirection;
import id.kokoh.model.Choice;
import id.kokoh.model.Combination;
import id.kokoh.model.Direction;
import id.kokoh.model.Edition;
import id.kokoh.model.Loading;
import id.kokoh.model.Loads;
import id.kokoh.model.Numbers;
import id.kokoh.model.UserCase;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Generates the load combinations (4.2.2, 4.2.3, 7.4; in 2002, SNI 2847 11.2). */
final class Combinations {
  private static final double ORTHOGONAL = 0.3;

  private final DesignBasis basis;
  private final Loading loading;
  private final ByDirection<Double> rho;
  private final boolean signed;
  private final Map<List<Object>, Combination> made = new LinkedHashMap<>();

  /** A factor on a case. A list of them is a set of alternatives, of which one acts at a time. */
  private record Term(String loadCase, double factor) {}

  private Combinations(
      DesignBasis basis, Loading loading, ByDirection<Double> rho, boolean signed) {
    this.basis = basis;
    this.loading = loading;
    this.rho = rho;
    this.signed = signed;
  }

  /**
   * The generated combinations, then the user's.
   *
   * @param signed whether the earthquake has a sign, as static forces have; a spectrum's peaks act
   *     both ways in one combination
   */
  static ImmutableList<Combination> of(
      DesignBasis basis, Loading loading, ByDirection<Double> rho, boolean signed) {
    Combinations all = new Combinations(basis, loading, rho, signed);
    all.strength();
    if (basis.is2002()) {
      all.working();
    } else {
      all.allowable();
    }
    return ImmutableList.<Combination>builder()
        .addAll(all.made.values())
        .addAll(loading.combinations())
        .build();
  }

  private void strength() {
    boolean old = basis.is2002();
    double live = basis.seismic().chooses(Choice.HALF_LIVE_LOAD) ? 0.5 : 1;
    add(STRENGTH, 1.4, 1, List.of());
    add(STRENGTH, 1.2, 1, List.of(live(1.6), roof(0.5)));
    if (!old && !roof(1).isEmpty()) {
      add(
          STRENGTH,
          1.2,
          live,
          List.of(roof(1.6), Stream.concat(live(1).stream(), wind(0.5).stream()).toList()));
    }
    if (!wind(1).isEmpty()) {
      add(STRENGTH, 1.2, live, List.of(wind(old ? 1.6 : 1), live(1), roof(0.5)));
      add(STRENGTH, 0.9, 1, List.of(wind(old ? 1.6 : 1)));
    }
    // Ev is applied once: it takes neither ρ, Ω0 nor the 30 %.
    double ev = old ? 0 : 0.2 * basis.spectrum().sds();
    seismic(STRENGTH, 1.2 + ev, live, List.of(live(1)), rho::get);
    seismic(STRENGTH, 0.9 - ev, 1, List.of(), rho::get);
    if (!old) {
      seismic(OVERSTRENGTH, 1.2 + ev, live, List.of(live(1)), d -> basis.systems().get(d).omega());
      seismic(OVERSTRENGTH, 0.9 - ev, 1, List.of(), d -> basis.systems().get(d).omega());
    }
  }

  /** 2002 has none of its own; these are the sustained and the temporary loads of PPIUG 1983. */
  private void working() {
    add(ALLOWABLE, 1, 1, List.of(live(1), roof(1)));
    add(ALLOWABLE, 1, 1, List.of(live(1), wind(1)));
    add(ALLOWABLE, 1, 1, List.of(wind(1)));
    seismic(ALLOWABLE, 1, 1, List.of(live(1)), rho::get);
    seismic(ALLOWABLE, 1, 1, List.of(), rho::get);
  }

  private void allowable() {
    double sds = basis.spectrum().sds();
    add(ALLOWABLE, 1, 1, List.of());
    add(ALLOWABLE, 1, 1, List.of(live(1)));
    add(ALLOWABLE, 1, 1, List.of(roof(1)));
    add(ALLOWABLE, 1, 1, List.of(live(0.75), roof(0.75)));
    if (!wind(1).isEmpty()) {
      add(ALLOWABLE, 1, 1, List.of(wind(0.6)));
      add(ALLOWABLE, 1, 1, List.of(wind(0.45), live(0.75), roof(0.75)));
      add(ALLOWABLE, 0.6, 1, List.of(wind(0.6)));
    }
    boolean printed =
        basis.edition() == Edition.SNI_2012
            && basis.seismic().chooses(Choice.ALLOWABLE_AS_PRINTED_2012);
    seismic(ALLOWABLE, 1 + 0.14 * sds, 1, List.of(), d -> 0.7 * rho.get(d));
    seismic(
        ALLOWABLE,
        1 + (printed ? 0.10 : 0.105) * sds,
        1,
        List.of(live(0.75), printed ? roof(0.75) : List.of()),
        d -> 0.525 * rho.get(d));
    seismic(ALLOWABLE, 0.6 - 0.14 * sds, 1, List.of(), d -> 0.7 * rho.get(d));
  }

  /** 7.5: all of the earthquake in one direction with 30 % of it in the other. */
  private void seismic(
      Combination.Kind kind,
      double dead,
      double liveShare,
      List<List<Term>> others,
      ToDoubleFunction<Direction> factor) {
    for (Direction main : Direction.BOTH) {
      List<List<Term>> terms = new ArrayList<>(others);
      for (Direction direction : Direction.BOTH) {
        terms.add(
            eitherWay(
                    Combination.earthquake(direction),
                    factor.applyAsDouble(direction) * (direction == main ? 1 : ORTHOGONAL),
                    signed)
                .toList());
      }
      add(kind, dead, liveShare, terms);
    }
  }

  private static List<Term> live(double factor) {
    return List.of(new Term(Loads.LIVE, factor));
  }

  /** Roof live load or rain, whichever the building has. */
  private List<Term> roof(double factor) {
    Stream<String> rain =
        loading.userCases().stream()
            .filter(c -> c.type() == UserCase.Type.RAIN)
            .map(UserCase::name);
    return Stream.concat(Stream.of(Loads.ROOF_LIVE).filter(loading.gravityCases()::contains), rain)
        .map(name -> new Term(name, factor))
        .toList();
  }

  /** Each wind case in turn; storey forces blow both ways. */
  private List<Term> wind(double factor) {
    return loading.userCases().stream()
        .filter(c -> c.type() == UserCase.Type.WIND)
        .flatMap(c -> eitherWay(c.name(), factor, !c.forces().isEmpty()))
        .toList();
  }

  private static Stream<Term> eitherWay(String loadCase, double factor, boolean reversible) {
    return reversible
        ? Stream.of(new Term(loadCase, factor), new Term(loadCase, -factor))
        : Stream.of(new Term(loadCase, factor));
  }

  /** A live share below 1 lowers the factor on the ordinary live load only. */
  private void add(
      Combination.Kind kind, double dead, double liveShare, List<List<Term>> alternatives) {
    for (List<Term> chosen :
        Lists.cartesianProduct(alternatives.stream().filter(terms -> !terms.isEmpty()).toList())) {
      Map<String, Double> factors = new LinkedHashMap<>(Map.of(Loads.DEAD, dead));
      for (Term term : chosen) {
        factors.put(term.loadCase, term.factor);
        if (term.loadCase.equals(Loads.LIVE)
            && liveShare < 1
            && loading.gravityCases().contains(Loads.ORDINARY_LIVE)) {
          factors.put(Loads.ORDINARY_LIVE, (liveShare - 1) * term.factor);
        }
      }
      made.putIfAbsent(
          List.of(kind, factors),
          new Combination(name(factors), kind, ImmutableMap.copyOf(factors)));
    }
  }

  private String name(Map<String, Double> factors) {
    StringBuilder name = new StringBuilder();
    factors.forEach(
        (loadCase, factor) -> {
          boolean bothWays =
              !signed
                  && Direction.BOTH.stream()
                      .map(Combination::earthquake)
                      .anyMatch(loadCase::equals);
          String size = Numbers.trimmed(Math.abs(factor), 3);
          name.append(bothWays ? "+/-" : factor < 0 ? "-" : name.isEmpty() ? "" : "+")
              .append(size.equals("1") ? "" : size)
              .append(loadCase);
        });
    return name.toString();
  }
}
