package id.kokoh.analysis;

import id.kokoh.model.AreaProperties;
import id.kokoh.model.Building;
import id.kokoh.model.Loads;
import id.kokoh.model.Physics;
import id.kokoh.model.Plans;
import id.kokoh.model.Problems;
import id.kokoh.model.Slab;
import id.kokoh.model.Xy;
import id.kokoh.model.Xyz;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;

/**
 * Brings the load of one level's slabs, and of what stands on them, to the frame. A cantilevered
 * part brings its moment too, as torsion on its beam.
 */
final class SlabTakeDown {
  private static final double GAUSS = 0.5 / Math.sqrt(3);

  /** Stations closer than this are one, m. */
  private static final double SAME_STATION = 1e-7;

  /** An unsupported area below this is a sliver left by rounding, m². */
  private static final double SLIVER = 1e-4;

  private final Building building;
  private final List<Plate> plates;
  private final List<Panel> panels;
  private final GravityLoads result;
  private final List<Part> parts = new ArrayList<>();
  private final List<Element> carriers;
  private final IdentityHashMap<Panel, List<Bay.Spot>> spots = new IdentityHashMap<>();

  /** The concentrated loads that meshed slabs carry themselves. */
  final List<Bay.Spot> onShells = new ArrayList<>();

  /** One slab within one panel, divided among its supports. */
  private record Part(
      Slab slab,
      Panel panel,
      List<TributaryAreas.Share> between,
      List<TributaryAreas.Share> overhanging) {}

  SlabTakeDown(
      Building building,
      List<Plate> plates,
      Predicate<Plate> byMesh,
      List<Element> carriers,
      GravityLoads result) {
    this.building = building;
    this.plates = plates;
    this.result = result;
    this.carriers = carriers;
    panels = plates.stream().allMatch(byMesh) ? List.of() : Panels.of(plates, carriers);
    plates.stream().filter(byMesh.negate()).forEach(this::divide);
  }

  /** The columns on which a slab rests directly. */
  Stream<Element> posts() {
    return parts.stream().flatMap(part -> part.panel.posts().stream());
  }

  private void divide(Plate plate) {
    PreparedGeometry prepared = PreparedGeometryFactory.prepare(plate.area());
    for (Panel panel : panels) {
      if (prepared.covers(panel.area())) {
        divide(plate.slab(), panel, panel.area());
      } else if (prepared.intersects(panel.area())) {
        divide(plate.slab(), panel, Plans.intersection(plate.area(), panel.area()));
      }
    }
  }

  private void divide(Slab slab, Panel panel, Geometry part) {
    List<Catchment> catchments = panel.catchments(slab.span());
    List<TributaryAreas.Share> between = List.of();
    List<TributaryAreas.Share> overhanging = List.of();
    if (panel.enclosed()) {
      between = TributaryAreas.of(part, catchments);
    } else if (panel.spanned(slab.span()) instanceof Polygon spanned) {
      between = TributaryAreas.of(Plans.intersection(part, spanned), catchments);
      overhanging = TributaryAreas.of(Plans.difference(part, spanned), catchments);
    } else {
      overhanging = TributaryAreas.of(part, catchments);
    }
    parts.add(new Part(slab, panel, between, overhanging));
  }

  void addSlabs(Problems problems) {
    parts.forEach(part -> add(part, problems));
  }

  private void add(Part part, Problems problems) {
    Slab slab = part.slab;
    Loads loads = slab.loads();
    part.between.forEach(share -> addShare(share, loads, false));
    part.overhanging.forEach(share -> addShare(share, loads, true));
    Stream.concat(part.between.stream(), part.overhanging.stream())
        .filter(share -> share.owner() == null)
        .map(share -> share.area().properties())
        .filter(area -> area.area() > SLIVER)
        .findFirst()
        .ifPresent(
            area ->
                problems.add(
                    slab.origin(),
                    "the slab of storey "
                        + building.levels().name(slab.level())
                        + " has no support near "
                        + building.grid().name(area.centroid())
                        + (slab.span().isPresent()
                            ? ": no beam crosses its span there"
                            : ": no beam or column touches it")));
  }

  private void addShare(TributaryAreas.Share share, Loads loads, boolean overhangs) {
    Catchment owner = share.owner();
    if (owner == null) {
      return;
    }
    if (owner.station().gradient().length() == 0) {
      AreaProperties area = share.area().properties();
      addConcentrated(owner, area.centroid(), area.area(), loads, overhangs);
      return;
    }
    double[] stations =
        share.area().corners().stream().mapToDouble(owner.station()::at).sorted().toArray();
    for (int i = 1; i < stations.length; i++) {
      if (stations[i] - stations[i - 1] > SAME_STATION) {
        addStrip(share.area(), owner, stations[i - 1], stations[i], loads, overhangs);
      }
    }
  }

