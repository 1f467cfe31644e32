package id.kokoh.model;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableMap;

/**
 * Downward load by case, in kN, kN/m or kN/m² according to what carries it.
 *
 * @param liveInWeight the part of the live load that counts in the seismic weight
 */
public record Loads(ImmutableMap<String, Double> byCase, double liveInWeight) {
  public static final String DEAD = "D";
  public static final String LIVE = "L";
  public static final String ROOF_LIVE = "Lr";

  /** The part of L that may be reduced or halved. It is a case only when one of those is chosen. */
  public static final String ORDINARY_LIVE = "L.ordinary";

  /** 1 kN/m² wherever that part lies, which gives the members' tributary areas. */
  public static final String ORDINARY_AREA = "L.area";

  public Loads {
    checkArgument(
        liveInWeight >= 0 && byCase.values().stream().allMatch(Double::isFinite),
        "impossible load");
  }

  public static Loads dead(double load) {
    return new Loads(ImmutableMap.of(DEAD, load), 0);
  }

  public double of(String loadCase) {
    Double load = byCase.get(loadCase);
    return load == null ? 0 : load;
  }

  public Loads plusDead(double load) {
    return new Loads(
        ImmutableMap.<String, Double>builder()
            .putAll(byCase)
            .put(DEAD, of(DEAD) + load)
            .buildKeepingLast(),
        liveInWeight);
  }
}
