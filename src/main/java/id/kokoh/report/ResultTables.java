package id.kokoh.report;

import static id.kokoh.report.Table.row;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import id.kokoh.check.Provision;
import id.kokoh.model.Combination;
import id.kokoh.model.Keywords;
import id.kokoh.study.Assessment;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** The tables of one assessment. */
public final class ResultTables {
  private ResultTables() {}

  public static List<Table> of(Assessment assessment) {
    return ImmutableList.<Table>builder()
        .add(
            checks(assessment),
            storeys(assessment),
            combinations(assessment),
            LapTable.of(assessment),
            SpectrumReport.of(assessment.seismic().basis()).table())
        .addAll(ModalFields.tables(assessment.solution()))
        .addAll(PartTables.of(assessment))
        .build();
  }

  private static Table checks(Assessment assessment) {
    Map<Provision, String> clauses = new ConcurrentHashMap<>();
    Function<Provision, String> cite = provision -> provision.citation(assessment.edition());
    return new Table(
        "checks",
        "member,storey,section,check,clause,combination,demand,capacity,unit,ratio,status,note",
        () ->
            Lists.transform(
                assessment.checks(),
                check ->
                    row(
                        check.subject().member(),
                        check.subject().storey(),
                        check.subject().section(),
                        check.provision().id(),
                        clauses.computeIfAbsent(check.provision(), cite),
                        check.combination(),
                        check.demand(),
                        check.capacity(),
                        Double.isNaN(check.demand()) ? "" : check.provision().entry().unit(),
                        check.ratio(),
                        check.status().label(),
                        check.note().toString()))
                .stream());
  }

  private static Table storeys(Assessment assessment) {
    return Table.of(
        "storeys",
        assessment.seismic().directions().stream()
            .flatMap(
                response ->
                    ResultFields.storeys(response, assessment).stream()
                        .map(
                            storey ->
                                new Fields()
                                    .with("direction", response.direction().label())
                                    .with(storey)))
            .toList());
  }

  private static Table combinations(Assessment assessment) {
    List<Combination> all = assessment.seismic().forces().combinations();
    List<String> cases =
        all.stream().flatMap(c -> c.factors().keySet().stream()).distinct().toList();
    return Table.of(
        "combinations",
        all.stream()
            .map(
                combination -> {
                  Fields fields =
                      new Fields()
                          .with("combination", combination.name())
                          .with("used for", Keywords.of(combination.kind()));
                  cases.forEach(name -> fields.with(name, combination.factor(name)));
                  return fields;
                })
            .toList());
  }
}
