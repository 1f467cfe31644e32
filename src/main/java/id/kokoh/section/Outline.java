package id.kokoh.section;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import id.kokoh.model.AreaProperties;
import id.kokoh.model.Shape;
import id.kokoh.model.Xy;
import java.util.stream.IntStream;

/** The concrete of a section, as a polygon. */
public record Outline(ImmutableList<Xy> corners) {
  private static final int SIDES_OF_A_CIRCLE = 72;

  /** A circle becomes a polygon of the same area. */
  public static Outline of(Shape shape) {
    if (shape instanceof Shape.Outlined outlined) {
      return new Outline(outlined.corners());
    }
    checkArgument(shape instanceof Shape.Circle, "a general section has no outline");
    double step = 2 * Math.PI / SIDES_OF_A_CIRCLE;
    double radius = shape.width() / 2 * Math.sqrt(step / Math.sin(step));
    return new Outline(
        IntStream.range(0, SIDES_OF_A_CIRCLE)
            .mapToObj(
                i -> new Xy(Math.sin((i + 0.5) * step), Math.cos((i + 0.5) * step)).times(radius))
            .collect(toImmutableList()));
  }

  public AreaProperties properties() {
    return AreaProperties.of(corners);
  }
}
