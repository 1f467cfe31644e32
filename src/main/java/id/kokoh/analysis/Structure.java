package id.kokoh.analysis;

import com.google.common.collect.ImmutableList;
import com.google.common.primitives.ImmutableDoubleArray;
import id.kokoh.model.Building;
import id.kokoh.model.Direction;
import id.kokoh.model.Items;
import id.kokoh.model.Levels;
import id.kokoh.model.Loads;
import id.kokoh.model.Member;
import id.kokoh.model.MemberKind;
import id.kokoh.model.Phrase;
import id.kokoh.model.Physics;
import id.kokoh.model.Problems;
import id.kokoh.model.Section;
import id.kokoh.model.Shape;
import id.kokoh.model.UserCase;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * The analysis model of a building: all that a solver needs, and no edition.
 *
 * @param flatSlabStoreys those in which a slab rests directly on a column
 * @param warnings what in the building looks like a slip
 * @param notes how it was read and idealised, where the user should know
 */
public record Structure(
    Building building,
    Frame frame,
    Walls walls,
    ImmutableList<Plate> plates,
    ImmutableList<Floor> floors,
    GravityLoads loads,
    ImmutableList<StaticCase> cases,
    ImmutableList<String> flatSlabStoreys,
    ImmutableList<Phrase> warnings,
    ImmutableList<Phrase> notes) {
  /** Modes computed before the mass they carry is looked at. */
  private static final int USUAL_MODES = 36;

  /** The share of the mass that the modes must carry in each direction. */
  public static final double ENOUGH_MASS = 0.9;

  /**
   * Idealises a building.
   *
   * @throws BadInputException if it cannot stand or some load has no path to the ground
   */
  public static Structure of(Building building) {
    Problems problems = new Problems();
    ImmutableList<Plate> plates = Plate.of(building.loading().slabs());
    List<Cell> cells = WallMesh.of(building, problems);
    problems.throwIfAny();
    List<Member> pieces = MemberSplitter.split(building, cells, plates, problems);
    problems.throwIfAny();
    Frame frame = new Frame(building, pieces, cells, problems);
    ImmutableList<Restraint> restraints = frame.restraints();
    Connectivity.check(frame, restraints, problems);
    ImmutableList<Floor> floors = Floors.of(building, frame, plates, restraints, problems);
    if (problems.count() == 0) {
      Mechanisms.check(frame, restraints, floors, problems);
      if (floors.stream().allMatch(floor -> floor.mass() == 0)) {
        problems.add(building.origin(), "no floor has any mass");
      }
    }
    LoadTakeDown takeDown = new LoadTakeDown(building, frame, plates, problems);
    problems.throwIfAny();

    ImmutableList.Builder<StaticCase> cases = ImmutableList.builder();
    for (String name : building.loading().gravityCases()) {
      double total =
          LevelWeights.of(building, frame, plates, loads -> loads.of(name)).stream()
              .mapToDouble(Lump::weight)
              .sum();
      cases.add(
          new StaticCase.Gravity(
              name,
              jointLoads(frame, takeDown.loads(), name),
              name.equals(Loads.DEAD) ? total - takeDown.onGround() : total));
    }
    building.loading().userCases().stream()
        .filter(c -> !c.forces().isEmpty())
        .forEach(c -> cases.add(onFloors(c, floors)));
    ImmutableDoubleArray masses = masses(floors);
    cases.addAll(
        LateralShapes.of(
            floors, masses, building.analysis().allModes() || modeCount(masses) <= USUAL_MODES));
    return new Structure(
        building,
        frame,
        new Walls(building, frame),
        plates,
        floors,
        takeDown.loads(),
        cases.build(),
        ImmutableList.copyOf(takeDown.flatSlabStoreys()),
        Plausibility.warnings(building, frame, plates, floors),
        notes(building, frame, takeDown));
  }

  private static StaticCase onFloors(UserCase userCase, List<Floor> floors) {
    FloorVector sum = FloorVector.zero(floors);
    for (UserCase.StoreyForce load : userCase.forces()) {
      Floor floor = floors.get(load.level() - 1);
      sum =
          sum.plus(
              1,
              FloorVector.at(
                  floors, floor, load.at().orElseGet(floor::middle), load.force(), load.torque()));
    }
    return new StaticCase.OnFloors(userCase.name(), sum.toArray());
  }

  private static ImmutableDoubleArray jointLoads(Frame frame, GravityLoads loads, String loadCase) {
    SpanForces span = loads.in(loadCase);
    JointForces sum = loads.onJoints(loadCase, frame.joints().size());
    for (Element element : frame.elements()) {
      Forces start = span.fixedEnd(element);
      sum.addFrom(element, start, span.at(element, start, element.length()));
    }
    return sum.toArray();
  }

  private static ImmutableList<Phrase> notes(
      Building building, Frame frame, LoadTakeDown takeDown) {
    ImmutableList.Builder<Phrase> notes = ImmutableList.builder();
    notes.addAll(building.notes());
    if (building.loading().partitions().stream().anyMatch(wall -> wall.level() == 0)) {
      notes.add(Phrase.of("Partitions that stand on the base are not in the seismic weight."));
    }
    if (building.members().stream().anyMatch(member -> member.stiffness().isPresent())
        || building.walls().stream().anyMatch(wall -> wall.stiffness().isPresent())) {
      notes.add(
          Phrase.of(
              "Some members or sections have a stiffness factor of their own, in place of the"
                  + " general one."));
    }
    if (!building.walls().isEmpty()) {
      notes.add(
          Phrase.of(
              "Walls are shells of at most {} m, with {} times their modulus. A beam or a column"
                  + " that lies in a wall acts as a part of it.",
              building.analysis().mesh(),
              building.analysis().wallStiffness()));
    }
    if (!takeDown.flatSlabStoreys().isEmpty()) {
      notes.add(
          Phrase.of(
              "Slabs rest directly on columns in {}. They load those columns by tributary area, but"
                  + " add no bending stiffness and pass them no moment.",
              String.join(", ", takeDown.flatSlabStoreys())));
    }
    frame.elements().stream()
        .map(Element::section)
        .filter(s -> s.shape() instanceof Shape.FreeForm free && free.statedTorsion().isEmpty())
        .map(Section::name)
        .distinct()
        .forEach(
            name ->
                notes.add(
                    Phrase.of(
                        "The torsion constant of section {} is estimated as A^4/(40 Ip); state j if"
                            + " it is far from compact.",
                        name)));
    return notes.build();
  }

  /** The mass or inertia of every floor freedom. */
  public ImmutableDoubleArray masses() {
    return masses(floors);
  }

  private static ImmutableDoubleArray masses(List<Floor> floors) {
    return ImmutableDoubleArray.copyOf(
        floors.stream().flatMapToDouble(f -> DoubleStream.of(f.mass(), f.mass(), f.inertia())));
  }

  /** How many modes the structure has. */
  public int modeCount() {
    return modeCount(masses());
  }

  private static int modeCount(ImmutableDoubleArray masses) {
    return (int) masses.stream().filter(mass -> mass > 0).count();
  }

  /** How many modes to compute at the least. */
  public int leastModes() {
    return building.analysis().allModes() ? modeCount() : Math.min(modeCount(), USUAL_MODES);
  }

  /** The seismic weight W, kN. */
  public double weight() {
    return floors.stream().mapToDouble(Floor::weight).sum();
  }

  /** hn: from the base to the top floor, m. */
  public double height() {
    return Items.last(floors).storey().top();
  }

  public ImmutableList<Restraint> restraints() {
    return frame.restraints();
  }

  /** Empty in a first-order analysis. */
  public ImmutableList<SwayLink> swayLinks() {
    return building.analysis().secondOrder() ? SwayLink.of(floors) : ImmutableList.of();
  }

  /** The columns that carry the shear of the storey under a floor: those just below that floor. */
  public List<Element> columnsOf(Floor floor) {
    double z = floor.storey().top() - 2 * Physics.TOLERANCE;
    return frame.reaching(floor.level()).stream()
        .filter(
            e ->
                e.kind() == MemberKind.COLUMN
                    && e.member().from().z() < z
                    && e.member().to().z() >= z)
        .toList();
  }

  /** What those columns carry in a direction, kN. */
  public double columnShear(Response response, Floor floor, Direction direction) {
    return columnsOf(floor).stream()
        .mapToDouble(column -> shear(response, column, direction))
        .sum();
  }

  /** What the piers just below a floor carry in a direction, kN. */
  public double wallShear(Response response, Floor floor, Direction direction) {
    return walls.under(floor).stream()
        .mapToDouble(pier -> shear(response, pier.head(), direction))
        .sum();
  }

  private static double shear(Response response, Element element, Direction direction) {
    Forces forces = response.forces(element, 0);
    return element.axes().toGlobal(forces.p(), forces.v2(), forces.v3()).plan().along(direction);
  }

  /** The dead load on beams that lie between the floors of the storey under a floor, kN. */
  public double weightBetween(Floor floor) {
    Levels levels = building.levels();
    return frame.elements().stream()
        .filter(
            e ->
                e.kind() == MemberKind.BEAM
                    && e.level() == floor.level()
                    && levels.at(e.pointAt(e.length() / 2).z()).isEmpty())
        .mapToDouble(e -> loads.total(e, Loads.DEAD))
        .sum();
  }

  /** Columns whose foot is held above the base, as on a slope. */
  public List<Element> steppedColumns() {
    return restraints().stream()
        .filter(
            r ->
                (r.holds(0) || r.holds(1))
                    && frame.joints().get(r.joint()).z() > 0
                    && floors.stream().noneMatch(floor -> floor.joints().contains(r.joint())))
        .flatMap(
            r ->
                frame.at(r.joint()).stream()
                    .filter(e -> e.kind() == MemberKind.COLUMN && e.start() == r.joint()))
        .toList();
  }
}
