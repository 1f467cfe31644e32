package id.kokoh.cli;

import static java.util.Objects.requireNonNull;

import id.kokoh.adapters.files.Spelling;
import id.kokoh.adapters.jobs.Jobs;
import id.kokoh.adapters.jobs.Output;
import id.kokoh.analysis.Element;
import id.kokoh.analysis.Structure;
import id.kokoh.model.BadInputException;
import id.kokoh.model.Building;
import id.kokoh.model.Edition;
import id.kokoh.report.Language;
import id.kokoh.report.MemberSheet;
import id.kokoh.report.Summary;
import id.kokoh.study.Assessment;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "check", description = "Analyse and check one building.")
final class CheckCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private final ModelOptions model = new ModelOptions();
  @Mixin private final LanguageOption language = new LanguageOption();
  @Mixin private final SolverOptions solver = new SolverOptions();

  @Option(
      names = "--code",
      paramLabel = "YEAR",
      description = "The edition: 2002, 2012 or 2019 (the default).")
  private Edition edition = Edition.SNI_2019;

  @Option(names = "--forces", description = "Also write forces.csv and envelopes.csv.")
  private boolean forces;

  @Option(
      names = "--recorders",
      paramLabel = "DIR",
      description = "Read the folder in which you ran the exported script, and run no solver.")
  private @Nullable Path recorders;

  @Option(
      names = "--member",
      paramLabel = "NAME",
      description = "Print this member's calculation sheet in place of the summary.")
  private @Nullable String member;

  @Override
  public Integer call() {
    Jobs jobs = solver.jobs(spec);
    Building building = model.read();
    Optional<String> shown = Optional.ofNullable(member).map(name -> known(name, building));
    Output out = new Output(model.out(), language.get(), forces);
    Assessment assessment =
        recorders == null
            ? jobs.check(building, edition, Optional.of(out))
            : jobs.checkRecorders(building, edition, recorders, out);
    String text =
        shown
            .map(name -> sheet(assessment, name, out.language()))
            .orElseGet(() -> Summary.of(assessment));
    spec.commandLine().getOut().println(text + model.whereResultsAre());
    return Main.status(assessment.verdict());
  }

  /**
   * Before the solver runs, so that a slip costs no wait. The names of walls, slabs, stairs and
   * footings are looked up afterwards.
   */
  private String known(String name, Building building) {
    return name.contains(":")
            || !building.walls().isEmpty()
            || !building.loading().stairs().isEmpty()
        ? name
        : match(
            name,
            Structure.of(building.under(edition)).frame().members().map(Element::name).toList(),
            building);
  }

  private static String match(String name, List<String> names, Building building) {
    return Spelling.match(name, names)
        .orElseThrow(
            () ->
                new BadInputException(
                    building.origin(),
                    "--member: no member is named '"
                        + name
                        + "'"
                        + Spelling.nearest(name, names)
                            .map(near -> "; the nearest name is '" + near + "'")
                            .orElse("")));
  }

  private static String sheet(Assessment assessment, String name, Language language) {
    Map<String, Supplier<String>> sheets = new LinkedHashMap<>();
    assessment.calculations().stream()
        .filter(each -> !each.checks().isEmpty())
        .forEach(
            each ->
                sheets.put(
                    each.element().name(), new MemberSheet(assessment, each, language)::text));
    assessment
        .parts()
        .all()
        .forEach(
            each ->
                sheets.put(
                    each.subject().member(),
                    () -> MemberSheet.text(each, assessment.edition(), language)));
    return requireNonNull(
            sheets.get(
                match(name, List.copyOf(sheets.keySet()), assessment.structure().building())))
        .get();
  }
}
