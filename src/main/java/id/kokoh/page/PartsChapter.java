package id.kokoh.page;

import id.kokoh.check.Status;
import id.kokoh.model.Phrase;
import id.kokoh.model.Soil;
import id.kokoh.report.SectionWords;
import id.kokoh.study.Parts;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;

/**
 * The slabs, stairs and footings: each rule where it governs, the soil, and a sheet for the worst
 * of each kind.
 */
record PartsChapter(Part part) {
  private static final int MOST_SHEETS = 16;

  /** Nothing if the building has none. */
  Optional<Chapter> chapter() {
    Parts parts = part.assessment.parts();
    if (parts.checks().findAny().isEmpty()) {
      return Optional.empty();
    }
    Chapter chapter = part.chapter(part.say("Slabs, stairs and footings"));
    new RuleSummary(part).addTo(chapter, parts.checks());
    part.assessment
        .structure()
        .building()
        .soil()
        .filter(soil -> soil.explored() > 0)
        .ifPresent(soil -> soil(chapter, soil));
    Comparator<Parts.Checked> severity =
        Comparator.comparing(
            each ->
                each.checks().stream()
                    .filter(
                        check -> check.status() != Status.PASS || !check.combination().isEmpty())
                    .max(RuleSummary.SEVERITY)
                    .orElse(each.checks().get(0)),
            RuleSummary.SEVERITY);
    parts.all().stream()
        .filter(each -> !each.part().bars().isEmpty() || each.part().form().isFooting())
        .collect(
            Collectors.toMap(
                each -> each.part().item(),
                each -> each,
                BinaryOperator.maxBy(severity),
                LinkedHashMap::new))
        .values()
        .stream()
        .sorted(severity.reversed())
        .limit(MOST_SHEETS)
        .sorted(Comparator.comparing(each -> each.part().form()))
        .forEach(each -> sheet(chapter, each));
    return Optional.of(chapter);
  }

  private void soil(Chapter chapter, Soil soil) {
    chapter.heading(part.say("The soil"));
    chapter.table(
        List.of(part.say("Depth (m)"), "qc (kPa)", "γ (kN/m³)", "c (kPa)", "φ (°)", "E (kPa)"),
        soil.layers().stream()
            .map(
                layer ->
                    List.of(
                        Cell.words(part.say("{} – {}", layer.top(), layer.bottom())),
                        part.fixed(layer.cone().orElse(Double.NaN), 0),
                        part.fixed(layer.weight(), 1),
                        part.fixed(layer.cohesion(), 1),
                        part.fixed(layer.friction(), 1),
                        part.fixed(layer.modulus().orElse(Double.NaN), 0)))
            .toList());
  }

  private void sheet(Chapter chapter, Parts.Checked checked) {
    chapter.heading(
        part.say("{}, the worst of its entry in the model", checked.subject().member()));
    chapter.paragraph(
        part.language
            .say(
                Phrase.lines(
                    checked.part().description(),
                    SectionWords.of(checked.part().bars(), checked.part().form())))
            .replace("\n", ". "));
    chapter.table(
        List.of(
            part.say("Requirement"),
            part.say("Its figures"),
            part.say("Ratio"),
            part.say("Result")),
        checked.checks().stream()
            .map(
                check ->
                    List.of(
                        part.rule(check.provision()),
                        Cell.words(new Findings(part).what(check))
                            .over(
                                part.language.combination(check.combination()),
                                part.language.say(check.working().get())),
                        part.ratio(check),
                        part.status(check.status())))
            .toList());
  }
}
