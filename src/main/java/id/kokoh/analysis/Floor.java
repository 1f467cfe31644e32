package id.kokoh.analysis;

import com.google.common.collect.ImmutableList;
import id.kokoh.model.Diaphragm;
import id.kokoh.model.Direction;
import id.kokoh.model.Physics;
import id.kokoh.model.Storey;
import id.kokoh.model.Xy;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * All that moves in plan at one level.
 *
 * @param mass t
 * @param inertia about the centre of mass, t m²
 * @param outline the corners of the convex hull of its slabs and joints
 * @param gravity dead and live load at this level, unfactored
 * @param parts its bodies that nothing at this level joins, less those of slight mass
 * @param plumbs empty where this floor and the one below are each one rigid body
 */
public record Floor(
    int level,
    Storey storey,
    ImmutableList<Body> bodies,
    double mass,
    double inertia,
    Xy centre,
    ImmutableList<Xy> outline,
    Lump gravity,
    ImmutableList<ImmutableList<Body>> parts,
    ImmutableList<Plumb> plumbs) {

  /** The freedoms of a floor or a body. */
  public static final int FREEDOMS = 3;

  /** The index of rz among them; those of ux and uy are {@link Direction#freedom}. */
  public static final int TURN = 2;

  public String name() {
    return storey.name();
  }

  public double weight() {
    return mass * Physics.G;
  }

  /** Whether it is one rigid body. */
  public boolean isRigid() {
    return bodies.size() == 1 && bodies.get(0).rigid();
  }

  /** Whether it is meant to move as one, rigidly or nearly so. */
  public boolean isOnePiece() {
    return parts.size() == 1 && storey.diaphragm() != Diaphragm.NONE;
  }

  public IntStream joints() {
    return bodies.stream().flatMapToInt(body -> body.joints().stream());
  }

  /** The size of the plan in a direction. */
  public double extent(Direction direction) {
    List<Xy> ends = ends(direction.across());
    return ends.get(1).minus(ends.get(0)).along(direction);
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
