package id.kokoh.model;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableList;
import java.util.OptionalDouble;

/** A borehole, from the ground down. */
public record SoilLog(String name, ImmutableList<Layer> layers) {
  /**
   * A layer and what was measured in it.
   *
   * @param thickness m
   * @param blows the SPT count N, uncorrected
   * @param velocity of shear waves, m/s
   * @param strength undrained, kPa
   * @param plasticity the index PI
   * @param water the water content, %
   */
  public record Layer(
      double thickness,
      OptionalDouble blows,
      OptionalDouble velocity,
      OptionalDouble strength,
      OptionalDouble plasticity,
      OptionalDouble water) {
    public Layer {
      checkArgument(thickness > 0, "a layer needs a thickness");
    }
  }

  public SoilLog {
    checkArgument(!layers.isEmpty(), "a log needs a layer");
  }

  public double depth() {
    return layers.stream().mapToDouble(Layer::thickness).sum();
  }
}
