package id.kokoh.page;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.Lists;
import id.kokoh.analysis.Mode;
import id.kokoh.analysis.Structure;
import id.kokoh.model.ByDirection;
import id.kokoh.model.Xy;
import id.kokoh.report.Language;
import id.kokoh.sni1726.DirectionResponse;
import id.kokoh.sni1726.Irregularities;
import id.kokoh.sni1726.Irregularity;
import id.kokoh.sni1726.SeismicAssessment;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The earthquake analysis under one edition of SNI 1726. */
record SeismicChapter(Part part) {
  Chapter chapter() {
    SeismicCharts charts = new SeismicCharts(part);
    BaseShearSteps steps = new BaseShearSteps(part);
    ByDirection<DirectionResponse> both = part.assessment.seismic().directions();
    Chapter chapter = part.chapter(part.say("Earthquake analysis"));
    chapter.heading(part.say("Site and design spectrum"));
    chapter.table(
        List.of(part.say("Quantity"), part.say("Clause"), part.say("Value")), steps.site());
    chapter.charts(Stream.of(charts.spectrum(), charts.massParticipation()));
    chapter.heading(part.say("Modes of vibration"));
    chapter.charts(charts.modeShapes());
    modes(chapter);
    chapter.heading(part.say("Base shear and its scaling"));
    chapter.table(List.of(part.say("Quantity"), part.say("Clause"), "x", "y"), steps.baseShear());
    chapter.charts(both.stream().map(charts::shear));
    if (!part.assessment.structure().walls().piers().isEmpty()) {
      chapter.charts(both.stream().map(charts::frameShare));
    }
    chapter.charts(both.stream().map(charts::drift));
    both.stream().forEach(response -> storeys(chapter, response));
    irregularities(chapter);
    checks(chapter);
    return chapter;
  }

  /** As far as the mode that brings both directions to the required mass. */
  private void modes(Chapter chapter) {
    List<Mode> modes = part.assessment.solution().modes();
    List<List<Cell>> rows = new ArrayList<>();
    Xy sum = new Xy(0, 0);
    while (rows.size() < modes.size()
        && (rows.size() < 6 || Math.min(sum.x(), sum.y()) < Structure.ENOUGH_MASS)) {
      Mode mode = modes.get(rows.size());
      sum = sum.plus(mode.massRatio());
      rows.add(
          List.of(
              part.fixed(rows.size() + 1, 0),
              part.fixed(mode.period(), 4),
              part.fixed(100 * mode.massRatio().x(), 1),
              part.fixed(100 * mode.massRatio().y(), 1),
              part.fixed(100 * sum.x(), 1),
              part.fixed(100 * sum.y(), 1)));
    }
    chapter.table(
        List.of(part.say("Mode"), "T (s)", "Ux (%)", "Uy (%)", "ΣUx (%)", "ΣUy (%)"), rows);
    if (rows.size() < modes.size()) {
      chapter.paragraph(
          part.say("All {} computed modes are combined; results.xlsx lists them.", modes.size()));
    }
  }

  private void storeys(Chapter chapter, DirectionResponse response) {
    chapter.heading(part.say("Storeys in {}", response.direction().label()));
    chapter.table(
        List.of(
            part.say("Storey"),
            "F (kN)",
            part.say("V static (kN)"),
            part.say("V modal (kN)"),
            part.say("V design (kN)"),
            part.say("Overturning (kNm)"),
            "Fpx (kN)",
            "Δ (mm)",
            "Δa (mm)",
            "θ",
            "Δmax/Δavg",
            "Ax"),
        Lists.reverse(response.storeys()).stream()
            .map(
                s ->
                    List.of(
                        Cell.words(s.floor().name()),
                        part.fixed(s.force(), 1),
                        part.fixed(s.staticShear(), 1),
                        part.fixed(s.modalShear(), 1),
                        part.fixed(s.designShear(), 1),
                        part.fixed(s.overturning(), 0),
                        part.fixed(s.diaphragmForce(), 1),
                        marked(s.drift().design(), s.driftLimit(), 1),
                        part.fixed(s.driftLimit(), 1),
                        marked(s.stability().theta(), s.stability().limit(), 3),
                        part.fixed(s.torsionRatio(), 2),
                        part.fixed(s.ax(), 2)))
            .toList());
  }

  private Cell marked(double value, double limit, int decimals) {
    return part.fixed(value, decimals).styled(value > limit ? "number over" : "number");
  }

  private void irregularities(Chapter chapter) {
    SeismicAssessment seismic = part.assessment.seismic();
    Language language = part.language;
    chapter.heading(part.say("Irregularities"));
    if (seismic.irregularities().all().isEmpty()) {
      chapter.paragraph(part.say("None was found."));
      return;
    }
    chapter.table(
        List.of(
            part.say("Type"),
            part.say("Storeys"),
            part.say("Measure, where it is worst"),
            part.say("Value"),
            part.say("Threshold"),
            part.say("Consequences")),
        seismic.irregularities().all().stream()
            .map(
                found -> {
                  Irregularity.Finding worst =
                      Collections.max(
                          found.findings(),
                          Comparator.comparingDouble(f -> Math.abs(f.value() - f.threshold())));
                  return List.of(
                      Cell.words(found.type().label())
                          .over(language.translate(found.type().title()), ""),
                      Cell.words(String.join(", ", found.storeys())),
                      Cell.words(worst.floor().name() + ": " + language.say(worst.measure())),
                      Cell.number(language.number(worst.value())),
                      Cell.number(language.number(worst.threshold())),
                      Cell.words(
                          Irregularities.consequences(
                                  found.type(),
                                  seismic.basis(),
                                  part.assessment.structure().building().levels())
                              .stream()
                              .map(language::say)
                              .collect(joining("; "))));
                })
            .toList());
  }

  private void checks(Chapter chapter) {
    chapter.heading(part.say("Checks of the building, each where it governs"));
    new RuleSummary(part)
        .addTo(
            chapter,
            part.assessment.checks().stream()
                .takeWhile(check -> check.subject().section().isEmpty()));
  }
}
