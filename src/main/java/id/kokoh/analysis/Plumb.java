package id.kokoh.analysis;

import com.google.common.collect.ImmutableList;
import id.kokoh.model.Levels;
import id.kokoh.model.Xy;
import id.kokoh.model.Xyz;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;

/**
 * A column, or an upright line of a wall, from a floor down to the next level at which it has a
 * joint.
 *
 * @param foot absent on the ground
 */
public record Plumb(Xy at, Body head, Optional<Body> foot, int footJoint, double height) {

  /** Those that end at some bodies of a level. */
  static ImmutableList<Plumb> under(
      List<Body> bodies, Frame frame, Levels levels, IntFunction<Optional<Body>> bodyAt) {
    ImmutableList.Builder<Plumb> found = ImmutableList.builder();
    for (Body body : bodies) {
      body.joints()
          .forEach(
              joint ->
                  footOf(joint, frame, levels)
                      .ifPresent(
                          foot -> {
                            Xyz top = frame.joints().get(joint);
                            found.add(
                                new Plumb(
                                    top.plan(),
                                    body,
                                    bodyAt.apply(foot),
                                    foot,
                                    top.z() - frame.joints().get(foot).z()));
                          }));
    }
    return found.build();
  }

  private static OptionalInt footOf(int head, Frame frame, Levels levels) {
    Xyz top = frame.joints().get(head);
    if (frame.hasWallBelow(head)) {
      return frame.jointAt(top.plan().at(levels.elevation(levels.reaching(top.z()) - 1)));
    }
    int joint = head;
    for (Optional<Element> column = frame.columnBelow(joint);
        column.isPresent();
        column = frame.columnBelow(joint)) {
      joint = column.get().start();
      if (levels.at(frame.joints().get(joint).z()).isPresent()) {
        return OptionalInt.of(joint);
      }
    }
    return joint != head && frame.isPropped(joint) ? OptionalInt.of(joint) : OptionalInt.empty();
  }
}
