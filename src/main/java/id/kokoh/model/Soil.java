package id.kokoh.model;

import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.OptionalDouble;

/**
 * The ground under the footings, in kN and m.
 *
 * @param layers from the surface down; the last goes on without end
 * @param explored the depth to which the layers are known
 * @param waterTable its depth; infinite where there is none
 * @param allowable a stated pressure, in place of the one computed
 * @param subgrade a stated modulus, kN/m³
 * @param friction a stated coefficient under the footings
 * @param mostSettlement mm
 * @param mostDistortion the difference in settlement over the distance between two supports
 */
public record Soil(
    ImmutableList<Layer> layers,
    double explored,
    double waterTable,
    Method method,
    double safety,
    OptionalDouble allowable,
    OptionalDouble subgrade,
    OptionalDouble friction,
    double mostSettlement,
    double mostDistortion) {
  /** The unit weight of water. */
  public static final double WATER = Physics.G;

  /** How the bearing capacity is found. */
  public enum Method {
    GENERAL,
    LOCAL,
    CONE
  }

  /**
   * One layer, with its stresses in kPa.
   *
   * @param weight its total unit weight
   * @param friction degrees
   * @param cone the mean qc, where it comes from a cone log
   * @param compression Cc / (1 + e0)
   * @param constrained the modulus 1/mv, which stands in for that
   */
  public record Layer(
      double top,
      double bottom,
      double weight,
      double cohesion,
      double friction,
      OptionalDouble cone,
      OptionalDouble modulus,
      double poisson,
      OptionalDouble compression,
      OptionalDouble constrained) {}

  /** The total vertical stress at a depth. */
  public double overburden(double depth) {
    return layers.stream()
        .mapToDouble(
            layer -> layer.weight * Math.max(0, Math.min(depth, bottomOf(layer)) - layer.top))
        .sum();
  }

  public double waterPressure(double depth) {
    return WATER * Math.max(0, depth - waterTable);
  }

  public double effectiveStress(double depth) {
    return Math.max(0, overburden(depth) - waterPressure(depth));
  }

  public double bottomOf(Layer layer) {
    return layer.equals(Items.last(layers)) ? Double.POSITIVE_INFINITY : layer.bottom;
  }

  /** Those that reach below a depth. */
  public List<Layer> below(double depth) {
    return layers.stream().filter(layer -> bottomOf(layer) > depth + 1e-9).toList();
  }
}
