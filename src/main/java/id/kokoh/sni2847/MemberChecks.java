package id.kokoh.sni2847;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import id.kokoh.analysis.Element;
import id.kokoh.analysis.Frame;
import id.kokoh.analysis.SlabHead;
import id.kokoh.analysis.Structure;
import id.kokoh.check.Check;
import id.kokoh.check.Checklist;
import id.kokoh.check.Remarks;
import id.kokoh.check.Subject;
import id.kokoh.model.Building;
import id.kokoh.model.Combination;
import id.kokoh.model.Direction;
import id.kokoh.model.Edition;
import id.kokoh.model.Interruption;
import id.kokoh.model.MemberKind;
import id.kokoh.model.Phrase;
import id.kokoh.model.Reinforcement;
import id.kokoh.model.Section;
import id.kokoh.model.Shape;
import id.kokoh.model.Ties;
import id.kokoh.model.WallSection;
import id.kokoh.sni1726.DesignForces;
import id.kokoh.sni1726.SeismicAssessment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Applies SNI 2847 to every beam, column and joint of a frame, under an edition's combinations. */
public final class MemberChecks {
  /** The share of a storey's shear that columns outside the lateral system may take. */
  private static final double MOST_OUTSIDE = 0.1;

  private final ReinforcedFrame model;
  private final MemberLoads loads;
  private final RequiredSteel required;
  private final Map<Integer, ColumnDemand> demands = new ConcurrentHashMap<>();

  private final Map<Integer, SlabHead> heads = new HashMap<>();
  private final Set<Integer> levelsWithWalls = new HashSet<>();

  public MemberChecks(ReinforcedFrame model, SeismicAssessment seismic) {
    this.model = model;
    loads = new MemberLoads(seismic);
    required = new RequiredSteel(model);
    model.solution.structure().slabHeads().forEach(head -> heads.put(head.column().index(), head));
    Building building = model.solution.structure().building();
    building.loading().partitions().forEach(wall -> levelsWithWalls.add(wall.level()));
    building
        .loading()
        .lines()
        .forEach(line -> levelsWithWalls.add(building.levels().reaching(line.from().z())));
  }

  public ReinforcedFrame model() {
    return model;
  }

  /** The governing row of each check, member by member from the base up. */
  public ImmutableList<Check> all() {
    return all(calculate());
  }

  public ImmutableList<Check> all(List<Calculation> calculations) {
    return Stream.concat(
            Stream.concat(storeys(), Unjudged.of(model.solution.structure())).map(this::ifKnown),
            calculations.stream().flatMap(each -> each.checks().stream()))
        .collect(toImmutableList());
  }

  /**
   * One for each element in their order, and then for each pier and spandrel, with the bars that
   * they have now.
   */
  public ImmutableList<Calculation> calculate() {
    Calculation[] found = new Calculation[model.frame.elements().size()];
    model.spans().parallelStream()
        .forEach(
            span -> {
              Interruption.check();
              List<BeamStation> stations = BeamStation.of(span, model, loads);
              List<Checklist> lists = beam(span, stations).get();
              for (int i = 0; i < lists.size(); i++) {
                Element element = span.elements().get(i);
                found[element.index()] =
                    Calculation.ofBeam(element, checks(lists.get(i)), stations);
              }
            });
    model.frame.elements().parallelStream()
        .filter(e -> e.kind() == MemberKind.COLUMN)
        .forEach(
            column -> {
              Interruption.check();
              List<Interaction.Point> worst = new ArrayList<>();
              List<Check> checks =
                  Stream.concat(
                          checks(column(column, false, worst::addAll), joint(column)).stream(),
                          punching(column).map(this::ifKnown))
                      .toList();
              found[column.index()] =
                  new Calculation(
                      column, checks, demand(column)::envelope, List.of(), worst, Optional.empty());
            });
    model.frame.elements().stream()
        .filter(e -> e.kind() == MemberKind.WALL)
        .forEach(
            e ->
                found[e.index()] =
                    new Calculation(
                        e, List.of(), List::of, List.of(), List.of(), Optional.empty()));
    return ImmutableList.<Calculation>builder().add(found).addAll(walls()).build();
  }

