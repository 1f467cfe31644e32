package id.kokoh.adapters.draft;

import com.google.common.base.Ascii;
import com.google.common.collect.Multiset;
import com.google.common.collect.Multisets;
import com.google.common.collect.TreeMultiset;
import id.kokoh.model.BadInputException;
import id.kokoh.model.Levels;
import id.kokoh.model.Numbers;
import id.kokoh.model.Physics;
import id.kokoh.model.Plans;
import id.kokoh.model.Xyz;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Settles a draft's heights: the base at 0, only levels that something reaches, and no two heights
 * that all but agree.
 */
final class Storeys {
  /** Heights nearer than this are one, m. */
  private static final double NEAR = 0.11;

  /** A sunken slab within this of a floor belongs to it, m. */
  private static final double SUNKEN = 0.5;

  private Storeys() {}

  static void settle(Draft draft) {
    double base =
        draft
            .joints()
            .mapToDouble(Xyz::z)
            .min()
            .orElseThrow(
                () ->
                    new BadInputException(
                        draft.origin(0), "it has no column, beam or wall that can be used"));
    NavigableSet<Double> kept = new TreeSet<>(Set.of(base));
    DoubleUnaryOperator nearest =
        z ->
            kept.subSet(z - NEAR, true, z + NEAR, true).stream()
                .min(Comparator.comparingDouble(other -> Math.abs(other - z)))
                .orElse(z);
    Multiset<Double> used = TreeMultiset.create();
    draft.joints().forEach(at -> used.add(at.z()));
    draft.panes.forEach(pane -> used.addAll(List.of(pane.low(), pane.high())));
    Stream.concat(
            draft.levels.stream().map(Draft.Level::z),
            Multisets.copyHighestCountFirst(used).elementSet().stream())
        .forEach(z -> kept.add(nearest.applyAsDouble(z)));
    DoubleUnaryOperator settled = z -> Numbers.rounded(nearest.applyAsDouble(z) - base, 4);
    BiConsumer<Integer, DoubleStream> note =
        (line, heights) -> {
          if (heights.anyMatch(z -> Math.abs(nearest.applyAsDouble(z) - z) > Physics.TOLERANCE)) {
            draft.log.approximated(
                "members and walls moved by up to 110 mm to the height of others", line);
          }
        };
    draft.sticks.forEach(
        stick -> note.accept(stick.line(), DoubleStream.of(stick.from().z(), stick.to().z())));
    draft.panes.forEach(pane -> note.accept(pane.line(), DoubleStream.of(pane.low(), pane.high())));
    draft.move(at -> at, settled);
    draft.levels.replaceAll(
        level -> new Draft.Level(level.line(), level.name(), settled.applyAsDouble(level.z())));
    keepReached(draft);
    draft.decks.replaceAll(deck -> toFloor(draft, deck));
    draft.decks.removeIf(deck -> deck.area().isEmpty());
  }

  private static void keepReached(Draft draft) {
    Set<Double> reached = draft.joints().map(Xyz::z).collect(Collectors.toSet());
    Set<String> names = new HashSet<>(Set.of(Levels.BASE));
    Map<Double, Draft.Level> byHeight = new TreeMap<>();
    for (Draft.Level level : draft.levels) {
      if (level.z() > 0
          && (reached.contains(level.z())
              || draft.decks.stream().anyMatch(deck -> deck.z() == level.z()))
          && !byHeight.containsKey(level.z())) {
        String name = level.name().replace('/', '-').replaceAll("\\.\\.+", ".").strip();
        while (name.isEmpty() || !names.add(Ascii.toLowerCase(name))) {
          name += "+";
        }
        byHeight.put(level.z(), new Draft.Level(level.line(), name, level.z()));
        draft.log.read("storeys", level.line());
      } else if (level.z() != 0) {
        draft.log.ignored("levels with nothing at them", level.line());
      }
    }
    draft.levels.clear();
    draft.levels.addAll(byHeight.values());
    if (draft.levels.isEmpty()) {
      throw new BadInputException(draft.origin(0), "no member reaches any storey above the base");
    }
  }

  private static Draft.Deck toFloor(Draft draft, Draft.Deck deck) {
    double z =
        Stream.concat(Stream.of(0.0), draft.levels.stream().map(Draft.Level::z))
            .min(Comparator.comparingDouble(level -> Math.abs(level - deck.z())))
            .orElseThrow();
    if (Math.abs(z - deck.z()) > SUNKEN) {
      draft.log.skipped(
          "slabs-between-floors",
          "slabs between floors; their load is put on the nearest joints",
          deck.line());
      Repairs.scatter(draft, deck);
      return deck.with(Plans.union(List.of()), Gravity.NONE);
    }
    if (z != deck.z()) {
      draft.log.approximated("sunken or raised slabs, moved to their floor", deck.line());
    }
    return new Draft.Deck(deck.line(), z, deck.area(), deck.ownWeight(), deck.load(), deck.keys());
  }
}
