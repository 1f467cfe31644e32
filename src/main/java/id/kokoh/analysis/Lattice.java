package id.kokoh.analysis;

import static java.util.Objects.requireNonNull;

import id.kokoh.model.Xy;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Lines in two square directions along which a floor is meshed. They pass through its corners and
 * columns.
 */
final class Lattice {
  /** Lines nearer to each other than this share of the size are one. */
  private static final double NEAREST = 0.45;

  /** A bay is cut into this many parts at least, if they can be that far apart. */
  private static final int LEAST_PARTS = 4;

  private final Xy along;
  private final double size;
  private final List<double[]> lines;

  /** Its direction is that in which the edges are longest. */
  Lattice(List<List<Xy>> edges, List<Xy> points, double size) {
    this.size = size;
    Map<Long, Double> lengths = new TreeMap<>();
    Map<Long, Xy> longest = new HashMap<>();
    for (List<Xy> edge : edges) {
      Xy run = edge.get(1).minus(edge.get(0));
      long degrees = Math.floorMod(Math.round(Math.toDegrees(Math.atan2(run.y(), run.x()))), 90L);
      lengths.merge(degrees, run.length(), Double::sum);
      longest.merge(degrees, run, (held, next) -> next.length() > held.length() ? next : held);
    }
    along =
        requireNonNull(
                longest.get(
                    Collections.max(lengths.entrySet(), Map.Entry.comparingByValue()).getKey()))
            .unit();
    lines =
        Stream.of(along, along.left())
            .map(axis -> through(points.stream().map(axis::dot).toList()))
            .toList();
  }

  /** Where coordinates crowd, the commonest stays. */
  private double[] through(List<Double> coordinates) {
    Map<Long, List<Double>> alike =
        coordinates.stream()
            .collect(
                Collectors.groupingBy(
                    c -> Math.round(c * 1000), TreeMap::new, Collectors.toList()));
    NavigableSet<Double> kept = new TreeSet<>();
    alike.values().stream()
        .sorted(Comparator.comparingInt(same -> -same.size()))
        .map(same -> same.get(0))
        .forEach(
            c -> {
              if (kept.subSet(c - NEAREST * size, c + NEAREST * size).isEmpty()) {
                kept.add(c);
              }
            });
    DoubleStream.Builder all = DoubleStream.builder().add(kept.first());
    for (double end : kept.tailSet(kept.first(), false)) {
      double start = requireNonNull(kept.lower(end));
      int parts = parts(end - start);
      IntStream.rangeClosed(1, parts).forEach(i -> all.add(start + (end - start) * i / parts));
    }
    return all.build().toArray();
  }

  private int parts(double length) {
    return (int)
        Math.max(
            Math.ceil(length / size - 1e-6),
            Math.min(LEAST_PARTS, Math.floor(length / (NEAREST * size))));
  }

  /** How far a point of the mesh keeps from any other thing. */
  double clearance() {
    return 0.3 * size;
  }

  long crossingCount() {
    return (long) lines.get(0).length * lines.get(1).length;
  }

  Stream<Xy> crossings() {
    return Arrays.stream(lines.get(0))
        .boxed()
        .flatMap(
            u ->
                Arrays.stream(lines.get(1))
                    .mapToObj(v -> along.times(u).plus(along.left().times(v))));
  }

  /**
   * The points that divide an edge, in order: on the lines if it runs along them, and otherwise
   * evenly.
   */
  List<Xy> divide(Xy from, Xy to) {
    double length = from.distance(to);
    for (int i = 0; i < 2; i++) {
      Xy axis = i == 0 ? along : along.left();
      double run = to.minus(from).dot(axis);
      if (Math.abs(run) > 0.999 * length) {
        return Arrays.stream(lines.get(i))
            .map(line -> (line - from.dot(axis)) / run)
            .filter(share -> Math.min(share, 1 - share) * length > clearance())
            .sorted()
            .mapToObj(share -> from.towards(to, share))
            .toList();
      }
    }
    int parts = parts(length);
    return IntStream.range(1, parts).mapToObj(i -> from.towards(to, (double) i / parts)).toList();
  }
}
