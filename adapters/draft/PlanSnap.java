package id.kokoh.adapters.draft;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import id.kokoh.model.MemberKind;
import id.kokoh.model.Numbers;
import id.kokoh.model.Physics;
import id.kokoh.model.Plans;
import id.kokoh.model.Xy;
import id.kokoh.model.Xyz;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.algorithm.distance.DiscreteHausdorffDistance;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.index.quadtree.Quadtree;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * Joins what all but meets in plan: points to each other, and ends to the centre lines of walls and
 * beams.
 */
final class PlanSnap {
  /** Points nearer than this are one, m. */
  private static final double NEAR = 0.06;

  private static final int ROUNDS = 5;

  /** A centre line between two heights, and how far it draws points to itself. */
  private record Line(Xy from, Xy to, double low, double high, double reach) {
    double distance(Xy point) {
      return point.at(0).distanceToSegment(from.at(0), to.at(0));
    }
  }

  private final Draft draft;
  private final STRtree lines = new STRtree();

  /**
   * Each point with the heights at which it is used: columns first, then walls, beams and the rest.
   */
  private final Map<Xy, DoubleSummaryStatistics> points = new LinkedHashMap<>();

  private PlanSnap(Draft draft) {
    this.draft = draft;
    draft.sticks.stream()
        .filter(s -> s.kind() == MemberKind.COLUMN)
        .forEach(s -> use(s.from(), s.to()));
    draft.panes.stream()
        .sorted(Comparator.comparingDouble(p -> -p.from().distance(p.to())))
        .forEach(
            p -> {
              use(
                  p.from().at(p.low()),
                  p.from().at(p.high()),
                  p.to().at(p.low()),
                  p.to().at(p.high()));
              add(
                  new Line(
                      p.from(),
                      p.to(),
                      p.low(),
                      p.high(),
                      Math.max(NEAR, p.thickness() / 2 + 2 * Physics.TOLERANCE)));
            });
    draft.sticks.stream()
        .filter(s -> s.kind() == MemberKind.BEAM)
        .forEach(
            s -> {
              use(s.from(), s.to());
              add(
                  new Line(
                      s.from().plan(),
                      s.to().plan(),
                      Math.min(s.from().z(), s.to().z()),
                      Math.max(s.from().z(), s.to().z()),
                      NEAR));
            });
    draft.decks.forEach(
        deck -> Plans.corners(deck.area()).forEach(corner -> use(corner.at(deck.z()))));
    draft.strips.forEach(strip -> use(strip.from(), strip.to()));
    draft.spots.forEach(spot -> use(spot.at()));
    draft.holds.forEach(hold -> use(hold.at()));
    draft.ties.forEach(
        tie -> Plans.corners(tie.place()).forEach(corner -> use(corner.at(tie.z()))));
  }

  static void apply(Draft draft) {
    List<Draft.Stick> sticks = List.copyOf(draft.sticks);
    List<Draft.Pane> panes = List.copyOf(draft.panes);
    List<Draft.Deck> decks = List.copyOf(draft.decks);
    draft.move(at -> new Xy(Numbers.rounded(at.x(), 4), Numbers.rounded(at.y(), 4)), z -> z);
    boolean moved = true;
    for (int round = 0; round < ROUNDS && moved; round++) {
      moved = new PlanSnap(draft).merge();
      moved |= new PlanSnap(draft).project();
    }
    for (int i = 0; i < sticks.size(); i++) {
      draft.log.snapped(
          "members brought to what they all but meet,",
          sticks.get(i).line(),
          Math.max(
              sticks.get(i).from().distance(draft.sticks.get(i).from()),
              sticks.get(i).to().distance(draft.sticks.get(i).to())));
    }
    for (int i = 0; i < panes.size(); i++) {
      draft.log.snapped(
          "walls brought to what they all but meet,",
          panes.get(i).line(),
          Math.max(
              panes.get(i).from().distance(draft.panes.get(i).from()),
              panes.get(i).to().distance(draft.panes.get(i).to())));
    }
    for (int i = 0; i < decks.size(); i++) {
      Geometry now = draft.decks.get(i).area();
      draft.log.snapped(
          "slabs brought to what they all but meet,",
          decks.get(i).line(),
          now.isEmpty() ? NEAR : DiscreteHausdorffDistance.distance(decks.get(i).area(), now));
    }
    draft.sticks.removeIf(s -> isGone(draft, s.line(), s.from().distance(s.to()) < NEAR / 2));
    draft.panes.removeIf(
        p -> isGone(draft, p.line(), p.from().distance(p.to()) < NEAR / 2 || p.high() <= p.low()));
    draft.strips.removeIf(s -> isGone(draft, s.line(), s.from().distance(s.to()) < NEAR / 2));
    draft.decks.removeIf(d -> isGone(draft, d.line(), d.area().isEmpty()));
  }