  /** A straight line through the values at two Gauss points keeps the strip's sum and moment. */
  private void addStrip(
      Convex area, Catchment owner, double from, double to, Loads loads, boolean overhangs) {
    Element beam = owner.carrier();
    double[] force = new double[2];
    double[] torque = new double[2];
    for (int i = 0; i < 2; i++) {
      double station = from + (to - from) * (0.5 + (2 * i - 1) * GAUSS);
      List<Xy> chord = area.chord(owner.station().plus(-station));
      force[i] = chord.get(0).distance(chord.get(1)) / owner.station().gradient().length();
      if (overhangs) {
        Xyz moment = momentOf(force[i], chord.get(0).towards(chord.get(1), 0.5), beam, station);
        torque[i] = moment.dot(beam.axes().one());
        result.addMoment(
            beam,
            station,
            moment.minus(beam.axes().one().times(torque[i])).times((to - from) / 2),
            loads);
      }
    }
    result.addForce(beam, throughGaussPoints(from, to, force), loads);
    if (overhangs) {
      result.addTorque(beam, throughGaussPoints(from, to, torque), loads);
    }
  }

  private static Ramp throughGaussPoints(double from, double to, double[] values) {
    double mean = (values[0] + values[1]) / 2;
    double rise = (values[1] - values[0]) / (4 * GAUSS);
    return new Ramp(from, to, mean - rise, mean + rise);
  }

  private static Xyz momentOf(double down, Xy at, Element carrier, double station) {
    return at.minus(carrier.pointAt(station).plan()).at(0).cross(Xyz.UP.times(-down));
  }

  private void addConcentrated(
      Catchment owner, Xy at, double size, Loads loads, boolean overhangs) {
    Element carrier = owner.carrier();
    double station = owner.station().at(at);
    result.addForce(carrier, Ramp.point(station, size), loads);
    if (overhangs) {
      Xyz moment = momentOf(size, at, carrier, station);
      double torque = moment.dot(carrier.axes().one());
      result.addTorque(carrier, Ramp.point(station, torque), loads);
      result.addMoment(carrier, station, moment.minus(carrier.axes().one().times(torque)), loads);
    }
  }

  /** Hands a concentrated load to the nearest supports; false if it is on no supported slab. */
  boolean addPoint(Xy at, double size, Loads loads) {
    Geometry point = Plans.point(at);
    Optional<Plate> plate =
        plates.stream().filter(p -> p.holds(at)).reduce((earlier, later) -> later);
    Optional<Panel> panel =
        panels.stream()
            .filter(p -> p.area().isWithinDistance(point, Physics.TOLERANCE))
            .min(Comparator.comparingDouble(p -> p.area().distance(point)));
    if (plate.isEmpty() || panel.isEmpty()) {
      return false;
    }
    Optional<Xy> span = plate.get().slab().span();
    List<Catchment> owners = TributaryAreas.nearest(at, panel.get().catchments(span));
    boolean overhangs =
        !owners.isEmpty()
            && (panel.get().open()
                || !panel.get().spanned(span).isWithinDistance(point, Physics.TOLERANCE));
    owners.forEach(owner -> addConcentrated(owner, at, size / owners.size(), loads, overhangs));
    spots
        .computeIfAbsent(panel.get(), unused -> new ArrayList<>())
        .add(new Bay.Spot(at, loads.times(size)));
    return !owners.isEmpty();
  }

  Stream<Bay> bays() {
    List<PreparedGeometry> areas =
        plates.stream().map(plate -> PreparedGeometryFactory.prepare(plate.area())).toList();
    return (panels.isEmpty() && !plates.isEmpty() ? Panels.of(plates, carriers) : panels)
        .stream()
            .map(
                panel ->
                    new Bay(
                        plates.get(0).slab().level(),
                        panel.area(),
                        IntStream.range(0, plates.size())
                            .filter(
                                i ->
                                    plates.size() == 1
                                        || (areas.get(i).intersects(panel.area())
                                            && (areas.get(i).covers(panel.area())
                                                || Plans.intersection(
                                                            plates.get(i).area(), panel.area())
                                                        .getArea()
                                                    > SLIVER)))
                            .mapToObj(plates::get)
                            .toList(),
                        panel.bearings(),
                        panel.posts(),
                        panel.overhangs(),
                        Stream.concat(
                                spots.getOrDefault(panel, List.of()).stream(),
                                onShells.stream()
                                    .filter(
                                        spot ->
                                            panel
                                                .area()
                                                .isWithinDistance(
                                                    Plans.point(spot.at()), Physics.TOLERANCE)))
                            .toList()));
  }
}
