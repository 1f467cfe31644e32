package id.kokoh.analysis;

import id.kokoh.model.Loads;
import id.kokoh.model.Xy;
import java.util.List;
import org.locationtech.jts.geom.Polygon;

/**
 * A piece of floor that no closed ring of beams divides, as it is checked.
 *
 * @param plates the slabs that have a part in it
 * @param posts columns under it that none of its beams reaches
 * @param overhangs whether it lies outside all that its supports span
 * @param spots the line and point loads that stand on it
 */
public record Bay(
    int level,
    Polygon area,
    List<Plate> plates,
    List<Bearing> bearings,
    List<Element> posts,
    boolean overhangs,
    List<Spot> spots) {
  /** A concentrated load, kN. */
  public record Spot(Xy at, Loads loads) {}
}
