package id.kokoh.floor;

import id.kokoh.analysis.Forces;
import id.kokoh.analysis.Grillage;
import id.kokoh.model.Combination;
import id.kokoh.model.Direction;
import id.kokoh.sni2847.RibSection;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A panel's ribs, solved with its edges as they are and with them let go. Its continuity is that of
 * {@link PanelMoments}.
 */
record RibForces(
    PanelMoments plate,
    RibGrid held,
    List<Grillage.Outcome> whenHeld,
    RibGrid released,
    List<Grillage.Outcome> whenReleased) {
  /** The support's bars reach over this share of the span. */
  private static final double SUPPORT_ZONE = 0.25;

  /** The greatest forces of the ribs in one direction, near their supports or between. */
  RibSection.Demand demand(List<Combination> combinations, Direction direction, boolean atSupport) {
    RibSection.Demand most = RibSection.Demand.NONE;
    for (Combination each : combinations) {
      double fixity = plate.fixity(each);
      double[] raised = IntStream.range(0, 4).mapToDouble(side -> raise(side, each)).toArray();
      for (int rib = 0; rib < held.stretches().size(); rib++) {
        RibGrid.Stretch stretch = held.stretches().get(rib);
        for (int step = 0; step <= 4 && stretch.direction() == direction; step++) {
          double share = stretch.from() + (stretch.to() - stretch.from()) * step / 4;
          int side = 2 * direction.freedom() + (share < 0.5 ? 0 : 1);
          if (atSupport
              == (plate.panel.isCantilever()
                  || (plate.panel.bears(side)
                      && Math.min(share, 1 - share) <= SUPPORT_ZONE + 1e-9))) {
            Forces clamped = held.forces(whenHeld, each, rib, step / 4.0);
            Forces giving =
                clamped
                    .times(fixity)
                    .plus(1 - fixity, released.forces(whenReleased, each, rib, step / 4.0));
            most =
                most.or(giving, each.name())
                    .or(
                        new Forces(
                            0,
                            clamped.v2(),
                            0,
                            clamped.t(),
                            0,
                            clamped.m3() < 0 ? raised[side] * clamped.m3() : 0),
                        each.name());
          }
        }
      }
    }
    return most;
  }

  /** What pattern loading and a heavier neighbour add to the moment at a clamped edge. */
  private double raise(int side, Combination combination) {
    double own = plate.held(combination).hogging().get(side);
    return plate.panel.edges().get(side) == Edge.CLAMPED && own > 0
        ? plate.hogging(side, combination) / own
        : 1;
  }

  /** Times EI, kN m³. */
  double deflection(Combination combination) {
    double fixity = plate.fixity(combination);
    return fixity * held.deflection(whenHeld, combination)
        + (1 - fixity) * released.deflection(whenReleased, combination);
  }
}
