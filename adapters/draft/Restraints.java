package id.kokoh.adapters.draft;

import com.google.common.primitives.ImmutableDoubleArray;
import id.kokoh.model.Diaphragm;
import id.kokoh.model.MemberKind;
import id.kokoh.model.Physics;
import id.kokoh.model.Plans;
import id.kokoh.model.Support;
import id.kokoh.model.Xy;
import id.kokoh.model.Xyz;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A draft's supports and rigid floors, as the entries of a model. */
final class Restraints {
  /** What stands for a fixed freedom on a floor, which must be able to move: kN/m or kNm/rad. */
  private static final double STIFF = 1e9;

  private final Draft draft;
  private final Addresses places;
  private final Map<Double, Set<Xy>> joints;

  Restraints(Draft draft) {
    this.draft = draft;
    places = new Addresses(draft);
    joints =
        draft
            .joints()
            .collect(
                Collectors.groupingBy(
                    Xyz::z,
                    Collectors.mapping(Xyz::plan, Collectors.toCollection(LinkedHashSet::new))));
  }

  private Map<String, List<Draft.Tie>> ties(int level) {
    return draft.ties.stream()
        .filter(tie -> tie.z() == places.elevation(level))
        .collect(Collectors.groupingBy(Draft.Tie::name, LinkedHashMap::new, Collectors.toList()));
  }

  private static boolean holds(List<Draft.Tie> ties, Xy joint) {
    return ties.stream()
        .anyMatch(tie -> tie.place().isWithinDistance(Plans.point(joint), Physics.TOLERANCE));
  }

  private Set<Xy> jointsAt(int level) {
    return joints.getOrDefault(places.elevation(level), Set.of());
  }

  Diaphragm diaphragm(int level) {
    if (!draft.statesDiaphragms) {
      return isLanding(level) ? Diaphragm.SEMI_RIGID : Diaphragm.RIGID;
    }
    if (ties(level).values().stream()
        .anyMatch(ties -> jointsAt(level).stream().allMatch(joint -> holds(ties, joint)))) {
      return Diaphragm.RIGID;
    }
    return Diaphragm.SEMI_RIGID;
  }

  List<Draft.Sourced> zones() {
    List<Draft.Sourced> entries = new ArrayList<>();
    IntStream.rangeClosed(1, draft.levels.size())
        .filter(level -> diaphragm(level) != Diaphragm.RIGID)
        .forEach(
            level ->
                ties(level)
                    .forEach(
                        (name, ties) -> {
                          int line = ties.get(0).line();
                          List<Draft.Tie> areas =
                              ties.stream().filter(tie -> tie.place().getArea() > 0).toList();
                          Plans.polygons(
                                  Plans.union(
                                      areas.stream()
                                          .flatMap(tie -> Plans.polygons(tie.place()).stream())
                                          .toList()))
                              .forEach(
                                  area ->
                                      entries.add(
                                          places.entry(
                                              line,
                                              level,
                                              Draft.keys(
                                                  "outline", places.ring(area.getExteriorRing())),
                                              Draft.keys("name", name))));
                          List<Object> points =
                              jointsAt(level).stream()
                                  .filter(joint -> holds(ties, joint) && !holds(areas, joint))
                                  .map(places::plan)
                                  .toList();
                          if (!points.isEmpty()) {
                            entries.add(
                                places.entry(
                                    line,
                                    level,
                                    Draft.keys("at", points),
                                    Draft.keys("name", name)));
                          }
                        }));
    return entries;
  }

