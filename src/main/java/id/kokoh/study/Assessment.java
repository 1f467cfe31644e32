package id.kokoh.study;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.Multimaps;
import id.kokoh.analysis.Solution;
import id.kokoh.analysis.Solver;
import id.kokoh.analysis.Structure;
import id.kokoh.check.Check;
import id.kokoh.check.Remarks;
import id.kokoh.check.Status;
import id.kokoh.check.Verdict;
import id.kokoh.design.Design;
import id.kokoh.floor.FloorParts;
import id.kokoh.foundation.Foundations;
import id.kokoh.model.AnalysisOptions;
import id.kokoh.model.Building;
import id.kokoh.model.Edition;
import id.kokoh.model.Phrase;
import id.kokoh.model.Steel;
import id.kokoh.sni1726.DesignBasis;
import id.kokoh.sni1726.SeismicAssessment;
import id.kokoh.sni2847.Calculation;
import id.kokoh.sni2847.ColumnStrength;
import id.kokoh.sni2847.MemberChecks;
import id.kokoh.sni2847.ReinforcedFrame;
import id.kokoh.sni2847.StoreyStrengths;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * One building under one edition: every check, the building's before the members', and the verdict.
 */
public record Assessment(
    SeismicAssessment seismic,
    MemberChecks members,
    ImmutableList<Calculation> calculations,
    Parts parts,
    ImmutableList<Check> checks,
    ImmutableListMultimap<Status, Check> byStatus,
    ImmutableList<Phrase> warnings,
    ImmutableList<Phrase> notes) {
  /** The usual grade, for required areas and for a design, where the model gives no steel. */
  private static final Steel USUAL_STEEL = new Steel(420, 420);

  /**
   * Assesses a building under some editions. Those that share stiffness and mass share one run, and
   * bad input for any of them is refused before the solver starts.
   */
  public static ImmutableList<Assessment> of(
      Building building, List<Edition> editions, Solver solver) {
    List<Function<Solution, Assessment>> pending =
        editions.stream().map(edition -> prepare(building, edition, solver)).toList();
    Function<Edition, Solution> solutions = solutions(building, solver);
    return IntStream.range(0, editions.size())
        .mapToObj(i -> pending.get(i).apply(solutions.apply(editions.get(i))))
        .collect(toImmutableList());
  }

  /**
   * Assesses a building under whichever editions are asked for, each of which may be refused by
   * itself. They share runs in the same way.
   */
  public static Function<Edition, Assessment> byEdition(Building building, Solver solver) {
    Function<Edition, Solution> solutions = solutions(building, solver);
    return edition -> prepare(building, edition, solver).apply(solutions.apply(edition));
  }

  private static Function<Edition, Solution> solutions(Building building, Solver solver) {
    Map<AnalysisOptions, Solution> known = new HashMap<>();
    return edition ->
        known.computeIfAbsent(
            building.under(edition).analysis(),
            unused -> {
              Structure structure = Structure.of(building.under(edition));
              Foundations.validate(structure);
              // What needs no forces is worked out while the solver runs, unless a batch has the
              // cores.
              if (!ForkJoinTask.inForkJoinPool()) {
                ForkJoinTask<?> unusedOutcome =
                    ForkJoinTask.adapt(() -> prepareParts(structure, edition)).fork();
              }
              return Solution.of(structure, solver);
            });
  }

  /** A failure here shows again where the work is needed. */
  private static void prepareParts(Structure structure, Edition edition) {
    FloorParts.prepare(structure);
    structure
        .building()
        .steel()
        .ifPresent(
            steel ->
                structure
                    .frame()
                    .sections()
                    .forEach(section -> ColumnStrength.prepare(edition, section, steel)));
  }

  private static Function<Solution, Assessment> prepare(
      Building building, Edition edition, Solver solver) {
    Remarks remarks = new Remarks();
    DesignBasis basis = DesignBasis.of(building, edition, remarks);
    return solution -> {
      solution.structure().warnings().forEach(remarks::warn);
      solution.structure().notes().forEach(remarks::note);
      ReinforcedFrame frame =
          new ReinforcedFrame(solution, basis, building.steel().orElse(USUAL_STEEL));
      SeismicAssessment seismic =
          SeismicAssessment.of(solution, basis, StoreyStrengths.of(frame), remarks);
      MemberChecks members = new MemberChecks(frame, seismic);
      Parts.remark(building, remarks);
      members.remark(remarks);
      Parts parts = Parts.of(members, solver);
      ImmutableList<Calculation> calculations = members.calculate();
      ImmutableList<Check> checks =
          ImmutableList.<Check>builder()
              .addAll(seismic.checks())
              .addAll(members.all(calculations))
              .addAll(parts.checks().iterator())
              .build();
      return new Assessment(
          seismic,
          members,
          calculations,
          parts,
          checks,
          Multimaps.index(checks, Check::status),
          remarks.warnings(),
          remarks.notes());
    };
  }

  public Edition edition() {
    return seismic.basis().edition();
  }

  public Solution solution() {
    return seismic.solution();
  }

  public Structure structure() {
    return solution().structure();
  }

  public Verdict verdict() {
    return Verdict.of(
        byStatus.keySet().stream().map(status -> byStatus.get(status).get(0)).toList());
  }

  public long count(Status status) {
    return byStatus.get(status).size();
  }

  /** Proposes the bars that the building lacks. This assessment's own checks stay as they are. */
  public Design design(Solver solver) {
    return Design.of(
        seismic,
        members.model().steel(),
        parts.all().stream().map(Parts.Checked::part).toList(),
        checks -> Parts.components(checks, solver),
        parts.untreated());
  }
}
