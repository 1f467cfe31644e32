package id.kokoh.floor;

import id.kokoh.analysis.Facet;
import id.kokoh.analysis.Forces;
import id.kokoh.analysis.Frame;
import id.kokoh.analysis.Structure;
import id.kokoh.check.Governing;
import id.kokoh.model.ByDirection;
import id.kokoh.model.Combination;
import id.kokoh.model.Direction;
import id.kokoh.model.MemberKind;
import id.kokoh.model.Phrase;
import id.kokoh.model.Plans;
import id.kokoh.model.Xy;
import id.kokoh.sni1726.AtSection;
import id.kokoh.sni1726.DesignForces;
import id.kokoh.sni2847.MemberChecks;
import id.kokoh.sni2847.Sag;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;

/**
 * The greatest moments and shears per metre in a solid slab, by the direction of the bars that they
 * stress.
 */
record SlabDemand(
    ByDirection<Governing> sagging,
    ByDirection<Governing> hogging,
    ByDirection<Governing> shear,
    Phrase origin) {
  /**
   * A stated moment under this share of the panel's greatest is rounding, or too local to need
   * bars.
   */
  private static final double SLIGHT = 0.02;

  Governing moment(boolean upper, Direction direction) {
    Governing own = (upper ? hogging : sagging).get(direction);
    return own.value()
            < SLIGHT
                * Stream.concat(sagging.stream(), hogging.stream())
                    .mapToDouble(Governing::value)
                    .max()
                    .orElseThrow()
        ? Governing.NONE
        : own;
  }

  static SlabDemand ofPlate(SlabPart part, PanelMoments moments) {
    SlabPanel panel = part.panel();
    Governing[] most = new Governing[4];
    Arrays.fill(most, Governing.NONE);
    for (Combination each : part.combinations()) {
      Xy sagging = moments.inSpan(each).sagging();
      for (int side = 0; side < 4; side++) {
        Direction direction = Rectangle.across(side);
        most[direction.freedom()] =
            most[direction.freedom()].or(sagging.along(direction), each.name());
        most[2 + direction.freedom()] =
            most[2 + direction.freedom()].or(
                Math.max(moments.hogging(side, each), restraint(panel, side, sagging)),
                each.name());
        if (panel.isCantilever() && part.liftsCantilevers()) {
          most[direction.freedom()] = most[direction.freedom()].or(moments.uplift(side), "-0.2D");
        }
      }
    }
    Governing shear = Governing.of(part.combinations(), moments::shear);
    Governing pressure = Governing.of(part.combinations(), panel::pressure);
    return new SlabDemand(
        ByDirection.of(d -> most[d.freedom()]),
        ByDirection.of(d -> most[2 + d.freedom()]),
        ByDirection.of(d -> d == panel.main() ? shear : Governing.NONE),
        Phrase.of("wu = {} kN/m² ({})", pressure.value(), pressure.combination()));
  }

  /**
   * An edge that is cast with its beam takes half of the span's moment, and a two-way slab's outer
   * corner all of it (8.7.3.1).
   */
  private static double restraint(SlabPanel panel, int side, Xy sagging) {
    if (panel.edges().get(side) != Edge.SIMPLE) {
      return 0;
    }
    boolean corner =
        panel.isTwoWay()
            && IntStream.range(0, 4)
                .anyMatch(
                    other ->
                        Rectangle.across(other) != Rectangle.across(side)
                            && panel.edges().get(other) == Edge.SIMPLE);
    return corner ? Math.max(sagging.x(), sagging.y()) : sagging.along(Rectangle.across(side)) / 2;
  }

  /** A cantilever of any shape, with its longest reach in each direction that it has. */
  static SlabDemand ofOverhang(SlabPart part, Overhang overhang) {
    Governing root = Governing.of(part.combinations(), overhang::moment);
    Governing lifted =
        part.liftsCantilevers()
            ? new Governing(0.2 * overhang.moment(Sag.service(0, 0)), "-0.2D")
            : Governing.NONE;
    Governing shear = Governing.of(part.combinations(), overhang::shear);
    return new SlabDemand(
        ByDirection.of(d -> lifted),
        ByDirection.of(d -> root),
        ByDirection.of(d -> shear),
        Phrase.of("Mu = wu l²/2 + ΣPu a; l = {} m", overhang.length));
  }

  /**
   * From its shells under every strength combination, by Wood and Armer's rule, at each shell's
   * edges. Shear beside a column is left to punching.
   */
  static SlabDemand ofShells(SlabPart part, List<Facet> facets, MemberChecks members) {
    Structure structure = part.model().solution().structure();
    Frame frame = structure.frame();
    List<Combination> combinations = members.combinationsAt(part.slab().level());
    Governing[] most = new Governing[6];
    Arrays.fill(most, Governing.NONE);
    for (Facet facet : facets) {
      Envelope box =
          Plans.hull(
                  facet.joints().stream()
                      .mapToObj(joint -> frame.joints().get(joint).plan())
                      .toList())
              .getEnvelopeInternal();
      boolean atColumn =
          facet.joints().stream()
              .anyMatch(
                  joint -> frame.at(joint).stream().anyMatch(e -> e.kind() == MemberKind.COLUMN));
      AtSection forces =
          members.forces().of(response -> response.forces(facet), part.slab().level());
      for (Combination each : combinations) {
        DesignForces.Range range = forces.under(each);
        for (Direction direction : Direction.BOTH) {
          ToDoubleFunction<Forces> moment = direction == Direction.X ? Forces::m3 : Forces::m2;
          double shear = range.peak(direction == Direction.X ? Forces::v2 : Forces::v3);
          double added = moment.applyAsDouble(range.spread()) + range.peak(Forces::t);
          double step = shear * (direction == Direction.X ? box.getWidth() : box.getHeight()) / 2;
          int i = direction.freedom();
          most[i] = most[i].or(moment.applyAsDouble(range.centre()) + added + step, each.name());
          most[2 + i] =
              most[2 + i].or(-moment.applyAsDouble(range.centre()) + added + step, each.name());
          most[4 + i] =
              most[4 + i].or(
                  atColumn
                      ? 0
                      : shear
                          + Math.abs(part.panel().pressure(each))
                              * (direction == Direction.X ? box.getWidth() : box.getHeight())
                              / 2,
                  each.name());
        }
      }
    }
    return new SlabDemand(
        ByDirection.of(d -> most[d.freedom()]),
        ByDirection.of(d -> most[2 + d.freedom()]),
        ByDirection.of(d -> most[4 + d.freedom()]),
        Phrase.of("Mu = |Mx| + |Mxy|"));
  }
}
