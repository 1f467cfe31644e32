package id.kokoh.analysis;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Streams;
import com.google.common.primitives.ImmutableIntArray;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import id.kokoh.model.AnalysisOptions;
import id.kokoh.model.AreaProperties;
import id.kokoh.model.Diaphragm;
import id.kokoh.model.Levels;
import id.kokoh.model.MemberKind;
import id.kokoh.model.Physics;
import id.kokoh.model.Plans;
import id.kokoh.model.Problems;
import id.kokoh.model.Slab;
import id.kokoh.model.Xy;
import id.kokoh.model.Xyz;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;

/** Divides one level's slabs into shells that conform with its beams, walls and columns. */
final class SlabMesh {
  /** The most points that one floor may have. */
  private static final int MOST_POINTS = 20_000;

  private final List<Plate> plates;
  private final Joints points = new Joints();
  private final STRtree near = new STRtree();
  private final List<PreparedGeometry> areas;
  private final Map<List<Integer>, List<Integer>> chains = new LinkedHashMap<>();
  private final Map<Integer, List<Integer>> stopsOfBeam = new HashMap<>();
  private final List<Cell> cells = new ArrayList<>();

  /** A shell, with its corners anticlockwise. */
  record Cell(Plate plate, List<Xy> corners) {}

  /** Which slabs need shells: those that bend, and those that tie a semi-rigid floor. */
  static boolean isMeshed(Slab slab, Levels levels) {
    return slab.isShell()
        || (slab.level() > 0
            && slab.thickness() > 0
            && levels.storeys().get(slab.level() - 1).diaphragm() == Diaphragm.SEMI_RIGID);
  }

  /** Takes the level's meshed slabs, its joints, and the elements that lie in it. */
  SlabMesh(
      List<Plate> plates,
      List<Xy> joints,
      List<Element> beams,
      AnalysisOptions options,
      Problems problems) {
    this.plates = plates;
    areas = plates.stream().map(plate -> PreparedGeometryFactory.prepare(plate.area())).toList();
    List<List<Xy>> outlines =
        plates.stream().flatMap(plate -> Plans.edges(plate.area()).stream()).toList();
    joints.forEach(this::point);
    outlines.forEach(edge -> point(edge.get(0)));
    List<List<Xy>> lines =
        beams.stream().map(e -> List.of(e.member().from().plan(), e.member().to().plan())).toList();
    outlines.forEach(
        edge -> lines.forEach(line -> Plans.crossing(edge, line).ifPresent(this::point)));
    IntStream.range(0, points.size())
        .forEach(i -> near.insert(new Envelope(Plans.coordinate(at(i))), i));

    // ETABS, which lumps mass at joints, does not divide a membrane either.
    Geometry fine =
        Plans.union(
            plates.stream()
                .filter(plate -> plate.slab().isShell() || !options.mass().atJoints())
                .map(Plate::area)
                .toList());
    PreparedGeometry onFine = PreparedGeometryFactory.prepare(fine.buffer(2 * Physics.TOLERANCE));
    Set<Xy> inWalls = insideWalls(beams);
    Lattice lattice =
        new Lattice(
            outlines,
            points.all().stream().map(Xyz::plan).filter(p -> !inWalls.contains(p)).toList(),
            options.mesh());
    if (lattice.crossingCount() > MOST_POINTS) {
      problems.add(
          plates.get(0).slab().origin(),
          "this floor needs more than " + MOST_POINTS + " shells; set a larger `analysis.mesh`");
      return;
    }
    BiFunction<Xy, Xy, List<Xy>> divisions =
        (from, to) ->
            onFine.intersects(Plans.point(from.towards(to, 0.5)))
                ? lattice.divide(from, to)
                : List.of();
    // A wall has its own nodes, and takes no others.
    beams.stream()
        .sorted(Comparator.comparing(e -> e.kind() != MemberKind.WALL))
        .forEach(
            e ->
                stopsOfBeam.put(
                    e.index(),
                    chain(
                        e.member().from().plan(),
                        e.member().to().plan(),
                        e.kind() == MemberKind.WALL ? (from, to) -> List.of() : divisions)));
    outlines.forEach(edge -> chain(edge.get(0), edge.get(1), divisions));
    IndexedFacetDistance taken =
        new IndexedFacetDistance(
            Plans.collection(
                Stream.concat(
                        Stream.concat(outlines.stream(), lines.stream())
                            .map(edge -> Plans.line(edge.get(0), edge.get(1))),
                        joints.stream().map(Plans::point))
                    .toList()));
    lattice
        .crossings()
        .filter(
            p ->
                onFine.intersects(Plans.point(p))
                    && taken.distance(Plans.point(p)) > lattice.clearance())
        .forEach(this::point);

    List<Xy> all = points.all().stream().map(Xyz::plan).toList();
    for (ImmutableIntArray cell :
        Quadrangulation.of(all, List.copyOf(chains.values()), p -> plateAt(p).isPresent())) {
      List<Xy> corners = cell.stream().mapToObj(all::get).toList();
      plateAt(AreaProperties.of(corners).centroid())
          .ifPresent(plate -> cells.add(new Cell(plate, corners)));
    }
  }

