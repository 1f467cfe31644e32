package id.kokoh.sni2847;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import id.kokoh.analysis.Element;
import id.kokoh.analysis.Structure;
import id.kokoh.model.Edition;
import id.kokoh.model.Levels;
import id.kokoh.model.Physics;
import id.kokoh.model.Plans;
import id.kokoh.model.Shape;
import id.kokoh.model.Slab;
import id.kokoh.model.SlabBars;
import id.kokoh.model.Xy;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.index.strtree.STRtree;

/** Finds how much slab lies beside each beam, by looking sideways from three points of its span. */
final class Flanges {
  /** 7.6.1.1: the steel that a slab whose bars are not given must have at the least. */
  static final double LEAST_SLAB_STEEL = 0.0018;

  private record Located(Slab slab, IndexedPointInAreaLocator area) {}

  /** The slab on one side, and how far from the web it is free to act, mm. */
  private record Side(Slab slab, double room) {}

  private final Edition edition;
  private final Function<Slab, SlabBars> bars;
  private final Map<Integer, List<Located>> slabs;
  private final Map<Integer, STRtree> beams = new HashMap<>();

  Flanges(Structure structure, Edition edition, Function<Slab, SlabBars> bars) {
    this.edition = edition;
    this.bars = bars;
    slabs =
        structure.plates().stream()
            .filter(plate -> plate.slab().thickness() > 0)
            .collect(
                Collectors.groupingBy(
                    plate -> plate.slab().level(),
                    Collectors.mapping(
                        plate ->
                            new Located(plate.slab(), new IndexedPointInAreaLocator(plate.area())),
                        Collectors.toList())));
    structure.frame().elements().stream()
        .filter(beam -> liesInFloor(beam, structure.building().levels()))
        .forEach(
            beam ->
                beams
                    .computeIfAbsent(beam.level(), unused -> new STRtree())
                    .insert(
                        new Envelope(
                            Plans.coordinate(beam.member().from().plan()),
                            Plans.coordinate(beam.member().to().plan())),
                        beam));
    beams.values().forEach(STRtree::build);
  }

  static boolean liesInFloor(Element beam, Levels levels) {
    return beam.isHorizontal() && beam.member().to().z() == levels.elevation(beam.level());
  }

  boolean isSlabAt(int level, Xy point) {
    return Stream.of(new Xy(1, 1), new Xy(1, -1), new Xy(-1, 1), new Xy(-1, -1))
        .anyMatch(way -> slabAt(level, point.plus(way.times(0.05))).isPresent());
  }

  /** One for each element of a span. */
  ImmutableList<Flange> of(List<Element> run, double length, double clear, Levels levels) {
    Map<Shape, Flange> byShape = new HashMap<>();
    return run.stream()
        .map(
            element ->
                byShape.computeIfAbsent(
                    element.section().shape(),
                    shape -> {
                      Flange slab = ofSlab(run.get(0), shape, length, clear, levels);
                      return shape instanceof Shape.Flanged own
                          ? ofOwn(own, slab, length, clear)
                          : slab;
                    }))
        .collect(toImmutableList());
  }

  /**
   * A T or L section brings its own flange, of which no more counts than the standard allows. A
   * slab beside it adds to what it may deliver, and not to what it may count on.
   */
  private Flange ofOwn(Shape.Flanged own, Flange slab, double length, double clear) {
    int sides = own.oneSided() ? 1 : 2;
    double web = own.width();
    double thickness = own.flangeThickness();
    double allowed =
        sides * Flange.reach(edition, !own.oneSided(), thickness, web, 1000 * length, 1000 * clear);
    double overhang = Math.floor(Math.min(own.flangeWidth() - web, allowed) + 1e-6);
    // 6.3.2.2: an isolated flange is at least bw/2 thick and at most 4 bw wide.
    double counted =
        slab.widest() > 0 ? overhang : thickness >= web / 2 ? Math.min(overhang, 3 * web) : 0;
    return new Flange(
        thickness,
        counted,
        Math.max(overhang, slab.widest()),
        Math.min(overhang, sides * Flange.twistingReach(thickness, own.h())),
        Math.max(LEAST_SLAB_STEEL * thickness, slab.steel()));
  }

