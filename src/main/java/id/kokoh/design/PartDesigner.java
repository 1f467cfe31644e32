package id.kokoh.design;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static com.google.common.collect.ImmutableMap.toImmutableMap;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import id.kokoh.check.Checklist;
import id.kokoh.check.Remedy;
import id.kokoh.check.Status;
import id.kokoh.model.Bars;
import id.kokoh.model.ByDirection;
import id.kokoh.model.ListItem;
import id.kokoh.model.Reinforcement;
import id.kokoh.model.SlabBars;
import id.kokoh.model.Ties;
import id.kokoh.sni2847.Component;
import id.kokoh.sni2847.RibSection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Gives bars to the slabs, stairs and footings that have none: one set for each entry of the model,
 * raised wherever a check asks.
 */
final class PartDesigner {
  private static final ImmutableList<Remedy> LAYERS =
      ImmutableList.of(Remedy.TOP_IN_X, Remedy.TOP_IN_Y, Remedy.BOTTOM_IN_X, Remedy.BOTTOM_IN_Y);
  private static final ImmutableList<Remedy> FACES =
      ImmutableList.of(
          Remedy.TOP_AT_SUPPORT,
          Remedy.BOTTOM_AT_SUPPORT,
          Remedy.TOP_AT_MIDSPAN,
          Remedy.BOTTOM_AT_MIDSPAN);
  private static final ImmutableList<Remedy> WEBS =
      ImmutableList.of(Remedy.STIRRUPS_AT_SUPPORT, Remedy.STIRRUPS_AT_MIDSPAN);

  private static final int SIDE_ROWS = 12;

  private final List<Component> parts;
  private final Component.Form form;
  private final boolean inGround;
  private final List<Ties> meshes;
  private final List<Ties> stirrups;
  private final List<Bars> mainBars;
  private final Map<Remedy, Integer> rungs = new EnumMap<>(Remedy.class);

  private PartDesigner(List<Component> parts) {
    this.parts = parts;
    form = parts.get(0).form();
    inGround = form.isFooting();
    meshes =
        ladder(
            inGround
                ? List.of(13, 16, 19, 22, 25)
                : form == Component.Form.JOISTS ? List.of(6, 8, 10) : List.of(10, 13, 16, 19),
            List.of(2));
    stirrups =
        ladder(
            inGround ? List.of(10, 13, 16) : List.of(6, 8, 10),
            inGround ? List.of(2, 4) : List.of(2));
    mainBars =
        (inGround ? Stream.of(16, 19, 22, 25, 29) : Stream.of(10, 13, 16, 19, 22))
            .flatMap(
                size ->
                    IntStream.rangeClosed(inGround ? 2 : 1, inGround ? 10 : 2)
                        .mapToObj(count -> new Bars(count, size, false)))
            .sorted(Comparator.comparingDouble(bars -> bars.area()))
            .toList();
    // Those that start from nothing.
    Stream.concat(
            inGround
                ? Stream.of(Remedy.TOP_IN_X, Remedy.TOP_IN_Y)
                : Stream.concat(WEBS.stream(), Stream.of(Remedy.TOP_AT_MIDSPAN)),
            Stream.of(Remedy.SIDE_BARS))
        .forEach(slot -> rungs.put(slot, -1));
  }

  static ImmutableMap<ListItem, SlabBars> run(List<Component> all) {
    return all.stream()
        .filter(part -> part.bars().isEmpty())
        .collect(Collectors.groupingBy(Component::item, LinkedHashMap::new, Collectors.toList()))
        .entrySet()
        .stream()
        .collect(
            toImmutableMap(Map.Entry::getKey, each -> new PartDesigner(each.getValue()).search()));
  }

  private static List<Ties> ladder(List<Integer> sizes, List<Integer> legs) {
    return sizes.stream()
        .flatMap(
            size ->
                legs.stream()
                    .flatMap(
                        count ->
                            Stream.of(300, 250, 200, 175, 150, 125, 100, 75)
                                .filter(spacing -> spacing >= 100 || size <= 8)
                                .map(spacing -> new Ties(count, count, size, spacing, false))))
        .sorted(Comparator.comparingDouble(ties -> ties.legsAlongH() * SlabBars.area(ties)))
        .toList();
  }

  /** What no bars can mend is left to fail, with the bars that the rest needs. */
  private SlabBars search() {
    for (Component part : parts) {
      while (raise(part.check(bars()))) {
        // Each round has raised what the last one asked for.
      }
    }
    return parts.stream().anyMatch(part -> raise(part.check(bars()))) ? search() : bars();
  }

  private boolean raise(Checklist list) {
    Set<Remedy> asked = EnumSet.noneOf(Remedy.class);
    asked.addAll(list.needed().keySet());
    // Bars that do not fit in a rib give way to fewer and thicker ones.
    if (asked.contains(Remedy.LARGER_SECTION)) {
      FACES.stream()
          .filter(
              face ->
                  pick(mainBars, face).filter(bars -> bars.count() > (inGround ? 2 : 1)).isPresent()
                      && list.checks().stream()
                          .anyMatch(
                              check ->
                                  check.provision().id().endsWith(".spacing")
                                      && check.status() == Status.FAIL
                                      && check.note().equals(RibSection.where(face))))
          .forEach(asked::add);
    }
    boolean any = false;
    for (Remedy slot : asked) {
      int size =
          LAYERS.contains(slot)
              ? meshes.size()
              : FACES.contains(slot)
                  ? mainBars.size()
                  : WEBS.contains(slot)
                      ? stirrups.size()
                      : slot == Remedy.SIDE_BARS ? SIDE_ROWS : 0;
      if (rungs.getOrDefault(slot, 0) + 1 < size) {
        rungs.merge(slot, 1, Integer::sum);
        any = true;
      }
    }
    return any;
  }

  private <T> Optional<T> pick(List<T> ladder, Remedy slot) {
    return Optional.of(rungs.getOrDefault(slot, 0)).filter(rung -> rung >= 0).map(ladder::get);
  }

  private SlabBars bars() {
    SlabBars stated = parts.get(0).bars();
    Function<Boolean, ByDirection<Optional<Ties>>> face =
        upper ->
            ByDirection.of(
                d ->
                    pick(meshes, Remedy.ofLayer(upper, d))
                        .filter(
                            unused ->
                                form != (upper ? Component.Form.STAIR : Component.Form.JOISTS)));
    IntFunction<Reinforcement.Zone> zone =
        i ->
            new Reinforcement.Zone(
                pick(mainBars, FACES.get(2 * i)).stream().collect(toImmutableList()),
                pick(mainBars, FACES.get(2 * i + 1)).stream().collect(toImmutableList()),
                pick(
                    IntStream.rangeClosed(1, SIDE_ROWS)
                        .mapToObj(rows -> new Bars(2 * rows, 13, false))
                        .toList(),
                    Remedy.SIDE_BARS),
                pick(stirrups, WEBS.get(i)));
    return new SlabBars(
        OptionalDouble.of(stated.cover().orElse(inGround ? 75 : 20)),
        face.apply(true),
        face.apply(false),
        Optional.of(form)
            .filter(own -> own == Component.Form.JOISTS || own == Component.Form.STRIP)
            .map(unused -> new Reinforcement.OfBeam(zone.apply(0), zone.apply(1))),
        stated.fy());
  }
}
