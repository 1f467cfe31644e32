package id.kokoh.analysis;

import com.google.common.primitives.ImmutableIntArray;
import id.kokoh.model.AreaProperties;
import id.kokoh.model.Xy;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.tinfour.common.IConstraint;
import org.tinfour.common.LinearConstraint;
import org.tinfour.common.SimpleTriangle;
import org.tinfour.common.Vertex;
import org.tinfour.standard.IncrementalTin;

/**
 * Fills points with triangles that keep to given edges, and joins them in pairs where that gives a
 * good quadrilateral.
 */
final class Quadrangulation {
  /** The most by which a quadrilateral's corner may differ from a right angle, as a cosine. */
  private static final double SKEW = 0.65;

  /** A lower triangle than this is left by rounding between points on a line, m. */
  private static final double SLIVER = 1e-3;

  private Quadrangulation() {}

  private record Pair(int first, int second, ImmutableIntArray corners, double skew) {}

  /**
   * Each cell's points, anticlockwise. The chains of points are edges; only triangles that are
   * wanted are kept.
   */
  static List<ImmutableIntArray> of(
      List<Xy> points, List<List<Integer>> chains, Predicate<Xy> wanted) {
    Xy origin = points.get(0);
    List<Vertex> vertices =
        IntStream.range(0, points.size())
            .mapToObj(
                i ->
                    new Vertex(
                        points.get(i).x() - origin.x(), points.get(i).y() - origin.y(), 0, i))
            .toList();
    IncrementalTin tin = new IncrementalTin(1);
    tin.add(vertices, null);
    if (!tin.isBootstrapped()) {
      return List.of();
    }
    tin.addConstraints(
        chains.stream()
            .<IConstraint>map(
                chain -> new LinearConstraint(chain.stream().map(vertices::get).toList()))
            .toList(),
        false);
    List<ImmutableIntArray> triangles = new ArrayList<>();
    for (SimpleTriangle triangle : tin.triangles()) {
      ImmutableIntArray corners =
          ImmutableIntArray.of(
              triangle.getVertexA().getIndex(),
              triangle.getVertexB().getIndex(),
              triangle.getVertexC().getIndex());
      AreaProperties figure = AreaProperties.of(corners.stream().mapToObj(points::get).toList());
      double longest =
          IntStream.range(0, 3)
              .mapToDouble(
                  i -> points.get(corners.get(i)).distance(points.get(corners.get((i + 1) % 3))))
              .max()
              .orElseThrow();
      if (2 * figure.area() > SLIVER * longest && wanted.test(figure.centroid())) {
        triangles.add(corners);
      }
    }
    Set<List<Integer>> fixed = new HashSet<>();
    chains.forEach(
        chain ->
            IntStream.range(1, chain.size())
                .forEach(i -> fixed.add(edge(chain.get(i - 1), chain.get(i)))));
    return paired(points, triangles, fixed);
  }

  private static List<Integer> edge(int first, int second) {
    return List.of(Math.min(first, second), Math.max(first, second));
  }

  private static List<ImmutableIntArray> paired(
      List<Xy> points, List<ImmutableIntArray> triangles, Set<List<Integer>> fixed) {
    Map<List<Integer>, int[]> open = new HashMap<>();
    List<Pair> pairs = new ArrayList<>();
    for (int t = 0; t < triangles.size(); t++) {
      ImmutableIntArray own = triangles.get(t);
      for (int i = 0; i < 3; i++) {
        int from = own.get(i);
        int to = own.get((i + 1) % 3);
        int apex = own.get((i + 2) % 3);
        int[] other = open.put(edge(from, to), new int[] {t, apex});
        if (other != null && !fixed.contains(edge(from, to))) {
          ImmutableIntArray corners = ImmutableIntArray.of(from, other[1], to, apex);
          pairs.add(
              new Pair(
                  t, other[0], corners, skew(corners.stream().mapToObj(points::get).toList())));
        }
      }
    }
    BitSet taken = new BitSet();
    List<ImmutableIntArray> cells = new ArrayList<>();
    pairs.stream()
        .filter(pair -> pair.skew < SKEW)
        .sorted(Comparator.comparingDouble(Pair::skew))
        .forEachOrdered(
            pair -> {
              if (!taken.get(pair.first) && !taken.get(pair.second)) {
                taken.set(pair.first);
                taken.set(pair.second);
                cells.add(pair.corners);
              }
            });
    IntStream.range(0, triangles.size())
        .filter(t -> !taken.get(t))
        .forEach(t -> cells.add(triangles.get(t)));
    return cells;
  }

  private static double skew(List<Xy> corners) {
    return IntStream.range(0, 4)
        .mapToDouble(
            i -> {
              Xy in = corners.get((i + 1) % 4).minus(corners.get(i)).unit();
              Xy out = corners.get((i + 2) % 4).minus(corners.get((i + 1) % 4)).unit();
              return in.cross(out) <= 0 ? 1 : Math.abs(in.dot(out));
            })
        .max()
        .orElseThrow();
  }
}
