package id.kokoh.report;

import com.google.common.collect.ImmutableList;
import id.kokoh.analysis.Element;
import id.kokoh.analysis.Forces;
import id.kokoh.check.Check;
import id.kokoh.check.Status;
import id.kokoh.model.Edition;
import id.kokoh.model.MemberKind;
import id.kokoh.model.Phrase;
import id.kokoh.sni2847.Calculation;
import id.kokoh.sni2847.Detailing;
import id.kokoh.sni2847.ForceEnvelope;
import id.kokoh.study.Assessment;
import id.kokoh.study.Parts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** One member's calculation in words, for the page and for the terminal. */
public record MemberSheet(Assessment assessment, Calculation calculation, Language language) {
  private static final Comparator<Check> ORDER =
      (first, second) ->
          first.status() != second.status()
              ? second.status().compareTo(first.status())
              : Boolean.compare(first.combination().isEmpty(), second.combination().isEmpty());

  /** One check as it is shown. */
  public record Line(
      Check check,
      String combination,
      String demand,
      String capacity,
      String ratio,
      String note,
      String working,
      String remedy) {

    public static Line of(Check check, Phrase working, Language language) {
      return new Line(
          check,
          language.combination(check.combination()),
          language.quantity(check, check.demand()),
          language.quantity(check, check.capacity()),
          language.ratio(check),
          language.say(check.note()),
          language.say(working),
          check.status() == Status.FAIL ? language.say(check.advice()) : "");
    }
  }

  private Element element() {
    return calculation.element();
  }

  public String subtitle() {
    Element element = element();
    if (element.kind() == MemberKind.WALL) {
      return language.say("Wall {} in storey {}", element.section().name(), element.storey());
    }
    return language.say(
        element.kind() == MemberKind.BEAM
            ? "Beam {} in storey {}, {} m long; {}"
            : "Column {} in storey {}, {} m long, with the joint at its head; {}",
        element.section().name(),
        element.storey(),
        element.length(),
        rules(assessment.members().model().detailing(element)));
  }

  public static Phrase rules(Detailing detailing) {
    return switch (detailing) {
      case PLAIN -> Phrase.of("no seismic rules");
      case ORDINARY -> Phrase.of("ordinary moment frame (SRPMB)");
      case INTERMEDIATE -> Phrase.of("intermediate moment frame (SRPMM)");
      case GRAVITY -> Phrase.of("outside the lateral system");
      case SPECIAL -> Phrase.of("special moment frame (SRPMK)");
    };
  }

  /** Failures first, then what is unchecked; and of each, those that depend on the loads. */
  public List<Check> checks() {
    return ImmutableList.sortedCopyOf(ORDER, calculation.checks());
  }

  public String text() {
    Text text =
        new Text()
            .line(element().name() + ": " + language.status(calculation.status()))
            .line(subtitle());
    (element().kind() == MemberKind.WALL
            ? calculation.pier().map(cage -> SectionWords.of(cage.pier())).orElse(List.of())
            : SectionWords.of(element().section(), assessment.members().model().steel()))
        .forEach(words -> text.line(language.say(words)));
    text.blank()
        .line(language.say("Envelope of the strength combinations, kN and m"))
        .table(envelope());
    return text(text, checks(), assessment.edition(), language);
  }

  /** That of a slab, a stair or a footing. */
  public static String text(Parts.Checked checked, Edition edition, Language language) {
    Text text =
        new Text().line(checked.subject().member() + ": " + language.status(checked.status()));
    language
        .say(
            Phrase.lines(
                checked.part().description(),
                SectionWords.of(checked.part().bars(), checked.part().form())))
        .lines()
        .forEach(text::line);
    return text(text, checked.checks(), edition, language);
  }

  private static String text(Text text, List<Check> checks, Edition edition, Language language) {
    for (Check check : checks) {
      Line line = Line.of(check, check.working().get(), language);
      text.blank()
          .line(
              language.title(check.provision())
                  + " ("
                  + check.provision().id()
                  + "), "
                  + check.provision().citation(edition));
      Stream.concat(Stream.of(line.combination, line.note), line.working.lines())
          .filter(part -> !part.isEmpty())
          .forEach(part -> text.line("  " + part));
      text.line(
          "  "
              + (line.ratio.isEmpty()
                  ? ""
                  : line.demand + " / " + line.capacity + " = " + line.ratio + ": ")
              + language.status(check.status())
              + (line.remedy.isEmpty() ? "" : "; " + language.say("needs {}", line.remedy)));
    }
    return text.toString();
  }

  private List<List<String>> envelope() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("x", "P min", "P max", "|V2|", "|V3|", "|T|", "|M2|", "M3 min", "M3 max"));
    for (ForceEnvelope at : calculation.envelope().get()) {
      Forces peak = at.peak();
      rows.add(
          Stream.concat(
                  Stream.of(language.fixed(at.along(), 2)),
                  DoubleStream.of(
                          at.least().p(),
                          at.most().p(),
                          peak.v2(),
                          peak.v3(),
                          peak.t(),
                          peak.m2(),
                          at.least().m3(),
                          at.most().m3())
                      .mapToObj(force -> language.fixed(force, 1)))
              .toList());
    }
    return rows.stream().distinct().toList();
  }
}
