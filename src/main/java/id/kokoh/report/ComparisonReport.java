package id.kokoh.report;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.Iterables;
import id.kokoh.analysis.Floor;
import id.kokoh.check.Check;
import id.kokoh.model.Direction;
import id.kokoh.model.Keywords;
import id.kokoh.model.Numbers;
import id.kokoh.sni1726.ShearChange;
import id.kokoh.sni1726.StoreyResponse;
import id.kokoh.study.Assessment;
import id.kokoh.study.Comparison;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A comparison of editions, for the terminal and for files. */
public record ComparisonReport(Comparison comparison) {
  public static String label(ShearChange.Cause cause) {
    return switch (cause) {
      case MODEL -> "the model's mass and stiffness";
      case HAZARD_MAP -> "the hazard map";
      case FA -> "site coefficient Fa";
      case FV -> "site coefficient Fv";
      case IMPORTANCE_AND_R -> "importance and R";
      case PERIOD_AND_CS_BOUNDS -> "period and Cs bounds";
      case SCALING_RULE -> "the scaling rule";
    };
  }

  private Stream<Assessment> each() {
    return comparison.assessments().stream();
  }

  private static String year(Assessment assessment) {
    return String.valueOf(assessment.edition().year());
  }

  private static String status(Optional<Check> check) {
    return check.map(c -> Keywords.of(c.status())).orElse("none");
  }

  public Fields fields(String version) {
    Fields editions = new Fields();
    each()
        .forEach(
            assessment -> editions.with(year(assessment), ResultFields.of(assessment, version)));
    return new Fields()
        .with("verdict", Keywords.of(comparison.verdict()))
        .with("codes", each().map(a -> a.edition().year()).toList())
        .with("solverRuns", comparison.runs())
        .with("notes", comparison.notes())
        .with(
            "steps",
            comparison.steps().stream()
                .map(
                    step ->
                        new Fields()
                            .with("from", step.from().year())
                            .with("to", step.to().year())
                            .with(
                                "directions", Fields.byDirection(d -> fields(step.shear().get(d)))))
                .toList())
        .with("changes", comparison.changes().stream().map(this::fields).toList())
        .with("editions", editions);
  }

  private static Fields fields(ShearChange change) {
    Fields factors = new Fields();
    change.factors().forEach((cause, factor) -> factors.with(Keywords.of(cause), factor));
    return new Fields()
        .with("before", change.before())
        .with("after", change.after())
        .with("ratio", change.ratio())
        .with("factors", factors)
        .with("causes", change.causes().stream().map(Keywords::of).toList());
  }

  private Fields fields(Comparison.Change change) {
    Fields fields =
        new Fields()
            .with("member", change.subject().member())
            .with("storey", change.subject().storey())
            .with("section", change.subject().section())
            .with("check", change.check());
    for (int i = 0; i < change.byEdition().size(); i++) {
      String year = year(comparison.assessments().get(i));
      fields
          .with("status" + year, status(change.byEdition().get(i)))
          .with("ratio" + year, change.byEdition().get(i).map(Check::ratio).orElse(Double.NaN));
    }
    return fields;
  }

  public List<Table> tables() {
    Table changes =
        new Table(
            "changes",
            "member,storey,section,check,"
                + each().map(a -> "status" + year(a) + ",ratio" + year(a)).collect(joining(",")),
            () ->
                comparison.changes().stream()
                    .map(change -> List.copyOf(fields(change).asMap().values())));
    Table factors =
        new Table(
            "factors",
            "from,to,direction,cause,factor",
            () ->
                comparison.steps().stream()
                    .flatMap(
                        step ->
                            step.shear().stream()
                                .flatMap(
                                    change ->
                                        change.factors().entrySet().stream()
                                            .map(
                                                factor ->
                                                    Table.row(
                                                        step.from().year(),
                                                        step.to().year(),
                                                        change.direction().label(),
                                                        Keywords.of(factor.getKey()),
                                                        factor.getValue())))));
    return List.of(changes, factors, storeys(), spectra());
  }

  private Table storeys() {
    return Table.of(
        "storeys",
        Direction.BOTH.stream()
            .flatMap(
                direction ->
                    comparison.assessments().get(0).structure().floors().stream()
                        .map(
                            floor -> {
                              Fields row =
                                  new Fields()
                                      .with("direction", direction.label())
                                      .with("name", floor.name());
                              each()
                                  .forEach(
                                      a ->
                                          row.with(
                                              "designShear" + year(a),
                                              storey(a, direction, floor).designShear()));
                              each()
                                  .forEach(
                                      a ->
                                          row.with(
                                                  "drift" + year(a),
                                                  storey(a, direction, floor).drift().design())
                                              .with(
                                                  "driftLimit" + year(a),
                                                  storey(a, direction, floor).driftLimit()));
                              return row;
                            }))
            .toList());
  }

