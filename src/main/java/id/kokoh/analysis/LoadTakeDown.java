package id.kokoh.analysis;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import id.kokoh.model.Building;
import id.kokoh.model.Levels;
import id.kokoh.model.LineLoad;
import id.kokoh.model.Loads;
import id.kokoh.model.MemberKind;
import id.kokoh.model.Origin;
import id.kokoh.model.Physics;
import id.kokoh.model.PointLoad;
import id.kokoh.model.Problems;
import id.kokoh.model.Xyz;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Brings self weight, slabs, line loads, partitions and point loads to the frame. */
final class LoadTakeDown {
  /** A line load that stands on a slab is handed over in pieces no longer than this, m. */
  private static final double PIECE = 0.25;

  private final Building building;
  private final Problems problems;
  private final GravityLoads result;
  private final List<SlabTakeDown> slabsByLevel = new ArrayList<>();
  private final List<List<Element>> elementsByLevel;
  private final Predicate<Plate> byMesh;
  private final ShellTakeDown shells;
  private double onGround;

  /** The slabs that {@code byMesh} picks load their own nodes, and the others their beams. */
  LoadTakeDown(
      Building building,
      Frame frame,
      List<Plate> plates,
      Predicate<Plate> byMesh,
      Problems problems) {
    this.byMesh = byMesh;
    this.building = building;
    this.problems = problems;
    result = new GravityLoads(frame.elements().size());
    Levels levels = building.levels();
    elementsByLevel = IntStream.rangeClosed(0, levels.top()).mapToObj(frame::reaching).toList();
    for (Element element : frame.elements()) {
      result.addForce(element, element.weighing(building.analysis()), element.ownLoads());
    }
    for (Shell shell : frame.shells()) {
      Loads own = Loads.own(shell.cell().weight(), shell.cell().weight());
      shell.joints().forEach(joint -> result.addAtJoint(joint, 0.25, own));
    }
    shells = new ShellTakeDown(frame, byMesh, result);
    slabsByLevel.addAll(
        IntStream.rangeClosed(0, levels.top())
            .parallel()
            .mapToObj(level -> slabsAt(level, plates))
            .toList());
    slabsByLevel.forEach(slabs -> slabs.addSlabs(problems));
    building.loading().lines().forEach(line -> addLine(line, false));
    building
        .loading()
        .partitions()
        .forEach(wall -> addLine(wall.asLoad(levels), wall.level() == 0));
    building.loading().points().forEach(this::addPoint);
  }

  GravityLoads loads() {
    return result;
  }

  /** The weight of partitions at the base that stand on the ground and not on the frame, kN. */
  double onGround() {
    return onGround;
  }

  /** The joints at which a slab that is no shell rests directly on a column. */
  Set<Integer> posts() {
    return slabsByLevel.stream()
        .flatMap(SlabTakeDown::posts)
        .map(Element::end)
        .collect(Collectors.toSet());
  }

  private SlabTakeDown slabsAt(int level, List<Plate> plates) {
    double z = building.levels().elevation(level);
    List<Element> carriers =
        elementsByLevel.get(level).stream()
            .filter(
                e ->
                    e.member().to().z() == z && (e.isHorizontal() || e.kind() == MemberKind.COLUMN))
            .toList();
    return new SlabTakeDown(
        building,
        plates.stream().filter(p -> p.slab().level() == level).toList(),
        byMesh,
        carriers,
        result);
  }

  private Stream<Element> elementsBetween(double z, double otherZ) {
    Levels levels = building.levels();
    Set<Integer> seen = new HashSet<>();
    return elementsByLevel
        .subList(levels.reaching(Math.min(z, otherZ)), levels.reaching(Math.max(z, otherZ)) + 1)
        .stream()
        .flatMap(List::stream)
        .filter(e -> seen.add(e.index()));
  }

  /** The part of a line load that an element carries, as distances along the load. */
  private record Stretch(Element element, double from, double to) {}

