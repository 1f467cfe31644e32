package id.kokoh.design;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import id.kokoh.analysis.Pier;
import id.kokoh.check.Check;
import id.kokoh.check.Remedy;
import id.kokoh.check.Status;
import id.kokoh.check.Subject;
import id.kokoh.model.WallSection;
import id.kokoh.sni2847.Calculation;
import id.kokoh.sni2847.MemberChecks;
import id.kokoh.sni2847.ReinforcedFrame;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Gives bars to the wall sections that have none: one set for each section, over all its storeys.
 */
final class WallDesigner {
  private final MemberChecks checks;
  private final ReinforcedFrame model;
  private final List<Pier> piers;
  final List<Obstacle> obstacles = new ArrayList<>();

  WallDesigner(MemberChecks checks) {
    this.checks = checks;
    model = checks.model();
    piers = model.solution().structure().walls().piers();
  }

  /** Sections are searched together, since one pier may have several. */
  ImmutableList<WallSection> run() {
    Map<WallSection, Double> longest = new LinkedHashMap<>();
    piers.stream()
        .flatMap(pier -> pier.legs().stream())
        .filter(leg -> leg.section().bars().isEmpty())
        .forEach(leg -> longest.merge(leg.section(), 1000 * leg.length(), Math::max));
    List<WallSearch> searches =
        new ArrayList<>(
            longest.entrySet().stream()
                .map(each -> new WallSearch(each.getKey(), each.getValue()))
                .toList());
    for (boolean failing = !searches.isEmpty(); failing; ) {
      searches.forEach(search -> model.reinforce(search.bare, search.current().orElseThrow()));
      List<Calculation> found = checks.walls();
      failing = false;
      for (WallSearch search : List.copyOf(searches)) {
        List<Check> failures = failures(search.bare, found);
        failing |= !failures.isEmpty();
        if (!failures.isEmpty() && !search.mend(failures)) {
          giveUp(search.bare, failures);
          searches.remove(search);
        }
      }
    }
    return searches.stream()
        .map(search -> search.current().orElseThrow())
        .collect(toImmutableList());
  }

  private List<Check> failures(WallSection section, List<Calculation> found) {
    return IntStream.range(0, piers.size())
        .filter(i -> piers.get(i).legs().stream().anyMatch(leg -> leg.section().equals(section)))
        .mapToObj(found::get)
        .flatMap(pier -> pier.checks().stream())
        .filter(check -> check.status() == Status.FAIL)
        .toList();
  }

  private void giveUp(WallSection bare, List<Check> failures) {
    model.reinforce(bare, bare);
    Check worst =
        failures.stream()
            .filter(
                check ->
                    check.remedy() == Remedy.LARGER_SECTION || check.remedy() == Remedy.MATERIALS)
            .findFirst()
            .orElse(failures.get(0));
    obstacles.add(
        new Obstacle(
            new Subject(worst.subject().member(), worst.subject().storey(), bare.name()),
            worst.provision(),
            worst.remedy() == Remedy.MATERIALS ? Remedy.MATERIALS : Remedy.LARGER_SECTION));
  }
}
