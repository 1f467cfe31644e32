package id.kokoh.foundation;

import id.kokoh.analysis.Linear;
import id.kokoh.check.Checklist;
import id.kokoh.check.Governing;
import id.kokoh.check.Place;
import id.kokoh.check.Remedy;
import id.kokoh.model.Direction;
import id.kokoh.model.Footing;
import id.kokoh.model.Phrase;
import id.kokoh.model.Plans;
import id.kokoh.model.Shape;
import id.kokoh.model.SlabBars;
import id.kokoh.model.Xy;
import id.kokoh.model.Xyz;
import id.kokoh.sni1726.DesignCategory;
import id.kokoh.sni2847.CriticalSection;
import id.kokoh.sni2847.ReinforcedFrame;
import id.kokoh.sni2847.SectionRules;
import id.kokoh.sni2847.SlabSection;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;

/** A footing's slab as cantilevers from the faces of a column or a rib (13.2.7, 13.3). */
final class FootingSlab {
  static final SectionRules RULES =
      new SectionRules(
          FootingProvision.FLEXURE,
          FootingProvision.SHEAR,
          FootingProvision.MIN_STEEL,
          FootingProvision.MAX_STEEL,
          FootingProvision.SPACING,
          FootingProvision.COVER,
          FootingProvision.MATERIALS);

  final SlabSection section;
  private final Footing footing;
  private final ReinforcedFrame model;
  private final SlabBars bars;
  private final Checklist list;

  /** A pad's longer bars lie lowest, and a strip's that run across it. */
  FootingSlab(FootingLoads loads, SlabBars bars, Checklist list) {
    footing = loads.footing;
    model = loads.members.model();
    this.bars = bars;
    this.list = list;
    section =
        new SlabSection(
            model,
            footing.concrete(),
            footing.thickness(),
            bars,
            footing.rib().isEmpty() && footing.length() >= footing.width()
                ? Direction.X
                : Direction.Y,
            RULES,
            list);
  }

  static Phrase where(boolean upper, Direction direction, Footing footing) {
    if (footing.rib().isPresent()) {
      return Phrase.of(
          direction == Direction.X
              ? "bottom bars along it"
              : upper ? "top bars across it" : "bottom bars across it");
    }
    return Phrase.of(upper ? "top bars in {}" : "bottom bars in {}", direction.label());
  }

  /** The mean d of the bottom bars, mm. */
  double depth() {
    return (section.depth(false, Direction.X) + section.depth(false, Direction.Y)) / 2;
  }

  /** 20.6.1.3.1, 13.3.1.2, 13.4.2.1, and the least steel. */
  void limits() {
    section.materials(
        !footing.blinding() ? 75 : bars.all().anyMatch(layer -> layer.diameter() > 16) ? 50 : 40);
    if (bars.cover().isPresent() && !bars.isEmpty()) {
      double least = footing.piles().isPresent() ? 300 : 150;
      list.limit(
          FootingProvision.DEPTH,
          new Place(Phrase.NONE, Remedy.THICKER_SLAB),
          least,
          Math.max(section.depth(false, Direction.X), section.depth(false, Direction.Y)),
          () -> Phrase.of("d ≥ {} mm", least));
      Direction.BOTH.forEach(
          d ->
              section.least(
                  false,
                  d,
                  footing.rib().isPresent() && d == Direction.X ? 5 : 3,
                  where(false, d, footing)));
    }
  }

