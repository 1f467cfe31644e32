package id.kokoh.sni2847;

import com.google.common.base.Suppliers;
import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.common.primitives.Doubles;
import id.kokoh.model.Edition;
import id.kokoh.section.InteractionSurface;
import id.kokoh.section.ReinforcedSection;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;

/** The three surfaces of a column's section, each built when it is first needed. */
final class ColumnSurfaces {
  /** Editions share them, and so do the buildings of a batch. */
  private static final Cache<List<Object>, InteractionSurface> KNOWN =
      CacheBuilder.newBuilder().maximumSize(512).build();

  private final Supplier<InteractionSurface> design;
  private final Supplier<InteractionSurface> nominal;
  private final Supplier<InteractionSurface> probable;

  ColumnSurfaces(Edition edition, ReinforcedSection section, boolean spiral) {
    design =
        shared(
            List.of(section, edition, spiral),
            () -> Flexure.designSurface(edition, section, spiral));
    nominal = shared(List.of(section), () -> InteractionSurface.nominal(section));
    probable =
        shared(
            List.of(section, Flexure.OVERSTRENGTH),
            () -> InteractionSurface.nominal(section.withSteelAt(Flexure.OVERSTRENGTH)));
  }

  private static Supplier<InteractionSurface> shared(
      List<Object> key, Supplier<InteractionSurface> maker) {
    return Suppliers.memoize(() -> KNOWN.asMap().computeIfAbsent(key, unused -> maker.get()));
  }

  /** Works out the parts that every column's checks will ask for. */
  void fill() {
    List<?> unusedTable = design().table();
    for (Plane plane : Plane.BOTH) {
      double unusedPeak = greatest(plane, 0, 0, true);
    }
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
