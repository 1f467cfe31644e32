package id.kokoh.analysis;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import id.kokoh.model.Direction;
import id.kokoh.model.Xy;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * P-delta between two bodies: the gravity load that leans acts as a spring of negative stiffness,
 * −P/h, at the centre of that load.
 *
 * @param foot absent on the ground
 * @param load dead, live and roof live, unfactored
 */
public record SwayLink(String storey, Body head, Optional<Body> foot, double height, Lump load) {

  /** Between rigid floors: one for each storey that carries load, from the base up. */
  static ImmutableList<SwayLink> of(List<Floor> floors) {
    List<SwayLink> links = new ArrayList<>();
    Lump above = Lump.NOTHING;
    for (Floor floor : Lists.reverse(floors)) {
      above = above.plus(floor.gravity());
      if (above.weight() > 0) {
        links.add(
            new SwayLink(
                floor.name(),
                floor.bodies().get(0),
                floor.level() == 1
                    ? Optional.empty()
                    : Optional.of(floors.get(floor.level() - 2).bodies().get(0)),
                floor.storey().height(),
                above));
      }
    }
    return ImmutableList.copyOf(links).reverse();
  }

  /** Between any floors: each joint's load leans on the nearest column or wall. */
  static ImmutableList<SwayLink> of(List<Floor> floors, Frame frame, double[] jointLoads) {
    double[] loads = jointLoads.clone();
    Map<List<Object>, SwayLink> links = new LinkedHashMap<>();
    for (Floor floor : Lists.reverse(floors)) {
      floor
          .joints()
          .filter(joint -> loads[joint] > 0)
          .forEach(
              joint -> {
                Xy at = frame.joints().get(joint).plan();
                floor.plumbs().stream()
                    .min(Comparator.comparingDouble(plumb -> plumb.at().distance(at)))
                    .ifPresent(
                        plumb -> {
                          loads[plumb.footJoint()] += loads[joint];
                          links.merge(
                              List.of(
                                  plumb.head().index(),
                                  plumb.foot().map(Body::index),
                                  plumb.height()),
                              new SwayLink(
                                  floor.name(),
                                  plumb.head(),
                                  plumb.foot(),
                                  plumb.height(),
                                  Lump.of(loads[joint], plumb.at(), 0)),
                              (held, more) ->
                                  new SwayLink(
                                      held.storey,
                                      held.head,
                                      held.foot,
                                      held.height,
                                      held.load.plus(more.load)));
                        });
              });
    }
    return ImmutableList.copyOf(links.values()).reverse();
  }

  /** Adds the loads that the leaning weight puts on the two bodies. */
  void push(FloorVector displacements, double[] loads) {
    Plumb line = new Plumb(load.centre(), head, foot, -1, height);
    Xy force =
        new Xy(displacements.lean(line, Direction.X), displacements.lean(line, Direction.Y))
            .times(load.weight());
    double torque =
        load.weight()
            / height
            * load.gyration()
            * (displacements.at(head.freedom(Floor.TURN))
                - foot.map(body -> displacements.at(body.freedom(Floor.TURN))).orElse(0.0));
    add(loads, head, force, torque);
    foot.ifPresent(body -> add(loads, body, force.times(-1), -torque));
  }

  private void add(double[] loads, Body body, Xy force, double torque) {
    loads[body.freedom(0)] += force.x();
    loads[body.freedom(1)] += force.y();
    loads[body.freedom(Floor.TURN)] +=
        torque + load.centre().minus(body.centre().plan()).cross(force);
  }
}
