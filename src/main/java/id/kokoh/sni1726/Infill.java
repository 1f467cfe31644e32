package id.kokoh.sni1726;

import id.kokoh.check.Remarks;
import id.kokoh.model.Building;
import id.kokoh.model.Direction;
import id.kokoh.model.Levels;
import id.kokoh.model.Phrase;
import id.kokoh.model.Physics;
import java.util.List;

/** What the results must say of masonry that the model carries only as load (7.7.4). */
final class Infill {
  /** A wall lower than this share of its storey is a parapet or a spandrel, not infill. */
  private static final double FULL_HEIGHT = 0.7;

  /** A storey with less than this share of the wall in the storey above is open. */
  private static final double OPEN = 0.5;

  private Infill() {}

  static void remark(Building building, Remarks remarks) {
    remarks.note(
        Phrase.of(
            "Masonry infill is load only: its stiffness, and the short columns and soft storeys"
                + " that it can make, are not modelled."));
    Levels levels = building.levels();
    for (int level = 1; level < levels.top(); level++) {
      int standsOn = level;
      List<String> open =
          Direction.BOTH.stream()
              .filter(d -> length(building, standsOn - 1, d) < OPEN * length(building, standsOn, d))
              .map(Direction::label)
              .toList();
      if (!open.isEmpty()) {
        remarks.warn(
            Phrase.of(
                "Infill stops above storey {}, which has less than half the wall of the storey over"
                    + " it in {}. Such an open storey can be soft and weak, and collapse, though"
                    + " the bare frame shows nothing.{}",
                levels.name(level),
                String.join(", ", open),
                level == 1
                    ? Phrase.of(" If it does have walls, enter them with `storeys: base`.")
                    : Phrase.NONE));
      }
    }
  }

  /** The length of solid wall that stands on a level, along a direction. */
  private static double length(Building building, int level, Direction direction) {
    double height = building.levels().storeys().get(level).height();
    return building.loading().partitions().stream()
        .filter(wall -> wall.level() == level && wall.height() >= FULL_HEIGHT * height)
        .mapToDouble(
            wall -> Math.abs(wall.to().minus(wall.from()).along(direction)) * (1 - wall.openings()))
        .filter(length -> length > Physics.TOLERANCE)
        .sum();
  }
}
