package id.kokoh.adapters.draft;

import id.kokoh.model.Physics;
import id.kokoh.model.Plans;
import id.kokoh.model.Xyz;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Gives up as little as it can of the things that keep a draft from being analysed, and logs each.
 */
final class Repairs {
  /** The share of a building's members or walls past which it is refused rather than repaired. */
  private static final double MOST_DROPPED = 0.1;

  private final Draft draft;
  private final int fewestParts;

  Repairs(Draft draft) {
    this.draft = draft;
    fewestParts = (int) Math.ceil((1 - MOST_DROPPED) * (draft.sticks.size() + draft.panes.size()));
  }

  /** Takes what is wrong with each line. False if nothing could be done, or too much was. */
  boolean mend(Map<Integer, String> causes, List<WallRuns.Run> walls) {
    boolean any = false;
    for (Map.Entry<Integer, String> cause : causes.entrySet()) {
      int line = cause.getKey();
      any |=
          member(line, cause.getValue())
              || wall(line, cause.getValue(), walls)
              || slab(line, cause.getValue())
              || load(line)
              || support(line);
    }
    return any && draft.sticks.size() + draft.panes.size() >= fewestParts;
  }

  private boolean member(int line, String cause) {
    List<Draft.Stick> named = draft.sticks.stream().filter(stick -> stick.line() == line).toList();
    if (named.isEmpty()) {
      return false;
    }
    Set<Xyz> ends =
        named.stream()
            .flatMap(stick -> Stream.of(stick.from(), stick.to()))
            .collect(Collectors.toSet());
    Optional<Draft.Stick> released =
        Stream.concat(
                named.stream(),
                draft.sticks.stream()
                    .filter(stick -> ends.contains(stick.from()) || ends.contains(stick.to())))
            .filter(stick -> cause.contains("mechanism") && stick.keys().containsKey("releases"))
            .findFirst();
    if (released.isPresent()) {
      released.get().keys().remove("releases");
      draft.log.skipped("releases", "releases that would leave a mechanism", released.get().line());
    } else {
      draft.sticks.removeAll(named);
      draft.log.skipped("members", "members that " + summary(cause), line);
    }
    return true;
  }

  private static String summary(String cause) {
    return cause.contains("floats")
        ? "have no path to a support"
        : cause.contains("mechanism")
            ? "can move freely"
            : "all but meet another, and cannot be joined to it";
  }

  private boolean wall(int line, String cause, List<WallRuns.Run> walls) {
    Predicate<Draft.Pane> inRun =
        pane ->
            walls.stream()
                .anyMatch(
                    run ->
                        run.line() == line
                            && pane.low() < draft.levels.get(run.level() - 1).z()
                            && pane.high()
                                > (run.level() == 1 ? 0 : draft.levels.get(run.level() - 2).z())
                            && pane.from()
                                    .towards(pane.to(), 0.5)
                                    .at(0)
                                    .distanceToSegment(run.from().at(0), run.to().at(0))
                                <= Physics.TOLERANCE);
    List<Draft.Pane> named =
        cause.contains("analysis.mesh") ? List.of() : draft.panes.stream().filter(inRun).toList();
    named.forEach(pane -> draft.log.skipped("walls", "walls that " + summary(cause), pane.line()));
    return draft.panes.removeAll(named);
  }

  private boolean slab(int line, String cause) {
    List<Draft.Deck> named =
        draft.decks.stream()
            .filter(deck -> deck.line() == line && !cause.contains("analysis.mesh"))
            .toList();
    boolean oneWay = named.stream().anyMatch(deck -> deck.keys().containsKey("span"));
    for (Draft.Deck deck : named) {
      if (oneWay) {
        deck.keys().remove("span");
        draft.log.approximated(
            "one-way slabs with no beam across a part of their span, made two-way", line);
      } else {
        draft.decks.remove(deck);
        scatter(draft, deck);
        draft.log.skipped(
            "slabs",
            "slabs that nothing holds up or that cannot be meshed; their load is put on the nearest"
                + " joints",
            line);
      }
    }
    return !named.isEmpty();
  }

  static void scatter(Draft draft, Draft.Deck deck) {
    draft.scatter(
        deck.line(),
        Plans.corners(deck.area()).stream().map(corner -> corner.at(deck.z())).toList(),
        deck.load().plus(draft.own(deck.ownWeight())).times(deck.area().getArea()));
  }

  private boolean load(int line) {
    int before = draft.strays.size();
    draft.strips.stream()
        .filter(strip -> strip.line() == line)
        .forEach(
            strip ->
                draft.scatter(
                    line,
                    List.of(strip.from(), strip.to()),
                    strip.load().times(strip.from().distance(strip.to()))));
    draft.spots.stream().filter(spot -> spot.line() == line).forEach(draft.strays::add);
    draft.strips.removeIf(strip -> strip.line() == line);
    draft.spots.removeIf(spot -> spot.line() == line);
    if (draft.strays.size() > before) {
      draft.log.skipped(
          "loads",
          "loads with no member or slab under them; they are put on the nearest joints",
          line);
    }
    return draft.strays.size() > before;
  }

  private boolean support(int line) {
    boolean any = draft.holds.removeIf(hold -> hold.line() == line);
    if (any) {
      draft.log.skipped("supports", "supports that cannot be placed", line);
    }
    return any;
  }
}
