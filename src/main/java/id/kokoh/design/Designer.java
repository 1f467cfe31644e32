package id.kokoh.design;

import id.kokoh.analysis.Element;
import id.kokoh.analysis.Frame;
import id.kokoh.check.Check;
import id.kokoh.check.Remedy;
import id.kokoh.check.Status;
import id.kokoh.model.MemberKind;
import id.kokoh.model.Shape;
import id.kokoh.sni2847.MemberChecks;
import id.kokoh.sni2847.ReinforcedFrame;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Designs the beams, whose strength the columns must exceed, and then the columns. */
final class Designer {
  /**
   * A column's hoops take a little room from the beams' hooks, which may call for a second round.
   */
  private static final int ROUNDS = 2;

  private final MemberChecks checks;
  private final ReinforcedFrame model;
  final List<MemberGroup> groups;
  final List<Obstacle> obstacles = new ArrayList<>();

  Designer(MemberChecks checks) {
    this.checks = checks;
    model = checks.model();
    groups =
        model.solution().structure().frame().elements().stream()
            .filter(Designer::needsBars)
            .collect(
                Collectors.groupingBy(
                    e -> List.of(e.section().name(), e.kind(), e.level()),
                    LinkedHashMap::new,
                    Collectors.toList()))
            .values()
            .stream()
            .map(
                elements ->
                    new MemberGroup(
                        model,
                        elements.get(0).section(),
                        elements.get(0).kind(),
                        elements.get(0).level(),
                        elements))
            .toList();
  }

  private static boolean needsBars(Element element) {
    Shape shape = element.section().shape();
    return element.kind() != MemberKind.WALL
        && element.section().reinforcement().isEmpty()
        && (shape instanceof Shape.Rectangle
            || (element.kind() == MemberKind.BEAM
                ? shape instanceof Shape.Flanged
                : shape instanceof Shape.Circle));
  }

  /** Returns the checks of the finished design. */
  List<Check> run() {
    List<MemberGroup> beams =
        groups.stream().filter(group -> group.kind() == MemberKind.BEAM).toList();
    for (int round = 1; ; round++) {
      obstacles.clear();
      // A span of two sections can be checked only when both have bars.
      beams.stream()
          .filter(group -> group.current().reinforcement().isEmpty())
          .forEach(group -> group.reinforce(BeamSearch.lightest(group.bare())));
      for (MemberGroup group : beams) {
        new BeamSearch(group, checks).run().ifPresent(obstacles::add);
        model.forgetTrials();
      }
      columns();
      List<Check> all = checks.all();
      if (round == ROUNDS
          || all.stream()
              .noneMatch(
                  check ->
                      check.status() == Status.FAIL
                          && (check.remedy() == Remedy.SMALLER_BARS
                              || check.provision().id().startsWith("beam.")))) {
        return all;
      }
    }
  }

  private void columns() {
    Map<Integer, ColumnSearch> byElement = new LinkedHashMap<>();
    for (MemberGroup group :
        groups.stream().filter(each -> each.kind() == MemberKind.COLUMN).toList()) {
      ColumnSearch search = new ColumnSearch(group, checks);
      search
          .run()
          .ifPresentOrElse(
              obstacles::add,
              () -> group.elements().forEach(column -> byElement.put(column.index(), search)));
      model.forgetTrials();
    }
    Frame frame = model.solution().structure().frame();
    Set<ColumnSearch> exhausted = new HashSet<>();
    for (Element column :
        frame.elements().stream().filter(e -> e.kind() == MemberKind.COLUMN).toList()) {
      // At a weak joint the column with the lesser share of steel gets more.
      while (checks.joint(column).needed().containsKey(Remedy.COLUMN_BARS)) {
        Optional<ColumnSearch> weaker =
            frame.at(column.end()).stream()
                .flatMap(e -> Stream.ofNullable(byElement.get(e.index())))
                .filter(search -> !exhausted.contains(search))
                .min(Comparator.comparingDouble(ColumnSearch::steelRatio));
        if (weaker.isEmpty()) {
          break;
        }
        weaker.filter(search -> !search.strengthen()).ifPresent(exhausted::add);
      }
    }
    for (boolean lighter = true; lighter; ) {
      lighter = false;
      for (ColumnSearch search : new LinkedHashSet<>(byElement.values())) {
        lighter |= search.trim();
        model.forgetTrials();
      }
    }
  }
}
