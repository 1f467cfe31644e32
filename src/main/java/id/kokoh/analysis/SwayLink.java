package id.kokoh.analysis;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import id.kokoh.model.Direction;
import id.kokoh.model.Xy;
import java.util.ArrayList;
import java.util.List;

/**
 * P-delta in one storey: the gravity load above it acts as a spring of negative stiffness, −P/h,
 * between its floor and the one below, at the centre of that load.
 *
 * @param load dead, live and roof live at and above the floor, unfactored
 */
public record SwayLink(Floor floor, Lump load) {
  /** One for each storey that carries load, from the base up. */
  public static ImmutableList<SwayLink> of(List<Floor> floors) {
    List<SwayLink> links = new ArrayList<>();
    Lump above = Lump.NOTHING;
    for (Floor floor : Lists.reverse(floors)) {
      above = above.plus(floor.gravity());
      if (above.weight() > 0) {
        links.add(new SwayLink(floor, above));
      }
    }
    return ImmutableList.copyOf(links).reverse();
  }

  /** The loads that the leaning weight puts on the two floors. */
  FloorVector push(List<Floor> floors, FloorVector displacements) {
    double perMetre = load.weight() / floor.storey().height();
    Xy centre = load.centre();
    Xy force =
        new Xy(
                displacements.drift(floor, centre, Direction.X),
                displacements.drift(floor, centre, Direction.Y))
            .times(perMetre);
    double below =
        floor.level() == 1 ? 0 : displacements.get(floors.get(floor.level() - 2), Floor.TURN);
    double torque = perMetre * load.gyration() * (displacements.get(floor, Floor.TURN) - below);
    FloorVector push = FloorVector.at(floors, floor, centre, force, torque);
    return floor.level() == 1
        ? push
        : push.plus(
            -1, FloorVector.at(floors, floors.get(floor.level() - 2), centre, force, torque));
  }
}
