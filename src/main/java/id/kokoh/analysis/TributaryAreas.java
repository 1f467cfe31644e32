package id.kokoh.analysis;

import id.kokoh.model.Xy;
import id.kokoh.model.Xyz;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * Gives every part of a slab to its nearest support. In a convex bay the dividing lines bisect the
 * corners, which for a rectangle are the 45° triangles and trapezoids.
 */
final class TributaryAreas {
  /** A support must be nearer by this much to take a piece from another, m. */
  private static final double NEARER = 1e-9;

  /** A piece of slab and the support that takes it, which is null when none can. */
  record Share(Convex area, @Nullable Catchment owner) {}

  private TributaryAreas() {}

  static List<Share> of(Geometry area, List<Catchment> catchments) {
    List<Share> shares =
        Convex.piecesOf(area).stream().map(piece -> new Share(piece, null)).toList();
    for (Catchment catchment : catchments) {
      List<Share> next = new ArrayList<>();
      shares.forEach(share -> contest(share, catchment, next));
      shares = next;
    }
    return shares;
  }

  /** The supports nearest to a point: several when it lies on a dividing line. */
  static List<Catchment> nearest(Xy point, List<Catchment> catchments) {
    List<Catchment> reaching = catchments.stream().filter(c -> c.reaches(point)).toList();
    double least = reaching.stream().mapToDouble(c -> c.distance().at(point)).min().orElse(0);
    Set<Xyz> landings = new TreeSet<>();
    return reaching.stream()
        .filter(c -> c.distance().at(point) < least + 1e-6)
        .filter(c -> landings.add(c.carrier().pointAt(c.station().at(point))))
        .toList();
  }

  private static void contest(Share share, Catchment rival, List<Share> result) {
    List<Linear> bounds = new ArrayList<>(rival.bounds());
    Catchment owner = share.owner();
    if (owner != null) {
      Linear advantage = rival.distance().minus(owner.distance());
      if (share.area().corners().stream().allMatch(corner -> advantage.at(corner) > -NEARER)) {
        result.add(share);
        return;
      }
      bounds.add(advantage);
    }
    Convex won = share.area();
    List<Convex> kept = new ArrayList<>();
    for (Linear bound : bounds) {
      kept.add(won.within(bound.times(-1)));
      won = won.within(bound);
      if (won.isEmpty()) {
        result.add(share);
        return;
      }
    }
    result.add(new Share(won, rival));
    kept.stream()
        .filter(piece -> !piece.isEmpty())
        .forEach(piece -> result.add(new Share(piece, owner)));
  }
}
