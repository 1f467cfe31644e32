package id.kokoh.sni1726;

import id.kokoh.analysis.Element;
import id.kokoh.analysis.Facet;
import id.kokoh.analysis.Frame;
import id.kokoh.analysis.Response;
import id.kokoh.analysis.Solution;
import id.kokoh.analysis.Span;
import id.kokoh.analysis.Structure;
import id.kokoh.model.Loads;
import id.kokoh.model.MemberKind;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;

/**
 * SNI 1727 4.7.2. A member's tributary area is the load that it takes in a case of 1 kN/m² on the
 * floors whose live load may be reduced.
 */
final class LiveLoadReduction {
  private LiveLoadReduction() {}

  /** L/Lo = 0.25 + 4.57/√(KLL AT), at least 0.5 for one floor and 0.4 for more. */
  static double factor(double kll, double area, boolean severalFloors) {
    return kll * area < 37.16
        ? 1
        : Math.min(1, Math.max(severalFloors ? 0.4 : 0.5, 0.25 + 4.57 / Math.sqrt(kll * area)));
  }

  /**
   * For each element. Where any slab overhangs or is a shell, all take the KLL of members beside an
   * overhang.
   */
  static double[] factors(Solution solution) {
    Structure structure = solution.structure();
    Frame frame = structure.frame();
    Response unit = solution.response(Loads.ORDINARY_AREA);
    double edge =
        structure.loads().hasOverhangs() || frame.facets().stream().anyMatch(Facet::bends)
            ? 0.5
            : 1;
    double[] factors = new double[frame.elements().size()];
    Arrays.fill(factors, 1);
    for (Element column : frame.elements()) {
      if (column.kind() == MemberKind.COLUMN) {
        double area = -unit.forces(column, 0).p();
        double above =
            frame.at(column.end()).stream()
                .filter(e -> e.kind() == MemberKind.COLUMN && e.start() == column.end())
                .mapToDouble(e -> -unit.forces(e, 0).p())
                .sum();
        factors[column.index()] = factor(4 * edge, area, above > 0.1 * area && above < 0.99 * area);
      }
    }
    // Only a beam's own load counts, and not what other beams bring to it: that errs on the safe
    // side.
    for (Span span : frame.spans()) {
      ToDoubleFunction<Element> own =
          beam -> unit.forces(beam, beam.length()).v2() - unit.forces(beam, 0).v2();
      double whole = span.elements().stream().mapToDouble(own).sum();
      span.elements()
          .forEach(
              beam ->
                  factors[beam.index()] =
                      span.isFrameBay(frame)
                          ? factor(2 * edge, whole, false)
                          : factor(1, own.applyAsDouble(beam), false));
    }
    return factors;
  }
}
