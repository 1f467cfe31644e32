package id.kokoh.page;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import id.kokoh.drawing.Detail;
import id.kokoh.model.Building;
import id.kokoh.model.Items;
import id.kokoh.report.Fields;
import id.kokoh.report.Language;
import id.kokoh.study.Assessment;
import id.kokoh.study.Comparison;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The calculation report of one building, under one edition or several. */
public final class Report {
  private final Language language;
  private final List<Part> parts;
  private final Optional<Comparison> comparison;
  private final List<ImmutableList<Detail>> details;
  private final List<Sheets> sheets;

  private Report(List<Assessment> assessments, Optional<Comparison> comparison, Language language) {
    this.language = language;
    this.comparison = comparison;
    parts =
        assessments.stream()
            .map(each -> new Part(each, language, assessments.size() == 1))
            .toList();
    details = assessments.stream().map(each -> Detail.of(each, language)).toList();
    sheets =
        IntStream.range(0, parts.size())
            .mapToObj(i -> new Sheets(parts.get(i), details.get(i)))
            .toList();
  }

  public static Report of(Assessment assessment, Language language) {
    return new Report(List.of(assessment), Optional.empty(), language);
  }

  public static Report of(Comparison comparison, Language language) {
    return new Report(comparison.assessments(), Optional.of(comparison), language);
  }

  public Language language() {
    return language;
  }

  /** Those of the newest edition. */
  public ImmutableList<Detail> details() {
    return Items.last(details);
  }

  /**
   * A value whose name ends in Json is data for the page's script; {@code packs} supply more of it,
   * to be unpacked on demand.
   */
  public Fields fields(String version) {
    Assessment newest = Items.last(parts).assessment;
    Building building = newest.structure().building();
    List<Chapter> chapters = new ArrayList<>();
    comparison.ifPresent(
        all -> chapters.add(new ComparisonChapter(all, parts, language).chapter()));
    for (Part part : Lists.reverse(parts)) {
      chapters.addAll(List.of(new Findings(part).chapter(), members(part)));
      new PartsChapter(part).chapter().ifPresent(chapters::add);
      chapters.addAll(
          List.of(new SeismicChapter(part).chapter(), new BasisChapter(part).chapter()));
    }
    chapters.add(drawings());
    chapters.add(governingSheets());
    return new Fields()
        .with("language", language.code())
        .with("name", building.name())
        .with("version", version)
        .with("solver", newest.solution().solver())
        .with(
            "inputs",
            building.inputs().stream()
                .map(file -> new Fields().with("file", file.name()).with("hash", file.sha256()))
                .toList())
        .with("several", parts.size() > 1)
        .with("overviews", parts.stream().map(part -> new Overview(part).fields()).toList())
        .with(
            "chapters",
            IntStream.range(0, chapters.size())
                .mapToObj(i -> chapters.get(i).fields(i + 1))
                .toList())
        .with("editions", IntStream.range(0, parts.size()).mapToObj(this::edition).toList());
  }

  private Fields edition(int index) {
    Part part = parts.get(index);
    return new Fields()
        .with("year", part.year())
        .with(
            "editionJson",
            new Views(part)
                .fields()
                .with(sheets.get(index).fields())
                .with("standard", part.assessment.edition().concreteStandard()))
        .with("packs", sheets.get(index).groups())
        .with(
            "types",
            details.get(index).stream()
                .map(
                    detail ->
                        new Fields()
                            .with("materials", detail.notes().get(0))
                            .with("sections", detail.sections()))
                .toList());
  }

  private Chapter members(Part part) {
    Chapter chapter = part.chapter(language.say("Members"));
    chapter.add("viewer", part.year());
    chapter.heading(language.say("Checks of the members, each where it governs"));
    new RuleSummary(part)
        .addTo(
            chapter,
            part.assessment.calculations().stream().flatMap(member -> member.checks().stream()));
    return chapter;
  }

  private Chapter drawings() {
    Chapter chapter = new Chapter(language.say("Detail drawings"));
    List<Detail> drawn = details().stream().filter(Detail::isReinforced).toList();
    chapter.paragraph(
        drawn.isEmpty()
            ? language.say("The model has no bars to draw.")
            : language.say(
                "Sizes are in mm; details.dxf has the same drawings. They show the model's bars,"
                    + " whether these pass or not. Hoop zones, cut-offs, hooks and laps are where"
                    + " the checks take them to be."));
    drawn.forEach(
        detail ->
            chapter.add(
                "detail",
                new Fields()
                    .with("type", detail.name())
                    .with("notes", detail.notes())
                    .with("drawings", detail.drawings())));
    return chapter;
  }

  private Chapter governingSheets() {
    Chapter chapter = new Chapter(language.say("Calculation sheets"));
    chapter.paragraph(
        language.say(
            "For at most {} sections with bars, this is the member whose strength is most used. On"
                + " screen, every member opens its own sheet, which can be printed by itself.",
            Sheets.MOST_PRINTED));
    chapter.add("sheets", Items.last(parts).year());
    return chapter;
  }
}
