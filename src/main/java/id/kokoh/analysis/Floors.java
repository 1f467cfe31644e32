package id.kokoh.analysis;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import com.google.common.primitives.ImmutableIntArray;
import id.kokoh.model.Building;
import id.kokoh.model.Diaphragm;
import id.kokoh.model.Items;
import id.kokoh.model.Loads;
import id.kokoh.model.MemberKind;
import id.kokoh.model.Physics;
import id.kokoh.model.Plans;
import id.kokoh.model.Problems;
import id.kokoh.model.RigidZone;
import id.kokoh.model.Storey;
import id.kokoh.model.Xy;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Makes the floors: the bodies of each, the joints that they hold, and their mass, computed or
 * stated.
 */
final class Floors {
  /** Below this share of the mass times a square metre, an inertia is rounding noise. */
  private static final double NO_GYRATION = 1e-9;

  /** A piece of a floor with less of its mass than this is no part of its own. */
  private static final double SLIGHT = 0.05;

  private final Building building;
  private final Frame frame;
  private final List<Plate> plates;
  private final Problems problems;
  private final Supplier<double[]> jointWeights;
  private final Map<Integer, Body> byJoint = new HashMap<>();
  private int count;

  /** The joints of one body. */
  private record Group(String name, boolean rigid, List<Integer> joints) {}

  private Floors(
      Building building,
      Frame frame,
      List<Plate> plates,
      Supplier<double[]> jointWeights,
      Problems problems) {
    this.building = building;
    this.frame = frame;
    this.plates = plates;
    this.jointWeights = Suppliers.memoize(jointWeights::get);
    this.problems = problems;
  }

  /** The seismic weight at each joint is asked for only where a floor needs it. */
  static ImmutableList<Floor> of(
      Building building,
      Frame frame,
      List<Plate> plates,
      Supplier<double[]> jointWeights,
      Problems problems) {
    Floors maker = new Floors(building, frame, plates, jointWeights, problems);
    List<Lump> seismic =
        LevelWeights.of(building, frame, plates, building.analysis().mass()::weightOf);
    List<Lump> gravity = LevelWeights.of(building, frame, plates, Loads::service);
    List<Floor> floors = new ArrayList<>();
    for (int level = 1; level <= building.levels().top(); level++) {
      Storey storey = building.levels().storeys().get(level - 1);
      List<Group> groups = maker.groups(level, storey);
      if (groups.isEmpty()) {
        problems.add(storey.origin(), "no member reaches the floor of storey " + storey.name());
      } else {
        floors.add(
            maker.floor(
                level,
                groups,
                seismic.get(level),
                gravity.get(level),
                floors.isEmpty() || Items.last(floors).isRigid()));
      }
    }
    return ImmutableList.copyOf(floors);
  }

  /** A column foot on a stepped foundation stays out of the floor at its level. */
  private List<Group> groups(int level, Storey storey) {
    List<RigidZone> zones =
        building.rigidZones().stream().filter(zone -> zone.level() == level).toList();
    Map<String, List<Integer>> rigid = new LinkedHashMap<>();
    List<Group> loose = new ArrayList<>();
    for (int joint : frame.jointsAt(level)) {
      Xy at = frame.joints().get(joint).plan();
      Optional<String> zone =
          Lists.reverse(zones).stream()
              .filter(each -> each.holds(at))
              .map(RigidZone::name)
              .findFirst()
              .or(() -> Optional.of("").filter(whole -> storey.diaphragm() == Diaphragm.RIGID));
      Optional<Restraint> anchor = frame.restraintAt(joint).filter(Restraint::fixesPlan);
      if (anchor.isPresent()) {
        zone.flatMap(unused -> frame.at(joint).stream().filter(Element::isHorizontal).findFirst())
            .ifPresent(
                beam ->
                    problems.add(
                        anchor.get().origin(),
                        "this support would hold a whole rigid floor still, through "
                            + beam.describe()
                            + "; give it springs for ux and uy, and leave rz free"));
      } else if (zone.isPresent()) {
        rigid.computeIfAbsent(zone.get(), unused -> new ArrayList<>()).add(joint);
      } else {
        loose.add(new Group("", false, List.of(joint)));
      }
    }
    zones.stream()
        .filter(zone -> !rigid.containsKey(zone.name()))
        .forEach(
            zone ->
                problems.add(
                    zone.origin(), "this diaphragm holds no joint in storey " + storey.name()));
    return Stream.concat(
            rigid.entrySet().stream().map(zone -> new Group(zone.getKey(), true, zone.getValue())),
            loose.stream())
        .toList();
  }

