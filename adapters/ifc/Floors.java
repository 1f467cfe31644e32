package id.kokoh.adapters.ifc;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Streams;
import id.kokoh.adapters.draft.Draft;
import id.kokoh.adapters.draft.Gravity;
import id.kokoh.model.Levels;
import id.kokoh.model.MemberKind;
import id.kokoh.model.Numbers;
import id.kokoh.model.Xyz;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds the floors of an IFC model, and brings bodies that stop at each other's faces to them. */
final class Floors {
  /**
   * A slab or a beam within this of a storey's elevation belongs to it, and a column or a wall that
   * stops so near reaches it, m.
   */
  private static final double REACH = 0.95;

  private final Draft draft;

  private Floors(Draft draft) {
    this.draft = draft;
  }

  /** Takes the file's storeys, and whether its parts are bodies rather than centre lines. */
  static void find(Draft draft, List<Draft.Level> storeys, boolean bodies) {
    Floors floors = new Floors(draft);
    double base = draft.joints().mapToDouble(Xyz::z).min().orElse(0);
    List<Double> tops =
        draft.sticks.stream()
            .filter(stick -> stick.kind() == MemberKind.COLUMN)
            .map(stick -> Math.max(stick.from().z(), stick.to().z()))
            .toList();
    Predicate<Double> isNew = z -> z > base + REACH && floors.nearest(z).isEmpty();
    List<Double> carried =
        Streams.concat(
                draft.decks.stream().map(Draft.Deck::z),
                draft.sticks.stream()
                    .filter(stick -> stick.kind() == MemberKind.BEAM)
                    .map(stick -> stick.to().z())
                    .filter(z -> tops.stream().anyMatch(top -> Math.abs(top - z) < REACH)),
                draft.panes.stream().filter(pane -> !pane.keys().isEmpty()).map(Draft.Pane::high))
            .toList();
    for (Draft.Level storey : storeys) {
      // An analysis model has its floors where its members are.
      carried.stream()
          .filter(z -> Math.abs(z - storey.z()) < REACH && isNew.test(storey.z()))
          .findFirst()
          .ifPresent(
              z ->
                  draft.levels.add(
                      new Draft.Level(storey.line(), storey.name(), bodies ? storey.z() : z)));
    }
    Stream.concat(carried.stream(), tops.stream().max(Comparator.naturalOrder()).stream())
        .filter(isNew)
        .forEachOrdered(
            z -> {
              draft.levels.add(new Draft.Level(0, "Z" + Numbers.trimmed(z, 2), z));
              draft.log.approximated(
                  "floors for which the file has no storey, named after their height", 0);
            });
    draft.levels.add(new Draft.Level(0, Levels.BASE, base));
    if (bodies) {
      floors.snapHeights();
    }
  }

  private Optional<Double> nearest(double z) {
    return draft.levels.stream()
        .map(Draft.Level::z)
        .filter(level -> Math.abs(level - z) < REACH)
        .min(Comparator.comparingDouble(level -> Math.abs(level - z)));
  }

  private double snapped(double z) {
    return nearest(z).orElse(z);
  }

  private void snapHeights() {
    draft.sticks.replaceAll(
        stick -> {
          Draft.Stick moved =
              stick.between(
                  stick.from().plan().at(snapped(stick.from().z())),
                  stick.to().plan().at(snapped(stick.to().z())));
          draft.log.snapped(
              "members brought to the height of their floor,",
              stick.line(),
              Math.max(moved.from().distance(stick.from()), moved.to().distance(stick.to())));
          return moved;
        });
    draft.panes.replaceAll(
        pane -> {
          if (pane.keys().isEmpty()) {
            return pane;
          }
          draft.log.snapped(
              "walls brought to the height of their floor,",
              pane.line(),
              Math.max(
                  Math.abs(snapped(pane.low()) - pane.low()),
                  Math.abs(snapped(pane.high()) - pane.high())));
          return new Draft.Pane(
              pane.line(),
              pane.from(),
              pane.to(),
              snapped(pane.low()),
              snapped(pane.high()),
              pane.thickness(),
              pane.keys());
        });
    draft.decks.replaceAll(
        deck -> {
          draft.log.snapped(
              "slabs brought to the height of their floor,",
              deck.line(),
              Math.abs(snapped(deck.z()) - deck.z()));
          return new Draft.Deck(
              deck.line(),
              snapped(deck.z()),
              deck.area(),
              deck.ownWeight(),
              deck.load(),
              deck.keys());
        });
  }

  /** Each storey's height of a wall that is only load stands on the floor under it. */
  static void load(Draft draft, List<Draft.Pane> partitions) {
    double[] levels = draft.levels.stream().mapToDouble(Draft.Level::z).sorted().toArray();
    for (Draft.Pane wall : partitions) {
      for (int i = 1; i < levels.length; i++) {
        double height =
            Math.min(wall.high(), i + 1 < levels.length ? levels[i + 1] : wall.high())
                - Math.max(wall.low(), levels[i]);
        if (height > 0.2) {
          draft.strips.add(
              new Draft.Strip(
                  wall.line(),
                  wall.from().at(levels[i]),
                  wall.to().at(levels[i]),
                  Gravity.dead(height * (Double) requireNonNull(wall.keys().get("weight")))));
        }
      }
    }
  }
}
