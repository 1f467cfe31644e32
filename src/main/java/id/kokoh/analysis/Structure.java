package id.kokoh.analysis;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Streams;
import com.google.common.primitives.ImmutableDoubleArray;
import id.kokoh.model.BadInputException;
import id.kokoh.model.Building;
import id.kokoh.model.Direction;
import id.kokoh.model.Interruption;
import id.kokoh.model.Levels;
import id.kokoh.model.Loads;
import id.kokoh.model.Member;
import id.kokoh.model.MemberKind;
import id.kokoh.model.Phrase;
import id.kokoh.model.Physics;
import id.kokoh.model.Problems;
import id.kokoh.model.UserCase;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The analysis model of a building: all that a solver needs, and no edition. */
public final class Structure {
  /** The share of the mass that the modes must carry in each direction. */
  public static final double ENOUGH_MASS = 0.9;

  /** Modes computed before the mass they carry is looked at. */
  private static final int USUAL_MODES = 36;

  public static final int MOST_MODES = 600;

  private final Building building;
  private final ImmutableList<Plate> plates;
  private final Frame frame;
  private final FloorSpace space;
  private final GravityLoads loads;
  private final Walls walls;
  private final Supplier<ImmutableList<Bay>> bays;
  private final Supplier<GravityLoads> tributary;
  private final ImmutableList<SlabHead> slabHeads;
  private final ImmutableList<Cut> cuts;
  private final ImmutableList<SwayLink> swayLinks;
  private final ImmutableList<StaticCase> cases;

  /**
   * Idealises a building.
   *
   * @throws BadInputException if it cannot stand or some load has no path to the ground
   */
  public static Structure of(Building building) {
    return new Structure(building, new Problems());
  }

  private Structure(Building building, Problems problems) {
    Interruption.check();
    this.building = building;
    plates = Plate.of(building.loading().slabs());
    List<Cell> cells = WallMesh.of(building, problems);
    problems.throwIfAny();
    List<Member> pieces = MemberSplitter.split(building, cells, plates, problems);
    problems.throwIfAny();
    frame = new Frame(building, pieces, cells, plates, problems);
    Connectivity.check(frame, frame.restraints(), problems);
    ImmutableList<Floor> floors =
        Floors.of(
            building, frame, plates, () -> JointWeights.seismic(building, frame, plates), problems);
    if (problems.count() == 0) {
      Mechanisms.check(frame, frame.restraints(), floors, problems);
      if (floors.stream().allMatch(floor -> floor.mass() == 0)) {
        problems.add(building.origin(), "no floor has any mass");
      }
    }
    LoadTakeDown takeDown =
        new LoadTakeDown(building, frame, plates, plate -> plate.slab().isShell(), problems);
    problems.throwIfAny();
    loads = takeDown.loads();
    bays = Suppliers.memoize(takeDown::bays);
    tributary =
        Suppliers.memoize(
            () ->
                new LoadTakeDown(building, frame, plates, plate -> false, new Problems()).loads());
    space = new FloorSpace(floors);
    if (building.analysis().allModes() && modeCount() > MOST_MODES) {
      throw new BadInputException(
          building.origin(),
          "floors that are not rigid give this building "
              + modeCount()
              + " modes; `modes: all` takes at most "
              + MOST_MODES);
    }
    walls = new Walls(building, frame);
    slabHeads =
        SlabHead.of(
            frame,
            plates,
            building.levels(),
            takeDown.posts(),
            frame.pieceCount() + walls.cuts().size());
    cuts =
        Stream.concat(walls.cuts().stream(), slabHeads.stream().map(SlabHead::cut))
            .collect(toImmutableList());
    swayLinks =
        !building.analysis().secondOrder()
            ? ImmutableList.of()
            : space.isRigid()
                ? SwayLink.of(floors)
                : SwayLink.of(
                    floors,
                    frame,
                    JointWeights.of(frame, building.levels(), loads, Loads::service, List.of()));
    cases =
        Streams.concat(
                List.copyOf(building.loading().gravityCases()).parallelStream()
                    .map(name -> gravity(name, name.equals(Loads.DEAD) ? takeDown.onGround() : 0))
                    .toList()
                    .stream(),
                building.loading().userCases().stream()
                    .filter(c -> !c.forces().isEmpty())
                    .map(this::onFloors),
                LateralShapes.of(
                    space,
                    building.levels(),
                    building.analysis().allModes() || modeCount() <= USUAL_MODES)
                    .stream())
            .collect(toImmutableList());
  }

