package id.kokoh.adapters.yaml;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import id.kokoh.model.Concrete;
import id.kokoh.model.Footing;
import id.kokoh.model.Grid;
import id.kokoh.model.ListItem;
import id.kokoh.model.Physics;
import id.kokoh.model.Shape;
import id.kokoh.model.SlabBars;
import id.kokoh.model.Xy;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** Reads {@code footings}. */
record FootingReader(Places places, Map<String, Concrete> concretes) {
  ImmutableList<Footing> read(Value list) {
    return list.eachItem(Keys.FOOTING, this::footings);
  }

  private Stream<Footing> footings(Value entry, ListItem item) {
    boolean strip = entry.get("from").present() || entry.get("to").present();
    entry.forbid(
        strip
            ? "belongs to a pad, which has `at`"
            : "belongs to a strip, which has `from` and `to`",
        strip
            ? new String[] {"at", "length", "angle", "offset", "piles"}
            : new String[] {"overhang", "rib", "rib-bars"});
    double width = entry.need("width").number(Quantity.FOOTING_SIZE);
    double thickness = entry.need("thickness").number(Quantity.THICKNESS);
    double depth = entry.need("depth").number(Quantity.HEIGHT);
    Concrete concrete = SectionReader.concrete(entry, concretes);
    SlabBars bars = BarReader.ofSlab(entry, strip);
    checkArgument(concrete.isConcrete(), "a footing is of concrete");
    Optional<Shape.Rectangle> rib =
        Optional.of(entry)
            .filter(unused -> strip)
            .map(own -> own.need("rib").keys(Keys.RIB))
            .map(
                size ->
                    new Shape.Rectangle(
                        size.need("b").number(Quantity.SECTION_SIZE),
                        size.need("h").number(Quantity.SECTION_SIZE)));
    Optional<Footing.Piles> piles = entry.get("piles").ifPresent().map(FootingReader::piles);
    BiFunction<Xy, Xy, Footing> make =
        (centre, run) ->
            new Footing(
                entry.get("name").text(),
                centre,
                run.unit(),
                run.length(),
                width,
                thickness,
                depth,
                rib,
                piles,
                concrete,
                entry.get("blinding").flag(false),
                bars,
                item,
                entry.origin());
    if (strip) {
      Xy from = places.plan(entry.need("from"));
      Xy to = places.plan(entry.need("to"));
      checkArgument(from.distance(to) > Physics.TOLERANCE, "both ends are at the same point");
      return Stream.of(
          make.apply(
              from.towards(to, 0.5),
              to.minus(from)
                  .unit()
                  .times(
                      from.distance(to) + 2 * entry.get("overhang").number(Quantity.DISTANCE, 0))));
    }
    double angle = Math.toRadians(entry.get("angle").number(Quantity.ANGLE, 0));
    Xy run =
        new Xy(StrictMath.cos(angle), StrictMath.sin(angle))
            .times(entry.get("length").number(Quantity.FOOTING_SIZE, width));
    Xy offset = entry.get("offset").ifPresent().map(FootingReader::pair).orElse(new Xy(0, 0));
    return places.spots(entry.need("at")).stream()
        .map(spot -> make.apply(spot.point().plan().plus(offset), run));
  }

  private static Xy pair(Value value) {
    checkArgument(value.isList(), "expected two distances in m, [x, y]");
    return Places.plan(value, new Grid(ImmutableMap.of(), ImmutableMap.of()));
  }

  private static Footing.Piles piles(Value piles) {
    return new Footing.Piles(
        piles.keys(Keys.PILES).need("at").items().stream()
            .map(FootingReader::pair)
            .collect(toImmutableList()),
        piles.need("diameter").number(Quantity.SECTION_SIZE),
        piles.need("capacity").number(Quantity.FORCE),
        piles.get("tension").optional(Quantity.FORCE),
        piles.get("lateral").optional(Quantity.FORCE));
  }
}
