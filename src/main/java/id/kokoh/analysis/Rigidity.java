package id.kokoh.analysis;

import id.kokoh.model.AnalysisOptions;
import id.kokoh.model.AreaProperties;
import id.kokoh.model.Member;
import id.kokoh.model.MemberKind;
import id.kokoh.model.Modifiers;
import id.kokoh.model.Section;
import id.kokoh.model.Xy;
import java.util.function.DoubleUnaryOperator;

/**
 * An element's elastic properties about its principal axes, in kN and m.
 *
 * @param shearArea2 along axis 2; infinite when shear deformation is left out
 * @param principalAngle radians from local axis 2 towards axis 3
 * @param startRigid the length at its start that does not bend
 */
public record Rigidity(
    double modulus,
    double shearModulus,
    double area,
    double torsion,
    double i2,
    double i3,
    double shearArea2,
    double shearArea3,
    double principalAngle,
    double startRigid,
    double endRigid) {

  private static final double SHEAR_SHARE = 5.0 / 6;

  /**
   * Takes the factors on I2 and I3. Principal axes that are not the section's own take their mean.
   */
  static Rigidity of(Member member, AnalysisOptions options, Xy factors) {
    Section section = member.section();
    Modifiers own = member.modifiers();
    AreaProperties gross = section.shape().properties();
    // A beam is held sideways by its floor, so it bends about its own axes whatever its shape.
    boolean skew =
        member.kind() == MemberKind.COLUMN && Math.abs(gross.xy()) > 1e-9 * gross.polar();
    double angle = skew ? StrictMath.atan2(2 * gross.xy(), gross.yy() - gross.xx()) / 2 : 0;
    double cos = StrictMath.cos(angle);
    double sin = StrictMath.sin(angle);
    double i3 = gross.yy() * cos * cos + 2 * gross.xy() * sin * cos + gross.xx() * sin * sin;
    Xy factor =
        (skew ? factors.towards(new Xy(factors.y(), factors.x()), 0.5) : factors).times(1e-12);
    double area = gross.area() * 1e-6;
    DoubleUnaryOperator shear =
        share ->
            options.shearDeformation() && share > 0
                ? share * SHEAR_SHARE * area
                : Double.POSITIVE_INFINITY;
    return new Rigidity(
        section.concrete().modulus() * 1000,
        section.concrete().shearModulus() * 1000,
        area * own.area(),
        section.shape().torsion() * 1e-12 * own.torsion(),
        (gross.polar() - i3) * factor.x(),
        i3 * factor.y(),
        shear.applyAsDouble(own.shear2()),
        shear.applyAsDouble(own.shear3()),
        angle,
        0,
        0);
  }

  /** Shortened if they would leave too little of a length to bend. */
  Rigidity withRigidEnds(double atStart, double atEnd, double length) {
    double start = Math.max(0, atStart);
    double end = Math.max(0, atEnd);
    double fit = Math.min(1, Element.MOST_INSIDE_JOINTS * length / (start + end));
    return new Rigidity(
        modulus,
        shearModulus,
        area,
        torsion,
        i2,
        i3,
        shearArea2,
        shearArea3,
        principalAngle,
        start * fit,
        end * fit);
  }
}
