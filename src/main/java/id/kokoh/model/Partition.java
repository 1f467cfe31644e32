package id.kokoh.model;

import static com.google.common.base.Preconditions.checkArgument;

/**
 * A wall that stands on a level and counts as load only.
 *
 * @param height m
 * @param weight kN per m² of wall
 * @param openings the share of the wall's face that is doors and windows
 */
public record Partition(
    int level, Xy from, Xy to, double height, double weight, double openings, Origin origin) {
  public Partition {
    checkArgument(from.distance(to) > Physics.TOLERANCE, "both ends are at the same point");
    checkArgument(
        height > 0 && weight >= 0 && openings >= 0 && openings <= 1, "impossible partition");
  }

  public LineLoad asLoad(Levels levels) {
    double z = levels.elevation(level);
    return new LineLoad(from.at(z), to.at(z), Loads.dead(weight * height * (1 - openings)), origin);
  }
}
