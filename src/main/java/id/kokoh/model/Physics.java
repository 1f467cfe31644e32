package id.kokoh.model;

/** Constants that every layer shares. */
public final class Physics {
  /** Gravity, m/s². */
  public static final double G = 9.80665;

  /** The unit weight of reinforced concrete, kN/m³. */
  public static final double CONCRETE_WEIGHT = 24;

  /** Points closer than this are one point, m. */
  public static final double TOLERANCE = 0.005;

  private Physics() {}
}
