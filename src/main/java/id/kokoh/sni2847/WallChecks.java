package id.kokoh.sni2847;

import id.kokoh.analysis.Cut;
import id.kokoh.analysis.Element;
import id.kokoh.analysis.Pier;
import id.kokoh.analysis.Shell;
import id.kokoh.analysis.Walls;
import id.kokoh.check.Check;
import id.kokoh.check.Checklist;
import id.kokoh.check.Place;
import id.kokoh.check.Remedy;
import id.kokoh.model.Items;
import id.kokoh.model.Phrase;
import id.kokoh.model.Physics;
import id.kokoh.model.Xy;
import id.kokoh.section.ReinforcedSection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Applies SNI 2847 to every pier and spandrel. */
final class WallChecks {
  private static final Place BARS = new Place(Phrase.NONE, Remedy.VERTICAL_BARS);

  private final ReinforcedFrame model;
  private final MemberLoads loads;
  private final Walls walls;
  private final List<Pier> piers;
  private final Map<ReinforcedSection, ColumnSurfaces> surfaces = new ConcurrentHashMap<>();
  private final Map<List<Xy>, WallBoundary.Below> below = new HashMap<>();

  WallChecks(ReinforcedFrame model, MemberLoads loads) {
    this.model = model;
    this.loads = loads;
    walls = model.solution.structure().walls();
    piers = model.piers();
  }

  /** The piers from the base up, and then the spandrels. */
  List<Calculation> all(Function<Checklist, List<Check>> rows) {
    List<Checklist> lists =
        piers.stream().map(pier -> new Checklist(model.subject(pier.foot()))).toList();
    List<Optional<PierUnderCheck>> known =
        IntStream.range(0, lists.size())
            .parallel()
            .mapToObj(i -> strength(piers.get(i), lists.get(i)))
            .toList();
    // What an end needs depends on what it needed lower down.
    known.stream()
        .flatMap(Optional::stream)
        .filter(PierUnderCheck::isSpecial)
        .forEach(this::boundaries);
    return Stream.concat(
            IntStream.range(0, lists.size())
                .mapToObj(
                    i ->
                        calculation(
                            piers.get(i).cuts(),
                            rows.apply(lists.get(i)),
                            known.get(i).map(PierUnderCheck::cage))),
            walls.spandrels().stream()
                .map(
                    spandrel ->
                        calculation(
                            spandrel.cuts(),
                            rows.apply(new SpandrelChecks(model, loads, spandrel).check()),
                            Optional.empty())))
        .toList();
  }

  private Calculation calculation(List<Cut> cuts, List<Check> checks, Optional<PierCage> cage) {
    Element first = cuts.get(0).axis();
    Supplier<List<ForceEnvelope>> envelope =
        () ->
            cuts.stream()
                .map(
                    cut ->
                        ForceEnvelope.of(
                            cut.axis()
                                .member()
                                .from()
                                .minus(first.member().from())
                                .dot(first.axes().one()),
                            PierUnderCheck.demands(loads, List.of(cut)).stream()
                                .map(PierUnderCheck.Demand::range)
                                .toList()))
                .toList();
    return new Calculation(first, checks, envelope, List.of(), List.of(), cage);
  }

  private Optional<PierUnderCheck> strength(Pier pier, Checklist list) {
    if (model.solution.structure().building().levels().at(pier.low()).isPresent()
        && pier.low() > 0
        && !pier.cuts().get(0).shells().stream().allMatch(this::standsOnWall)) {
      list.unchecked(
          WallProvision.WALL_SUPPORT,
          Phrase.of(
              "a part of it stands on no wall; it is not checked as a deep beam, nor is the beam"
                  + " under it"));
    }
    Optional<PierCage> cage = PierCage.of(pier);
    if (cage.isEmpty()) {
      List.of(WallProvision.WALL_INTERACTION, WallProvision.WALL_SHEAR)
          .forEach(rule -> list.unchecked(rule, Phrase.of("no bars are given")));
      return Optional.empty();
    }
    ReinforcedSection section =
        Flexure.section(
            model.edition,
            cage.get().outline(),
            cage.get().bars(),
            cage.get().fc(),
            model.steel.main());
    PierUnderCheck wall =
        new PierUnderCheck(
            model,
            loads,
            cage.get(),
            section,
            surfaces(section),
            PierUnderCheck.demands(loads, pier.cuts()),
            list);
    bending(wall);
    for (Pier.Leg leg : pier.legs()) {
      new WallWeb(wall, leg).check();
      new WallStrip(wall, leg, this::surfaces).check();
    }
    return Optional.of(wall);
  }

