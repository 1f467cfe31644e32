package id.kokoh.report;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableList;
import id.kokoh.check.Check;
import id.kokoh.check.Status;
import id.kokoh.model.ByDirection;
import id.kokoh.model.Edition;
import id.kokoh.model.Keywords;
import id.kokoh.model.Numbers;
import id.kokoh.model.Phrase;
import id.kokoh.sni1726.DesignBasis;
import id.kokoh.sni1726.DirectionResponse;
import id.kokoh.study.Assessment;
import id.kokoh.study.EarthquakeShare;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/**
 * One building under one edition, as a portfolio lists it. It holds only text and numbers, so that
 * it can be saved and read again.
 *
 * @param figures by the names in {@link #FIGURES}; those that are not known are left out
 * @param deficiencies how many checks fail, by their ids
 */
public record Outcome(
    Edition edition,
    String verdict,
    Map<String, Object> figures,
    Map<String, Integer> deficiencies) {
  public static final String ERROR = "error";
  static final ImmutableList<String> FIGURES =
      ImmutableList.of(
          "worstRatio",
          "governs",
          "member",
          "loadRatio",
          "share",
          "shareLimit",
          "shareNote",
          "fail",
          "unchecked",
          "pass",
          "storeys",
          "weight",
          "category",
          "sds",
          "sd1",
          "periodX",
          "periodY",
          "shearX",
          "shearY",
          "driftRatio",
          "warnings",
          "reason");

  public static Outcome error(Edition edition, String reason) {
    return new Outcome(edition, ERROR, Map.of("reason", reason), Map.of());
  }

  public static Outcome of(Assessment assessment) {
    List<Check> failures = assessment.byStatus().get(Status.FAIL);
    Fields figures = new Fields();
    (failures.isEmpty()
            ? assessment.byStatus().get(Status.PASS).stream()
                .filter(check -> !check.combination().isEmpty())
            : failures.stream())
        .max(
            Comparator.comparingDouble(
                check -> Double.isNaN(check.ratio()) ? -1 : Numbers.rounded(check.ratio(), 6)))
        .ifPresent(
            worst ->
                figures
                    .with("worstRatio", ratio(worst))
                    .with("governs", worst.provision().id())
                    .with("member", worst.subject().member()));
    assessment.checks().stream()
        .filter(check -> !check.combination().isEmpty() && !Double.isNaN(check.ratio()))
        .max(Comparator.comparingDouble(Check::ratio))
        .ifPresent(worst -> figures.with("loadRatio", ratio(worst)));
    share(assessment, figures);
    Arrays.stream(Status.values())
        .forEach(status -> figures.with(status.label(), (double) assessment.count(status)));
    DesignBasis basis = assessment.seismic().basis();
    ByDirection<DirectionResponse> directions = assessment.seismic().directions();
    figures
        .with("storeys", (double) assessment.structure().floors().size())
        .with("weight", Numbers.rounded(assessment.structure().weight(), 1));
    basis
        .category()
        .ifPresent(
            category ->
                figures
                    .with("category", category.name())
                    .with("sds", Numbers.rounded(basis.spectrum().sds(), 3))
                    .with("sd1", Numbers.rounded(basis.spectrum().sd1(), 3)));
    directions.stream()
        .forEach(
            each ->
                figures
                    .with(
                        "period" + each.direction(),
                        Numbers.rounded(each.action().coefficient().computedPeriod(), 3))
                    .with("shear" + each.direction(), Numbers.rounded(each.designShear(), 1)));
    figures
        .with(
            "driftRatio",
            Numbers.rounded(
                directions.stream()
                    .map(DirectionResponse::worstDrift)
                    .mapToDouble(storey -> storey.drift().design() / storey.driftLimit())
                    .max()
                    .orElseThrow(),
                3))
        .with(
            "warnings", assessment.warnings().stream().map(Phrase::toString).collect(joining(" ")))
        .with(
            "reason",
            Cause.lines(assessment.byStatus().get(Status.UNCHECKED), Status.UNCHECKED, 3).stream()
                .map(line -> "unchecked: " + line)
                .collect(joining("; ")));
    return new Outcome(
        assessment.edition(),
        Keywords.of(assessment.verdict()),
        figures.asMap(),
        failures.stream()
            .collect(
                Collectors.toMap(
                    check -> check.provision().id(), check -> 1, Integer::sum, TreeMap::new)));
  }

  /** A failure never reads 1. */
  private static Object ratio(Check check) {
    return Double.isInfinite(check.ratio())
        ? "inf"
        : (Object)
            Math.max(check.status() == Status.FAIL ? 1.001 : 0, Numbers.rounded(check.ratio(), 3));
  }

  /** A share that nothing limits is left out if something unchecked might. */
  private static void share(Assessment assessment, Fields figures) {
    EarthquakeShare share = EarthquakeShare.of(assessment);
    if (share.complete() || share.limit().isPresent()) {
      figures.with("share", share.percent() / 100.0);
    }
    share
        .limit()
        .ifPresent(
            check ->
                figures.with(
                    "shareLimit", check.provision().id() + " " + check.subject().member()));
    boolean others =
        assessment.byStatus().get(Status.FAIL).stream()
            .anyMatch(check -> share.limit().isEmpty() || !EarthquakeShare.counts(check));
    figures.with(
        "shareNote",
        !share.complete() ? "some strengths are unchecked" : others ? "other rules fail too" : "");
  }

  /**
   * The lesser of the share of the earthquake that it takes and the share of any demand that it
   * meets.
   */
  double adequacy() {
    return DoubleStream.of(1, number("share"), 1 / number("loadRatio"))
        .filter(share -> !Double.isNaN(share))
        .min()
        .orElseThrow();
  }

  /** NaN where it is not known. */
  public double number(String name) {
    Object value = figures.get(name);
    return value instanceof Number number
        ? number.doubleValue()
        : "inf".equals(value) ? Double.POSITIVE_INFINITY : Double.NaN;
  }

  public String text(String name) {
    return figures.get(name) instanceof String text ? text : "";
  }
}
