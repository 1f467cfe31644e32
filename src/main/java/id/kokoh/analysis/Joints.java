package id.kokoh.analysis;

import com.google.common.collect.ImmutableList;
import id.kokoh.model.Physics;
import id.kokoh.model.Xyz;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/** The joints of a frame: points within the tolerance of each other become one. */
final class Joints {
  private static final double CELL = 0.25;

  private record Box(long x, long y, long z) {}

  private final List<Xyz> points = new ArrayList<>();
  private final Map<Box, List<Integer>> byBox = new HashMap<>();

  /** The joint at a point, made if there is none. */
  int add(Xyz point) {
    OptionalInt existing = find(point);
    if (existing.isPresent()) {
      return existing.getAsInt();
    }
    points.add(point);
    byBox
        .computeIfAbsent(
            new Box(cell(point.x()), cell(point.y()), cell(point.z())), unused -> new ArrayList<>())
        .add(points.size() - 1);
    return points.size() - 1;
  }

  OptionalInt find(Xyz point) {
    double reach = Physics.TOLERANCE;
    for (long x = cell(point.x() - reach); x <= cell(point.x() + reach); x++) {
      for (long y = cell(point.y() - reach); y <= cell(point.y() + reach); y++) {
        for (long z = cell(point.z() - reach); z <= cell(point.z() + reach); z++) {
          for (int joint : byBox.getOrDefault(new Box(x, y, z), List.of())) {
            if (points.get(joint).distance(point) <= reach) {
              return OptionalInt.of(joint);
            }
          }
        }
      }
    }
    return OptionalInt.empty();
  }

  Xyz get(int joint) {
    return points.get(joint);
  }

  ImmutableList<Xyz> all() {
    return ImmutableList.copyOf(points);
  }

  // The odd offset keeps round coordinates away from the cells' faces.
  private static long cell(double coordinate) {
    return (long) Math.floor(coordinate / CELL + 0.37);
  }

  int size() {
    return points.size();
  }

  /** By no more than the tolerance. */
  void move(int joint, Xyz to) {
    points.set(joint, to);
  }
}
