package id.kokoh.model;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Downward load by case, in kN, kN/m or kN/m² according to what carries it.
 *
 * @param liveInWeight the part of the live load that counts in the seismic weight
 * @param selfMass the structure's own weight in it, as that counts for mass
 * @param massChange what the model's own factors on mass add to the standard's seismic weight
 */
public record Loads(
    ImmutableMap<String, Double> byCase, double liveInWeight, double selfMass, double massChange) {
  public static final String DEAD = "D";
  public static final String LIVE = "L";
  public static final String ROOF_LIVE = "Lr";

  /** The part of L that may be reduced or halved. It is a case only when one of those is chosen. */
  public static final String ORDINARY_LIVE = "L.ordinary";

  /** 1 kN/m² wherever that part lies, which gives the members' tributary areas. */
  public static final String ORDINARY_AREA = "L.area";

  public Loads {
    checkArgument(
        liveInWeight >= 0 && Iterables.all(byCase.values(), Double::isFinite), "impossible load");
  }

  public static Loads dead(double load) {
    return new Loads(ImmutableMap.of(DEAD, load), 0, 0, 0);
  }

  /** The structure's own weight, and the same as it counts for mass. */
  public static Loads own(double weight, double mass) {
    return new Loads(ImmutableMap.of(DEAD, weight), 0, mass, mass - weight);
  }

  public double of(String loadCase) {
    Double load = byCase.get(loadCase);
    return load == null ? 0 : load;
  }

  /** Dead, live and roof live together. */
  public double service() {
    return of(DEAD) + of(LIVE) + of(ROOF_LIVE);
  }

  public Loads plusOwn(double weight) {
    return new Loads(
        ImmutableMap.<String, Double>builder()
            .putAll(byCase)
            .put(DEAD, of(DEAD) + weight)
            .buildKeepingLast(),
        liveInWeight,
        selfMass + weight,
        massChange);
  }

  public Loads times(double factor) {
    return new Loads(
        ImmutableMap.copyOf(Maps.transformValues(byCase, load -> factor * load)),
        factor * liveInWeight,
        factor * selfMass,
        factor * massChange);
  }

  public double under(Combination combination) {
    double sum = 0;
    for (Map.Entry<String, Double> load : byCase.entrySet()) {
      sum += combination.factor(load.getKey()) * load.getValue();
    }
    return sum;
  }

  public Loads plus(Loads other) {
    Map<String, Double> sum = new LinkedHashMap<>(byCase);
    other.byCase.forEach(
        (name, load) ->
            sum.merge(name, load, name.equals(ORDINARY_AREA) ? Math::max : Double::sum));
    return new Loads(
        ImmutableMap.copyOf(sum),
        liveInWeight + other.liveInWeight,
        selfMass + other.selfMass,
        massChange + other.massChange);
  }
}
