package id.kokoh.page;

import static java.util.Objects.requireNonNull;

import id.kokoh.check.Check;
import id.kokoh.check.Provision;
import id.kokoh.check.Status;
import id.kokoh.check.Subject;
import id.kokoh.report.Cause;
import id.kokoh.report.Language;
import id.kokoh.sni2847.Calculation;
import id.kokoh.study.Assessment;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** One edition's share of a report, and the cells that lead into its calculation sheets. */
final class Part {
  final Assessment assessment;
  final Language language;
  private final boolean alone;
  private final Map<String, Integer> members = new HashMap<>();
  private final Map<Status, List<Cause>> causes = new EnumMap<>(Status.class);

  Part(Assessment assessment, Language language, boolean alone) {
    this.assessment = assessment;
    this.language = language;
    this.alone = alone;
    IntStream.range(0, assessment.calculations().size())
        .forEach(i -> members.put(assessment.calculations().get(i).element().name(), i));
  }

  String year() {
    return String.valueOf(assessment.edition().year());
  }

  String say(String template, Object... values) {
    return language.say(template, values);
  }

  Chapter chapter(String title) {
    return new Chapter(alone ? title : title + " (" + year() + ")");
  }

  /** A rule of a member that is about no strength. Such failures are listed last. */
  static boolean isDetailing(Check check) {
    return !check.subject().section().isEmpty() && !Views.isStrength(check);
  }

  List<Cause> causes(Status status) {
    return causes.computeIfAbsent(
        status,
        unused ->
            Cause.of(assessment.byStatus().get(status), status).stream()
                .sorted(Comparator.comparing(cause -> isDetailing(cause.worst())))
                .toList());
  }

  /** Its place among the calculations. */
  private Optional<Integer> place(Subject subject) {
    return subject.section().isEmpty()
        ? Optional.empty()
        : Optional.ofNullable(members.get(subject.member()));
  }

  Cell subject(Check check) {
    Subject subject = check.subject();
    return Cell.words(subject.equals(Subject.BUILDING) ? say("the building") : subject.member())
        .styled("name")
        .opening(place(subject).map(index -> "sheet-" + year() + "-" + index).orElse(""));
  }

  Cell ratio(Check check) {
    return Cell.number(language.ratio(check))
        .styled(check.status() == Status.FAIL ? "number over" : "number");
  }

  Cell status(Status status) {
    return Cell.words(language.status(status)).styled("status " + status.label());
  }

  String clause(Provision provision) {
    return provision.citation(assessment.edition()).replace("Table", say("Table"));
  }

  /** The rule with its clause. */
  Cell rule(Provision provision) {
    return Cell.words(language.title(provision)).over(clause(provision), "");
  }

  Cell fixed(double value, int decimals) {
    return Cell.number(language.fixed(value, decimals));
  }

  int place(Calculation calculation) {
    return requireNonNull(members.get(calculation.element().name()));
  }
}
