package id.kokoh.page;

import static java.util.stream.Collectors.joining;

import id.kokoh.check.Check;
import id.kokoh.check.Provision;
import id.kokoh.check.Status;
import id.kokoh.check.Verdict;
import id.kokoh.model.ByDirection;
import id.kokoh.model.Keywords;
import id.kokoh.report.Cause;
import id.kokoh.report.Fields;
import id.kokoh.sni1726.DirectionResponse;
import id.kokoh.sni1726.SeismicProvision;
import id.kokoh.study.Assessment;
import id.kokoh.study.Parts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The first screen for one edition: the verdict, what governs, and what was not checked. */
record Overview(Part part) {
  private static final int FEW = 5;

  Fields fields() {
    Assessment assessment = part.assessment;
    return new Fields()
        .with(
            "standards",
            assessment.edition().seismicStandard()
                + " · "
                + assessment.edition().concreteStandard())
        .with("verdict", Keywords.of(assessment.verdict()))
        .with("word", word(assessment.verdict()))
        .with("meaning", meaning(assessment.verdict()))
        .with(
            "counts",
            part.say(
                "Checks: {} fail, {} unchecked, {} pass",
                assessment.count(Status.FAIL),
                assessment.count(Status.UNCHECKED),
                assessment.count(Status.PASS)))
        .with("figures", figures())
        .with("governing", governing())
        .with("further", further())
        .with("omitted", omitted())
        .with("cautions", assessment.warnings().stream().map(part.language::say).toList());
  }

  private String word(Verdict verdict) {
    return switch (verdict) {
      case PASS -> part.say("Pass");
      case INCOMPLETE -> part.say("Incomplete");
      case FAIL -> part.say("Fail");
    };
  }

  private String meaning(Verdict verdict) {
    return switch (verdict) {
      case PASS -> part.say("The structure meets every requirement that was checked.");
      case INCOMPLETE ->
          part.say(
              "Nothing fails, but some requirements could not be checked. This is not a pass.");
      case FAIL -> part.say("The structure does not meet the standards.");
    };
  }

  private List<Fields> figures() {
    ByDirection<DirectionResponse> both = part.assessment.seismic().directions();
    BiFunction<Integer, ToDoubleFunction<DirectionResponse>, String> pair =
        (decimals, value) ->
            both.stream()
                .map(r -> part.language.fixed(value.applyAsDouble(r), decimals))
                .collect(joining(" / "));
    BiFunction<String, String, Fields> figure =
        (label, value) -> new Fields().with("label", label).with("value", value);
    return List.of(
        figure.apply(
            part.say("Seismic weight W"),
            part.language.fixed(part.assessment.structure().weight(), 0) + " kN"),
        figure.apply(
            part.say("Period, x / y"),
            pair.apply(2, r -> r.action().coefficient().computedPeriod()) + " s"),
        figure.apply(
            part.say("Design base shear, x / y"),
            pair.apply(0, DirectionResponse::designShear) + " kN"),
        figure.apply(
            part.say("Drift over its limit, x / y"),
            pair.apply(2, r -> r.worstDrift().drift().design() / r.worstDrift().driftLimit())));
  }

  /** The worst failure of each rule; if none fails, the strengths that are most nearly used up. */
  private List<Fields> governing() {
    Findings findings = new Findings(part);
    Set<Provision> seen = new HashSet<>();
    boolean fails = !part.causes(Status.FAIL).isEmpty();
    Stream<Cause> causes =
        fails
            ? part.causes(Status.FAIL).stream()
            : part.assessment.checks().stream()
                .filter(
                    check ->
                        check.status() == Status.PASS
                            && (Views.isStrength(check)
                                || check.provision() == SeismicProvision.DRIFT))
                .sorted(Comparator.comparingDouble(Check::ratio).reversed())
                .map(check -> new Cause(check, List.of(check)));
    return causes
        .filter(cause -> seen.add(cause.worst().provision()))
        .limit(FEW)
        .map(
            cause ->
                new Fields()
                    .with("ratio", part.ratio(cause.worst()).fields())
                    .with("rule", part.language.title(cause.worst().provision()))
                    .with("who", cause.checks().size() > 1 ? findings.who(cause) : "")
                    .with("where", part.subject(cause.worst()).fields())
                    .with("what", findings.what(cause.worst())))
        .toList();
  }

  private String further() {
    int all = part.causes(Status.FAIL).size();
    return all > governing().size()
        ? part.say("All {} causes of failure are under Findings.", all)
        : "";
  }

  private List<String> omitted() {
    Findings findings = new Findings(part);
    List<Cause> causes = part.causes(Status.UNCHECKED);
    List<String> lines = new ArrayList<>();
    causes.stream()
        .limit(FEW - 1)
        .forEach(
            cause ->
                lines.add(
                    part.language.title(cause.worst().provision())
                        + " ("
                        + findings.who(cause)
                        + "): "
                        + findings.what(cause.worst())));
    if (causes.size() >= FEW) {
      lines.add(part.say("And {} more kinds, under Findings.", causes.size() - FEW + 1));
    }
    lines.add(
        Parts.absent(part.assessment.structure().building())
            .map(part.language::say)
            .orElse(
                part.say(
                    "Provisions that are not applied are listed under Input and assumptions.")));
    return lines;
  }
}
