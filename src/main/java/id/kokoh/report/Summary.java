package id.kokoh.report;

import static java.util.stream.Collectors.joining;

import id.kokoh.analysis.Mode;
import id.kokoh.analysis.Solution;
import id.kokoh.analysis.Structure;
import id.kokoh.check.Status;
import id.kokoh.model.Items;
import id.kokoh.model.Numbers;
import id.kokoh.model.Xy;
import id.kokoh.sni1726.DesignBasis;
import id.kokoh.sni1726.DirectionResponse;
import id.kokoh.sni1726.Irregularity;
import id.kokoh.sni1726.SeismicAssessment;
import id.kokoh.sni1726.ShearRule;
import id.kokoh.study.Assessment;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** What an engineer reads in the terminal: the verdict, then what led to it. */
public final class Summary {
  private static final int MOST_CAUSES = 16;

  private Summary() {}

  public static String of(Assessment assessment) {
    SeismicAssessment seismic = assessment.seismic();
    DesignBasis basis = seismic.basis();
    Text text =
        new Text()
            .line(
                assessment.structure().building().name()
                    + ", under "
                    + assessment.edition().seismicStandard()
                    + " and "
                    + assessment.edition().concreteStandard())
            .line(verdict(assessment))
            .blank();
    basis
        .seismicity()
        .ground()
        .logs()
        .forEach(log -> text.line("Log       " + SpectrumReport.line(log)));
    text.line("Site      " + SpectrumReport.of(basis).line())
        .line(
            "Use       "
                + (basis.is2002() ? "I " : "risk category " + basis.importance().risk() + ", Ie ")
                + Numbers.trimmed(basis.importance().factor(), 2))
        .line("Model     " + model(assessment.solution()))
        .wrapped("Irregular ", irregularities(assessment))
        .blank();
    List<List<String>> rows = new ArrayList<>(List.of(List.of("", "x", "y")));
    figures(assessment.solution())
        .forEach(
            (label, figure) ->
                rows.add(
                    List.of(
                        label,
                        figure.apply(seismic.directions().x()),
                        figure.apply(seismic.directions().y()))));
    return text.table(rows)
        .list(
            "Fails", Cause.lines(assessment.byStatus().get(Status.FAIL), Status.FAIL, MOST_CAUSES))
        .list(
            "Not checked",
            Cause.lines(assessment.byStatus().get(Status.UNCHECKED), Status.UNCHECKED, MOST_CAUSES))
        .list("Warnings", assessment.warnings())
        .list("Notes", assessment.notes())
        .toString();
  }

  static String verdict(Assessment assessment) {
    return assessment.verdict()
        + ": "
        + assessment.count(Status.FAIL)
        + " checks fail, "
        + assessment.count(Status.UNCHECKED)
        + " are unchecked, "
        + assessment.count(Status.PASS)
        + " pass";
  }

  static String model(Solution solution) {
    Structure structure = solution.structure();
    return structure.floors().size()
        + (structure.floors().size() == 1 ? " storey, " : " storeys, ")
        + structure.frame().members().count()
        + " members, "
        + (structure.frame().hasShells()
            ? (structure.frame().shells().size() + structure.frame().facets().size()) + " shells, "
            : "")
        + "W "
        + Numbers.fixed(structure.weight(), 1)
        + " kN, "
        + solution.modes().size()
        + " modes; "
        + solution.solver();
  }

  private static String irregularities(Assessment assessment) {
    List<Irregularity> all = assessment.seismic().irregularities().all();
    return all.isEmpty()
        ? "none found"
        : all.stream()
            .map(
                found ->
                    found.type().label()
                        + " "
                        + found.type().title()
                        + " ("
                        + abridged(found.storeys())
                        + ")")
            .collect(joining("; "));
  }

  private static String abridged(List<String> names) {
    return names.size() <= 4
        ? String.join(", ", names)
        : names.size() + " storeys from " + names.get(0) + " to " + Items.last(names);
  }

  /** The figures of a direction, by their labels. */
  static Map<String, Function<DirectionResponse, String>> figures(Solution solution) {
    Map<String, Function<DirectionResponse, String>> figures = new LinkedHashMap<>();
    figures.put(
        "System, R, rho",
        r ->
            r.action().rule().system().system().label()
                + ", "
                + Numbers.trimmed(r.action().rule().system().r(), 2)
                + ", "
                + r.redundancy().rho());
    figures.put(
        "Period, computed (s)", r -> Numbers.fixed(r.action().coefficient().computedPeriod(), 3));
    figures.put("Period for forces (s)", r -> Numbers.fixed(r.action().coefficient().period(), 3));
    figures.put("Mass in the modes", r -> Numbers.percent(solution.massRatio(r.direction())));
    figures.put("Cs", r -> Numbers.fixed(r.action().coefficient().cs(), 5));
    figures.put("Static base shear V (kN)", r -> Numbers.fixed(r.action().staticShear(), 1));
    figures.put("Modal base shear Vt (kN)", r -> Numbers.fixed(r.action().dynamicShear(), 1));
    figures.put(
        "Scale",
        r ->
            r.lateralForceMethod()
                ? "static method"
                : Numbers.fixed(r.action().scale(), 3)
                    + " (to "
                    + Numbers.percent(ShearRule.modalShare(r.action().rule().bounds()))
                    + ")");
    figures.put("Design base shear (kN)", r -> Numbers.fixed(r.designShear(), 1));
    figures.put(
        "Worst drift / limit (mm)",
        r ->
            Numbers.fixed(r.worstDrift().drift().design(), 1)
                + " / "
                + Numbers.fixed(r.worstDrift().driftLimit(), 1)
                + " at "
                + r.worstDrift().floor().name());
    return figures;
  }

  /** For a run that stops at the modes. */
  public static String ofModes(Solution solution) {
    List<List<String>> rows =
        new ArrayList<>(List.of(List.of("Mode", "Period (s)", "ux", "uy", "Sum ux", "Sum uy")));
    Xy sum = new Xy(0, 0);
    for (Mode mode : solution.modes()) {
      sum = sum.plus(mode.massRatio());
      rows.add(
          List.of(
              String.valueOf(rows.size()),
              Numbers.fixed(mode.period(), 4),
              Numbers.fixed(mode.massRatio().x(), 4),
              Numbers.fixed(mode.massRatio().y(), 4),
              Numbers.fixed(sum.x(), 4),
              Numbers.fixed(sum.y(), 4)));
    }
    Structure structure = solution.structure();
    return new Text()
        .line(structure.building().name())
        .line(model(solution))
        .blank()
        .table(rows)
        .list(
            "Base shear under the model's own spectra, unscaled",
            structure.building().loading().spectra().stream()
                .map(
                    each ->
                        each.name()
                            + ", in "
                            + each.direction().label()
                            + ": "
                            + Numbers.fixed(solution.baseShear(each), 1)
                            + " kN")
                .toList())
        .list("Warnings", structure.warnings())
        .list("Notes", structure.notes())
        .toString();
  }
}
