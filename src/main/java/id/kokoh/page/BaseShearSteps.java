package id.kokoh.page;

import static java.util.stream.Collectors.joining;

import id.kokoh.check.Provision;
import id.kokoh.model.ByDirection;
import id.kokoh.report.Language;
import id.kokoh.sni1726.DesignBasis;
import id.kokoh.sni1726.DirectionResponse;
import id.kokoh.sni1726.LogClass;
import id.kokoh.sni1726.SeismicProvision;
import id.kokoh.sni1726.Seismicity;
import id.kokoh.sni1726.ShearRule;
import id.kokoh.sni1726.Spectrum;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The way from the site to the design base shear, as rows with their clauses. */
record BaseShearSteps(Part part) {
  private DesignBasis basis() {
    return part.assessment.seismic().basis();
  }

  List<List<Cell>> site() {
    Seismicity site = basis().seismicity();
    Spectrum spectrum = site.spectrum();
    Language language = part.language;
    List<List<Cell>> rows = new ArrayList<>();
    BiFunction<Provision, String, Consumer<String>> row =
        (provision, label) ->
            value ->
                rows.add(
                    List.of(
                        Cell.words(label), Cell.words(part.clause(provision)), Cell.number(value)));
    Function<DoubleStream, String> figures =
        values ->
            values
                .mapToObj(value -> Double.isFinite(value) ? language.fixed(value, 3) : "–")
                .collect(joining("; "));
    for (LogClass log : site.ground().logs()) {
      row.apply(
              SeismicProvision.SITE_CLASS,
              part.say("Log {}: mean N; vs (m/s); su (kPa)", log.log().name()))
          .accept(
              figures.apply(
                      Stream.of(log.blows(), log.velocity(), log.strength())
                          .mapToDouble(mean -> mean.orElse(Double.NaN)))
                  + " → "
                  + log.siteClass()
                  + (log.rule().isEmpty() ? "" : " (" + language.say(log.rule()) + ")"));
    }
    row.apply(SeismicProvision.SITE_CLASS, part.say("Site class"))
        .accept(site.ground().siteClass().name());
    if (basis().is2002()) {
      row.apply(SeismicProvision.SITE_COEFFICIENTS, part.say("Seismic zone"))
          .accept(String.valueOf(site.hazard().zone().orElseThrow()));
      row.apply(SeismicProvision.SPECTRUM, "Am; Ar; Tc (s)")
          .accept(figures.apply(DoubleStream.of(spectrum.sds(), spectrum.sd1(), spectrum.ts())));
      row.apply(SeismicProvision.RISK, part.say("Importance factor I"))
          .accept(language.fixed(basis().importance().factor(), 2));
      return rows;
    }
    row.apply(SeismicProvision.SITE_COEFFICIENTS, "Ss; S1 (g)")
        .accept(
            figures.apply(DoubleStream.of(site.hazard().ss().orElse(Double.NaN), spectrum.s1())));
    row.apply(SeismicProvision.SITE_COEFFICIENTS, "Fa; Fv")
        .accept(
            figures.apply(
                DoubleStream.of(site.fa().orElse(Double.NaN), site.fv().orElse(Double.NaN))));
    row.apply(
            SeismicProvision.SPECTRUM,
            site.hazard().isMapped()
                    && site.hazard().sds().isEmpty()
                    && spectrum.form() instanceof Spectrum.Standard
                ? "SDS = 2/3 Fa Ss; SD1 = 2/3 Fv S1 (g)"
                : "SDS; SD1 (g)")
        .accept(figures.apply(DoubleStream.of(spectrum.sds(), spectrum.sd1())));
    row.apply(SeismicProvision.SPECTRUM, "T0; Ts; TL (s)")
        .accept(figures.apply(DoubleStream.of(spectrum.t0(), spectrum.ts(), spectrum.tl())));
    row.apply(SeismicProvision.RISK, part.say("Risk category; importance factor Ie"))
        .accept(
            basis().importance().risk() + "; " + language.fixed(basis().importance().factor(), 2));
    row.apply(SeismicProvision.CATEGORY, part.say("Seismic design category"))
        .accept(basis().category().orElseThrow().name());
    return rows;
  }

