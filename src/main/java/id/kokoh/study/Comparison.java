package id.kokoh.study;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSortedSet;
import id.kokoh.analysis.Solver;
import id.kokoh.check.Check;
import id.kokoh.check.Status;
import id.kokoh.check.Subject;
import id.kokoh.check.Verdict;
import id.kokoh.model.Building;
import id.kokoh.model.ByDirection;
import id.kokoh.model.Edition;
import id.kokoh.model.Hazard;
import id.kokoh.model.Numbers;
import id.kokoh.model.Phrase;
import id.kokoh.sni1726.ShearChange;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One building under several editions, oldest first. */
public record Comparison(
    ImmutableList<Assessment> assessments,
    ImmutableList<Step> steps,
    ImmutableList<Change> changes,
    ImmutableList<Phrase> notes) {
  /** What changed the design base shear from one edition to another. */
  public record Step(Edition from, Edition to, ByDirection<ShearChange> shear) {}

  /**
   * A check whose status is not the same throughout. It is absent where an edition has no such
   * rule.
   */
  public record Change(Subject subject, String check, ImmutableList<Optional<Check>> byEdition) {}

  public static Comparison of(Building building, Collection<Edition> editions, Solver solver) {
    ImmutableList<Assessment> assessments =
        Assessment.of(building, ImmutableSortedSet.copyOf(editions).asList(), solver);
    ImmutableList.Builder<Step> steps = ImmutableList.builder();
    ImmutableList.Builder<Phrase> notes = ImmutableList.builder();
    for (int later = 1; later < assessments.size(); later++) {
      for (int earlier = later - 1; earlier >= 0; earlier--) {
        Assessment first = assessments.get(earlier);
        Assessment second = assessments.get(later);
        Step step =
            new Step(
                first.edition(),
                second.edition(),
                ByDirection.of(d -> ShearChange.of(first.seismic(), second.seismic(), d)));
        steps.add(step);
        notes.addAll(remarks(first, second, step));
      }
    }
    return new Comparison(assessments, steps.build(), changes(assessments), notes.build());
  }

  private static List<Phrase> remarks(Assessment first, Assessment second, Step step) {
    List<Phrase> notes = new ArrayList<>();
    Phrase pair = Phrase.of("{} and {}", step.from.year(), step.to.year());
    Hazard one = first.seismic().basis().seismicity().hazard();
    Hazard other = second.seismic().basis().seismicity().hazard();
    if (one.isMapped() && one.ss().equals(other.ss()) && one.s1().equals(other.s1())) {
      notes.add(
          Phrase.of(
              "{} were given the same mapped Ss and S1. Each edition has its own maps, so the"
                  + " change of hazard is probably missing from this comparison.",
              pair));
    }
    if (!step.shear.x().separable()) {
      notes.add(
          Phrase.of(
              "{}: a spectrum was not given by its mapped values, so the hazard's factor holds the"
                  + " site's too.",
              pair));
    }
    if (!first.structure().building().analysis().equals(second.structure().building().analysis())) {
      notes.add(
          Phrase.of(
              "{} are analysed with different stiffness or mass (W = {} and {} kN); the factor for"
                  + " the model is that difference.",
              pair,
              Numbers.rounded(first.structure().weight(), 0),
              Numbers.rounded(second.structure().weight(), 0)));
    }
    return notes;
  }

  /** A check that only some editions have counts as changed unless it passes in all of those. */
  private static ImmutableList<Change> changes(List<Assessment> assessments) {
    Map<List<Object>, List<Optional<Check>>> byKey = new LinkedHashMap<>();
    for (int i = 0; i < assessments.size(); i++) {
      for (Check check : assessments.get(i).checks()) {
        byKey
            .computeIfAbsent(
                List.of(check.subject().member(), check.provision().id()),
                unused ->
                    new ArrayList<>(Collections.nCopies(assessments.size(), Optional.empty())))
            .set(i, Optional.of(check));
      }
    }
    return byKey.values().stream()
        .filter(
            row ->
                row.stream()
                        .map(check -> check.map(Check::status).orElse(Status.PASS))
                        .distinct()
                        .count()
                    > 1)
        .map(
            row -> {
              Check any = row.stream().flatMap(Optional::stream).findFirst().orElseThrow();
              return new Change(any.subject(), any.provision().id(), ImmutableList.copyOf(row));
            })
        .collect(toImmutableList());
  }

  /** How many times the solver ran. */
  public long runs() {
    return assessments.stream().map(Assessment::solution).distinct().count();
  }

  /** The worst of the editions' verdicts. */
  public Verdict verdict() {
    return assessments.stream()
        .map(Assessment::verdict)
        .max(Comparator.naturalOrder())
        .orElseThrow();
  }
}