  private static StoreyResponse storey(Assessment assessment, Direction direction, Floor floor) {
    return assessment.seismic().directions().get(direction).storeys().get(floor.level() - 1);
  }

  private Table spectra() {
    return Table.of(
        "spectra",
        each()
            .flatMapToDouble(a -> Arrays.stream(a.seismic().basis().spectrum().periods(6)))
            .sorted()
            .distinct()
            .mapToObj(
                period -> {
                  Fields row = new Fields().with("period", period);
                  each()
                      .forEach(
                          a -> row.with("sa" + year(a), a.seismic().basis().spectrum().sa(period)));
                  return row;
                })
            .toList());
  }

  public String text() {
    Assessment first = comparison.assessments().get(0);
    Text text =
        new Text()
            .line(
                first.structure().building().name()
                    + ", under "
                    + each().map(ComparisonReport::year).collect(joining(", ")))
            .line(
                Summary.model(first.solution())
                    + (comparison.runs() == 1 ? "; one run" : "; " + comparison.runs() + " runs"))
            .blank();
    each()
        .forEach(
            a ->
                text.line(year(a) + "  " + Summary.verdict(a))
                    .line("      " + SpectrumReport.of(a.seismic().basis()).line()));
    for (Direction direction : Direction.BOTH) {
      List<List<String>> rows = new ArrayList<>();
      BiConsumer<String, Function<Assessment, String>> add =
          (label, cell) -> rows.add(Stream.concat(Stream.of(label), each().map(cell)).toList());
      add.accept("Direction " + direction.label(), ComparisonReport::year);
      Summary.figures(first.solution())
          .keySet()
          .forEach(
              label ->
                  add.accept(
                      label,
                      a ->
                          requireNonNull(Summary.figures(a.solution()).get(label))
                              .apply(a.seismic().directions().get(direction))));
      text.blank().table(rows);
    }
    comparison.steps().forEach(step -> why(step, text));
    return text.list(
            "Checks whose status changes",
            comparison.changes().isEmpty() ? List.of("none") : changes())
        .list("Warnings", each().flatMap(a -> a.warnings().stream()).distinct().toList())
        .list(
            "Notes",
            Stream.concat(comparison.notes().stream(), each().flatMap(a -> a.notes().stream()))
                .distinct()
                .toList())
        .toString();
  }

  private static void why(Comparison.Step step, Text text) {
    List<List<String>> rows =
        new ArrayList<>(
            List.of(
                List.of(
                    "Design base shear, " + step.from().year() + " to " + step.to().year(),
                    "x",
                    "y")));
    BiConsumer<String, ToDoubleFunction<ShearChange>> add =
        (label, factor) ->
            rows.add(
                Stream.concat(
                        Stream.of(label),
                        step.shear().stream()
                            .map(change -> Numbers.fixed(factor.applyAsDouble(change), 3)))
                    .toList());
    List<ShearChange.Cause> causes =
        step.shear().stream().flatMap(change -> change.causes().stream()).distinct().toList();
    Arrays.stream(ShearChange.Cause.values())
        .filter(cause -> cause != ShearChange.Cause.MODEL || causes.contains(cause))
        .forEach(
            cause ->
                add.accept(
                    "  " + label(cause), change -> requireNonNull(change.factors().get(cause))));
    add.accept("  product: the whole change", ShearChange::ratio);
    text.blank()
        .table(rows)
        .wrapped(
            "  ",
            causes.isEmpty()
                ? "Nothing changes it."
                : "Causes, the largest first: "
                    + causes.stream().map(ComparisonReport::label).collect(joining("; "))
                    + ".");
  }

  private List<String> changes() {
    Map<String, List<String>> members =
        comparison.changes().stream()
            .collect(
                Collectors.groupingBy(
                    change ->
                        change.check()
                            + ": "
                            + change.byEdition().stream()
                                .map(ComparisonReport::status)
                                .collect(joining(" -> ")),
                    LinkedHashMap::new,
                    Collectors.mapping(change -> change.subject().member(), Collectors.toList())));
    return members.entrySet().stream()
        .map(
            group ->
                group.getKey()
                    + " ("
                    + String.join(", ", Iterables.limit(group.getValue(), 4))
                    + (group.getValue().size() > 4
                        ? " and " + (group.getValue().size() - 4) + " more"
                        : "")
                    + ")")
        .toList();
  }
}
