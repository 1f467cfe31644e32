package id.kokoh.analysis;

import id.kokoh.model.AnalysisOptions;
import id.kokoh.model.AreaProperties;
import id.kokoh.model.MemberKind;
import id.kokoh.model.Section;
import id.kokoh.model.Xy;

/**
 * An element's elastic properties about its principal axes, in kN and m.
 *
 * @param shearArea infinite when shear deformation is left out
 * @param principalAngle radians from local axis 2 towards axis 3
 * @param rigidZone the share of the length inside each joint that does not bend
 */
public record Rigidity(
    double modulus,
    double shearModulus,
    double area,
    double torsion,
    double i2,
    double i3,
    double shearArea,
    double principalAngle,
    double rigidZone) {
  private static final double SHEAR_SHARE = 5.0 / 6;

  /**
   * Takes the factors on I2 and I3. Principal axes that are not the section's own take their mean.
   */
  static Rigidity of(Section section, MemberKind kind, AnalysisOptions options, Xy factors) {
    AreaProperties gross = section.shape().properties();
    // A beam is held sideways by its floor, so it bends about its own axes whatever its shape.
    boolean skew = kind == MemberKind.COLUMN && Math.abs(gross.xy()) > 1e-9 * gross.polar();
    double angle = skew ? StrictMath.atan2(2 * gross.xy(), gross.yy() - gross.xx()) / 2 : 0;
    double cos = StrictMath.cos(angle);
    double sin = StrictMath.sin(angle);
    double i3 = gross.yy() * cos * cos + 2 * gross.xy() * sin * cos + gross.xx() * sin * sin;
    Xy factor =
        (skew ? factors.towards(new Xy(factors.y(), factors.x()), 0.5) : factors).times(1e-12);
    double area = gross.area() * 1e-6;
    return new Rigidity(
        section.concrete().modulus() * 1000,
        section.concrete().shearModulus() * 1000,
        area,
        section.shape().torsion() * 1e-12,
        (gross.polar() - i3) * factor.x(),
        i3 * factor.y(),
        options.shearDeformation() ? SHEAR_SHARE * area : Double.POSITIVE_INFINITY,
        angle,
        options.rigidZone());
  }
}
