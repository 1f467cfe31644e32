package id.kokoh.model;

import static com.google.common.base.Preconditions.checkArgument;

/**
 * The ribs under a slab, mm.
 *
 * @param width at the bottom
 * @param topWidth under the topping
 * @param depth overall, with the topping
 */
public record Joists(double spacing, double width, double topWidth, double depth) {
  public Joists {
    checkArgument(
        width <= topWidth && topWidth < spacing,
        "a rib is narrower than its spacing, and no narrower at the top than at the bottom");
  }

  public double meanWidth() {
    return (width + topWidth) / 2;
  }

  /** Of one rib below a topping, m². */
  public double area(double topping) {
    return meanWidth() * (depth - topping) / 1e6;
  }
}
