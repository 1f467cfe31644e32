package id.kokoh.analysis;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableSet;
import id.kokoh.model.Building;
import id.kokoh.model.Levels;
import id.kokoh.model.Member;
import id.kokoh.model.Problems;
import id.kokoh.model.ScheduleRow;
import id.kokoh.model.Section;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** Gives pieces of members the bars that the building's schedule has for them. */
final class Schedule {
  private Schedule() {}

  static List<Member> apply(
      Building building, List<Member> pieces, List<String> names, Problems problems) {
    Levels levels = building.levels();
    Map<String, List<Integer>> byKey = new HashMap<>();
    for (int i = 0; i < pieces.size() && !building.schedule().isEmpty(); i++) {
      String name = names.get(i);
      String unnumbered = name.replaceFirst("#\\d+$", "");
      String place =
          unnumbered.substring(
              0,
              unnumbered.length()
                  - levels.name(levels.reaching(pieces.get(i).to().z())).length()
                  - 1);
      for (String key :
          ImmutableSet.of(
              "section " + pieces.get(i).section().name(),
              key(name),
              key(unnumbered),
              key(place))) {
        byKey.computeIfAbsent(key, unused -> new ArrayList<>()).add(i);
      }
    }
    List<Member> result = new ArrayList<>(pieces);
    for (ScheduleRow row : building.schedule()) {
      Map<Section, Section> reinforced = new HashMap<>();
      List<Integer> chosen =
          byKey
              .getOrDefault(
                  row.member().isEmpty() ? "section " + row.section() : key(row.member()),
                  List.of())
              .stream()
              .filter(
                  i ->
                      pieces.get(i).kind() == row.kind()
                          && row.levels().contains(levels.reaching(pieces.get(i).to().z()))
                          && (row.section().isEmpty()
                              || row.section().equals(pieces.get(i).section().name())))
              .toList();
      if (chosen.isEmpty()) {
        problems.add(
            row.origin(),
            "no "
                + row.kind().label()
                + (row.member().isEmpty() ? "" : " named " + row.member())
                + (row.section().isEmpty() ? "" : " of section " + row.section())
                + " is on the storeys of this row");
      }
      for (int i : chosen) {
        result.set(
            i,
            pieces
                .get(i)
                .with(
                    reinforced.computeIfAbsent(
                        pieces.get(i).section(), section -> reinforce(section, row, problems))));
      }
    }
    return result;
  }

  private static String key(String member) {
    return "member " + Ascii.toLowerCase(member).replace(" ", "");
  }

  private static Section reinforce(Section section, ScheduleRow row, Problems problems) {
    OptionalDouble cover = row.cover().isPresent() ? row.cover() : section.cover();
    Optional<String> misfit =
        cover.isEmpty()
            ? Optional.of("it has no cover, here or in the model")
            : row.bars().misfit(section.shape());
    misfit.ifPresent(why -> problems.add(row.origin(), "section " + section.name() + ": " + why));
    return misfit.isPresent() ? section : section.with(cover.orElseThrow(), row.bars());
  }
}