  private Floor floor(int level, List<Group> groups, Lump spread, Lump gravity, boolean onRigid) {
    Storey storey = building.levels().storeys().get(level - 1);
    ImmutableList<Xy> outline = outline(level, groups);
    boolean whole = groups.size() == 1 && groups.get(0).rigid;
    List<Lump> lumps =
        whole && !building.analysis().mass().atJoints()
            ? List.of(spread)
            : groups.stream().map(this::weight).toList();
    double weight = lumps.stream().mapToDouble(Lump::weight).sum();
    Storey.StatedMass stated = storey.stated();
    boolean placed = stated.inertia().isPresent() && stated.centre().isPresent();
    if (weight <= 0 && stated.mass().orElse(0) > 0 && !placed) {
      problems.add(
          storey.origin(),
          "storey "
              + storey.name()
              + " has no weight of its own to place its mass by; state its inertia and centre too");
    }
    if (!whole && (stated.inertia().isPresent() || stated.centre().isPresent())) {
      problems.add(
          storey.origin(), "only a floor that is rigid throughout can state its inertia or centre");
    }
    boolean moves = level > building.levels().seismicBase();
    double mass = moves ? stated.mass().orElse(Math.max(0, weight) / Physics.G) : 0;
    List<Body> bodies = new ArrayList<>();
    for (int i = 0; i < groups.size(); i++) {
      Group group = groups.get(i);
      Lump lump =
          lumps.get(i).weight() > 0
              ? lumps.get(i)
              : evenly(whole ? outline.stream() : places(group));
      double own = whole ? mass : weight > 0 ? mass * lumps.get(i).weight() / weight : 0;
      double inertia =
          !group.rigid || !moves
              ? 0
              : stated.inertia().orElse(lump.gyration() < NO_GYRATION ? 0 : own * lump.gyration());
      Xy centre =
          group.rigid
              ? stated.centre().orElse(lump.centre())
              : places(group).findFirst().orElseThrow();
      Body body =
          new Body(
              count++,
              group.name,
              group.rigid,
              ImmutableIntArray.copyOf(group.joints),
              own,
              inertia,
              centre.at(storey.top()));
      group.joints.forEach(joint -> byJoint.put(joint, body));
      bodies.add(body);
    }
    Lump all =
        bodies.stream().anyMatch(body -> body.mass() > 0)
            ? bodies.stream()
                .map(b -> Lump.of(b.mass(), b.centre().plan(), b.inertia()))
                .reduce(Lump.NOTHING, Lump::plus)
            : evenly(bodies.stream().map(b -> b.centre().plan()));
    return new Floor(
        level,
        storey,
        ImmutableList.copyOf(bodies),
        mass,
        whole ? bodies.get(0).inertia() : mass * all.gyration(),
        whole ? bodies.get(0).centre().plan() : all.centre(),
        outline,
        gravity,
        parts(level, bodies, mass),
        whole && onRigid && !building.analysis().secondOrder()
            ? ImmutableList.of()
            : Plumb.under(
                bodies,
                frame,
                building.levels(),
                joint -> Optional.ofNullable(byJoint.get(joint))));
  }

  private Stream<Xy> places(Group group) {
    return group.joints.stream().map(joint -> frame.joints().get(joint).plan());
  }

  private static Lump evenly(Stream<Xy> points) {
    return points.map(point -> Lump.of(1, point, 0)).reduce(Lump.NOTHING, Lump::plus);
  }

  private Lump weight(Group group) {
    return group.joints.stream()
        .map(
            joint ->
                Lump.of(
                    Math.max(0, jointWeights.get()[joint]), frame.joints().get(joint).plan(), 0))
        .reduce(Lump.NOTHING, Lump::plus);
  }

  private ImmutableList<Xy> outline(int level, List<Group> groups) {
    Stream<Xy> corners =
        plates.stream()
            .filter(plate -> plate.slab().level() == level)
            .flatMap(plate -> Plans.corners(plate.area()).stream());
    return Plans.corners(
        Plans.hull(Stream.concat(groups.stream().flatMap(this::places), corners).toList()));
  }

  private ImmutableList<ImmutableList<Body>> parts(int level, List<Body> bodies, double mass) {
    if (bodies.size() == 1) {
      return ImmutableList.of(ImmutableList.copyOf(bodies));
    }
    DisjointSets joined = new DisjointSets(frame.joints().size());
    bodies.forEach(body -> joined.join(body.joints()));
    frame.facets().stream()
        .filter(facet -> facet.plate().slab().level() == level)
        .forEach(facet -> joined.join(facet.joints()));
    frame.reaching(level).stream()
        .filter(e -> e.kind() == MemberKind.BEAM || e.isHorizontal())
        .forEach(e -> joined.join(e.joints()));
    Collection<ImmutableList<Body>> pieces =
        bodies.stream()
            .collect(
                Collectors.groupingBy(
                    body -> joined.find(body.joints().get(0)),
                    LinkedHashMap::new,
                    toImmutableList()))
            .values();
    ImmutableList<ImmutableList<Body>> heavy =
        pieces.stream()
            .filter(piece -> piece.stream().mapToDouble(Body::mass).sum() > SLIGHT * mass)
            .collect(toImmutableList());
    return heavy.isEmpty() ? ImmutableList.of(ImmutableList.copyOf(bodies)) : heavy;
  }
}