  /** The nodes along a wall between its ends, which need not rule the whole floor. */
  private static Set<Xy> insideWalls(List<Element> beams) {
    ListMultimap<Xy, Element> meeting = ArrayListMultimap.create();
    beams.forEach(
        e ->
            Stream.of(e.member().from(), e.member().to())
                .forEach(end -> meeting.put(end.plan(), e)));
    return meeting.keySet().stream()
        .filter(
            at ->
                meeting.get(at).size() == 2
                    && meeting.get(at).stream().allMatch(e -> e.kind() == MemberKind.WALL)
                    && Math.abs(
                            meeting
                                .get(at)
                                .get(0)
                                .axes()
                                .one()
                                .dot(meeting.get(at).get(1).axes().one()))
                        > 0.999)
        .collect(Collectors.toSet());
  }

  @CanIgnoreReturnValue
  private int point(Xy at) {
    return points.add(at.at(0));
  }

  private Xy at(int point) {
    return points.get(point).plan();
  }

  private Optional<Plate> plateAt(Xy point) {
    return IntStream.range(0, plates.size())
        .filter(i -> areas.get(i).intersects(Plans.point(point)))
        .mapToObj(plates::get)
        .findFirst();
  }

  /** Makes a line an edge of the mesh, through every point on it, and returns those points. */
  @CanIgnoreReturnValue
  private List<Integer> chain(Xy from, Xy to, BiFunction<Xy, Xy, List<Xy>> divisions) {
    Envelope box = new Envelope(Plans.coordinate(from), Plans.coordinate(to));
    box.expandBy(Physics.TOLERANCE);
    List<Integer> stops = new ArrayList<>();
    near.query(box, point -> stops.add((Integer) point));
    stops.removeIf(
        point -> points.get(point).distanceToSegment(from.at(0), to.at(0)) > Physics.TOLERANCE);
    stops.sort(Comparator.comparingDouble(point -> at(point).minus(from).dot(to.minus(from))));
    List<Integer> all = new ArrayList<>();
    for (int i = 1; i < stops.size(); i++) {
      int low = Math.min(stops.get(i - 1), stops.get(i));
      int high = Math.max(stops.get(i - 1), stops.get(i));
      all.addAll(
          chains.computeIfAbsent(
              List.of(low, high),
              unused ->
                  Streams.concat(
                          Stream.of(low),
                          divisions.apply(at(low), at(high)).stream().map(this::point),
                          Stream.of(high))
                      .distinct()
                      .toList()));
    }
    return all;
  }

  List<Cell> cells() {
    return cells;
  }

  /** The points of the mesh on an element, in no order. */
  Stream<Xy> pointsOn(Element beam) {
    return stopsOfBeam.getOrDefault(beam.index(), List.of()).stream().distinct().map(this::at);
  }
}