  /** Those that differ from the default, which fixes the feet of columns and walls at the base. */
  List<Draft.Sourced> supports() {
    if (!draft.statesSupports) {
      return List.of();
    }
    Set<Xyz> feet =
        Stream.concat(
                draft.sticks.stream()
                    .filter(stick -> stick.kind() == MemberKind.COLUMN)
                    .flatMap(stick -> Stream.of(stick.from(), stick.to())),
                draft.panes.stream()
                    .filter(pane -> !pane.isHole())
                    .flatMap(
                        pane -> Stream.of(pane.from().at(pane.low()), pane.to().at(pane.low()))))
            .filter(at -> at.z() == 0)
            .collect(Collectors.toCollection(TreeSet::new));
    Map<Xyz, Draft.Hold> byPlace = new TreeMap<>();
    feet.forEach(
        foot ->
            byPlace.put(foot, new Draft.Hold(0, foot, ImmutableDoubleArray.copyOf(new double[6]))));
    draft.holds.stream()
        .filter(hold -> isJoint(hold.at()))
        .forEach(
            hold ->
                byPlace.merge(
                    hold.at(),
                    hold,
                    (held, more) ->
                        new Draft.Hold(
                            more.line(),
                            more.at(),
                            ImmutableDoubleArray.copyOf(
                                IntStream.range(0, 6)
                                    .mapToDouble(
                                        i -> held.stiffness().get(i) + more.stiffness().get(i))))));
    Map<List<Object>, List<Draft.Hold>> alike =
        byPlace.values().stream()
            .filter(
                hold ->
                    !feet.contains(hold.at())
                        || !hold.stiffness().stream().allMatch(k -> k == Support.FIXED))
            .collect(
                Collectors.groupingBy(
                    hold -> List.of(places.reaching(hold.at().z()), keys(hold)),
                    LinkedHashMap::new,
                    Collectors.toList()));
    return alike.values().stream()
        .map(
            same -> {
              int level = places.reaching(same.get(0).at().z());
              return places.entry(
                  same.get(0).line(),
                  level,
                  Draft.keys(
                      "at", same.stream().map(hold -> places.spot(hold.at(), level)).toList()),
                  keys(same.get(0)));
            })
        .toList();
  }

  private boolean isJoint(Xyz at) {
    return joints.getOrDefault(at.z(), Set.of()).contains(at.plan())
        || draft.sticks.stream()
            .anyMatch(stick -> at.distanceToSegment(stick.from(), stick.to()) <= Physics.TOLERANCE)
        || draft.decks.stream()
            .anyMatch(
                deck ->
                    deck.z() == at.z()
                        && "shell".equals(deck.keys().get("model"))
                        && Plans.corners(deck.area()).contains(at.plan()));
  }

  private Map<String, Object> keys(Draft.Hold hold) {
    boolean onFloor =
        (hold.at().z() > 0
                && places.elevation(places.reaching(hold.at().z())) == hold.at().z()
                && draft.sticks.stream()
                    .anyMatch(
                        stick ->
                            stick.from().z() == stick.to().z()
                                && hold.at().distanceToSegment(stick.from(), stick.to())
                                    <= Physics.TOLERANCE))
            || (hold.at().z() > 0
                && draft.panes.stream()
                    .anyMatch(
                        pane ->
                            hold.at().plan().equals(pane.from())
                                || hold.at().plan().equals(pane.to())));
    Map<String, Object> springs = new LinkedHashMap<>();
    List<Boolean> fixed = new ArrayList<>();
    for (int i = 0; i < 6; i++) {
      fixed.add(hold.stiffness().get(i) == Support.FIXED && !(onFloor && (i < 2 || i == 5)));
    }
    int count = !fixed.contains(false) ? 6 : fixed.subList(0, 3).contains(false) ? 0 : 3;
    boolean roller = count == 0 && fixed.get(2);
    for (int i = count; i < 6; i++) {
      if (hold.stiffness().get(i) > 0 && !(roller && i == 2)) {
        springs.put(Support.FREEDOMS.get(i), Math.min(STIFF, hold.stiffness().get(i)));
      }
    }
    Map<String, Object> keys =
        Draft.keys(
            "type", count == 6 ? "fixed" : count == 3 ? "pinned" : roller ? "roller" : "free");
    if (!springs.isEmpty()) {
      keys.put("springs", springs);
    }
    return keys;
  }

  /** A level that the source does not name, with slabs over less than half of its plan. */
  private boolean isLanding(int level) {
    double slabs =
        draft.decks.stream()
            .filter(deck -> deck.z() == places.elevation(level))
            .mapToDouble(deck -> deck.area().getArea())
            .sum();
    double plan = Plans.hull(draft.joints().map(Xyz::plan).toList()).getArea();
    return draft.levels.get(level - 1).line() == 0 && slabs > 0 && slabs < plan / 2;
  }
}
