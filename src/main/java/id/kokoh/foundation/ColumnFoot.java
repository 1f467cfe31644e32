package id.kokoh.foundation;

import com.google.common.primitives.Doubles;
import id.kokoh.analysis.Element;
import id.kokoh.check.Checklist;
import id.kokoh.check.Governing;
import id.kokoh.check.Place;
import id.kokoh.check.Remedy;
import id.kokoh.model.Bars;
import id.kokoh.model.Footing;
import id.kokoh.model.Phrase;
import id.kokoh.model.Physics;
import id.kokoh.model.Reinforcement;
import id.kokoh.model.Shape;
import id.kokoh.model.SlabBars;
import id.kokoh.model.Ties;
import id.kokoh.model.Xy;
import id.kokoh.sni1726.AtSection;
import id.kokoh.sni2847.Development;
import id.kokoh.sni2847.ReinforcedFrame;
import id.kokoh.sni2847.SlabSection;
import java.util.Optional;

/**
 * Where a column meets its footing, into which all its bars are taken to run, hooked (16.3, 22.8,
 * 18.13.2).
 */
record ColumnFoot(FootingLoads loads, FootingLoads.Foot foot, Element column) {
  /**
   * Half of its size along and across the footing, m. A circle counts as the square of its area,
   * and a turned rectangle as one that fits inside it.
   */
  Optional<Xy> half() {
    Shape shape = column.section().shape();
    if (!(shape instanceof Shape.Rectangle)) {
      return Optional.of(shape)
          .filter(Shape.Circle.class::isInstance)
          .map(circle -> new Xy(1, 1).times(circle.width() * Math.sqrt(Math.PI) / 4000));
    }
    double along = Math.abs(column.axes().two().plan().dot(loads.footing.along()));
    double least = Math.min(shape.width(), shape.depth()) / Math.sqrt(2);
    return Optional.of(
        (along > 0.996
                ? new Xy(shape.depth(), shape.width())
                : along < 0.09 ? new Xy(shape.width(), shape.depth()) : new Xy(least, least))
            .times(0.0005));
  }

  void check(Checklist list, SlabBars bars) {
    Footing footing = loads.footing;
    ReinforcedFrame model = loads.members.model();
    Optional<Reinforcement.Layout> dowels =
        model
            .section(column)
            .reinforcement()
            .filter(Reinforcement.OfColumn.class::isInstance)
            .map(stated -> ((Reinforcement.OfColumn) stated).bars());
    if (half().isEmpty() || dowels.isEmpty()) {
      list.unchecked(
          FootingProvision.COLUMN_BEARING,
          Phrase.of("its column needs bars, and a rectangle or a circle"));
      return;
    }
    Xy at = footing.local(foot.at());
    Xy room =
        new Xy(
            footing.length() / 2 - Math.abs(at.x()),
            footing.rib().map(rib -> rib.b() / 2000).orElse(footing.width() / 2)
                - Math.abs(at.y()));
    Xy half = half().orElseThrow();
    double area =
        1e6
            * Math.max(0, half.x() + Math.min(half.x(), room.x()))
            * Math.max(0, half.y() + Math.min(half.y(), room.y()));
    double confined =
        Math.max(
            1,
            Doubles.min(
                2,
                room.x() / half.x(),
                room.y() / half.y(),
                1 + 2 * footing.height() / Math.max(half.x(), half.y())));
    double strength =
        0.65
            * (0.85 * footing.concrete().fc() * area * confined
                + dowels.get().area() * Math.min(550, model.steel().main()))
            / 1e3;
    AtSection forces = loads.members.forces().of(response -> loads.about(at, foot, response), 1);
    Governing load = Governing.of(loads.strength(), each -> forces.under(each).most().p());
    Place place = new Place(Phrase.of("under {}", column.name()), Remedy.LARGER_FOOTING);
    list.atMost(
        FootingProvision.COLUMN_BEARING,
        place,
        load.combination(),
        load.value(),
        strength,
        () ->
            Phrase.of(
                "φBn = 0.65 (0.85 fc A1 √(A2/A1) + As fy) = {} kN; A1 = {} mm²; √(A2/A1) = {}",
                strength,
                area,
                confined));
    if (room.x() < half.x() - Physics.TOLERANCE || room.y() < half.y() - Physics.TOLERANCE) {
      list.unchecked(
          FootingProvision.ANCHORAGE, Phrase.of("the column is wider than what it stands on"));
    }
    bars.cover()
        .ifPresent(
            cover -> {
              Development bar =
                  new Development(
                      footing.concrete().fc(),
                      model.steel().main(),
                      dowels.get().sizes().stream()
                          .mapToDouble(Bars::diameter)
                          .max()
                          .orElseThrow());
              double embedded =
                  1000 * footing.height()
                      - cover
                      - bars.bottom().stream()
                          .flatMap(Optional::stream)
                          .mapToDouble(Ties::diameter)
                          .sum();
              SlabSection.hook(
                  list,
                  FootingProvision.ANCHORAGE,
                  place.mendedBy(Remedy.THICKER_SLAB),
                  bar,
                  embedded);
              // 25.4.1.2: a hook develops nothing in compression.
              list.limit(
                  FootingProvision.ANCHORAGE,
                  place.mendedBy(Remedy.THICKER_SLAB),
                  bar.compression(),
                  embedded,
                  () ->
                      Phrase.of(
                          "ldc = max(0.24 fy db/√fc; 0.043 fy db; 200) = {} mm; db = {} mm",
                          bar.compression(),
                          bar.diameter()));
            });
  }
}
