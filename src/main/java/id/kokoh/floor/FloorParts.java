package id.kokoh.floor;

import com.google.common.base.Suppliers;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import com.google.common.collect.Multiset;
import id.kokoh.analysis.Facet;
import id.kokoh.analysis.Grillage;
import id.kokoh.analysis.Solver;
import id.kokoh.analysis.Structure;
import id.kokoh.check.Check;
import id.kokoh.check.Subject;
import id.kokoh.model.Building;
import id.kokoh.model.Combination;
import id.kokoh.model.Direction;
import id.kokoh.model.Loading;
import id.kokoh.model.Numbers;
import id.kokoh.model.Phrase;
import id.kokoh.model.Plans;
import id.kokoh.model.Slab;
import id.kokoh.model.Xy;
import id.kokoh.model.Xyz;
import id.kokoh.sni2847.Component;
import id.kokoh.sni2847.MemberChecks;
import id.kokoh.sni2847.ReinforcedFrame;
import id.kokoh.sni2847.SlabProvision;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Polygon;

/**
 * The slabs, joists and stairs of a building, and the checks of those that cannot be treated at
 * all.
 */
public record FloorParts(ImmutableList<Component> components, ImmutableList<Check> unchecked) {
  /** A panel with more ribs than this in one direction is not solved. */
  private static final int MOST_RIBS = 40;

  /** Joists are solved here, all in one run. */
  public static FloorParts of(MemberChecks members, Solver solver) {
    ReinforcedFrame model = members.model();
    Structure structure = model.solution().structure();
    Building building = structure.building();
    List<Combination> combinations = gravity(members.forces().combinations(), building.loading());
    FloorPanels panels = FloorPanels.of(structure);
    Function<SlabPanel, Optional<PanelMoments>> plateOf = panels::moments;
    Map<Integer, Optional<SlabDemand>> byKind = new ConcurrentHashMap<>();
    Multiset<String> names = HashMultiset.create();
    BiFunction<String, Integer, String> unique =
        (stem, level) -> {
          String name = stem + "@" + building.levels().name(level);
          return names.add(name, 1) == 0 ? name : name + "#" + names.count(name);
        };
    ImmutableList.Builder<Check> unchecked = ImmutableList.builder();
    ImmutableList.Builder<Component> components = ImmutableList.builder();
    List<SlabPart> ribbed = new ArrayList<>();
    ListMultimap<Integer, Facet> facets =
        Multimaps.index(structure.frame().facets(), facet -> facet.plate().slab().level());
    for (SlabPanel panel : panels.all) {
      for (Slab slab : panel.slabs) {
        Subject subject =
            new Subject(
                unique.apply(
                    (slab.name().isEmpty() ? "P" : slab.name())
                        + ":"
                        + panel.place(building.grid()),
                    slab.level()),
                building.levels().name(slab.level()),
                sectionName(slab));
        Optional<Phrase> obstacle = obstacle(panel, slab);
        obstacle.ifPresent(
            why ->
                unchecked.add(
                    Check.unchecked(
                        subject,
                        slab.joists().isPresent()
                            ? JoistProvision.JOIST_FLEXURE
                            : SlabProvision.SLAB_FLEXURE,
                        why)));
        if (obstacle.isEmpty()) {
          SlabPart part =
              new SlabPart(
                  model,
                  panel,
                  slab,
                  subject,
                  SlabPart.concreteOf(panel, slab).orElseThrow(),
                  combinations);
          if (slab.joists().isPresent()) {
            ribbed.add(part);
          } else {
            components.add(
                new SolidSlab(
                    part,
                    plateOf.apply(panel),
                    Suppliers.memoize(
                        () -> {
                          Supplier<Optional<SlabDemand>> own =
                              () ->
                                  demand(
                                      part,
                                      plateOf.apply(panel),
                                      facets.get(slab.level()),
                                      members);
                          return slab.isShell()
                              ? own.get()
                              : byKind.computeIfAbsent(panels.kind(panel), unused -> own.get());
                        })));
          }
        }
      }
    }
    components.addAll(joists(ribbed, plateOf, solver));
    building
        .loading()
        .stairs()
        .forEach(
            stair ->
                components.add(
                    new Flight(
                        model,
                        stair,
                        new Subject(
                            unique.apply(
                                stair.name().isEmpty()
                                    ? "T:" + building.grid().name(stair.from().plan())
                                    : stair.name(),
                                stair.level()),
                            building.levels().name(stair.level()),
                            "stair " + Numbers.trimmed(stair.waist(), 0)),
                        combinations)));
    return new FloorParts(components.build(), unchecked.build());
  }

