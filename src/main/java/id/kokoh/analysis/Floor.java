package id.kokoh.analysis;

import com.google.common.collect.ImmutableList;
import com.google.common.primitives.ImmutableIntArray;
import id.kokoh.model.Direction;
import id.kokoh.model.Physics;
import id.kokoh.model.Storey;
import id.kokoh.model.Xy;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * A rigid floor, which moves by ux, uy and rz at its centre of mass.
 *
 * @param mass t
 * @param inertia about the centre of mass, t m²
 * @param outline the corners of the convex hull of its slabs and joints
 * @param gravity dead and live load at this level, unfactored
 */
public record Floor(
    int level,
    Storey storey,
    ImmutableIntArray joints,
    double mass,
    double inertia,
    Xy centre,
    ImmutableList<Xy> outline,
    Lump gravity) {
  /** The freedoms of a floor. */
  public static final int FREEDOMS = 3;

  /** The index of rz among them; those of ux and uy are {@link Direction#freedom}. */
  public static final int TURN = 2;

  public String name() {
    return storey.name();
  }

  public double weight() {
    return mass * Physics.G;
  }

  /** The index of one of this floor's freedoms in a vector over all floors. */
  public int freedom(int which) {
    return FREEDOMS * (level - 1) + which;
  }

  /** The size of the plan in a direction. */
  public double extent(Direction direction) {
    List<Xy> ends = ends(direction.across());
    return ends.get(1).minus(ends.get(0)).along(direction);
  }

  /** How far a point of the floor moves in a direction when the floor turns by one radian. */
  public double arm(Xy point, Direction direction) {
    return point.minus(centre).left().along(direction);
  }

  /** The two outermost points of the plan, across a direction of loading. */
  public List<Xy> ends(Direction direction) {
    Comparator<Xy> across = Comparator.comparingDouble(p -> p.along(direction.across()));
    return List.of(Collections.min(outline, across), Collections.max(outline, across));
  }

  /** The middle of the plan's bounding rectangle. */
  Xy middle() {
    return new Xy(
        ends(Direction.Y).get(0).x() + extent(Direction.X) / 2,
        ends(Direction.X).get(0).y() + extent(Direction.Y) / 2);
  }
}
