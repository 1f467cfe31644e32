package id.kokoh.floor;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.primitives.ImmutableDoubleArray;
import id.kokoh.analysis.Bay;
import id.kokoh.analysis.Forces;
import id.kokoh.analysis.Grillage;
import id.kokoh.model.Combination;
import id.kokoh.model.Direction;
import id.kokoh.model.Joists;
import id.kokoh.model.Numbers;
import id.kokoh.model.Shape;
import id.kokoh.model.Xy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The ribs of one panel as a grillage between the centre lines of its beams, with a case for each
 * load case.
 */
record RibGrid(Grillage grillage, List<Stretch> stretches, List<String> cases) {
  /** A rib is cut into at least this many pieces. */
  private static final int LEAST_PIECES = 8;

  /**
   * Where one of the grillage's ribs lies: its direction, and the shares of the span at its two
   * ends.
   */
  record Stretch(Direction direction, double from, double to) {}

  /**
   * The ribs lie evenly about the middle of the panel, with no more than one spacing to its edges.
   */
  static double[] lines(double length, double spacing) {
    int count = Math.max(1, (int) Math.ceil(length / spacing - 1e-6) - 1);
    return IntStream.range(0, count)
        .mapToDouble(i -> (length - (count - 1) * spacing) / 2 + i * spacing)
        .toArray();
  }

  static RibGrid of(SlabPart part, List<Edge> edges) {
    SlabPanel panel = part.panel();
    Rectangle shape = panel.rectangle.orElseThrow();
    Joists joists = part.slab().joists().orElseThrow();
    double spacing = joists.spacing() / 1000;
    List<Direction> directions = panel.statedSpan.map(List::of).orElse(Direction.BOTH);
    Shape web = new Shape.Rectangle(joists.meanWidth(), joists.depth());
    Map<Xy, Integer> indexes = new HashMap<>();
    List<Grillage.Point> points = new ArrayList<>();
    List<Grillage.Rib> ribs = new ArrayList<>();
    List<Stretch> stretches = new ArrayList<>();
    for (Direction direction : directions) {
      double span = shape.size().along(direction);
      double[] stops = stops(span, directions.size() > 1 ? lines(span, spacing) : new double[0]);
      for (double line : lines(shape.size().along(direction.across()), spacing)) {
        int before = -1;
        for (int i = 0; i < stops.length; i++) {
          Edge edge =
              i == 0 || i == stops.length - 1
                  ? edges.get(2 * direction.freedom() + (i == 0 ? 0 : 1))
                  : Edge.FREE;
          Xy at =
              direction
                  .unit()
                  .times(Numbers.rounded(stops[i], 6))
                  .plus(direction.across().unit().times(Numbers.rounded(line, 6)));
          int point =
              indexes.computeIfAbsent(
                  at,
                  unused -> {
                    points.add(
                        new Grillage.Point(
                            at,
                            edge != Edge.FREE,
                            edge.held > (direction == Direction.X ? 0 : 1),
                            edge.held > (direction == Direction.Y ? 0 : 1),
                            0));
                    return points.size() - 1;
                  });
          if (i > 0) {
            ribs.add(
                new Grillage.Rib(
                    before,
                    point,
                    part.concrete().modulus() * web.properties().yy() * 1e-9,
                    part.concrete().shearModulus() * web.torsion() * 1e-9));
            stretches.add(new Stretch(direction, stops[i - 1] / span, stops[i] / span));
          }
          before = point;
        }
      }
    }
    List<String> cases =
        Stream.concat(
                panel.bay.plates().stream().map(plate -> plate.slab().loads()),
                panel.bay.spots().stream().map(Bay.Spot::loads))
            .flatMap(loads -> loads.byCase().keySet().stream().filter(name -> loads.of(name) != 0))
            .distinct()
            .sorted()
            .toList();
    return new RibGrid(
        new Grillage(
            ImmutableList.copyOf(points),
            ImmutableList.copyOf(ribs),
            cases.stream()
                .map(name -> load(part, name, spacing / directions.size(), points, ribs.size()))
                .collect(toImmutableList())),
        stretches,
        cases);
  }

  private static double[] stops(double span, double[] crossings) {
    double[] ends =
        DoubleStream.concat(Arrays.stream(crossings), DoubleStream.of(0, span)).sorted().toArray();
    int parts = 2 * (int) Math.ceil(LEAST_PIECES / 2.0 / (ends.length - 1));
    return DoubleStream.concat(
            DoubleStream.of(0),
            IntStream.range(1, ends.length)
                .boxed()
                .flatMapToDouble(
                    i ->
                        IntStream.rangeClosed(1, parts)
                            .mapToDouble(
                                k ->
                                    k == parts
                                        ? ends[i]
                                        : ends[i - 1] + (ends[i] - ends[i - 1]) * k / parts)))
        .toArray();
  }

  /**
   * Each rib has its share of the floor. A concentrated load goes to the nearest point that is not
   * held.
   */
  private static Grillage.Load load(
      SlabPart part, String loadCase, double width, List<Grillage.Point> points, int ribs) {
    double[] along = new double[ribs];
    Arrays.fill(
        along,
        width
            * part.panel()
                .pressure(
                    new Combination(
                        "", Combination.Kind.STRENGTH, ImmutableMap.of(loadCase, 1.0))));
    double[] onPoints = new double[points.size()];
    for (Bay.Spot spot : part.panel().bay.spots()) {
      Xy at = part.panel().rectangle.orElseThrow().local(spot.at());
      onPoints[
              IntStream.range(0, points.size())
                  .filter(i -> !points.get(i).held())
                  .boxed()
                  .min(Comparator.comparingDouble(i -> points.get(i).at().distance(at)))
                  .orElseThrow()] +=
          spot.loads().of(loadCase);
    }
    return new Grillage.Load(
        ImmutableDoubleArray.copyOf(along),
        ImmutableDoubleArray.copyOf(onPoints),
        ImmutableDoubleArray.copyOf(new double[points.size()]));
  }

  Forces forces(List<Grillage.Outcome> outcomes, Combination combination, int rib, double share) {
    Forces sum = Forces.NONE;
    for (int i = 0; i < cases.size(); i++) {
      sum =
          sum.plus(
              combination.factor(cases.get(i)),
              outcomes.get(i).at(rib, share * grillage.length(grillage.ribs().get(rib))));
    }
    return sum;
  }

  /** The greatest deflection times a rib's EI, kN m³. */
  double deflection(List<Grillage.Outcome> outcomes, Combination combination) {
    return grillage.ribs().get(0).bending()
        * IntStream.range(0, grillage.points().size())
            .mapToDouble(
                point ->
                    IntStream.range(0, cases.size())
                        .mapToDouble(
                            i ->
                                combination.factor(cases.get(i))
                                    * outcomes.get(i).sinking().get(point))
                        .sum())
            .max()
            .orElseThrow();
  }
}