  private StaticCase gravity(String name, double onGround) {
    JointForces sum = loads.onJoints(each -> each.of(name), frame.joints().size());
    for (Element element : frame.elements()) {
      for (Element.Piece piece : element.pieces()) {
        SpanForces span = loads.in(name).get(element.index()).on(piece);
        Forces start = span.fixedEnd(piece.element());
        sum.addFrom(
            piece.element(), start, span.at(piece.element(), start, piece.element().length()));
      }
    }
    return new StaticCase.Gravity(
        name,
        sum.toArray(),
        byLevel(each -> each.of(name)).stream().mapToDouble(Lump::weight).sum() - onGround);
  }

  private StaticCase onFloors(UserCase userCase) {
    FloorVector sum = FloorVector.zero(space);
    for (UserCase.StoreyForce load : userCase.forces()) {
      Floor floor = floors().get(load.level() - 1);
      sum =
          sum.plus(
              1,
              FloorVector.at(
                  space, floor, load.at().orElseGet(floor::middle), load.force(), load.torque()));
    }
    return new StaticCase.OnFloors(userCase.name(), sum.toArray());
  }

  public Building building() {
    return building;
  }

  public Frame frame() {
    return frame;
  }

  public Walls walls() {
    return walls;
  }

  public ImmutableList<Plate> plates() {
    return plates;
  }

  /** From the base up. */
  public ImmutableList<Bay> bays() {
    return bays.get();
  }

  public ImmutableList<Floor> floors() {
    return space.floors;
  }

  /** Those above the seismic base. */
  public ImmutableList<Floor> upperFloors() {
    return floors().subList(building.levels().seismicBase(), floors().size());
  }

  public ImmutableList<Body> bodies() {
    return space.bodies;
  }

  FloorSpace space() {
    return space;
  }

  public GravityLoads loads() {
    return loads;
  }

  /** The loads as they would be if no slab were a shell. */
  GravityLoads tributary() {
    return tributary.get();
  }

  public ImmutableList<StaticCase> cases() {
    return cases;
  }

  public ImmutableList<SlabHead> slabHeads() {
    return slabHeads;
  }

  ImmutableList<Cut> cuts() {
    return cuts;
  }

  public ImmutableList<Restraint> restraints() {
    return frame.restraints();
  }

  /** Empty in a first-order analysis. */
  public ImmutableList<SwayLink> swayLinks() {
    return swayLinks;
  }

  /** What the building lacks, and what in it looks like a slip. */
  public ImmutableList<Phrase> warnings() {
    return Stream.concat(
            building.skipped().entrySet().stream()
                .map(
                    each ->
                        Phrase.of(
                            "Left out by the import ({}): {}", each.getKey(), each.getValue())),
            Plausibility.warnings(building, frame, plates, floors()).stream())
        .collect(toImmutableList());
  }

  /** How it was read and idealised, where the user should know. */
  public ImmutableList<Phrase> notes() {
    return Idealisation.notes(this);
  }

  /** Whatever part of each load {@code counted} picks, by level, the base first. */
  public List<Lump> byLevel(ToDoubleFunction<Loads> counted) {
    return LevelWeights.of(building, frame, plates, counted);
  }

  /** A load on one freedom of every floor, spread as its mass is. */
  public FloorVector floorLoads(int which, ToDoubleFunction<Floor> load) {
    return FloorVector.of(space, which, load);
  }

  /** The mass or inertia of every freedom of every body. */
  public ImmutableDoubleArray masses() {
    return space.masses();
  }

  /** How many modes the structure has. */
  public int modeCount() {
    return (int) masses().stream().filter(mass -> mass > 0).count();
  }

  /** How many modes to compute at the least. */
  public int leastModes() {
    return building.analysis().allModes() ? modeCount() : Math.min(modeCount(), USUAL_MODES);
  }

  /** Whether floor loads can be summed exactly from so many modes and the static cases. */
  public boolean sumsExactly(int modes) {
    return modes == modeCount() || !space.isRigid();
  }

  /** The seismic weight W, kN. */
  public double weight() {
    return floors().stream().mapToDouble(Floor::weight).sum();
  }

  /** hn: from the seismic base to the top floor, m. */
  public double height() {
    return building.levels().seismicHeight();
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
    return frame.reaching(floor.level()).stream()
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
                    && space.bodyAt(r.joint()).isEmpty())
        .flatMap(
            r ->
                frame.at(r.joint()).stream()
                    .filter(e -> e.kind() == MemberKind.COLUMN && e.start() == r.joint()))
        .toList();
  }
}
