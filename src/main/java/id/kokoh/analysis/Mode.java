package id.kokoh.analysis;

import id.kokoh.model.Xy;

/**
 * A mode of vibration, normalised to the mass.
 *
 * @param participation Γ for ground motion in x and in y
 * @param massRatio the share of the mass that it carries in x and in y
 */
public record Mode(double eigenvalue, Xy participation, Xy massRatio, Response response) {
  public double period() {
    return 2 * Math.PI / Math.sqrt(eigenvalue);
  }
}
