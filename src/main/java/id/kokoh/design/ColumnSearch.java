package id.kokoh.design;

import id.kokoh.analysis.Element;
import id.kokoh.check.Checklist;
import id.kokoh.check.Remedy;
import id.kokoh.model.Reinforcement;
import id.kokoh.model.Section;
import id.kokoh.model.Ties;
import id.kokoh.sni2847.ConcreteProvision;
import id.kokoh.sni2847.MemberChecks;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Finds a group of columns its bars: for each layout of bars the lightest hoops that pass, and of
 * those the lightest in all. The strong-column rule ties groups together, and is met from outside.
 */
final class ColumnSearch {
  /** Heavier bars may allow lighter hoops, so this many layouts that pass are compared. */
  private static final int COMPARED = 8;

  private final MemberGroup group;
  private final List<Reinforcement.Layout> layouts;
  private final List<Supplier<Optional<Checklist>>> tests = new ArrayList<>();
  private final List<Supplier<Optional<Checklist>>> jointTests = new ArrayList<>();
  private final Map<Reinforcement.Layout, Optional<Option>> options = new HashMap<>();
  private final List<Obstacle> met = new ArrayList<>();
  private final MemberChecks checks;

  private record Option(Reinforcement.OfColumn bars, double steel) {}

  ColumnSearch(MemberGroup group, MemberChecks checks) {
    this.group = group;
    this.checks = checks;
    layouts = Ladders.columnBars(group.bare());
    for (Element column :
        group.elements().stream()
            .sorted(Comparator.comparingDouble(e -> -checks.demand(e).mostAxial()))
            .toList()) {
      tests.add(
          () ->
              Optional.of(checks.column(column, true))
                  .filter(list -> !list.needed().isEmpty())
                  .or(
                      () ->
                          Optional.of(checks.joint(column))
                              .filter(list -> list.needed().containsKey(Remedy.JOINT_HOOPS))));
      Stream.concat(Stream.of(column), group.model().columnUnder(column.start()).stream())
          .forEach(
              under ->
                  jointTests.add(
                      () ->
                          Optional.of(checks.joint(under))
                              .filter(list -> list.needed().containsKey(Remedy.COLUMN_BARS))));
    }
  }

  /** Gives the group the lightest bars that pass its own checks, or says why there are none. */
  Optional<Obstacle> run() {
    if (choose(0)) {
      return Optional.empty();
    }
    group.use(group.bare());
    return Optional.of(
        met.isEmpty()
            ? new Obstacle(
                checks.column(group.elements().get(0), true).subject(),
                ConcreteProvision.COLUMN_STEEL_RATIO,
                Remedy.LAYOUT)
            : Obstacle.commonest(met.subList(met.size() / 3, met.size())));
  }

  /** The next bars with more steel, if any pass. */
  boolean strengthen() {
    Section before = group.current();
    boolean found = choose(bars().bars().area() + 1);
    if (!found) {
      group.use(before);
    }
    return found;
  }

  double steelRatio() {
    return bars().bars().area() / group.bare().shape().properties().area();
  }

  /**
   * Takes any lighter bars that keep the joints above and below strong too. True if there were any.
   */
  boolean trim() {
    Reinforcement.OfColumn now = bars();
    Section before = group.current();
    double steel = group.steel();
    for (Reinforcement.Layout layout :
        layouts.stream().filter(lighter -> lighter.area() < now.bars().area()).toList()) {
      Stream<Reinforcement.OfColumn> own =
          option(layout).filter(option -> option.steel < steel).map(Option::bars).stream();
      for (Reinforcement.OfColumn trial :
          Stream.concat(
                  own, Stream.of(with(layout, now.end().orElseThrow(), now.middle().orElseThrow())))
              .toList()) {
        group.reinforce(trial);
        if (MemberGroup.first(jointTests).isEmpty() && MemberGroup.first(tests).isEmpty()) {
          return true;
        }
      }
    }
    group.use(before);
    return false;
  }

  private Reinforcement.OfColumn bars() {
    return (Reinforcement.OfColumn) group.current().reinforcement().orElseThrow();
  }

  private boolean choose(double leastArea) {
    List<Option> found = new ArrayList<>();
    for (Reinforcement.Layout layout : layouts) {
      if (layout.area() >= leastArea && found.size() < COMPARED) {
        option(layout).ifPresent(found::add);
      }
    }
    found.stream()
        .min(Comparator.comparingDouble(Option::steel))
        .ifPresent(best -> group.reinforce(best.bars));
    return !found.isEmpty();
  }

  private Optional<Option> option(Reinforcement.Layout layout) {
    return options.computeIfAbsent(layout, this::withHoops);
  }

  private Optional<Option> withHoops(Reinforcement.Layout layout) {
    List<Ties> ladder = Ladders.hoops(group.bare(), layout);
    int end = 0;
    int middle = 0;
    while (true) {
      Reinforcement.OfColumn bars = with(layout, ladder.get(end), ladder.get(middle));
      group.reinforce(bars);
      Optional<Checklist> failure = MemberGroup.first(tests);
      if (failure.isEmpty()) {
        return Optional.of(new Option(bars, group.steel()));
      }
      Set<Remedy> needed = failure.get().needed().keySet();
      boolean inJoint = needed.contains(Remedy.JOINT_HOOPS);
      end += inJoint || needed.contains(Remedy.END_HOOPS) ? 1 : 0;
      middle += needed.contains(Remedy.MIDDLE_HOOPS) ? 1 : 0;
      Optional<Remedy> other =
          needed.stream()
              .filter(
                  remedy -> !inJoint && remedy != Remedy.END_HOOPS && remedy != Remedy.MIDDLE_HOOPS)
              .findFirst();
      if (other.isPresent() || Math.max(end, middle) == ladder.size()) {
        met.add(
            Obstacle.of(
                failure.get(),
                other.orElse(inJoint ? Remedy.JOINT_HOOPS : needed.iterator().next())));
        return Optional.empty();
      }
    }
  }

  private static Reinforcement.OfColumn with(Reinforcement.Layout layout, Ties end, Ties middle) {
    return new Reinforcement.OfColumn(
        layout, Optional.of(end), Optional.of(middle), Optional.of(end), false);
  }
}
