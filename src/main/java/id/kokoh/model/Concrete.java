package id.kokoh.model;

import static com.google.common.base.Preconditions.checkArgument;

/**
 * A concrete: cylinder strength and modulus in MPa, unit weight in kN/m³. With no strength it is
 * another material, which is analysed and never checked.
 */
public record Concrete(String name, double fc, double modulus, double poisson, double weight) {
  public static final double USUAL_POISSON = 0.2;

  public Concrete {
    checkArgument(fc >= 0 && modulus > 0, "a concrete needs strength and stiffness");
    checkArgument(poisson >= 0 && poisson < 0.5 && weight >= 0, "impossible concrete");
  }

  /** Ec = 4700 √fc in MPa, for normal-weight concrete in every edition. */
  public static double usualModulus(double fc) {
    return 4700 * Math.sqrt(fc);
  }

  public double shearModulus() {
    return modulus / (2 * (1 + poisson));
  }

  public boolean isConcrete() {
    return fc > 0;
  }
}
