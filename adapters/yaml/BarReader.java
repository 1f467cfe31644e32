package id.kokoh.adapters.yaml;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import id.kokoh.model.BarNotation;
import id.kokoh.model.Bars;
import id.kokoh.model.Reinforcement;
import id.kokoh.model.Shape;
import id.kokoh.model.Ties;
import java.util.List;
import java.util.Optional;

/** Reads the reinforcement of a section. */
final class BarReader {
  private static final Bars SOME_BARS = new Bars(4, 16, false);

  private BarReader() {}

  static Optional<Reinforcement> read(Value section, Shape shape) {
    boolean beam = section.get("support").present() || section.get("midspan").present();
    boolean column = section.get("bars").present() || section.get("hoops").present();
    if (shape instanceof Shape.General) {
      section.forbid(
          "a general section has no outline to hold bars", "support", "midspan", "bars", "hoops");
      return Optional.empty();
    }
    if (beam) {
      section.forbid(
          "a section has a beam's bars (support, midspan) or a column's (bars, hoops), not both",
          "bars",
          "hoops");
      return Optional.of(
          new Reinforcement.OfBeam(zone(section.need("support")), zone(section.need("midspan"))));
    }
    return column ? Optional.of(column(section, shape)) : Optional.empty();
  }

  private static Reinforcement.Zone zone(Value zone) {
    zone.keys(Keys.BEAM_ZONE);
    return new Reinforcement.Zone(
        layers(zone.need("top")),
        layers(zone.need("bottom")),
        zone.get("side").parse(BarNotation::bars),
        ties(zone.get("stirrups")));
  }

  private static ImmutableList<Bars> layers(Value layers) {
    if (layers.items().isEmpty()) {
      layers.problem("has no bars");
    }
    return layers.items().stream()
        .flatMap(item -> item.parse(BarNotation::layers).stream())
        .flatMap(List::stream)
        .collect(toImmutableList());
  }

  private static Reinforcement column(Value section, Shape shape) {
    Value hoops = section.get("hoops");
    Reinforcement.Layout layout = layout(section.need("bars"), shape);
    if (!hoops.isMap() || hoops.get("size").present()) {
      Optional<Ties> throughout = ties(hoops);
      return new Reinforcement.OfColumn(layout, throughout, throughout, false);
    }
    hoops.keys(Keys.HOOPS);
    boolean spiral = hoops.get("spiral").flag(false);
    if (spiral && !(shape instanceof Shape.Circle)) {
      hoops.forbid("only a circular section can have a spiral", "spiral");
    }
    return new Reinforcement.OfColumn(
        layout, ties(hoops.need("end")), ties(hoops.need("middle")), spiral);
  }

  private static Reinforcement.Layout layout(Value bars, Shape shape) {
    if (bars.isList()) {
      List<Reinforcement.PlacedBar> placed = bars.items().stream().map(BarReader::placed).toList();
      if (placed.size() < 3) {
        bars.problem("a column needs at least three bars");
      }
      return new Reinforcement.Placed(ImmutableList.copyOf(placed));
    }
    if (!(shape instanceof Shape.Rectangle) && (bars.isMap() || !(shape instanceof Shape.Circle))) {
      bars.problem("in this shape, list the bars one by one: [{at: [x, y], size: D22}, ...]");
    }
    if (bars.isMap()) {
      bars.keys(Keys.FACE_BARS);
      Bars alongB = bars.need("along-b").parse(BarNotation::bars).orElse(SOME_BARS);
      Bars alongH = bars.need("along-h").parse(BarNotation::bars).orElse(SOME_BARS);
      if (Math.min(alongB.count(), alongH.count()) < 2) {
        bars.problem("each face has at least its two corner bars");
      }
      return new Reinforcement.ByFace(alongB, alongH);
    }
    Bars spread = bars.parse(BarNotation::bars).orElse(SOME_BARS);
    if (shape instanceof Shape.Rectangle ? spread.count() % 4 != 0 : spread.count() < 3) {
      bars.problem(
          spread.count()
              + " bars cannot be spread equally"
              + (shape instanceof Shape.Rectangle
                  ? " over four faces; give each face, corners included: {along-b: 3D16, along-h:"
                      + " 4D16}"
                  : " round a circle"));
    }
    return new Reinforcement.Spread(spread);
  }

  private static Reinforcement.PlacedBar placed(Value bar) {
    Bars size = single(bar.keys(Keys.PLACED_BAR).need("size"));
    return new Reinforcement.PlacedBar(
        SectionReader.point(bar.need("at")), size.diameter(), size.plain());
  }

  private static Bars single(Value size) {
    Optional<Bars> bars = size.parse(BarNotation::bars);
    bars.filter(read -> read.count() != 1)
        .ifPresent(read -> size.problem("expected a size alone, such as D13"));
    return bars.orElse(SOME_BARS);
  }

  private static Optional<Ties> ties(Value ties) {
    if (!ties.isMap()) {
      return ties.parse(BarNotation::ties);
    }
    ties.keys(Keys.TIES);
    Bars size = single(ties.need("size"));
    return ties.attempt(
        () ->
            new Ties(
                ties.need("legs-along-h").count(),
                ties.need("legs-along-b").count(),
                size.diameter(),
                ties.need("spacing").number(Quantity.SPACING),
                size.plain()));
  }
}
