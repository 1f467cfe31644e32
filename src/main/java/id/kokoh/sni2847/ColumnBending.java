package id.kokoh.sni2847;

import static id.kokoh.sni2847.ConcreteProvision.COLUMN_AXIAL;
import static id.kokoh.sni2847.ConcreteProvision.COLUMN_INTERACTION;
import static id.kokoh.sni2847.ConcreteProvision.COLUMN_SLENDERNESS;

import id.kokoh.check.Checklist;
import id.kokoh.check.Place;
import id.kokoh.check.Remedy;
import id.kokoh.model.LateralSystem;
import id.kokoh.model.Phrase;
import id.kokoh.section.InteractionSurface;
import id.kokoh.sni1726.DesignBasis;
import id.kokoh.sni1726.SeismicProvision;
import id.kokoh.sni2847.Interaction.Point;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A column under axial force and bending. */
final class ColumnBending {
  private static final Place BARS = new Place(Phrase.NONE, Remedy.COLUMN_BARS);

  private ColumnBending() {}

  /**
   * The steel that torsion takes, Al, counts as a tension of φ Al fy wherever that is worse.
   * Returns the worst forces of each combination.
   */
  static List<Point> check(Column column, double torsionSteel) {
    InteractionSurface surface = column.section().surfaces.design();
    Checklist list = column.list();
    List<Point> points = column.demand().points();
    double pull = Shear.PHI * torsionSteel * column.model().steel.main();
    Place twisted =
        new Place(
            Phrase.of("Pu includes a tension of φ Al fy = {} kN for torsion", pull / 1e3),
            Remedy.COLUMN_BARS);
    List<Point> all =
        pull == 0
            ? points
            : Stream.concat(
                    points.stream(),
                    points.stream()
                        .map(p -> new Point(p.combination(), p.axial() - pull, p.m2(), p.m3())))
                .toList();
    double[] estimates =
        Interaction.check(
            list,
            COLUMN_INTERACTION,
            surface,
            all,
            point -> pull == 0 || points.contains(point) ? BARS : twisted);
    Point most = Collections.max(all, Comparator.comparingDouble(Point::axial));
    Point least = Collections.min(all, Comparator.comparingDouble(Point::axial));
    double squash = column.section().squash / 1e3;
    double compression = surface.mostCompression() / 1e3;
    double tension = -surface.mostTension() / 1e3;
    list.atMost(
        COLUMN_AXIAL,
        Place.of("compression", Remedy.COLUMN_BARS),
        most.combination(),
        Math.max(0, most.axial() / 1e3),
        compression,
        () ->
            Phrase.of(
                "Po = 0.85 fc (Ag − Ast) + fy Ast = {} kN\nφPn,max = {} × {} = {} kN",
                squash,
                compression / squash,
                squash,
                compression));
    list.atMost(
        COLUMN_AXIAL,
        Place.of("tension", Remedy.COLUMN_BARS),
        least.combination(),
        Math.max(0, -least.axial() / 1e3),
        tension,
        () -> Phrase.of("φPnt = φ fy Ast = {} kN", tension));
    DesignBasis basis = column.model().basis;
    if (column.element().member().lateral()
        && basis.seismic().system().stream().anyMatch(LateralSystem::isCantilever)) {
      list.limit(
          SeismicProvision.CANTILEVER_AXIAL,
          new Place(Phrase.NONE, Remedy.LARGER_SECTION),
          column.demand().mostSeismic / 1e3,
          0.15 * compression,
          () ->
              Phrase.of("Pu ≤ 0.15 φPn,max = 0.15 × {} = {} kN", compression, 0.15 * compression));
    }
    return Interaction.worstOfEach(all, estimates);
  }

  /** 6.2.6: second-order moments are at most 1.4 times the first-order ones. It needs no bars. */
  static void slenderness(Checklist list, ColumnDemand demand) {
    ColumnDemand.Magnification worst = demand.magnification();
    list.atMost(
        COLUMN_SLENDERNESS,
        new Place(Phrase.NONE, Remedy.LARGER_SECTION),
        worst.combination(),
        worst.total(),
        1.4,
        worst.working());
  }
}
