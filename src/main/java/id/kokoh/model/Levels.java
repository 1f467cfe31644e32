package id.kokoh.model;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableList;
import java.util.OptionalInt;

/**
 * The storeys from the base up. Level 0 is the base, and level n the floor of the nth storey.
 *
 * @param seismicBase the level at which the ground shakes the building; the storeys up to it are
 *     basements
 */
public record Levels(ImmutableList<Storey> storeys, int seismicBase) {
  public static final String BASE = "base";

  public Levels {
    checkArgument(!storeys.isEmpty(), "a building needs a storey");
  }

  public int top() {
    return storeys.size();
  }

  public double elevation(int level) {
    return level == 0 ? 0 : storeys.get(level - 1).top();
  }

  public String name(int level) {
    return level == 0 ? BASE : storeys.get(level - 1).name();
  }

  /** The level at an elevation, if there is one. */
  public OptionalInt at(double z) {
    int level = reaching(z);
    return Math.abs(elevation(level) - z) <= Physics.TOLERANCE
        ? OptionalInt.of(level)
        : OptionalInt.empty();
  }

  /** The lowest level at or above an elevation; the top one for anything higher. */
  public int reaching(double z) {
    int level = 0;
    while (level < top() && elevation(level) < z - Physics.TOLERANCE) {
      level++;
    }
    return level;
  }

  /** m; 0 in the basements. */
  public double aboveSeismicBase(int level) {
    return Math.max(0, elevation(level) - elevation(seismicBase));
  }

  /** hn, m. */
  public double seismicHeight() {
    return aboveSeismicBase(top());
  }

  /** How many storeys are not basements. */
  public int storeysAbove() {
    return top() - seismicBase;
  }
}
