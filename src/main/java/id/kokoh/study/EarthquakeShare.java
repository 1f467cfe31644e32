package id.kokoh.study;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableSet;
import id.kokoh.analysis.Element;
import id.kokoh.check.Check;
import id.kokoh.check.Status;
import id.kokoh.model.Interruption;
import id.kokoh.model.MemberKind;
import id.kokoh.sni2847.MemberChecks;
import id.kokoh.sni2847.ReinforcedFrame;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The greatest share of the design earthquake, in whole per cent up to 100, under which the drifts
 * pass and the beams, columns and walls resist the forces of the analysis. R stays the system's,
 * whether or not the detailing earns it.
 *
 * @param limit the check that sets it, if it is under 100
 * @param complete whether all of those checks could be made
 */
public record EarthquakeShare(int percent, Optional<Check> limit, boolean complete) {
  private static final int WHOLE = 100;
  private static final ImmutableSet<String> DRIFTS =
      ImmutableSet.of("storey.drift", "storey.service-drift");
  private static final ImmutableSet<String> STRENGTHS =
      ImmutableSet.of(
          "beam.flexure",
          "beam.shear",
          "column.interaction",
          "column.shear",
          "wall.interaction",
          "wall.axial",
          "wall.shear",
          "wall.spandrel",
          "wall.out-of-plane");

  /** Whether a check has a part in it. */
  public static boolean counts(Check check) {
    return DRIFTS.contains(check.provision().id()) || STRENGTHS.contains(check.provision().id());
  }

  public static EarthquakeShare of(Assessment assessment) {
    Search search = new Search(assessment);
    assessment.byStatus().get(Status.FAIL).stream()
        .filter(check -> DRIFTS.contains(check.provision().id()))
        .forEach(check -> search.lower((int) (WHOLE / check.ratio()), check));
    // The worst first, so that most of the others are looked at only once.
    assessment.calculations().stream()
        .flatMap(
            each ->
                each.checks().stream()
                    .filter(
                        check ->
                            check.status() == Status.FAIL
                                && STRENGTHS.contains(check.provision().id()))
                    .map(check -> Map.entry(each.element(), check)))
        .sorted(Comparator.comparingDouble(each -> -each.getValue().ratio()))
        .forEachOrdered(each -> search.bisect(each.getKey(), each.getValue()));
    return new EarthquakeShare(
        search.percent,
        search.limit,
        assessment.byStatus().get(Status.UNCHECKED).stream().noneMatch(EarthquakeShare::counts));
  }

  private static final class Search {
    private final Assessment assessment;
    private final Supplier<ReinforcedFrame> frame;
    private final Map<Integer, MemberChecks> byPercent = new HashMap<>();
    private final Map<List<Integer>, List<Check>> known = new HashMap<>();
    private int percent = WHOLE;
    private Optional<Check> limit = Optional.empty();

    Search(Assessment assessment) {
      this.assessment = assessment;
      frame = Suppliers.memoize(assessment.members().model()::withoutSeismicRules);
    }

    void lower(int found, Check check) {
      if (found < percent) {
        percent = found;
        limit = Optional.of(check);
      }
    }

    void bisect(Element element, Check failed) {
      if (percent == 0 || !fails(element, failed, percent)) {
        return;
      }
      int passing = 0;
      for (int failing = percent; failing - passing > 1; ) {
        int middle = (passing + failing) / 2;
        if (fails(element, failed, middle)) {
          failing = middle;
        } else {
          passing = middle;
        }
      }
      lower(passing, failed);
    }

    private boolean fails(Element element, Check failed, int share) {
      Interruption.check();
      return known
          .computeIfAbsent(
              List.of(share, element.kind() == MemberKind.WALL ? -1 : element.index()),
              unused -> checks(element, share))
          .stream()
          .anyMatch(
              check ->
                  check.status() == Status.FAIL
                      && check.provision().equals(failed.provision())
                      && check.subject().equals(failed.subject()));
    }

    private List<Check> checks(Element element, int share) {
      MemberChecks members =
          byPercent.computeIfAbsent(
              share,
              unused ->
                  new MemberChecks(
                      frame.get(), assessment.seismic().withShare((double) share / WHOLE)));
      return switch (element.kind()) {
        case BEAM ->
            members.beam(frame.get().spanOf(element)).get().stream()
                .flatMap(list -> list.checks().stream())
                .toList();
        case COLUMN -> members.column(element, false).checks();
        case WALL -> members.walls().stream().flatMap(each -> each.checks().stream()).toList();
      };
    }
  }
}
