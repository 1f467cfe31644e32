package id.kokoh.report;

import id.kokoh.check.Check;
import id.kokoh.check.Status;
import id.kokoh.model.Numbers;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Checks that fail, or are unchecked, for one reason: the same rule, section and wording. */
public record Cause(Check worst, List<Check> checks) {
  /** The worst ratio first. */
  public static List<Cause> of(Collection<Check> all, Status status) {
    return of(
        all,
        status,
        check ->
            status == Status.FAIL
                ? List.of(
                    check.provision().id(),
                    check.subject().section(),
                    check.remedy(),
                    isRoofJoint(check))
                : List.of(check.provision().id(), check.note().template()));
  }

  private static boolean isRoofJoint(Check check) {
    return check.note().template().startsWith("roof");
  }

  private static List<Cause> of(
      Collection<Check> all, Status status, Function<Check, List<?>> reason) {
    Comparator<Check> byRatio =
        Comparator.comparingDouble(
            check -> Double.isNaN(check.ratio()) ? Double.MAX_VALUE : check.ratio());
    return all.stream()
        .filter(check -> check.status() == status)
        .collect(Collectors.groupingBy(reason, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(group -> new Cause(Collections.max(group, byRatio), group))
        .sorted(Comparator.comparing(Cause::worst, byRatio).reversed())
        .toList();
  }

  /** As in "beam.hoop-spacing of B1 (216): 150 against 132 mm". */
  String line() {
    List<String> sections =
        checks.stream().map(check -> check.subject().section()).distinct().sorted().toList();
    boolean fails = worst.status() == Status.FAIL;
    String lead =
        worst.provision().id()
            + (fails && !worst.subject().section().isEmpty()
                ? " of "
                    + String.join(", ", sections.subList(0, Math.min(3, sections.size())))
                    + (sections.size() > 3 ? ", ..." : "")
                : "")
            + (checks.size() > 1 ? " (" + checks.size() + ")" : "")
            + ": ";
    if (Double.isNaN(worst.demand())) {
      return lead
          + (checks.stream().allMatch(check -> check.note().equals(worst.note()))
              ? ""
              : "at " + worst.subject().member() + ", ")
          + worst.note();
    }
    return lead
        + (Numbers.readable(worst.demand())
                + " against "
                + Numbers.readable(worst.capacity())
                + " "
                + worst.provision().entry().unit())
            .strip()
        + " at "
        + worst.subject().member()
        + (worst.note().isEmpty() ? "" : ", " + worst.note());
  }

  /**
   * One line for each rule that fails or each reason for not checking, up to a number, and then how
   * many more there are.
   */
  static List<String> lines(Collection<Check> all, Status status, int most) {
    List<Cause> causes =
        status == Status.FAIL
            ? of(all, status, check -> List.of(check.provision().id(), isRoofJoint(check)))
            : of(all, status);
    Stream<String> more =
        causes.size() > most
            ? Stream.of("and " + (causes.size() - most) + " more kinds")
            : Stream.empty();
    return Stream.concat(causes.stream().limit(most).map(Cause::line), more).toList();
  }
}
