package id.kokoh.floor;

import com.google.common.base.Suppliers;
import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import id.kokoh.analysis.Bay;
import id.kokoh.analysis.Bearing;
import id.kokoh.analysis.Plate;
import id.kokoh.analysis.Structure;
import id.kokoh.model.Combination;
import id.kokoh.model.Direction;
import id.kokoh.model.Grid;
import id.kokoh.model.Loads;
import id.kokoh.model.Slab;
import id.kokoh.model.Xy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;

/** One bay of a floor: its shape, its slabs and loads, and how its edges are held. */
final class SlabPanel {
  /** A side is continuous if a slab goes on beyond this share of it. */
  private static final double CONTINUOUS = 2.0 / 3;

  /**
   * A slab whose stated span is further than this from a side of its bay is not analysed, as a
   * sine.
   */
  private static final double SKEW = 0.09;

  final Bay bay;
  final Optional<Rectangle> rectangle;
  final List<Slab> slabs;

  /** The direction in which it is stated to span alone. */
  final Optional<Direction> statedSpan;

  /** What lies beyond each side, and that panel's own side there; −1 where it is no rectangle. */
  final List<List<Map.Entry<SlabPanel, Integer>>> neighbours =
      Stream.<List<Map.Entry<SlabPanel, Integer>>>generate(ArrayList::new).limit(4).toList();

  final List<Loads> loads;

  /** αf of its sides, by the thickness and the modulus for which they were asked. */
  final Map<List<Double>, double[]> stiffnesses = new ConcurrentHashMap<>();

  private final Supplier<Direction> main = Suppliers.memoize(this::findMain);
  private final Supplier<Optional<Overhang>> overhang = Suppliers.memoize(() -> Overhang.of(this));
  private final double[] shared = new double[4];
  private final Supplier<List<Edge>> edges = Suppliers.memoize(this::findEdges);

  private SlabPanel(Bay bay) {
    this.bay = bay;
    loads = bay.plates().stream().map(plate -> plate.slab().loads()).toList();
    slabs = bay.plates().stream().map(Plate::slab).filter(slab -> slab.thickness() > 0).toList();
    List<Optional<Xy>> spans = slabs.stream().map(Slab::span).distinct().toList();
    Optional<Xy> span = spans.stream().findFirst().flatMap(stated -> stated);
    rectangle =
        Rectangle.of(bay)
            .filter(
                shape ->
                    spans.size() == 1
                        && span.stream()
                            .allMatch(
                                way ->
                                    Math.min(
                                            Math.abs(way.dot(shape.along())),
                                            Math.abs(way.cross(shape.along())))
                                        < SKEW));
    statedSpan =
        rectangle.flatMap(
            shape ->
                span.map(
                    way -> Math.abs(way.dot(shape.along())) > SKEW ? Direction.X : Direction.Y));
  }

  /** Those that have a slab, each with its neighbours. */
  static List<SlabPanel> of(Structure structure) {
    List<SlabPanel> panels =
        structure.bays().stream()
            .map(SlabPanel::new)
            .filter(panel -> !panel.slabs.isEmpty())
            .toList();
    ListMultimap<Integer, Map.Entry<SlabPanel, Integer>> byBeam = ArrayListMultimap.create();
    for (SlabPanel panel : panels) {
      for (Bearing bearing : panel.bay.bearings()) {
        byBeam.put(
            bearing.element().index(),
            Map.entry(
                panel,
                IntStream.range(0, 4)
                    .filter(
                        side ->
                            panel
                                .rectangle
                                .filter(
                                    shape ->
                                        shape.sides().get(side).stream()
                                            .anyMatch(
                                                own ->
                                                    own.element().index()
                                                        == bearing.element().index()))
                                .isPresent())
                    .findFirst()
                    .orElse(-1)));
      }
    }
    panels.forEach(
        panel ->
            panel.rectangle.ifPresent(
                shape ->
                    IntStream.range(0, 4)
                        .forEach(
                            side ->
                                shape
                                    .sides()
                                    .get(side)
                                    .forEach(
                                        bearing ->
                                            byBeam.get(bearing.element().index()).stream()
                                                .filter(other -> !other.getKey().equals(panel))
                                                .forEach(
                                                    other -> panel.meet(side, bearing, other))))));
    return panels;
  }