  private static String sectionName(Slab slab) {
    return slab.joists()
        .map(
            joists ->
                "joists "
                    + Numbers.trimmed(joists.width(), 0)
                    + "x"
                    + Numbers.trimmed(joists.depth(), 0))
        .orElse("slab " + Numbers.trimmed(slab.thickness(), 0));
  }

  /** The strength combinations that differ in their downward loads. */
  private static List<Combination> gravity(List<Combination> all, Loading loading) {
    Set<String> cases = loading.gravityCases();
    Set<List<Double>> seen = new HashSet<>();
    return all.stream()
        .filter(
            each ->
                each.kind() == Combination.Kind.STRENGTH
                    && seen.add(cases.stream().map(each::factor).toList()))
        .toList();
  }

  private static Optional<Phrase> obstacle(SlabPanel panel, Slab slab) {
    if (slab.action().model() == Slab.Model.DECK || SlabPart.concreteOf(panel, slab).isEmpty()) {
      return Optional.of(Phrase.of("it is a deck, or is not of concrete"));
    }
    if (slab.action().subgrade() > 0) {
      return Optional.of(Phrase.of("rafts are analysed but not checked"));
    }
    if (panel.bay.bearings().isEmpty() && panel.bay.posts().isEmpty()) {
      return Optional.of(Phrase.of("no beam, wall or column lies under it"));
    }
    return slab.joists()
        .filter(
            joists ->
                !panel.isPlate()
                    || Direction.BOTH.stream()
                        .anyMatch(
                            d ->
                                panel.rectangle.orElseThrow().size().along(d)
                                    > MOST_RIBS * joists.spacing() / 1000))
        .map(
            unused ->
                Phrase.of(
                    "joists are solved only in a rectangle on beams, with no opening and up to 40"
                        + " ribs each way"));
  }

  private static Optional<SlabDemand> demand(
      SlabPart part, Optional<PanelMoments> plate, List<Facet> facets, MemberChecks members) {
    if (!part.slab().isShell()) {
      return plate
          .map(moments -> SlabDemand.ofPlate(part, moments))
          .or(() -> part.panel().overhang().map(overhang -> SlabDemand.ofOverhang(part, overhang)));
    }
    List<Xyz> joints = part.model().solution().structure().frame().joints();
    Polygon area = part.panel().bay.area();
    List<Facet> own =
        facets.stream()
            .filter(
                facet -> {
                  Xy middle =
                      facet.joints().stream()
                          .mapToObj(joint -> joints.get(joint).plan())
                          .reduce(Xy::plus)
                          .orElseThrow()
                          .times(1.0 / facet.joints().length());
                  return SimplePointInAreaLocator.isContained(Plans.coordinate(middle), area)
                      && facet.plate().slab().equals(part.slab());
                })
            .toList();
    return Optional.of(own)
        .filter(found -> !found.isEmpty())
        .map(found -> SlabDemand.ofShells(part, found, members));
  }

  /** Like panels share one grillage. */
  private static List<JoistPanel> joists(
      List<SlabPart> parts, Function<SlabPanel, Optional<PanelMoments>> plateOf, Solver solver) {
    List<List<RibGrid>> grids =
        parts.stream()
            .map(
                part ->
                    List.of(
                        RibGrid.of(part, part.panel().edges()),
                        RibGrid.of(part, part.panel().released(-1))))
            .toList();
    List<Grillage> distinct =
        grids.stream().flatMap(List::stream).map(RibGrid::grillage).distinct().toList();
    List<List<Grillage.Outcome>> outcomes = distinct.isEmpty() ? List.of() : solver.solve(distinct);
    Function<RibGrid, List<Grillage.Outcome>> solved =
        grid -> outcomes.get(distinct.indexOf(grid.grillage()));
    return IntStream.range(0, parts.size())
        .mapToObj(
            i ->
                new JoistPanel(
                    parts.get(i),
                    new RibForces(
                        plateOf.apply(parts.get(i).panel()).orElseThrow(),
                        grids.get(i).get(0),
                        solved.apply(grids.get(i).get(0)),
                        grids.get(i).get(1),
                        solved.apply(grids.get(i).get(1)))))
        .toList();
  }

  /** Works out ahead what needs no forces. */
  public static void prepare(Structure structure) {
    FloorPanels.of(structure).prepare();
  }
}
