package id.kokoh.adapters.draft;

import com.google.common.collect.Range;
import com.google.common.collect.RangeSet;
import com.google.common.collect.TreeRangeSet;
import id.kokoh.model.Items;
import id.kokoh.model.Physics;
import id.kokoh.model.Wall;
import id.kokoh.model.Xy;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Joins panes that lie in one line into walls of whole storeys, with openings where there is no
 * pane.
 */
final class WallRuns {
  /** A model's walls are at least this long, m. */
  private static final double SHORTEST = 0.2;

  /** A wall of the storey under a level. */
  record Run(
      int line, int level, Xy from, Xy to, Map<String, Object> keys, List<Wall.Opening> openings) {}

  private final Draft draft;
  private final int level;
  private final double foot;
  private final double top;
  private final List<Run> runs = new ArrayList<>();

  private WallRuns(Draft draft, int level) {
    this.draft = draft;
    this.level = level;
    foot = level == 1 ? 0 : draft.levels.get(level - 2).z();
    top = draft.levels.get(level - 1).z();
  }

  static List<Run> of(Draft draft) {
    draft.panes.stream()
        .filter(pane -> !pane.isHole() && pane.high() > Items.last(draft.levels).z())
        .forEach(
            pane ->
                draft.log.skipped("walls-above-roof", "walls above the top floor", pane.line()));
    return IntStream.rangeClosed(1, draft.levels.size())
        .boxed()
        .flatMap(level -> new WallRuns(draft, level).find().stream())
        .toList();
  }

  private List<Run> find() {
    List<List<Draft.Pane>> lines = new ArrayList<>();
    draft.panes.stream()
        .filter(pane -> pane.low() < top && pane.high() > foot)
        .sorted(Comparator.comparingDouble(pane -> -pane.from().distance(pane.to())))
        .forEach(
            pane ->
                lines.stream()
                    .filter(line -> isInLine(line.get(0), pane))
                    .findFirst()
                    .ifPresentOrElse(
                        line -> line.add(pane), () -> lines.add(new ArrayList<>(List.of(pane)))));
    lines.forEach(this::divide);
    return runs;
  }

  private static boolean isInLine(Draft.Pane line, Draft.Pane pane) {
    Xy along = line.to().minus(line.from()).unit();
    return Stream.of(pane.from(), pane.to())
        .allMatch(end -> Math.abs(along.cross(end.minus(line.from()))) <= Physics.TOLERANCE / 2);
  }

  private void divide(List<Draft.Pane> line) {
    Xy along = line.get(0).to().minus(line.get(0).from()).unit();
    Xy forward = along.x() + 1e-3 * along.y() < 0 ? along.times(-1) : along;
    List<Xy> stops =
        line.stream()
            .flatMap(pane -> Stream.of(pane.from(), pane.to()))
            .distinct()
            .sorted(Comparator.comparingDouble(forward::dot))
            .toList();
    List<Run> own = new ArrayList<>();
    for (int i = 1; i < stops.size(); i++) {
      Xy from = stops.get(i - 1);
      Xy to = stops.get(i);
      double middle = forward.dot(from.towards(to, 0.5));
      List<Draft.Pane> here =
          line.stream()
              .filter(
                  pane ->
                      (forward.dot(pane.from()) - middle) * (forward.dot(pane.to()) - middle) < 0)
              .toList();
      here.stream()
          .filter(pane -> !pane.isHole())
          .max(Comparator.comparingDouble(Draft.Pane::thickness))
          .ifPresent(thickest -> add(own, from, to, thickest, here));
    }
    for (Run run : own) {
      if (run.from.distance(run.to) < SHORTEST) {
        draft.log.skipped("short-walls", "pieces of wall under 200 mm long", run.line);
      } else {
        runs.add(run);
      }
    }
  }

  /** It lengthens the last run if that is of its kind, or if either is too short to be a wall. */
  private void add(List<Run> own, Xy from, Xy to, Draft.Pane thickest, List<Draft.Pane> here) {
    RangeSet<Double> solid = TreeRangeSet.create();
    here.stream()
        .filter(pane -> !pane.isHole())
        .forEach(pane -> solid.add(Range.closed(pane.low(), pane.high())));
    here.stream()
        .filter(Draft.Pane::isHole)
        .forEach(pane -> solid.remove(Range.closed(pane.low(), pane.high())));
    here.stream()
        .filter(pane -> !pane.isHole() && pane.thickness() != thickest.thickness())
        .forEach(
            pane ->
                draft.log.approximated(
                    "wall panels made as thick as the one above or below", pane.line()));
    Run run = new Run(thickest.line(), level, from, to, thickest.keys(), new ArrayList<>());
    if (!own.isEmpty() && Items.last(own).to.equals(from)) {
      Run last = Items.last(own);
      boolean alike =
          Objects.equals(last.keys.get("section"), run.keys.get("section"))
              && Objects.equals(last.keys.get("stiffness"), run.keys.get("stiffness"))
              && (!last.keys.containsKey("pier")
                  || !run.keys.containsKey("pier")
                  || Objects.equals(last.keys.get("pier"), run.keys.get("pier")));
      if (alike || Math.min(from.distance(to), last.from.distance(last.to)) < SHORTEST) {
        if (!alike) {
          draft.log.approximated(
              "pieces of wall under 200 mm long, joined to the next", thickest.line());
        }
        boolean keepsOwn = alike ? run.keys.containsKey("pier") : from.distance(to) >= SHORTEST;
        run =
            new Run(
                last.line, level, last.from, to, keepsOwn ? run.keys : last.keys, last.openings);
        own.remove(own.size() - 1);
      }
    }
    for (Range<Double> gap : solid.complement().subRangeSet(Range.closed(foot, top)).asRanges()) {
      if (gap.upperEndpoint() > gap.lowerEndpoint()) {
        open(
            run.openings,
            new Wall.Opening(
                run.from.distance(from),
                from.distance(to),
                gap.lowerEndpoint() - foot,
                gap.upperEndpoint() - gap.lowerEndpoint()));
      }
    }
    own.add(run);
  }

  private static void open(List<Wall.Opening> openings, Wall.Opening next) {
    Optional<Wall.Opening> before =
        openings.stream()
            .filter(
                last ->
                    last.sill() == next.sill()
                        && last.height() == next.height()
                        && Math.abs(last.offset() + last.width() - next.offset()) < 1e-3)
            .findFirst();
    before.ifPresent(openings::remove);
    openings.add(
        before
            .map(
                last ->
                    new Wall.Opening(
                        last.offset(), last.width() + next.width(), next.sill(), next.height()))
            .orElse(next));
  }
}