  private boolean standsOnWall(Shell shell) {
    return model.frame.shellsAt(shell.joints().get(0)).stream()
        .anyMatch(
            other ->
                other.index() != shell.index() && other.joints().contains(shell.joints().get(1)));
  }

  private ColumnSurfaces surfaces(ReinforcedSection section) {
    return surfaces.computeIfAbsent(
        section, unused -> new ColumnSurfaces(model.edition, section, false));
  }

  private void bending(PierUnderCheck wall) {
    Checklist list = wall.list();
    Pier pier = wall.pier();
    double thickness =
        pier.legs().stream().mapToDouble(leg -> leg.section().thickness()).min().orElseThrow();
    double area = wall.section().outline().properties().area();
    for (PierUnderCheck.Demand demand : wall.demands()) {
      // A wall's surface is too pointed for the table that serves a column.
      Interaction.corners(demand.combination().name(), demand.range())
          .forEach(
              point ->
                  Interaction.exactly(
                      list, WallProvision.WALL_INTERACTION, wall.surfaces().design(), point, BARS));
      wall.checkBearing(
          new Place(Phrase.NONE, Remedy.LARGER_SECTION), demand, wall.cage().fc(), area, thickness);
    }
    // 18.10.5.2: a flange counts as far as a quarter of the wall's height from a web.
    for (Pier.Leg leg : pier.legs()) {
      if (pier.legs().size() > 1 && overhang(leg, pier.legs()) > 0.25 * wall.wholeHeight(leg)) {
        list.unchecked(
            WallProvision.WALL_INTERACTION,
            Phrase.of("its flanges are too wide for its height to count in full"));
      }
    }
    pier.columns().forEach(column -> WallColumn.of(wall, column).ifPresent(WallColumn::tied));
  }

  /** How far any part of a leg is from the nearest web, m; half its length if none meets it. */
  private static double overhang(Pier.Leg leg, List<Pier.Leg> all) {
    double[] webs =
        leg.cuts().get(0).shells().stream()
            .flatMap(shell -> Stream.of(shell.cell().from(), shell.cell().to()))
            .filter(node -> leg.flangesAt(node, all).findAny().isPresent())
            .mapToDouble(leg.from()::distance)
            .sorted()
            .toArray();
    if (webs.length == 0) {
      return leg.length() / 2;
    }
    double most = Math.max(webs[0], leg.length() - webs[webs.length - 1]);
    for (int i = 1; i < webs.length; i++) {
      most = Math.max(most, (webs[i] - webs[i - 1]) / 2);
    }
    return most;
  }

  private void boundaries(PierUnderCheck wall) {
    Pier pier = wall.pier();
    boolean continuous =
        pier.low() == 0
            && model.solution.structure().building().levels().seismicBase() == 0
            && isContinuous(pier);
    for (Pier.Leg leg : pier.legs()) {
      for (Xy end : List.of(leg.from(), leg.to())) {
        List<Xy> key = List.of(end, leg.direction());
        below.put(
            key,
            new WallBoundary(wall, leg, end)
                .check(Optional.ofNullable(below.get(key)), continuous));
      }
    }
  }

  /**
   * 18.10.6.2: the same section from the base to the wall's top, so that it hinges only at its
   * foot.
   */
  private boolean isContinuous(Pier pier) {
    List<Pier> same =
        piers.stream().filter(other -> other.outline().intersects(pier.outline())).toList();
    return same.stream().allMatch(other -> other.outline().equalsTopo(pier.outline()))
        && same.stream().mapToDouble(other -> other.high() - other.low()).sum()
            > Items.last(same).high() - Physics.TOLERANCE;
  }
}
