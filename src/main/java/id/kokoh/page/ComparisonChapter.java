package id.kokoh.page;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.Lists;
import id.kokoh.check.Check;
import id.kokoh.model.Direction;
import id.kokoh.model.Xy;
import id.kokoh.report.ComparisonReport;
import id.kokoh.report.Fields;
import id.kokoh.report.Language;
import id.kokoh.sni1726.DirectionResponse;
import id.kokoh.sni1726.ShearChange;
import id.kokoh.sni1726.StoreyResponse;
import id.kokoh.study.Assessment;
import id.kokoh.study.Comparison;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The editions side by side, and why the base shear changed. */
record ComparisonChapter(Comparison comparison, List<Part> parts, Language language) {
  Chapter chapter() {
    Chapter chapter = new Chapter(language.say("The editions compared"));
    chapter.table(
        Stream.concat(Stream.of(language.say("Quantity")), parts.stream().map(Part::year)).toList(),
        List.of(
            row(
                language.say("SDS (Am in 2002)"),
                p -> p.fixed(p.assessment.seismic().basis().spectrum().sds(), 3)),
            row(
                language.say("SD1 (Ar in 2002)"),
                p -> p.fixed(p.assessment.seismic().basis().spectrum().sd1(), 3)),
            row(
                language.say("Effective seismic weight W (kN)"),
                p -> p.fixed(p.assessment.structure().weight(), 1)),
            pair(
                language.say("Period for forces T (s)"), 3, r -> r.action().coefficient().period()),
            pair(
                language.say("Seismic response coefficient Cs"),
                4,
                r -> r.action().coefficient().cs()),
            pair(language.say("Static base shear V = Cs W (kN)"), 1, r -> r.action().staticShear()),
            pair(
                language.say("Modal base shear Vt, by CQC (kN)"),
                1,
                r -> r.action().dynamicShear()),
            pair(language.say("Design base shear (kN)"), 1, DirectionResponse::designShear),
            pair(
                language.say("Greatest storey drift (mm)"),
                1,
                r ->
                    r.storeys().stream()
                        .mapToDouble(s -> s.drift().design())
                        .max()
                        .orElseThrow())));
    chapter.charts(
        Stream.of(
            overlaid(
                    new Chart(
                        language.say("Design response spectrum"),
                        language.say("Period T (s)"),
                        "Sa (g)"),
                    SeismicCharts::curve)
                .fields()));
    chapter.charts(
        Direction.BOTH.stream()
            .map(
                d ->
                    byStorey(
                            language.say("Design storey shear in {}", d.label()),
                            "kN",
                            d,
                            StoreyResponse::designShear)
                        .fields()));
    chapter.charts(Direction.BOTH.stream().map(this::drifts));
    for (Comparison.Step step : comparison.steps()) {
      chapter.heading(
          language.say(
              "Why the design base shear changed from {} to {}",
              step.from().year(),
              step.to().year()));
      chapter.charts(step.shear().stream().map(change -> waterfall(step, change)));
    }
    changes(chapter);
    chapter.list(language.say("Notes"), comparison.notes().stream().map(language::say).toList());
    return chapter;
  }

  private List<Cell> row(String label, Function<Part, Cell> value) {
    return Stream.concat(Stream.of(Cell.words(label)), parts.stream().map(value)).toList();
  }

  private List<Cell> pair(String label, int decimals, ToDoubleFunction<DirectionResponse> value) {
    return row(
        label + ", x / y",
        part ->
            Cell.number(
                part.assessment.seismic().directions().stream()
                    .map(r -> language.fixed(value.applyAsDouble(r), decimals))
                    .collect(joining(" / "))));
  }

  /** The newest edition is the solid line. */
  private Chart overlaid(Chart chart, Function<Assessment, Stream<Xy>> points) {
    List<Part> newestFirst = Lists.reverse(parts);
    for (int i = 0; i < parts.size(); i++) {
      chart.with(
          newestFirst.get(i).year(), Chart.stroke(i), points.apply(newestFirst.get(i).assessment));
    }
    return chart;
  }

  private Chart byStorey(
      String title, String unit, Direction direction, ToDoubleFunction<StoreyResponse> value) {
    return overlaid(
        Chart.byStorey(title, unit, parts.get(0).assessment.structure().floors()),
        assessment ->
            Chart.steps(assessment.seismic().directions().get(direction).storeys(), value));
  }

  /** Each edition has its own limit, so the drifts are shown as shares of it. */
  private Fields drifts(Direction direction) {
    return byStorey(
            language.say("Storey drift over its limit in {}", direction.label()),
            "Δ / Δa",
            direction,
            s -> s.drift().design() / s.driftLimit())
        .with(
            language.say("limit"),
            Chart.Stroke.LIMIT,
            Stream.of(new Xy(1, 0), new Xy(1, parts.get(0).assessment.structure().height())))
        .fields();
  }

  private Fields waterfall(Comparison.Step step, ShearChange change) {
    List<List<Object>> bars = new ArrayList<>();
    bars.add(
        List.of(
            String.valueOf(step.from().year()),
            0,
            change.before(),
            language.fixed(change.before(), 0)));
    double shear = change.before();
    for (Map.Entry<ShearChange.Cause, Double> factor : change.factors().entrySet()) {
      bars.add(
          List.of(
              language.translate(ComparisonReport.label(factor.getKey())),
              shear,
              shear * factor.getValue(),
              "× " + language.fixed(factor.getValue(), 3)));
      shear *= factor.getValue();
    }
    bars.add(
        List.of(
            String.valueOf(step.to().year()),
            0,
            change.after(),
            language.fixed(change.after(), 0)));
    return new Fields()
        .with(
            "title",
            language.say(
                "Direction {}: × {} in all",
                change.direction().label(),
                language.fixed(change.ratio(), 3)))
        .with("x", "kN")
        .with("bars", bars);
  }

  private void changes(Chapter chapter) {
    chapter.heading(language.say("Checks whose result changes"));
    if (comparison.changes().isEmpty()) {
      chapter.paragraph(language.say("None was found."));
      return;
    }
    Map<List<Object>, List<Comparison.Change>> groups =
        comparison.changes().stream()
            .collect(
                Collectors.groupingBy(
                    change ->
                        List.of(
                            change.check(),
                            change.byEdition().stream()
                                .map(check -> check.map(Check::status))
                                .toList()),
                    LinkedHashMap::new,
                    Collectors.toList()));
    chapter.table(
        Stream.concat(
                Stream.of(
                    language.say("Requirement"),
                    language.say("Count"),
                    language.say("For example")),
                parts.stream().map(Part::year))
            .toList(),
        groups.values().stream().map(this::change).toList());
  }

  private List<Cell> change(List<Comparison.Change> group) {
    List<Optional<Check>> first = group.get(0).byEdition();
    int newest =
        IntStream.range(0, parts.size()).filter(i -> first.get(i).isPresent()).max().orElseThrow();
    Check example = first.get(newest).orElseThrow();
    Part part = parts.get(newest);
    return Stream.concat(
            Stream.of(
                part.rule(example.provision()), part.fixed(group.size(), 0), part.subject(example)),
            first.stream()
                .map(
                    check ->
                        check
                            .map(c -> part.status(c.status()).over(language.ratio(c), ""))
                            .orElse(Cell.words(language.say("does not apply")))))
        .toList();
  }
}