  List<List<Cell>> baseShear() {
    Language language = part.language;
    List<List<Cell>> rows = new ArrayList<>();
    rows.add(
        row(
            SeismicProvision.SYSTEM,
            part.say("Seismic force-resisting system"),
            r -> Cell.number(r.action().rule().system().system().label())));
    rows.add(
        basis().is2002()
            ? figure(SeismicProvision.SYSTEM, "R", 1, r -> r.action().rule().system().r())
            : row(
                SeismicProvision.SYSTEM,
                "R; Ω0; Cd",
                r ->
                    Cell.number(
                        part.say(
                            "{}; {}; {}",
                            r.action().rule().system().r(),
                            r.action().rule().system().omega(),
                            r.action().rule().system().cd()))));
    rows.add(
        figure(
            SeismicProvision.STIFFNESS,
            part.say("Computed period (s)"),
            3,
            r -> r.action().coefficient().computedPeriod()));
    if (!basis().is2002()) {
      rows.add(
          figure(
              SeismicProvision.PERIOD,
              part.say("Approximate period Ta = Ct hn^x (s)"),
              3,
              r -> r.action().coefficient().ta()));
      rows.add(
          figure(
              SeismicProvision.PERIOD,
              part.say("Its upper bound Cu Ta (s)"),
              3,
              r -> r.action().coefficient().upperPeriod()));
      rows.add(
          figure(
              SeismicProvision.PERIOD,
              part.say("Period for forces T (s)"),
              3,
              r -> r.action().coefficient().period()));
    }
    rows.add(
        row(
            SeismicProvision.BASE_SHEAR,
            part.say("Seismic response coefficient Cs"),
            r ->
                part.fixed(r.action().coefficient().cs(), 5)
                    .over("", language.say(r.action().rule().working(r.action().coefficient())))));
    rows.add(
        figure(
            SeismicProvision.WEIGHT,
            part.say("Effective seismic weight W (kN)"),
            1,
            r -> part.assessment.structure().weight()));
    rows.add(
        figure(
            SeismicProvision.BASE_SHEAR,
            part.say("Static base shear V = Cs W (kN)"),
            1,
            r -> r.action().staticShear()));
    rows.add(
        figure(
            SeismicProvision.MODAL_MASS,
            part.say("Mass in the modes (%)"),
            1,
            r -> 100 * part.assessment.solution().massRatio(r.direction())));
    rows.add(
        figure(
            SeismicProvision.MODAL_COMBINATION,
            part.say("Modal base shear Vt, by CQC (kN)"),
            1,
            r -> r.action().dynamicShear()));
    if (part.assessment.seismic().directions().x().lateralForceMethod()) {
      rows.add(
          figure(
              SeismicProvision.PROCEDURE,
              part.say("Design base shear, by the equivalent lateral force (kN)"),
              1,
              DirectionResponse::designShear));
    } else {
      rows.add(
          figure(
              SeismicProvision.FORCE_SCALING,
              part.say("Scale factor, to {} % of V", 100 * ShearRule.modalShare(basis().edition())),
              3,
              r -> r.action().scale()));
      rows.add(
          figure(
              SeismicProvision.FORCE_SCALING,
              part.say("Design base shear (kN)"),
              1,
              DirectionResponse::designShear));
      rows.add(
          figure(
              SeismicProvision.DRIFT_SCALING,
              part.say("Scale factor on drifts"),
              3,
              DirectionResponse::driftScale));
    }
    if (!basis().is2002()) {
      rows.add(
          row(
              SeismicProvision.REDUNDANCY,
              part.say("Redundancy factor ρ"),
              r ->
                  part.fixed(r.redundancy().rho(), 1)
                      .over(language.say(r.redundancy().reason()), "")));
    }
    rows.add(
        figure(
            SeismicProvision.SEPARATION,
            part.say("Greatest design displacement (mm)"),
            1,
            r -> r.displacement(Double.POSITIVE_INFINITY)));
    return rows;
  }

  private List<Cell> figure(
      Provision provision, String label, int decimals, ToDoubleFunction<DirectionResponse> value) {
    return row(provision, label, r -> part.fixed(value.applyAsDouble(r), decimals));
  }

  private List<Cell> row(
      Provision provision, String label, Function<DirectionResponse, Cell> value) {
    ByDirection<DirectionResponse> both = part.assessment.seismic().directions();
    return List.of(
        Cell.words(label),
        Cell.words(part.clause(provision)),
        value.apply(both.x()),
        value.apply(both.y()));
  }
}
