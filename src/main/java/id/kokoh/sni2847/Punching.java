package id.kokoh.sni2847;

import com.google.common.collect.ImmutableMap;
import id.kokoh.analysis.Forces;
import id.kokoh.analysis.Plate;
import id.kokoh.analysis.SlabHead;
import id.kokoh.check.Check;
import id.kokoh.check.Checklist;
import id.kokoh.check.Place;
import id.kokoh.check.Remedy;
import id.kokoh.check.Status;
import id.kokoh.model.Combination;
import id.kokoh.model.Concrete;
import id.kokoh.model.Loads;
import id.kokoh.model.Phrase;
import id.kokoh.model.Plans;
import id.kokoh.model.Shape;
import id.kokoh.model.Slab;
import id.kokoh.model.Ties;
import id.kokoh.model.Xy;
import id.kokoh.sni1726.AtSection;
import id.kokoh.sni1726.DesignCategory;
import id.kokoh.sni1726.DesignForces;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/**
 * Two-way shear where a slab rests on a column (22.6, 8.4.4, 18.4.5, 18.14.5). No slab has shear
 * steel.
 */
final class Punching {
  /** A thinner slab within this of a column has a critical section of its own, m. */
  private static final double NEAR = 3;

  private static final Place AT_COLUMN = Place.of("at d/2 from the column", Remedy.THICKER_SLAB);

  private final ReinforcedFrame model;
  private final MemberLoads loads;
  private final SlabHead head;
  private final Checklist list;
  private final List<Plate> plates;
  private final Xy centre;

  Punching(ReinforcedFrame model, MemberLoads loads, SlabHead head) {
    this.model = model;
    this.loads = loads;
    this.head = head;
    list = new Checklist(model.subject(head.column()));
    centre = head.cut().axis().member().from().plan();
    plates =
        model.solution.structure().plates().stream()
            .filter(
                plate ->
                    plate.slab().level() == head.plate().slab().level()
                        && plate.slab().thickness() > 0)
            .toList();
  }

  List<Check> check() {
    Shape shape = head.column().section().shape();
    Slab slab = head.plate().slab();
    if (!(shape instanceof Shape.Rectangle || shape instanceof Shape.Circle)) {
      list.unchecked(
          SlabProvision.PUNCHING, Phrase.of("only rectangular and circular columns are checked"));
      return list.checks();
    }
    // 22.6.4.1.2: a circle counts as the square of the same area.
    double scale = shape instanceof Shape.Circle ? Math.sqrt(Math.PI) / 4 : 0.5;
    Xy half = new Xy(shape.width(), shape.depth()).times(scale);
    Slab thinnest =
        thinnestWithin(Math.max(half.x(), half.y()) / 1000 + slab.thickness() / 2000).orElse(slab);
    section(thinnest, half, AT_COLUMN);
    plates.stream()
        .filter(plate -> plate.slab().thickness() < thinnest.thickness() && distance(plate) < NEAR)
        .forEach(
            plate -> {
              double reach = 1000 * distance(plate);
              section(
                  plate.slab(),
                  new Xy(Math.max(half.x(), reach), Math.max(half.y(), reach)),
                  Place.of("where the slab gets thinner", Remedy.THICKER_SLAB));
            });
    if (!slab.isShell()) {
      list.unchecked(
          SlabProvision.PUNCHING,
          Phrase.of("the moment that it passes to the column is not known; set `model: shell`"));
    }
    // A beam takes a part of what the slab is held to here.
    return list.checks().stream()
        .map(
            check ->
                head.beamless() || check.status() != Status.FAIL
                    ? check
                    : Check.unchecked(
                        check.subject(),
                        check.provision(),
                        Phrase.of(
                            "the slab alone would not do, and what its beam takes is not known")))
        .toList();
  }

  private double distance(Plate plate) {
    return plate.area().distance(Plans.point(centre));
  }

  private Optional<Slab> thinnestWithin(double reach) {
    return plates.stream()
        .filter(plate -> distance(plate) <= reach)
        .map(Plate::slab)
        .min(Comparator.comparingDouble(Slab::thickness));
  }

