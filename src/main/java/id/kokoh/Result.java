package id.kokoh;

import id.kokoh.adapters.files.Version;
import id.kokoh.adapters.json.JsonText;
import id.kokoh.check.Verdict;
import id.kokoh.report.ResultFields;
import id.kokoh.report.Summary;
import id.kokoh.study.Assessment;

/** The outcome of checking one building under one edition. */
public final class Result {
  private final Assessment assessment;

  Result(Assessment assessment) {
    this.assessment = assessment;
  }

  public Verdict verdict() {
    return assessment.verdict();
  }

  /** The seismic weight W, kN. */
  public double weight() {
    return assessment.structure().weight();
  }

  /** The design base shear in x, after scaling, kN. */
  public double baseShearX() {
    return assessment.seismic().directions().x().designShear();
  }

  /** The design base shear in y, after scaling, kN. */
  public double baseShearY() {
    return assessment.seismic().directions().y().designShear();
  }

  /** The text that {@code kokoh check} prints. */
  public String summary() {
    return Summary.of(assessment);
  }

  /** The contents of {@code results.json}. */
  public String json() {
    return JsonText.of(ResultFields.of(assessment, Version.NUMBER));
  }
}
