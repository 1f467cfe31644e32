package id.kokoh.cli;

import id.kokoh.adapters.files.Spelling;
import id.kokoh.adapters.jobs.Jobs;
import id.kokoh.adapters.jobs.Output;
import id.kokoh.analysis.Pier;
import id.kokoh.analysis.Structure;
import id.kokoh.analysis.Walls;
import id.kokoh.model.BadInputException;
import id.kokoh.model.Building;
import id.kokoh.model.Edition;
import id.kokoh.model.MemberKind;
import id.kokoh.report.MemberSheet;
import id.kokoh.report.Summary;
import id.kokoh.study.Assessment;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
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
    Optional<Integer> shown = Optional.ofNullable(member).map(name -> indexOf(name, building));
    Output out = new Output(model.out(), language.get(), forces);
    Assessment assessment =
        recorders == null
            ? jobs.check(building, edition, Optional.of(out))
            : jobs.checkRecorders(building, edition, recorders, out);
    String text =
        shown
            .map(
                index ->
                    new MemberSheet(
                            assessment, assessment.calculations().get(index), out.language())
                        .text())
            .orElseGet(() -> Summary.of(assessment));
    spec.commandLine().getOut().println(text + model.whereResultsAre());
    return Main.status(assessment.verdict());
  }

  /** Before the solver runs, so that a slip costs no wait. */
  private int indexOf(String name, Building building) {
    Structure structure = Structure.of(building.under(edition));
    List<String> names =
        Stream.of(
                structure.frame().elements().stream()
                    .map(e -> e.kind() == MemberKind.WALL ? "" : e.name()),
                structure.walls().piers().stream().map(Pier::name),
                structure.walls().spandrels().stream().map(Walls.Spandrel::name))
            .flatMap(each -> each)
            .toList();
    return names.indexOf(
        Spelling.match(name, names)
            .orElseThrow(
                () ->
                    new BadInputException(
                        building.origin(),
                        "--member: no member is named '"
                            + name
                            + "'; the nearest name is '"
                            + Spelling.nearest(name, names).orElse(names.get(0))
                            + "'")));
  }
}