  private void meet(int side, Bearing bearing, Map.Entry<SlabPanel, Integer> other) {
    neighbours.get(side).add(other);
    if (other.getKey().restrains(other.getValue())) {
      shared[side] += bearing.to() - bearing.from();
    }
  }

  /**
   * A cantilever holds nothing beyond its root, and neither does a slab that spans along the edge.
   */
  private boolean restrains(int side) {
    return !bay.overhangs() && (side < 0 || (bears(side) && bears(side ^ 1)));
  }

  /** Whether load goes to a side. */
  boolean bears(int side) {
    return rectangle.orElseThrow().isSupported(side)
        && statedSpan.orElse(Rectangle.across(side)) == Rectangle.across(side);
  }

  /** Whether its moments can be found as a plate's. */
  boolean isPlate() {
    return rectangle.isPresent() && (bears(0) || bears(1) || bears(2) || bears(3));
  }

  /** With no pair of opposite supports, it stands only by being clamped. */
  boolean isCantilever() {
    return !(bears(0) && bears(1)) && !(bears(2) && bears(3));
  }

  Optional<Overhang> overhang() {
    return overhang.get();
  }

  boolean hasFixedEdges() {
    return slabs.stream().allMatch(slab -> slab.action().fixedEdges());
  }

  boolean isContinuous(int side) {
    return hasFixedEdges() || shared[side] >= CONTINUOUS * rectangle.orElseThrow().length(side);
  }

  List<Edge> edges() {
    return edges.get();
  }

  private List<Edge> findEdges() {
    return IntStream.range(0, 4)
        .mapToObj(
            side ->
                !bears(side)
                    ? Edge.FREE
                    : isCantilever() || isContinuous(side) ? Edge.CLAMPED : Edge.SIMPLE)
        .toList();
  }

  /** With every clamped edge let go but one; −1 keeps none. */
  List<Edge> released(int kept) {
    return isCantilever() || hasFixedEdges()
        ? edges()
        : IntStream.range(0, 4)
            .mapToObj(
                side ->
                    side != kept && edges().get(side) == Edge.CLAMPED
                        ? Edge.SIMPLE
                        : edges().get(side))
            .toList();
  }

  /** The direction that carries most. */
  Direction main() {
    return main.get();
  }

  private Direction findMain() {
    Xy clear = rectangle.orElseThrow().clear();
    ToDoubleFunction<Direction> span =
        d -> {
          long supports =
              IntStream.of(2 * d.freedom(), 2 * d.freedom() + 1).filter(this::bears).count();
          return supports == 0 || (supports == 1 && !isCantilever())
              ? Double.MAX_VALUE
              : clear.along(d);
        };
    return span.applyAsDouble(Direction.X) <= span.applyAsDouble(Direction.Y) + 1e-9
        ? Direction.X
        : Direction.Y;
  }

  /** Supported all round, and no more than twice as long as it is wide. */
  boolean isTwoWay() {
    Xy clear = rectangle.orElseThrow().clear();
    return bears(0)
        && bears(1)
        && bears(2)
        && bears(3)
        && clear.along(main().across()) <= 2 * clear.along(main()) + 1e-9;
  }

  /** The heaviest of its slabs' loads, kN/m². */
  double pressure(Combination combination) {
    return loads.stream().mapToDouble(each -> each.under(combination)).max().orElseThrow();
  }

  /** Whether it has roof live load, or none at all, and no floor live load. */
  boolean isRoof() {
    return slabs.stream()
        .allMatch(
            slab -> slab.imposed().of(Loads.LIVE) == 0 && slab.imposed().of(Loads.ROOF_LIVE) > 0);
  }

  /** By two corners, as in {@code A/1..B/2}. */
  String place(Grid grid) {
    Envelope box = bay.area().getEnvelopeInternal();
    return grid.name(new Xy(box.getMinX(), box.getMinY()))
        + ".."
        + grid.name(new Xy(box.getMaxX(), box.getMaxY()));
  }
}
