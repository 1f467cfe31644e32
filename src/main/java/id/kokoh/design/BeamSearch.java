package id.kokoh.design;

import com.google.common.collect.ImmutableList;
import id.kokoh.analysis.Element;
import id.kokoh.check.Checklist;
import id.kokoh.check.Remedy;
import id.kokoh.check.Status;
import id.kokoh.model.Bars;
import id.kokoh.model.Phrase;
import id.kokoh.model.Reinforcement;
import id.kokoh.model.Section;
import id.kokoh.model.Ties;
import id.kokoh.sni2847.MemberChecks;
import id.kokoh.sni2847.ReinforcedFrame;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds a group of beams its bars. For each bar size it starts from the least of everything and
 * adds what the failing checks ask for. The lightest result is then trimmed until nothing more can
 * go.
 */
final class BeamSearch {
  /**
   * What can be changed, in the order in which it is: bars decide the shear that stirrups must
   * take.
   */
  private static final ImmutableList<Remedy> PARTS =
      ImmutableList.of(
          Remedy.TOP_AT_SUPPORT,
          Remedy.BOTTOM_AT_SUPPORT,
          Remedy.TOP_AT_MIDSPAN,
          Remedy.BOTTOM_AT_MIDSPAN,
          Remedy.SIDE_BARS,
          Remedy.STIRRUPS_AT_SUPPORT,
          Remedy.STIRRUPS_AT_MIDSPAN);

  private static final int SIDE = 4;
  private static final int STIRRUPS = 5;

  /** A layout is a rung of each part's ladder, and after them that of the bar size. */
  private static final int SIZE = 7;

  private final MemberGroup group;
  private final List<Ties> stirrups;
  private final List<Optional<Bars>> sides = Ladders.sideBars();
  private final List<Supplier<Optional<Failure>>> tests = new ArrayList<>();
  private final List<Obstacle> met = new ArrayList<>();

  private record Failure(Checklist list, Remedy remedy) {}

  BeamSearch(MemberGroup group, MemberChecks checks) {
    this.group = group;
    stirrups = Ladders.stirrups(group.bare());
    ReinforcedFrame model = group.model();
    Set<String> names = group.elements().stream().map(Element::name).collect(Collectors.toSet());
    group.elements().stream()
        .map(model::spanOf)
        .collect(
            Collectors.toMap(
                span -> span.start().element().index(), span -> span, (a, b) -> a, TreeMap::new))
        .values()
        .stream()
        .map(checks::beam)
        .forEach(
            span ->
                tests.add(
                    () ->
                        span.get().stream()
                            .filter(list -> names.contains(list.subject().member()))
                            .flatMap(BeamSearch::firstNeed)
                            .findFirst()));
    Phrase own = Phrase.of("bars of {}", group.bare().name());
    group.elements().stream()
        .flatMap(beam -> Stream.of(beam.start(), beam.end()))
        .distinct()
        .flatMap(joint -> model.columnUnder(joint).stream())
        .forEach(
            column ->
                tests.add(
                    () ->
                        Optional.of(checks.joint(column))
                            .filter(
                                list ->
                                    list.checks().stream()
                                        .anyMatch(
                                            check ->
                                                check.status() == Status.FAIL
                                                    && check.note().equals(own)))
                            .map(list -> new Failure(list, Remedy.SMALLER_BARS))));
  }

  /** What bars cannot mend comes first, since it ends the search. */
  private static Stream<Failure> firstNeed(Checklist list) {
    return list.needed().keySet().stream()
        .min(Comparator.comparingInt(PARTS::indexOf))
        .map(remedy -> new Failure(list, remedy))
        .stream();
  }

  static Reinforcement lightest(Section section) {
    Reinforcement.Zone zone =
        new Reinforcement.Zone(
            ImmutableList.of(new Bars(2, 13, false)),
            ImmutableList.of(new Bars(2, 13, false)),
            Optional.empty(),
            Optional.of(Ladders.stirrups(section).get(0)));
    return new Reinforcement.OfBeam(zone, zone);
  }

  /** Leaves the group with its bars, or says why there are none. */
  Optional<Obstacle> run() {
    int[] best = null;
    double least = Double.POSITIVE_INFINITY;
    for (int size = 0; size < Ladders.MAIN_BARS.size(); size++) {
      int[] layout = new int[SIZE + 1];
      layout[SIZE] = size;
      if (grow(layout, least) && group.steel() < least) {
        best = layout;
        least = group.steel();
      }
    }
    if (best == null) {
      group.use(group.bare());
      return Optional.of(Obstacle.commonest(met));
    }
    trim(best);
    return Optional.empty();
  }

  private boolean grow(int[] layout, double toBeat) {
    for (Optional<Failure> failure = test(layout); failure.isPresent(); failure = test(layout)) {
      int part = PARTS.indexOf(failure.get().remedy);
      if (part < 0 || ++layout[part] >= rungs(part, layout)) {
        met.add(Obstacle.of(failure.get().list, failure.get().remedy));
        return false;
      }
      if (group.steel() > toBeat) {
        return false;
      }
    }
    return true;
  }

  private void trim(int[] layout) {
    for (boolean lighter = true; lighter; ) {
      lighter = false;
      for (int part = 0; part <= SIZE; part++) {
        int kept = layout[part];
        layout[part] = 0;
        while (layout[part] < kept && test(layout).isPresent()) {
          layout[part]++;
        }
        lighter |= layout[part] < kept;
      }
    }
    group.reinforce(bars(layout));
  }

  private Optional<Failure> test(int[] layout) {
    group.reinforce(bars(layout));
    return MemberGroup.first(tests);
  }

  /** Main bars lie in at most two layers. */
  private int rungs(int part, int[] layout) {
    return part < SIDE
        ? 2 * perLayer(layout, part / 2) - 1
        : part == SIDE ? sides.size() : stirrups.size();
  }

  private int perLayer(int[] layout, int zone) {
    int size = Ladders.MAIN_BARS.get(layout[SIZE]);
    double gap = Math.max(25, size);
    double inside =
        group.bare().shape().width()
            - 2
                * (group.bare().cover().orElse(Ladders.COVER)
                    + stirrups.get(layout[STIRRUPS + zone]).diameter());
    return Math.max(2, (int) ((inside + gap) / (size + gap) + 1e-9));
  }

  private Reinforcement bars(int[] layout) {
    IntFunction<Reinforcement.Zone> zone =
        i ->
            new Reinforcement.Zone(
                layers(layout, 2 * i),
                layers(layout, 2 * i + 1),
                sides.get(layout[SIDE]),
                Optional.of(stirrups.get(layout[STIRRUPS + i])));
    return new Reinforcement.OfBeam(zone.apply(0), zone.apply(1));
  }

  /** A second layer has a bar in each corner, if the first can spare one. */
  private ImmutableList<Bars> layers(int[] layout, int part) {
    int size = Ladders.MAIN_BARS.get(layout[SIZE]);
    int count = 2 + layout[part];
    int room = perLayer(layout, part / 2);
    int outer = count <= room ? count : Math.max(2, Math.min(room, count - 2));
    return outer == count
        ? ImmutableList.of(new Bars(count, size, false))
        : ImmutableList.of(new Bars(outer, size, false), new Bars(count - outer, size, false));
  }
}
