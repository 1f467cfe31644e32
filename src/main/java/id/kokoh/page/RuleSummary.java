package id.kokoh.page;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import com.google.common.primitives.Ints;
import id.kokoh.check.Check;
import id.kokoh.check.Provision;
import id.kokoh.check.Status;
import id.kokoh.study.Provisions;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A row for each rule: how often it passes and fails, and its governing case. */
record RuleSummary(Part part) {
  private static final ImmutableList<Provision> ORDER = Provisions.all().collect(toImmutableList());

  static final Comparator<Check> SEVERITY =
      (first, second) ->
          first.status() != second.status()
              ? first.status().compareTo(second.status())
              : Double.compare(ratio(first), ratio(second));

  private static double ratio(Check check) {
    return Double.isNaN(check.ratio()) ? 0 : check.ratio();
  }

  /** One rule's checks so far. */
  private static final class Tally {
    final int[] counts = new int[Status.values().length];
    Check worst;

    Tally(Check first) {
      worst = first;
    }

    @SuppressWarnings("EnumOrdinal") // The counts are shown in the statuses' own order.
    void add(Check check) {
      counts[check.status().ordinal()]++;
      worst = SEVERITY.compare(check, worst) > 0 ? check : worst;
    }
  }

  void addTo(Chapter chapter, Stream<Check> checks) {
    Map<Provision, Tally> byRule = new LinkedHashMap<>();
    checks.forEach(
        check -> {
          Tally tally = byRule.get(check.provision());
          if (tally == null) {
            tally = new Tally(check);
            byRule.put(check.provision(), tally);
          }
          tally.add(check);
        });
    chapter.table(
        List.of(
            part.say("Requirement"),
            part.say("Pass / unchecked / fail"),
            part.say("The worst"),
            part.say("Its figures"),
            part.say("Ratio"),
            part.say("Result")),
        byRule.values().stream()
            .sorted(Comparator.comparing((Tally tally) -> ORDER.indexOf(tally.worst.provision())))
            .map(this::row)
            .toList());
  }

  private List<Cell> row(Tally tally) {
    Check worst = tally.worst;
    String counts = Ints.join(" / ", tally.counts);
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
