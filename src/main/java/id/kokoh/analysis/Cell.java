package id.kokoh.analysis;

import id.kokoh.model.Wall;
import id.kokoh.model.Xy;
import id.kokoh.model.Xyz;
import java.util.List;

/**
 * One four-node shell of a wall.
 *
 * @param from the first corner in plan, in the wall's direction
 * @param low its bottom elevation
 */
public record Cell(Wall wall, Xy from, Xy to, double low, double high) {
  /** Along the bottom, then back along the top. */
  public List<Xyz> corners() {
    return List.of(from.at(low), to.at(low), to.at(high), from.at(high));
  }

  double weight() {
    return wall.section().weight() * from.distance(to) * (high - low);
  }

  Xy middle() {
    return from.towards(to, 0.5);
  }
}