  private void addLine(LineLoad load, boolean mayStandOnGround) {
    double length = load.from().distance(load.to());
    Xyz along = load.to().minus(load.from()).unit();
    List<Stretch> carried =
        elementsBetween(load.from().z(), load.to().z())
            .flatMap(e -> stretch(e, load.from(), along, length).stream())
            .sorted(Comparator.comparingDouble(Stretch::from))
            .toList();
    double reached = 0;
    for (Stretch stretch : carried) {
      double from = stretch.from - reached > Physics.TOLERANCE ? stretch.from : reached;
      double to = length - stretch.to > Physics.TOLERANCE ? stretch.to : length;
      addOffFrame(load, reached / length, from / length, mayStandOnGround);
      double first = stationOn(stretch.element, load.from().towards(load.to(), from / length));
      double second = stationOn(stretch.element, load.from().towards(load.to(), to / length));
      double intensity = (to - from) / Math.abs(second - first);
      result.addForce(
          stretch.element,
          new Ramp(Math.min(first, second), Math.max(first, second), intensity, intensity),
          load.loads());
      reached = to;
    }
    addOffFrame(load, reached / length, 1, mayStandOnGround);
  }

  private static Optional<Stretch> stretch(Element element, Xyz origin, Xyz along, double length) {
    double first = element.member().from().minus(origin).dot(along);
    double second = element.member().to().minus(origin).dot(along);
    double from = Math.max(0, Math.min(first, second));
    double to = Math.min(length, Math.max(first, second));
    boolean under =
        to - from > 2 * Physics.TOLERANCE
            && isOn(element, origin.plus(along.times(from)))
            && isOn(element, origin.plus(along.times(to)));
    return under ? Optional.of(new Stretch(element, from, to)) : Optional.empty();
  }

  private static boolean isOn(Element element, Xyz point) {
    return point.distanceToSegment(element.member().from(), element.member().to())
        <= Physics.TOLERANCE;
  }

  private static double stationOn(Element element, Xyz point) {
    return Math.max(
        0,
        Math.min(element.length(), point.minus(element.member().from()).dot(element.axes().one())));
  }

  /** The part of a line load, between two fractions of its length, that has no member under it. */
  private void addOffFrame(LineLoad load, double from, double to, boolean mayStandOnGround) {
    double length = (to - from) * load.from().distance(load.to());
    int pieces = (int) Math.ceil(length / PIECE - 1e-6);
    for (int i = 0; i < pieces; i++) {
      Xyz at = load.from().towards(load.to(), from + (to - from) * (i + 0.5) / pieces);
      if (addOnSlab(at, length / pieces, load.loads())) {
        continue;
      }
      if (!mayStandOnGround) {
        reportUncarried(load.origin(), at);
        return;
      }
      onGround += length / pieces * load.loads().of(Loads.DEAD);
    }
  }

  private void addPoint(PointLoad load) {
    Optional<Element> under =
        elementsBetween(load.at().z(), load.at().z()).filter(e -> isOn(e, load.at())).findFirst();
    if (under.isPresent()) {
      result.addForce(under.get(), Ramp.point(stationOn(under.get(), load.at()), 1), load.loads());
    } else if (!addOnSlab(load.at(), 1, load.loads())) {
      reportUncarried(load.origin(), load.at());
    }
  }

  private boolean addOnSlab(Xyz at, double size, Loads loads) {
    OptionalInt level = building.levels().at(at.z());
    if (level.isEmpty()) {
      return false;
    }
    SlabTakeDown slabs = slabsByLevel.get(level.getAsInt());
    if (shells.addPoint(level.getAsInt(), at.plan(), size, loads)) {
      slabs.onShells.add(new Bay.Spot(at.plan(), loads.times(size)));
      return true;
    }
    return slabs.addPoint(at.plan(), size, loads);
  }

  private void reportUncarried(Origin origin, Xyz at) {
    Levels levels = building.levels();
    problems.add(
        origin,
        "nothing carries this load near "
            + building.grid().name(at.plan())
            + " in storey "
            + levels.name(levels.reaching(at.z()))
            + ": there is no member or slab under it");
  }

  ImmutableList<Bay> bays() {
    return slabsByLevel.parallelStream().flatMap(SlabTakeDown::bays).collect(toImmutableList());
  }
}
