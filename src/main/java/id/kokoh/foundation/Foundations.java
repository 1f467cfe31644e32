package id.kokoh.foundation;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableList;
import id.kokoh.analysis.Frame;
import id.kokoh.analysis.Grillage;
import id.kokoh.analysis.Solver;
import id.kokoh.analysis.Structure;
import id.kokoh.check.Check;
import id.kokoh.check.Subject;
import id.kokoh.model.Building;
import id.kokoh.model.Footing;
import id.kokoh.model.Grid;
import id.kokoh.model.Items;
import id.kokoh.model.Levels;
import id.kokoh.model.MemberKind;
import id.kokoh.model.Numbers;
import id.kokoh.model.Phrase;
import id.kokoh.model.Problems;
import id.kokoh.model.Soil;
import id.kokoh.sni2847.Component;
import id.kokoh.sni2847.MemberChecks;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A building's footings under its reactions, and the supports that have none. */
public record Foundations(ImmutableList<Component> components, ImmutableList<Check> unchecked) {
  /** The strips are solved here, all in one run. */
  public static Foundations of(MemberChecks members, Solver solver) {
    Structure structure = members.model().solution().structure();
    Building building = structure.building();
    if (building.footings().isEmpty()) {
      return new Foundations(ImmutableList.of(), ImmutableList.of());
    }
    Soil soil = building.soil().orElseThrow();
    List<FootingLoads.Foot> feet = feet(structure);
    List<List<FootingLoads.Foot>> shares = shares(structure);
    List<FootingLoads> all =
        IntStream.range(0, shares.size())
            .mapToObj(
                i -> new FootingLoads(building.footings().get(i), soil, shares.get(i), members))
            .toList();
    Sinking sinking = new Sinking(soil, all);
    Map<FootingLoads, StripBeam> strips = new LinkedHashMap<>();
    all.stream()
        .filter(each -> each.footing.rib().isPresent())
        .forEach(
            each ->
                subgrade(each)
                    .map(modulus -> StripBeam.of(each, modulus))
                    .filter(beam -> !beam.cases().isEmpty())
                    .ifPresent(beam -> strips.put(each, beam)));
    Iterator<List<Grillage.Outcome>> outcomes =
        (strips.isEmpty()
                ? List.<List<Grillage.Outcome>>of()
                : solver.solve(strips.values().stream().map(StripBeam::grillage).toList()))
            .iterator();
    ImmutableList.Builder<Component> components = ImmutableList.builder();
    for (FootingLoads each : all) {
      StripBeam beam = strips.get(each);
      components.add(
          new CheckedFooting(
              each,
              subject(each, building.grid()),
              sinking,
              new TieBeams(each, feet.stream().map(FootingLoads.Foot::at).toList()),
              beam != null
                  ? new Strip(each, beam, outcomes.next())
                  : each.footing.rib().isEmpty()
                      ? Pad.of(each)
                      : (list, bars) ->
                          list.unchecked(
                              FootingProvision.RIB_FLEXURE,
                              Phrase.of(
                                  "its springs need the soil's `subgrade`, or each layer's"
                                      + " `modulus`"))));
    }
    Set<Integer> carried =
        shares.stream()
            .flatMap(List::stream)
            .map(FootingLoads.Foot::restraint)
            .collect(Collectors.toSet());
    return new Foundations(
        components.build(),
        feet.stream()
            .filter(foot -> !carried.contains(foot.restraint()))
            .map(foot -> building.grid().name(foot.at()))
            .distinct()
            .map(
                place ->
                    Check.unchecked(
                        new Subject("F:" + place, Levels.BASE, "none"),
                        FootingProvision.PRESSURE,
                        Phrase.of("this support has no footing")))
            .collect(toImmutableList()));
  }

  private static List<FootingLoads.Foot> feet(Structure structure) {
    Frame frame = structure.frame();
    return IntStream.range(0, structure.restraints().size())
        .filter(i -> structure.restraints().get(i).holds(2))
        .mapToObj(
            i -> {
              int joint = structure.restraints().get(i).joint();
              return new FootingLoads.Foot(
                  i,
                  joint,
                  frame.joints().get(joint).plan(),
                  frame.at(joint).stream()
                      .filter(e -> e.kind() == MemberKind.COLUMN && e.start() == joint)
                      .findFirst());
            })
        .toList();
  }

  /**
   * What stands on each footing.
   *
   * @throws BadInputException if nothing stands on one, or something stands on two
   */
  private static List<List<FootingLoads.Foot>> shares(Structure structure) {
    Problems problems = new Problems();
    List<FootingLoads.Foot> feet = feet(structure);
    Map<Integer, Footing> taken = new HashMap<>();
    List<List<FootingLoads.Foot>> shares = new ArrayList<>();
    for (Footing footing : structure.building().footings()) {
      List<FootingLoads.Foot> own =
          feet.stream().filter(foot -> footing.covers(foot.at())).toList();
      if (own.stream()
              .map(foot -> structure.frame().joints().get(foot.joint()).z())
              .distinct()
              .count()
          != 1) {
        problems.add(
            footing.origin(),
            own.isEmpty()
                ? "no support stands on the footing at "
                    + structure.building().grid().name(footing.centre())
                : "the supports on this footing are at different heights");
      }
      own.forEach(
          foot ->
              Optional.ofNullable(taken.put(foot.restraint(), footing))
                  .ifPresent(
                      other ->
                          problems.add(
                              footing.origin(),
                              "the support at "
                                  + structure.building().grid().name(foot.at())
                                  + " stands on the footing of line "
                                  + other.origin().line()
                                  + " too; strips may not cross, and a tie beam can stand for one"
                                  + " of them")));
      shares.add(own);
    }
    problems.throwIfAny();
    return shares;
  }

  /** Refuses footings that do not fit the supports, before anything is solved. */
  public static void validate(Structure structure) {
    if (!structure.building().footings().isEmpty()) {
      shares(structure);
    }
  }

  /** Stated, or else the pressure over the immediate settlement that it gives at the centre. */
  private static Optional<Double> subgrade(FootingLoads loads) {
    Footing footing = loads.footing;
    return loads.soil.subgrade().stream()
        .boxed()
        .findAny()
        .or(
            () ->
                Optional.of(loads.soil)
                    .filter(soil -> Settlement.isElastic(soil, footing.depth()))
                    .map(
                        soil ->
                            1
                                / new Settlement(
                                        soil,
                                        List.of(
                                            new Settlement.Patch(
                                                footing,
                                                -footing.length() / 2,
                                                footing.length() / 2,
                                                1)))
                                    .immediate(footing.centre())));
  }

  private static Subject subject(FootingLoads loads, Grid grid) {
    Footing footing = loads.footing;
    String place =
        Stream.of(loads.feet.get(0), Items.last(loads.feet))
            .map(foot -> grid.name(foot.at()))
            .distinct()
            .collect(joining("-"));
    return new Subject(
        (footing.name().isEmpty() ? "F" : footing.name()) + ":" + place,
        Levels.BASE,
        footing.rib().isPresent()
            ? "strip " + Numbers.trimmed(footing.width(), 2)
            : (footing.piles().isPresent() ? "cap " : "pad ")
                + Numbers.trimmed(footing.length(), 2)
                + "x"
                + Numbers.trimmed(footing.width(), 2));
  }
}