  /**
   * Both sides of what stands at a point with a half size, m. The bars that run the short way lie
   * evenly, and must do for the middle band (13.3.3.3).
   */
  void cantilevers(List<Upthrust> cases, Direction direction, Xy at, Xy half) {
    Xy size = cases.get(0).soil().size();
    double width = size.along(direction.across());
    double beta = footing.rib().isPresent() ? 1 : Math.max(1, width / size.along(direction));
    double d = section.shearDepth(direction) / 1000;
    Governing sagging = Governing.NONE;
    Governing hogging = Governing.NONE;
    Governing shear = Governing.NONE;
    for (int side = -1; side <= 1; side += 2) {
      Linear distance =
          Linear.through(at, direction.unit().times(side)).plus(-half.along(direction));
      for (Upthrust each : cases) {
        sagging = sagging.or(each.moment(distance) / width, each.name());
        hogging = hogging.or(-each.moment(distance) / width, each.name());
        shear =
            shear.or(
                Math.abs(each.force(List.of(distance.times(-1).plus(d)))) / width, each.name());
      }
      double room =
          1000 * (size.along(direction) / 2 - side * at.along(direction) - half.along(direction))
              - bars.cover().orElse(0);
      if (room > 1000 * d / 2) {
        section.anchorage(FootingProvision.ANCHORAGE, direction, room);
      }
    }
    section.flexure(
        false,
        direction,
        sagging.times(2 * beta / (beta + 1)),
        3,
        where(false, direction, footing),
        beta > 1 ? Phrase.of("Mu × 2β/(β + 1); β = {}", beta) : Phrase.NONE);
    top(
        direction,
        hogging,
        cases.stream().anyMatch(each -> each.acting().load() < 0),
        cases.stream()
            .flatMap(each -> each.piles().stream())
            .anyMatch(pile -> pile.getValue() < 0));
    section.shear(direction, shear, Phrase.NONE);
  }

  /**
   * Where it lifts, plain concrete may carry its own weight (14.5.2), unless a pile is in tension,
   * or a column pulls on it in categories D to F (18.13.2.4).
   */
  private void top(Direction direction, Governing moment, boolean pulled, boolean tied) {
    Phrase where = where(true, direction, footing);
    if (section.has(true, direction)) {
      section.flexure(true, direction, moment, 3, where, Phrase.NONE);
    } else if (moment.value() > 0 && !bars.isEmpty()) {
      double h = footing.thickness() - 50;
      double plain =
          tied || (pulled && model.basis().categoryAtLeast(DesignCategory.D))
              ? 0
              : 0.55 * 0.42 * Math.sqrt(footing.concrete().fc()) * h * h / 6 / 1e3;
      list.atMost(
          FootingProvision.FLEXURE,
          new Place(where, Remedy.ofLayer(true, direction)),
          moment.combination(),
          moment.value(),
          plain,
          () -> Phrase.of("As = 0; φMn = 0.55 × 0.42√fc b (h − 50)²/6 = {} kNm/m", plain));
    }
  }

  /**
   * 22.6, round what stands at a point with a half size in m. Takes the force on it, and that force
   * times its offset, for each case.
   */
  void punching(
      Place place,
      Xy at,
      Xy half,
      List<Upthrust> cases,
      BiFunction<Upthrust, List<Linear>, Xyz> forces) {
    if (!section.has(false, Direction.X) || !section.has(false, Direction.Y)) {
      return;
    }
    double d = depth();
    Geometry slab =
        Plans.polygon(
            new Shape.Rectangle(footing.length(), footing.width())
                .corners().stream().map(corner -> corner.minus(at).times(1000)).toList());
    for (CriticalSection ring : CriticalSection.round(half.times(1000), d, slab)) {
      // Two opposite sides, or fewer, are one-way shear.
      if (ring.sides().stream()
              .map(side -> Math.abs(side.get(0).x() - side.get(1).x()) < 1e-3)
              .distinct()
              .count()
          < 2) {
        continue;
      }
      List<Linear> inside =
          Stream.of(new Xy(1, 0), new Xy(-1, 0), new Xy(0, 1), new Xy(0, -1))
              .map(way -> Linear.through(at, way).plus(-Math.abs(half.dot(way)) - d / 2000))
              .toList();
      double strength =
          ring.designStrength(
              model.edition(),
              footing.concrete().fc(),
              Math.max(half.x() / half.y(), half.y() / half.x()));
      List<CriticalSection.Stress> stresses = ring.stresses();
      for (Upthrust each : cases) {
        Xyz on = forces.apply(each, inside);
        double stress =
            stresses.stream()
                .mapToDouble(
                    unit ->
                        Math.abs(
                            1e3 * on.z() * unit.perShear()
                                + 1e6 * (on.x() * unit.perM2() + on.y() * unit.perM3())))
                .max()
                .orElseThrow();
        list.atMost(
            FootingProvision.PUNCHING,
            place,
            each.name(),
            stress,
            strength,
            () -> ring.working(on.z(), on.plan(), stress, strength));
      }
    }
  }
}