  private void section(Slab slab, Xy half, Place place) {
    OptionalDouble bar =
        model.slabBars.apply(slab).top().stream()
            .flatMap(Optional::stream)
            .mapToDouble(Ties::diameter)
            .max();
    if (bar.isEmpty()
        || model.slabBars.apply(slab).cover().isEmpty()
        || slab.concrete().filter(Concrete::isConcrete).isEmpty()) {
      list.unchecked(
          SlabProvision.PUNCHING,
          Phrase.of("the slab needs its `concrete`, `cover` and top `bars`"));
      return;
    }
    double d =
        Math.max(
            1,
            slab.thickness()
                - model.slabBars.apply(slab).cover().getAsDouble()
                - bar.getAsDouble());
    AtSection forces = loads.forces().along(head.cut().axis()).apply(0);
    for (CriticalSection section : CriticalSection.round(half, d, effective(slab.thickness()))) {
      if (section.sides().size() < 2) {
        list.unchecked(
            SlabProvision.PUNCHING, Phrase.of("edges and openings leave it no critical section"));
        continue;
      }
      double strength =
          section.designStrength(
              model.edition,
              slab.concrete().get().fc(),
              Math.max(half.x() / half.y(), half.y() / half.x()));
      List<CriticalSection.Stress> stresses = section.stresses();
      for (MemberLoads.Factored factored : loads.of(head.column())) {
        DesignForces.Range range = forces.under(factored.factors());
        double stress =
            stresses.stream().mapToDouble(unit -> stress(unit, range)).max().orElseThrow();
        list.atMost(
            SlabProvision.PUNCHING,
            place,
            factored.name(),
            stress,
            strength,
            () ->
                section.working(
                    range.peak(Forces::p),
                    new Xy(range.peak(Forces::m2), range.peak(Forces::m3)),
                    stress,
                    strength));
      }
      Forces gravity =
          forces.gravity(
              new Combination(
                  "",
                  Combination.Kind.STRENGTH,
                  ImmutableMap.of(Loads.DEAD, 1.2, Loads.LIVE, 1.0)));
      ductility(1e3 * Math.abs(gravity.p()) / (section.length() * d) / strength, place);
    }
  }

  private static double stress(CriticalSection.Stress unit, DesignForces.Range range) {
    Forces centre = range.centre();
    Forces spread = range.spread();
    return Math.abs(
            -1e3 * centre.p() * unit.perShear()
                + 1e6 * (centre.m2() * unit.perM2() + centre.m3() * unit.perM3()))
        + 1e3 * spread.p() * Math.abs(unit.perShear())
        + 1e6 * (spread.m2() * Math.abs(unit.perM2()) + spread.m3() * Math.abs(unit.perM3()));
  }

  /** Takes vug/φvc. */
  private void ductility(double gravityShare, Place place) {
    if (model.basis.categoryAtLeast(DesignCategory.D)) {
      double drift = loads.driftRatio(head.column().level());
      double most = Math.max(0.005, 0.035 - 0.05 * gravityShare);
      list.atMost(
          SlabProvision.SLAB_DRIFT,
          place,
          "1.2D+L",
          drift,
          most,
          () ->
              Phrase.of(
                  "Δ/h = {} ≤ max(0.005; 0.035 − 0.05 vug/φvc) = {}; vug/φvc = {}",
                  drift,
                  most,
                  gravityShare));
    } else if (model.detailing(head.column()) == Detailing.INTERMEDIATE) {
      list.atMost(
          SlabProvision.SLAB_DRIFT,
          place,
          "1.2D+L",
          gravityShare,
          0.4,
          () -> Phrase.of("vug/φvc = {} ≤ 0.4", gravityShare));
    }
  }

  /**
   * The slab in the column's axes, mm, less what openings within 10 h hide from the column
   * (22.6.4.3).
   */
  private Geometry effective(double thickness) {
    Function<Geometry, List<Xy>> local =
        ring ->
            Plans.corners(ring).stream()
                .map(at -> head.cut().axis().axes().inSection(at.minus(centre).at(0)).times(1000))
                .toList();
    List<Geometry> parts = new ArrayList<>();
    for (Polygon piece : Plans.polygons(Plans.union(plates.stream().map(Plate::area).toList()))) {
      Geometry part = Plans.polygon(local.apply(piece.getExteriorRing()));
      for (int i = 0; i < piece.getNumInteriorRing(); i++) {
        List<Xy> hole = local.apply(piece.getInteriorRingN(i));
        double reach =
            10 * thickness
                + head.column().section().shape().depth() / 2
                + head.column().section().shape().width() / 2;
        part =
            Plans.difference(
                part,
                Plans.polygon(hole).distance(Plans.point(new Xy(0, 0))) <= reach
                    ? Plans.hull(
                        Stream.concat(
                                Stream.of(new Xy(0, 0)),
                                hole.stream().flatMap(at -> Stream.of(at, at.times(10))))
                            .toList())
                    : Plans.polygon(hole));
      }
      parts.add(part);
    }
    return Plans.union(parts);
  }
}
