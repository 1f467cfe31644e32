package id.kokoh.design;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import id.kokoh.check.Check;
import id.kokoh.check.Verdict;
import id.kokoh.model.Edition;
import id.kokoh.model.Levels;
import id.kokoh.model.ListItem;
import id.kokoh.model.MemberKind;
import id.kokoh.model.Section;
import id.kokoh.model.SlabBars;
import id.kokoh.model.Steel;
import id.kokoh.model.WallSection;
import id.kokoh.sni1726.SeismicAssessment;
import id.kokoh.sni2847.Component;
import id.kokoh.sni2847.MemberChecks;
import id.kokoh.sni2847.ReinforcedFrame;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Reinforcement for the members that had none.
 *
 * @param obstacles why some groups got no bars
 * @param checks of every member, with the bars proposed
 * @param quantities by section, for all members
 */
public record Design(
    Edition edition,
    Steel steel,
    ImmutableList<Group> groups,
    ImmutableList<WallSection> walls,
    ImmutableList<Part> parts,
    ImmutableList<Obstacle> obstacles,
    ImmutableList<Check> checks,
    ImmutableMap<String, Quantities> quantities) {
  /** A section with its bars, on a storey or a range of them such as {@code L1..L3}. */
  public record Group(Section section, MemberKind kind, String storeys) {}

  /** The bars of an entry of slabs, stairs or footings. */
  public record Part(ListItem item, Component.Form form, SlabBars bars) {}

  /**
   * The slabs come first, since their bars add to the beams' strength. Takes the parts as they are,
   * and how to find them again for the frame that has its bars.
   */
  public static Design of(
      SeismicAssessment seismic,
      Steel steel,
      List<Component> parts,
      Function<MemberChecks, List<Component>> again,
      List<Check> untreated) {
    ImmutableMap<ListItem, SlabBars> partBars = PartDesigner.run(parts);
    MemberChecks checks =
        new MemberChecks(
            new ReinforcedFrame(seismic.solution(), seismic.basis(), steel, partBars), seismic);
    ReinforcedFrame model = checks.model();
    WallDesigner wallDesigner = new WallDesigner(checks);
    ImmutableList<WallSection> walls = wallDesigner.run();
    Designer designer = new Designer(checks);
    List<Check> result = new ArrayList<>(designer.run());
    again
        .apply(checks)
        .forEach(
            part ->
                result.addAll(
                    part.check(partBars.getOrDefault(part.item(), part.bars())).checks()));
    result.addAll(untreated);
    Map<ListItem, Component> firsts =
        parts.stream()
            .collect(Collectors.toMap(Component::item, part -> part, (first, other) -> first));
    Map<String, Quantities> quantities = new LinkedHashMap<>();
    model
        .solution()
        .structure()
        .frame()
        .members()
        .forEach(
            element ->
                quantities.merge(
                    element.section().name(), Quantities.of(model, element), Quantities::plus));
    return new Design(
        model.edition(),
        model.steel(),
        ranges(designer.groups, model.solution().structure().building().levels()),
        walls,
        partBars.entrySet().stream()
            .map(
                each ->
                    new Part(
                        each.getKey(),
                        requireNonNull(firsts.get(each.getKey())).form(),
                        each.getValue()))
            .collect(toImmutableList()),
        ImmutableList.copyOf(Iterables.concat(wallDesigner.obstacles, designer.obstacles)),
        ImmutableList.copyOf(result),
        ImmutableMap.copyOf(quantities));
  }

  /** Neighbouring storeys with the same bars make one range. */
  private static ImmutableList<Group> ranges(List<MemberGroup> all, Levels levels) {
    List<MemberGroup> sorted =
        all.stream()
            .filter(group -> group.current().reinforcement().isPresent())
            .sorted(
                Comparator.comparing(MemberGroup::kind)
                    .thenComparing(group -> group.bare().name())
                    .thenComparingInt(MemberGroup::level))
            .toList();
    ImmutableList.Builder<Group> ranges = ImmutableList.builder();
    int first = 0;
    for (int i = 1; i <= sorted.size(); i++) {
      MemberGroup last = sorted.get(i - 1);
      if (i == sorted.size()
          || sorted.get(i).level() != last.level() + 1
          || !sorted.get(i).current().equals(last.current())) {
        ranges.add(
            new Group(
                last.current(),
                last.kind(),
                levels.name(sorted.get(first).level())
                    + (first == i - 1 ? "" : ".." + levels.name(last.level()))));
        first = i;
      }
    }
    return ranges.build();
  }

  public Verdict verdict() {
    return Verdict.of(checks);
  }

  public Quantities total() {
    return quantities.values().stream().reduce(Quantities.NONE, Quantities::plus);
  }
}