  private Stream<Check> punching(Element column) {
    Frame frame = model.frame;
    boolean onSlab =
        frame.isOnShellSlab(column.start())
            && frame.at(column.start()).size() == 1
            && !frame.isPropped(column.start());
    return Stream.concat(
        Stream.of(
                Check.unchecked(
                    model.subject(column),
                    SlabProvision.PUNCHING,
                    Phrase.of("it stands on a slab")))
            .filter(unused -> onSlab),
        Optional.ofNullable(heads.get(column.index())).filter(unused -> !onSlab).stream()
            .flatMap(head -> new Punching(model, loads, head).check().stream()));
  }

  /** The piers, and then the spandrels. */
  public List<Calculation> walls() {
    return new WallChecks(model, loads).all(this::checks);
  }

  private List<Check> checks(Checklist... lists) {
    return Arrays.stream(lists).flatMap(list -> list.checks().stream()).map(this::ifKnown).toList();
  }

  /** Under 2002, a rule whose clause is not known is unchecked. */
  public Check ifKnown(Check check) {
    boolean unknown =
        model.edition == Edition.SNI_2002 && check.provision().clause(Edition.SNI_2002).isEmpty();
    return unknown
        ? Check.unchecked(
            check.subject(), check.provision(), Phrase.of("this rule of 2002 is not known"))
        : check;
  }

  private Stream<Check> storeys() {
    Structure structure = model.solution.structure();
    return structure.floors().stream()
        .flatMap(
            floor ->
                Direction.BOTH.stream()
                    .filter(d -> loads.outsideShare(floor, d) > 0)
                    .map(
                        d -> {
                          double share = loads.outsideShare(floor, d);
                          Subject subject = Subject.storey(floor.name(), d);
                          return share <= MOST_OUTSIDE
                              ? Check.atMost(
                                  subject,
                                  ConcreteProvision.OUTSIDE_SYSTEM,
                                  Combination.earthquake(d),
                                  100 * share,
                                  100 * MOST_OUTSIDE)
                              : Check.unchecked(
                                  subject,
                                  ConcreteProvision.OUTSIDE_SYSTEM,
                                  Phrase.of(
                                      "columns outside the lateral system take {} % of the"
                                          + " shear, so the system's own drift is not known",
                                      100 * share));
                        }));
  }

  /**
   * Checks a span with the bars that it has at each call: a list for each element. The forces are
   * found once.
   */
  public Supplier<List<Checklist>> beam(BeamSpan span) {
    return beam(span, BeamStation.of(span, model, loads));
  }

  private Supplier<List<Checklist>> beam(BeamSpan span, List<BeamStation> stations) {
    return () -> {
      if (span.elements().stream().anyMatch(element -> model.beam(element, true).isEmpty())) {
        return span.elements().stream()
            .map(
                element -> {
                  Checklist list = new Checklist(model.subject(element));
                  required.beam(list, element, stations);
                  return list;
                })
            .toList();
      }
      Beam beam = new Beam(model, loads, span, stations);
      if (new BeamAtWall(beam).checkDiagonals()) {
        return List.copyOf(beam.lists.values());
      }
      boolean hinges =
          span.detailing() == Detailing.SPECIAL
              || (span.detailing() == Detailing.GRAVITY
                  && !span.isCantilever()
                  && beam.yieldsAtDesignDrift());
      new BeamFlexure(beam).check();
      new BeamShear(beam, hinges).check();
      new BeamDetailing(beam, hinges).check();
      new BeamDeflection(beam).check(levelsWithWalls.contains(span.start().element().level()));
      new BeamAtWall(beam).check();
      TieBeam.check(beam);
      if (span.isBent()) {
        beam.lists
            .values()
            .forEach(
                list ->
                    list.unchecked(
                        ConcreteProvision.BEAM_BEND,
                        Phrase.of(
                            "it turns between its columns; the whole span's capacity shear and"
                                + " deflection, and the bars at the turn, are not checked")));
      }
      return List.copyOf(beam.lists.values());
    };
  }

