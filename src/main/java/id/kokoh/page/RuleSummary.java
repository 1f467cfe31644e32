package id.kokoh.page;

import static java.util.stream.Collectors.joining;

import id.kokoh.check.Check;
import id.kokoh.check.Provision;
import id.kokoh.check.Status;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** A row for each rule: how often it passes and fails, and its governing case. */
record RuleSummary(Part part) {
  static final Comparator<Check> SEVERITY =
      Comparator.comparing(Check::status)
          .thenComparingDouble(check -> Double.isNaN(check.ratio()) ? 0 : check.ratio());

  void addTo(Chapter chapter, Predicate<Check> chosen) {
    Map<Provision, List<Check>> byRule =
        part.assessment.checks().stream()
            .filter(chosen)
            .collect(
                Collectors.groupingBy(Check::provision, LinkedHashMap::new, Collectors.toList()));
    chapter.table(
        List.of(
            part.say("Requirement"),
            part.say("Pass / unchecked / fail"),
            part.say("The worst"),
            part.say("Its figures"),
            part.say("Ratio"),
            part.say("Result")),
        byRule.values().stream().sorted(Comparator.comparingInt(checks -> checks.get(0).provision().ordinal())).map(this::row).toList());
  }

  private List<Cell> row(List<Check> checks) {
    Check worst = Collections.max(checks, SEVERITY);
    String counts =
        Arrays.stream(Status.values())
            .map(
                status ->
                    String.valueOf(
                        checks.stream().filter(check -> check.status() == status).count()))
            .collect(joining(" / "));
    // A member's formulas are on its sheet.
    String working =
        worst.subject().section().isEmpty() ? part.language.say(worst.working().get()) : "";
    return List.of(
        part.rule(worst.provision()),
        Cell.number(counts),
        part.subject(worst),
        Cell.words(new Findings(part).what(worst)).over("", working),
        part.ratio(worst),
        part.status(worst.status()));
  }
}
