package id.kokoh.sni2847;

import id.kokoh.analysis.Element;
import id.kokoh.analysis.Forces;
import id.kokoh.model.Items;
import id.kokoh.sni1726.AtSection;
import java.util.function.BiFunction;

/** Gives a beam under a shell slab the gravity load that the mesh led past it. */
final class SlabShare {
  private SlabShare() {}

  static AtSection add(AtSection forces, BeamSpan span, double along, ReinforcedFrame model) {
    AtSection analysed = withCorner(forces, span, along, model);
    if (!model.corners.carriesShell(span.elements(), span.length())) {
      return analysed;
    }
    return changed(
        analysed,
        model,
        (name, own) -> {
          double shear = model.corners.tributaryShear(name, span.elements(), span.length(), along);
          return Math.abs(shear) > Math.abs(own.v2())
              ? own.plus(shear - own.v2(), new Forces(0, 1, 0, 0, 0, 0))
              : own;
        });
  }

  /**
   * At a column. The shear fades to midspan as under a triangular load, and the moment is that of
   * the load spread over the first shell.
   */
  private static AtSection withCorner(
      AtSection forces, BeamSpan span, double along, ReinforcedFrame model) {
    boolean first = 2 * along < span.length();
    BeamSpan.End end = first ? span.start() : span.end();
    if (!model.corners.reach(end.joint())) {
      return forces;
    }
    Element beam = end.element();
    double away = first ? along : span.length() - along;
    double shell = (first ? beam.pieces().get(0) : Items.last(beam.pieces())).element().length();
    Forces unit =
        new Forces(
                0,
                (first ? -1 : 1) * (1 - Math.pow(2 * away / span.length(), 2)),
                0,
                0,
                0,
                end.hinged() ? 0 : -Math.pow(Math.max(0, shell - away), 2) / (2 * shell))
            .times(beam.axes().two().z());
    return changed(
        forces,
        model,
        (name, own) -> own.plus(model.corners.onBeam(name, beam, end.joint()), unit));
  }

  private static AtSection changed(
      AtSection forces, ReinforcedFrame model, BiFunction<String, Forces, Forces> change) {
    return forces.changed(model.solution.structure().building().loading().gravityCases(), change);
  }
}
