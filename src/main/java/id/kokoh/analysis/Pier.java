package id.kokoh.analysis;

import id.kokoh.model.Physics;
import id.kokoh.model.WallSection;
import id.kokoh.model.Xy;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;

/**
 * The walls that are joined in plan over one stretch of a storey's height: all of it, or between
 * the edges of openings. Its forces include those of the columns that lie in it.
 *
 * @param cuts at its foot and at its head
 * @param columns at its foot
 * @param outline its concrete in plan, m
 */
public record Pier(
    String name,
    int level,
    double low,
    double high,
    List<Leg> legs,
    List<Element> columns,
    Geometry outline,
    List<Cut> cuts) {

  /**
   * One straight wall of a pier, between centre lines. A column at a corner counts in the forces of
   * both its legs.
   */
  public record Leg(String name, Xy from, Xy to, WallSection section, List<Cut> cuts) {
    public double length() {
      return from.distance(to);
    }

    public Xy direction() {
      return to.minus(from).unit();
    }

    /** The other legs that meet it at an angle at one of its points. */
    public Stream<Leg> flangesAt(Xy end, List<Leg> all) {
      return all.stream()
          .filter(
              other ->
                  Math.abs(other.direction().cross(direction())) > 0.1
                      && end.at(0).distanceToSegment(other.from.at(0), other.to.at(0))
                          <= Physics.TOLERANCE);
    }
  }

  public Element foot() {
    return cuts.get(0).axis();
  }

  public Element head() {
    return cuts.get(1).axis();
  }

  /** With other bars in the same concrete. */
  public Pier with(UnaryOperator<WallSection> sections) {
    return new Pier(
        name,
        level,
        low,
        high,
        legs.stream()
            .map(leg -> new Leg(leg.name, leg.from, leg.to, sections.apply(leg.section), leg.cuts))
            .toList(),
        columns,
        outline,
        cuts);
  }
}
