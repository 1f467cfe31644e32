package id.kokoh.sni2847;

import id.kokoh.analysis.Element;
import id.kokoh.analysis.Forces;
import id.kokoh.model.Items;
import id.kokoh.sni1726.DesignForces;
import java.util.LinkedHashMap;
import java.util.Map;

/** Gives a beam under a shell slab the gravity load that the mesh led past it. */
final class SlabShare {
  private SlabShare() {}

  /**
   * The shear fades to midspan as under a triangular load, and the moment is that of the load
   * spread over the first shell.
   */
  static DesignForces.AtSection add(
      DesignForces.AtSection forces, BeamSpan span, double along, ReinforcedFrame model) {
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
    Map<String, Forces> cases = new LinkedHashMap<>(forces.cases());
    model
        .solution
        .structure()
        .building()
        .loading()
        .gravityCases()
        .forEach(
            name ->
                cases.computeIfPresent(
                    name,
                    (unused, own) ->
                        own.plus(model.corners.onBeam(name, beam, end.joint()), unit)));
    return new DesignForces.AtSection(
        cases, forces.earthquake(), forces.torsion(), forces.signed());
  }
}
