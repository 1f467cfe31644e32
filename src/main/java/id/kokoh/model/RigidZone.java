package id.kokoh.model;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableList;

/**
 * Joints of one level that move as a rigid floor. Zones of one name are one floor.
 *
 * @param outline the joints on or inside it; may be empty
 * @param points and those at these points
 */
public record RigidZone(
    String name, int level, ImmutableList<Xy> outline, ImmutableList<Xy> points, Origin origin) {
  public RigidZone {
    checkArgument(
        outline.isEmpty() || Region.isSimple(outline),
        "the outline must enclose an area and not cross itself");
  }

  public boolean holds(Xy joint) {
    return points.stream().anyMatch(point -> point.distance(joint) <= Physics.TOLERANCE)
        || (!outline.isEmpty()
            && Plans.polygon(outline).isWithinDistance(Plans.point(joint), Physics.TOLERANCE));
  }
}
