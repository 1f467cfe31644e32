package id.kokoh.section;

import com.google.common.primitives.ImmutableDoubleArray;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The bars along one face, by their places along it, and how the legs of ties can hold them.
 *
 * @param diameter of the largest
 */
public record BarRow(ImmutableDoubleArray places, double diameter) {
  static BarRow of(List<Rebar> bars, ToDoubleFunction<Rebar> place) {
    return new BarRow(
        ImmutableDoubleArray.copyOf(bars.stream().mapToDouble(place).sorted()),
        bars.stream().mapToDouble(Rebar::diameter).max().orElseThrow());
  }

  public int count() {
    return places.length();
  }

  /** The widest spacing, centre to centre; 0 for a single bar. */
  public double spacing() {
    return widest(1);
  }

  /** The least clear distance between two bars; infinite for a single bar. */
  public double clear() {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 1; i < count(); i++) {
      least = Math.min(least, places.get(i) - places.get(i - 1));
    }
    return least - diameter;
  }

  /** How many spacings lie between held bars at the most, with the legs spread evenly. */
  public int gapsBetweenHeld(int legs) {
    return (int) Math.ceil((count() - 1.0) / Math.max(1, legs - 1));
  }

  /** hx: the widest spacing of held bars. */
  public double heldSpacing(int legs) {
    return widest(gapsBetweenHeld(legs));
  }

  private double widest(int gaps) {
    double widest = 0;
    for (int i = gaps; i < count(); i++) {
      widest = Math.max(widest, places.get(i) - places.get(i - gaps));
    }
    return widest;
  }
}
