package id.kokoh.report;

import id.kokoh.analysis.Element;
import id.kokoh.check.Status;
import id.kokoh.model.Choice;
import id.kokoh.model.Combination;
import id.kokoh.model.Keywords;
import id.kokoh.sni1726.DesignBasis;
import id.kokoh.sni1726.DirectionResponse;
import id.kokoh.sni1726.FrameShare;
import id.kokoh.sni1726.Irregularities;
import id.kokoh.sni1726.Irregularity;
import id.kokoh.sni1726.LateralAction;
import id.kokoh.sni1726.LogClass;
import id.kokoh.sni1726.SeismicAssessment;
import id.kokoh.sni1726.ShearRule;
import id.kokoh.sni1726.StoreyResponse;
import id.kokoh.sni1726.SystemFactors;
import id.kokoh.study.Assessment;
import java.util.Arrays;
import java.util.List;

/** The contents of {@code results.json} for one assessment. */
public final class ResultFields {
  private ResultFields() {}

  public static Fields of(Assessment assessment, String version) {
    SeismicAssessment seismic = assessment.seismic();
    DesignBasis basis = seismic.basis();
    Fields counts = new Fields();
    Arrays.stream(Status.values())
        .forEach(status -> counts.with(Keywords.of(status), assessment.count(status)));
    Fields options = new Fields();
    Arrays.stream(Choice.values())
        .forEach(choice -> options.with(Keywords.of(choice), basis.seismic().chooses(choice)));
    return new Fields()
        .with("verdict", Keywords.of(assessment.verdict()))
        .with("code", assessment.edition().year())
        .with("checks", counts)
        .with("warnings", assessment.warnings())
        .with("notes", assessment.notes())
        .with(ModalFields.of(assessment.solution(), version))
        .with("options", options)
        .with("logs", basis.seismicity().ground().logs().stream().map(ResultFields::log).toList())
        .with("spectrum", SpectrumReport.of(basis).fields())
        .with("riskCategory", basis.importance().risk().name())
        .with("importance", basis.importance().factor())
        .with(
            "directions",
            Fields.byDirection(d -> direction(seismic.directions().get(d), assessment)))
        .with(
            "irregularities",
            seismic.irregularities().all().stream()
                .map(found -> irregularity(found, assessment))
                .toList())
        .with(
            "overstrengthMembers",
            assessment.structure().frame().elements().stream()
                .filter(seismic.forces()::takesOverstrength)
                .map(Element::name)
                .toList())
        .with(
            "combinations",
            seismic.forces().combinations().stream().map(ResultFields::combination).toList());
  }

  private static Fields log(LogClass log) {
    return new Fields()
        .with("name", log.log().name())
        .with("depth", log.log().depth())
        .with("n", log.blows())
        .with("vs", log.velocity())
        .with("su", log.strength())
        .with("class", log.siteClass().name())
        .with("rule", log.rule());
  }

  private static Fields direction(DirectionResponse response, Assessment assessment) {
    LateralAction action = response.action();
    ShearRule.Coefficient coefficient = action.coefficient();
    SystemFactors system = action.rule().system();
    return new Fields()
        .with("system", system.system().label())
        .with("r", system.r())
        .with("omega0", system.omega())
        .with("cd", system.cd())
        .with("redundancy", response.redundancy().rho())
        .with(
            "method",
            response.lateralForceMethod() ? "equivalent-lateral-force" : "response-spectrum")
        .with("computedPeriod", coefficient.computedPeriod())
        .with("ta", coefficient.ta())
        .with("cuTa", coefficient.upperPeriod())
        .with("period", coefficient.period())
        .with("cs", coefficient.cs())
        .with("csBound", Keywords.of(coefficient.bound()))
        .with("k", action.exponent())
        .with("massRatio", assessment.solution().massRatio(response.direction()))
        .with("staticShear", action.staticShear())
        .with("dynamicShear", action.dynamicShear())
        .with("scale", action.scale())
        .with("designShear", response.designShear())
        .with("driftScale", response.driftScale())
        .with("driftAt", response.driftAtEdges() ? "edges" : "centre-of-mass")
        .with("separation", response.displacement(Double.POSITIVE_INFINITY))
        .with("storeys", storeys(response, assessment));
  }

  static List<Fields> storeys(DirectionResponse response, Assessment assessment) {
    FrameShare shares = assessment.seismic().forces().shares();
    return response.storeys().stream()
        .map(
            each ->
                storey(each)
                    .with("frameShare", shares.ofFrames(each.floor().level(), response.direction()))
                    .with("wallShare", shares.ofWalls(each.floor().level(), response.direction())))
        .toList();
  }

  private static Fields storey(StoreyResponse storey) {
    return new Fields()
        .with("name", storey.floor().name())
        .with("force", storey.force())
        .with("staticShear", storey.staticShear())
        .with("modalShear", storey.modalShear())
        .with("designShear", storey.designShear())
        .with("overturning", storey.overturning())
        .with("modalDrift", storey.drift().modal())
        .with("drift", storey.drift().design())
        .with("driftLimit", storey.driftLimit())
        .with("displacement", storey.drift().displacement())
        .with("stiffness", storey.stiffness())
        .with("torsionRatio", storey.torsionRatio())
        .with("ax", storey.ax())
        .with("accidentalTorque", storey.torque())
        .with("theta", storey.stability().theta())
        .with("thetaLimit", storey.stability().limit())
        .with("amplification", storey.stability().amplification())
        .with("diaphragmForce", storey.diaphragmForce())
        .with("connectionForce", storey.connectionForce());
  }

  private static Fields irregularity(Irregularity found, Assessment assessment) {
    return new Fields()
        .with("type", found.type().label())
        .with("storeys", found.storeys())
        .with("title", found.type().title())
        .with(
            "figures",
            found.findings().stream()
                .map(
                    f ->
                        new Fields()
                            .with("storey", f.floor().name())
                            .with("measure", f.measure())
                            .with("value", f.value())
                            .with("threshold", f.threshold()))
                .toList())
        .with(
            "consequences",
            Irregularities.consequences(
                found.type(),
                assessment.seismic().basis(),
                assessment.structure().building().levels()));
  }

  private static Fields combination(Combination combination) {
    Fields factors = new Fields();
    combination.factors().forEach(factors::with);
    return new Fields()
        .with("name", combination.name())
        .with("kind", Keywords.of(combination.kind()))
        .with("factors", factors);
  }
}