  /** If asked, it stops at the first group of checks that has a failure, as a search would want. */
  public Checklist column(Element element, boolean stopEarly) {
    return column(element, stopEarly, unused -> {});
  }

  private Checklist column(
      Element element, boolean stopEarly, Consumer<List<Interaction.Point>> worstForces) {
    ColumnDemand demand = demand(element);
    Optional<Column> known =
        model.column(element).map(section -> Column.of(model, demand, section));
    Checklist list = known.map(Column::list).orElseGet(() -> new Checklist(model.subject(element)));
    if (!(element.section().shape() instanceof Shape.General)) {
      ColumnBending.slenderness(list, demand);
    }
    known.ifPresentOrElse(
        column -> {
          new ColumnDetailing(column).check();
          double torsionSteel =
              stopEarly && !list.needed().isEmpty() ? 0 : new ColumnShear(column).check();
          if (!stopEarly || list.needed().isEmpty()) {
            worstForces.accept(ColumnBending.check(column, torsionSteel));
          }
        },
        () -> required.column(list, demand));
    return list;
  }

  /** The joint at the head of a column; its list is empty if no beam is fixed there. */
  public Checklist joint(Element column) {
    return new Joint(model, this::demand, column).check();
  }

  public DesignForces forces() {
    return loads.forces();
  }

  /** The strength combinations of what lies at a level, magnified as they are for its beams. */
  public List<Combination> combinationsAt(int level) {
    return loads.at(level, true, false).stream().map(MemberLoads.Factored::combination).toList();
  }

  /** Those of an element. */
  public List<Combination> combinations(Element element) {
    return loads.of(element).stream().map(MemberLoads.Factored::combination).toList();
  }

  public ColumnDemand demand(Element column) {
    return demands.computeIfAbsent(
        column.index(), unused -> new ColumnDemand(column, model, loads));
  }

  /** Says what the checks had to assume. */
  public void remark(Remarks remarks) {
    if (model.solution.structure().building().walls().stream()
        .anyMatch(
            wall ->
                !wall.openings().isEmpty()
                    && wall.section()
                        .bars()
                        .flatMap(WallSection.Steelwork::boundary)
                        .isPresent())) {
      remarks.warn(
          Phrase.of(
              "A wall's `boundary` is taken to stand on both sides of each opening too. If it does"
                  + " not, the piers beside them are weaker than is shown."));
    }
    List<Section> sections =
        model.frame.sections().stream()
            .filter(section -> section.reinforcement().isPresent())
            .toList();
    if (model.solution.structure().building().steel().isEmpty()) {
      remarks.note(
          Phrase.of(
              "The model gives no steel, so required areas are for fy = {} MPa.",
              model.steel.main()));
    }
    if (sections.isEmpty()) {
      return;
    }
    remarks.note(
        Phrase.of(
            "Bars are taken to be built as the standard asks: support bars over a quarter of the"
                + " span and anchored beyond, end hoops over 2h or lo and through the joints unless"
                + " stated, seismic hooks, and laps away from hinges."));
    if (model.solution.structure().plates().stream()
            .anyMatch(
                plate -> plate.slab().thickness() > 0 && plate.slab().bars().steel().isEmpty())
        && model.spans().stream().anyMatch(span -> span.detailing() == Detailing.SPECIAL)) {
      remarks.note(
          Phrase.of(
              "Slabs without `bars` count with 0.18 % of steel in the strong-column check. More"
                  + " makes the beams stronger, and that check harder to pass."));
    }
    for (Section section : sections) {
      Reinforcement bars = section.reinforcement().orElseThrow();
      if (bars.ties().anyMatch(Ties::plain)
          && !(bars instanceof Reinforcement.OfColumn column && column.spiral())) {
        remarks.warn(
            Phrase.of(
                "Section {} has plain stirrups or hoops, which the standard allows only as spirals."
                    + " They count with at most 280 MPa.",
                section.name()));
      }
    }
  }
}