  private Flange ofSlab(Element first, Shape shape, double length, double clear, Levels levels) {
    double web = shape.width();
    if (!liesInFloor(first, levels) || first.axes().two().z() < 0.999) {
      return Flange.NONE;
    }
    Xy along = first.axes().one().plan();
    List<Side> all = new ArrayList<>();
    double twisting = Double.MAX_VALUE;
    DoubleSummaryStatistics overhangs = new DoubleSummaryStatistics();
    for (double part : new double[] {0.2, 0.5, 0.8}) {
      Xy point = first.member().from().plan().plus(along.times(part * length));
      List<Side> sides =
          Stream.of(along.left(), along.left().times(-1))
              .flatMap(way -> side(first.level(), point, way, web).stream())
              .toList();
      overhangs.accept(
          sides.stream()
              .mapToDouble(
                  side ->
                      Math.min(
                          side.room,
                          Flange.reach(
                              edition,
                              sides.size() == 2,
                              side.slab.thickness(),
                              web,
                              1000 * length,
                              1000 * clear)))
              .sum());
      twisting =
          Math.min(
              twisting,
              sides.stream()
                  .mapToDouble(
                      side ->
                          Math.min(
                              side.room,
                              Flange.twistingReach(side.slab.thickness(), shape.depth())))
                  .sum());
      all.addAll(sides);
    }
    double thickness =
        Math.min(
            0.99 * shape.depth(),
            all.stream().mapToDouble(side -> side.slab.thickness()).min().orElse(0));
    double steel =
        all.stream()
            .mapToDouble(
                side ->
                    bars.apply(side.slab).steel().orElse(LEAST_SLAB_STEEL * side.slab.thickness()))
            .max()
            .orElse(0);
    return all.isEmpty()
        ? Flange.NONE
        : new Flange(
            thickness,
            Math.floor(overhangs.getMin() + 1e-3),
            Math.floor(overhangs.getMax() + 1e-3),
            Math.floor(twisting + 1e-3),
            steel);
  }

  private Optional<Side> side(int level, Xy point, Xy way, double web) {
    DoubleFunction<Xy> at = fromFace -> point.plus(way.times((web / 2 + fromFace) / 1000));
    return slabAt(level, at.apply(20))
        .map(
            slab -> {
              double most = 8 * slab.thickness();
              double room = 0;
              // In steps, so that an opening is not jumped over; then by halves, to the slab's
              // edge.
              for (double step = most / 4; step > 1 && room < most; ) {
                if (slabAt(level, at.apply(room + step - 0.01)).isPresent()) {
                  room += step;
                } else {
                  step /= 2;
                }
              }
              return new Side(
                  slab, Math.min(room, toNextWeb(level, point, way, web, 2 * most) / 2));
            });
  }

  /** The clear distance to the next beam, or the given distance if there is none so near. */
  private double toNextWeb(int level, Xy point, Xy way, double web, double furthest) {
    double[] nearest = {furthest};
    Envelope reach =
        new Envelope(
            Plans.coordinate(point),
            Plans.coordinate(point.plus(way.times(furthest / 1000 + 1.5))));
    reach.expandBy(Physics.TOLERANCE);
    requireNonNull(beams.get(level))
        .query(
            reach,
            item -> {
              Element other = (Element) item;
              Xy offset = other.member().from().plan().minus(point);
              Xy along = other.axes().one().plan();
              double sine = way.cross(along);
              double distance = offset.cross(along) / sine;
              double station = offset.cross(way) / sine;
              if (Math.abs(sine) > 0.5
                  && distance > 0.05
                  && station > -1e-6
                  && station < other.length() + 1e-6) {
                nearest[0] =
                    Math.min(
                        nearest[0],
                        Math.max(0, 1000 * distance - (web + other.section().shape().width()) / 2));
              }
            });
    return nearest[0];
  }

  private Optional<Slab> slabAt(int level, Xy point) {
    for (Located located : slabs.getOrDefault(level, List.of())) {
      if (located.area.locate(Plans.coordinate(point)) != Location.EXTERIOR) {
        return Optional.of(located.slab);
      }
    }
    return Optional.empty();
  }
}
