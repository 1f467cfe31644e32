package id.kokoh.sni2847;

import com.google.common.base.Suppliers;
import com.google.common.primitives.Doubles;
import id.kokoh.model.Edition;
import id.kokoh.section.InteractionSurface;
import id.kokoh.section.ReinforcedSection;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;

/** The three surfaces of a column's section, each built when it is first needed. */
final class ColumnSurfaces {
  private final Supplier<InteractionSurface> design;
  private final Supplier<InteractionSurface> nominal;
  private final Supplier<InteractionSurface> probable;

  ColumnSurfaces(Edition edition, ReinforcedSection section, boolean spiral) {
    design = Suppliers.memoize(() -> Flexure.designSurface(edition, section, spiral));
    nominal = Suppliers.memoize(() -> InteractionSurface.nominal(section));
    probable =
        Suppliers.memoize(
            () -> InteractionSurface.nominal(section.withSteelAt(Flexure.OVERSTRENGTH)));
  }

  InteractionSurface design() {
    return design.get();
  }

  /** The least Mn about an axis over a range of axial force, in either sense. */
  double leastNominal(double angle, double from, double to) {
    InteractionSurface surface = nominal.get();
    return Doubles.min(
        surface.alongCurve(from, angle),
        surface.alongCurve(to, angle),
        surface.alongCurve(from, angle - Math.PI),
        surface.alongCurve(to, angle - Math.PI));
  }

  /** The greatest Mpr, or else Mn, in a plane over a range of axial force, in either sense. */
  double greatest(Plane plane, double from, double to, boolean overstrength) {
    return DoubleStream.of(plane.angle(), plane.angle() - Math.PI)
        .map(angle -> (overstrength ? probable : nominal).get().greatestMoment(from, to, angle))
        .max()
        .orElseThrow();
  }
}
