package id.kokoh.adapters.yaml;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import id.kokoh.model.BarNotation;
import id.kokoh.model.Bars;
import id.kokoh.model.ByDirection;
import id.kokoh.model.Direction;
import id.kokoh.model.Reinforcement;
import id.kokoh.model.SlabBars;
import id.kokoh.model.Ties;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Reads the reinforcement of a section. */
final class BarReader {
  private static final Bars SOME_BARS = new Bars(4, 16, false);

  private BarReader() {}

  static Optional<Reinforcement> read(Value section) {
    boolean beam = section.get("support").present() || section.get("midspan").present();
    boolean column = section.get("bars").present() || section.get("hoops").present();
    if (beam) {
      section.forbid(
          "a section has a beam's bars (support, midspan) or a column's (bars, hoops), not both",
          "bars",
          "hoops");
      return Optional.of(
          new Reinforcement.OfBeam(
              zone(section.need("support").keys(Keys.BEAM_ZONE)),
              zone(section.need("midspan").keys(Keys.BEAM_ZONE)),
              section.get("diagonals").parse(BarNotation::bars)));
    }
    section.forbid("goes with a beam's support and midspan", "diagonals");
    return column ? Optional.of(column(section)) : Optional.empty();
  }

  static Reinforcement.OfBeam spandrel(Value entry) {
    Reinforcement.Zone zone = zone(entry.keys(Keys.SPANDREL));
    return new Reinforcement.OfBeam(zone, zone, entry.get("diagonals").parse(BarNotation::bars));
  }

  private static Reinforcement.Zone zone(Value zone) {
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

  /** The end hoops are taken to run through the joints, unless `joint` gives others or none. */
  private static Reinforcement column(Value section) {
    Value hoops = section.get("hoops");
    Reinforcement.Layout layout = layout(section.need("bars"));
    if (!hoops.isMap()) {
      Optional<Ties> throughout = ties(hoops);
      return new Reinforcement.OfColumn(layout, throughout, throughout, throughout, false);
    }
    Optional<Ties> end = ties(hoops.keys(Keys.HOOPS).need("end"));
    Value joint = hoops.get("joint");
    Optional<Ties> inJoint =
        joint.isText() && joint.text().equalsIgnoreCase("none")
            ? Optional.empty()
            : ties(joint).or(() -> end);
    return new Reinforcement.OfColumn(
        layout, end, ties(hoops.need("middle")), inJoint, hoops.get("spiral").flag(false));
  }

  private static Reinforcement.Layout layout(Value bars) {
    if (bars.isList()) {
      return new Reinforcement.Placed(
          bars.items().stream().map(BarReader::placed).collect(toImmutableList()));
    }
    if (bars.isMap()) {
      bars.keys(Keys.FACE_BARS);
      return new Reinforcement.ByFace(
          bars.need("along-b").parse(BarNotation::bars).orElse(SOME_BARS),
          bars.need("along-h").parse(BarNotation::bars).orElse(SOME_BARS));
    }
    return new Reinforcement.Spread(bars.parse(BarNotation::bars).orElse(SOME_BARS));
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
    return ties.parse(BarNotation::ties);
  }

  /** Of a slab, a stair or a footing. Those of a long one run along and across it. */
  static SlabBars ofSlab(Value entry, boolean isLong) {
    Value bars = entry.get("bars").keys(Keys.SLAB_BARS);
    Function<Value, ByDirection<Optional<Ties>>> face =
        own ->
            ByDirection.of(
                d ->
                    (!own.isMap()
                            ? own
                            : isLong
                                ? own.keys(Keys.BY_RUN).get(d == Direction.X ? "along" : "across")
                                : own.keys(Keys.BY_DIRECTION).get(d.label()))
                        .parse(BarReader::mesh));
    Optional<Reinforcement.OfBeam> rib =
        entry
            .get("rib-bars")
            .ifPresent()
            .map(
                zones ->
                    new Reinforcement.OfBeam(
                        ribZone(zones.keys(Keys.RIB_BARS).need("support")),
                        ribZone(zones.need("midspan"))));
    return new SlabBars(
        entry.get("cover").optional(Quantity.COVER),
        face.apply(bars.get("top")),
        face.apply(bars.get("bottom")),
        rib,
        entry.get("fy").optional(Quantity.STEEL_STRENGTH));
  }

  private static Ties mesh(String text) {
    checkArgument(
        !text.matches("\\s*\\d.*"),
        "a layer is a size and a spacing, such as D10-150, with no number before it");
    return BarNotation.ties(text);
  }

  /** A rib's face may have no bars. */
  private static Reinforcement.Zone ribZone(Value zone) {
    Function<String, ImmutableList<Bars>> face =
        key ->
            zone.keys(Keys.BEAM_ZONE)
                .get(key)
                .ifPresent()
                .map(BarReader::layers)
                .orElse(ImmutableList.of());
    return new Reinforcement.Zone(
        face.apply("top"),
        face.apply("bottom"),
        zone.get("side").parse(BarNotation::bars),
        ties(zone.get("stirrups")));
  }
}
