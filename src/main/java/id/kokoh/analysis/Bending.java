package id.kokoh.analysis;

import com.google.common.primitives.ImmutableDoubleArray;

/**
 * An element's bending in one principal plane by the flexibility method, exact for shear
 * deformation, rigid ends and hinges. Moments are positive when sagging.
 */
public final class Bending {
  /** A transverse load, given by its repeated integrals: ∫ (x − s)ⁿ / n! · p(s) ds from 0 to x. */
  interface Load {
    double integral(int n, double x);
  }

  /** The moment and shear at the start of an element whose joints are held. */
  record FixedEnd(double moment, double shear) {}

  private final double length;
  private final double ei;
  private final double ga;
  private final double from;
  private final double to;
  private final double startStiffness;
  private final double endStiffness;
  private final double carryOver;

  private Bending(
      Element element, double inertia, double shearArea, boolean startHinge, boolean endHinge) {
    Rigidity rigidity = element.rigidity();
    length = element.length();
    ei = rigidity.modulus() * inertia;
    ga = rigidity.shearModulus() * shearArea;
    from = rigidity.startRigid();
    to = length - rigidity.endRigid();
    double a = from / length;
    double b = to / length;
    double first = (b * b - a * a) / 2;
    double second = (b * b * b - a * a * a) / 3;
    double shear = (b - a) / (ga * length);
    double atStart = (b - a - 2 * first + second) * length / ei + shear;
    double atEnd = second * length / ei + shear;
    double across = (first - second) * length / ei - shear;
    if (startHinge || endHinge) {
      startStiffness = startHinge ? 0 : 1 / atStart;
      endStiffness = endHinge ? 0 : 1 / atEnd;
      carryOver = 0;
    } else {
      double determinant = atStart * atEnd - across * across;
      startStiffness = atEnd / determinant;
      endStiffness = atStart / determinant;
      carryOver = across / determinant;
    }
  }

  public static Bending about2(Element element) {
    return new Bending(
        element,
        element.rigidity().i2(),
        element.rigidity().shearArea3(),
        element.member().fromRelease().m2(),
        element.member().toRelease().m2());
  }

  public static Bending about3(Element element) {
    return new Bending(
        element,
        element.rigidity().i3(),
        element.rigidity().shearArea2(),
        element.member().fromRelease().m3(),
        element.member().toRelease().m3());
  }

  /** The end stiffnesses and the carry-over as multiples of EI/L: 4, 4 and 2 for a plain beam. */
  public ImmutableDoubleArray coefficients() {
    double unit = length / ei;
    return ImmutableDoubleArray.of(startStiffness * unit, endStiffness * unit, carryOver * unit);
  }

  FixedEnd fixedEnd(Load load) {
    // Simply supported, the moment is I1(x) + slope · x.
    double slope = -load.integral(1, length) / length;
    double i2From = load.integral(2, from);
    double i2To = load.integral(2, to);
    double area = i2To - i2From + slope * (to * to - from * from) / 2;
    double firstMoment =
        to * i2To
            - from * i2From
            - load.integral(3, to)
            + load.integral(3, from)
            + slope * (to * to * to - from * from * from) / 3;
    double slip =
        (load.integral(1, to) - load.integral(1, from) + slope * (to - from)) / (ga * length);
    double startTurn = (area - firstMoment / length) / ei - slip;
    double endTurn = firstMoment / length / ei + slip;
    double startMoment = carryOver * endTurn - startStiffness * startTurn;
    double endMoment = carryOver * startTurn - endStiffness * endTurn;
    return new FixedEnd(startMoment, -slope - (endMoment - startMoment) / length);
  }
}