  private static boolean isGone(Draft draft, int line, boolean gone) {
    if (gone) {
      draft.log.approximated("things so small that they vanish when their ends are joined", line);
    }
    return gone;
  }

  private void use(Xyz... places) {
    Arrays.stream(places)
        .forEach(
            at ->
                points
                    .computeIfAbsent(at.plan(), unused -> new DoubleSummaryStatistics())
                    .accept(at.z()));
  }

  private void add(Line line) {
    if (line.from.distance(line.to) > NEAR) {
      Envelope box = new Envelope(Plans.coordinate(line.from), Plans.coordinate(line.to));
      box.expandBy(line.reach);
      lines.insert(box, line);
    }
  }

  private boolean merge() {
    Quadtree kept = new Quadtree();
    Map<Xy, Xy> moves = new HashMap<>();
    for (Xy point : points.keySet()) {
      Envelope box = new Envelope(Plans.coordinate(point));
      box.expandBy(NEAR);
      List<Xy> near = new ArrayList<>();
      kept.query(box, other -> near.add((Xy) other));
      near.stream()
          .filter(other -> other.distance(point) <= NEAR)
          .min(Comparator.comparingDouble(point::distance))
          .ifPresentOrElse(other -> moves.put(point, other), () -> kept.insert(box, point));
    }
    return move(moves);
  }

  /**
   * A line whose end has just moved waits for the next round, so that two do not chase each other.
   */
  private boolean project() {
    Map<Xy, Xy> moves = new HashMap<>();
    Lists.reverse(List.copyOf(points.keySet()))
        .forEach(
            point -> {
              DoubleSummaryStatistics heights = requireNonNull(points.get(point));
              List<Line> near = new ArrayList<>();
              lines.query(new Envelope(Plans.coordinate(point)), line -> near.add((Line) line));
              near.removeIf(
                  line ->
                      line.low > heights.getMax() + NEAR
                          || line.high < heights.getMin() - NEAR
                          || line.distance(point) > line.reach);
              near.stream()
                  .filter(
                      line ->
                          line.distance(point) > Physics.TOLERANCE / 5
                              && !moves.containsKey(line.from)
                              && !moves.containsKey(line.to))
                  .max(Comparator.comparingDouble(line -> line.from.distance(line.to)))
                  .ifPresent(line -> moves.put(point, onto(line, point, near)));
            });
    return move(moves);
  }

  /** Along a line that the point is on already, so as not to bend that. */
  private static Xy onto(Line line, Xy point, List<Line> near) {
    Xy along = line.to.minus(line.from).unit();
    Xy way =
        near.stream()
            .filter(other -> other.distance(point) <= Physics.TOLERANCE)
            .map(other -> other.to.minus(other.from).unit())
            .filter(other -> Math.abs(other.cross(along)) > 0.4)
            .findFirst()
            .orElse(along.left());
    Xy meeting = point.plus(way.times(line.from.minus(point).cross(along) / way.cross(along)));
    double station = meeting.minus(line.from).dot(along);
    return station < NEAR
        ? line.from
        : station > line.from.distance(line.to) - NEAR
            ? line.to
            : new Xy(Numbers.rounded(meeting.x(), 4), Numbers.rounded(meeting.y(), 4));
  }

  private boolean move(Map<Xy, Xy> moves) {
    if (!moves.isEmpty()) {
      draft.move(at -> moves.getOrDefault(at, at), z -> z);
    }
    return !moves.isEmpty();
  }
}
