package id.kokoh.model;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Comparators;
import com.google.common.collect.ImmutableList;
import java.util.Comparator;

/**
 * A spectrum from another program, whose base shear is shown for comparison and judges nothing.
 *
 * @param points periods in s, rising, and accelerations in g
 */
public record SpectrumCase(String name, Direction direction, ImmutableList<Xy> points) {
  public SpectrumCase {
    checkArgument(
        points.size() >= 2
            && Comparators.isInStrictOrder(points, Comparator.comparingDouble(Xy::x)),
        "the periods of a spectrum must rise");
  }

  /** m/s², with the end values held. */
  public double acceleration(double period) {
    int after =
        (int)
            Math.max(
                1,
                Math.min(
                    points.size() - 1,
                    points.stream().filter(point -> point.x() < period).count()));
    Xy from = points.get(after - 1);
    Xy to = points.get(after);
    return Physics.G
        * from.towards(to, Math.max(0, Math.min(1, (period - from.x()) / (to.x() - from.x())))).y();
  }
}
