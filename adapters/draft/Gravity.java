package id.kokoh.adapters.draft;

import com.google.common.collect.ImmutableMap;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A downward load, in kN for each unit of what carries it.
 *
 * @param mass what the source counts of it as mass, as a weight
 */
public record Gravity(double dead, double live, double roofLive, double mass) {
  public static final Gravity NONE = new Gravity(0, 0, 0, 0);

  public static Gravity dead(double load) {
    return new Gravity(load, 0, 0, load);
  }

  public Gravity plus(Gravity other) {
    return new Gravity(
        dead + other.dead, live + other.live, roofLive + other.roofLive, mass + other.mass);
  }

  public Gravity times(double factor) {
    return new Gravity(factor * dead, factor * live, factor * roofLive, factor * mass);
  }

  public boolean isNone() {
    return dead == 0 && live == 0 && roofLive == 0 && mass == 0;
  }

  boolean lifts() {
    return dead < 0 || live < 0 || roofLive < 0;
  }

  /** As the keys of a load. What lifts is left out. */
  Map<String, Object> keys() {
    Map<String, Object> keys = new LinkedHashMap<>();
    ImmutableMap.of("dead", dead, "live", live, "roof-live", roofLive)
        .forEach(
            (key, load) -> {
              if (load > 0) {
                keys.put(key, load);
              }
            });
    double beyond = mass - Math.max(0, dead);
    if (Math.abs(beyond) > 1e-9 * Math.abs(mass)) {
      boolean share = beyond > 0 && beyond <= live * (1 + 1e-9);
      keys.put(share ? "live-mass" : "mass", share ? Math.min(1, beyond / live) : mass);
    }
    return keys;
  }
}
