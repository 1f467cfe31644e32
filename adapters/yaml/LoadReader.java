package id.kokoh.adapters.yaml;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import id.kokoh.model.BarNotation;
import id.kokoh.model.Concrete;
import id.kokoh.model.Direction;
import id.kokoh.model.Items;
import id.kokoh.model.Levels;
import id.kokoh.model.LineLoad;
import id.kokoh.model.LoadPresets;
import id.kokoh.model.Loads;
import id.kokoh.model.Partition;
import id.kokoh.model.Physics;
import id.kokoh.model.Plans;
import id.kokoh.model.PointLoad;
import id.kokoh.model.Region;
import id.kokoh.model.Slab;
import id.kokoh.model.Ties;
import id.kokoh.model.Xy;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Polygon;

/** Reads {@code slabs}, {@code line-loads}, {@code point-loads} and {@code partitions}. */
record LoadReader(Places places, Map<String, Concrete> concretes, IntensityReader intensities) {
  ImmutableList<Slab> slabs(Value list) {
    return each(list, Keys.SLAB, this::slab);
  }

  ImmutableList<LineLoad> lines(Value list) {
    return each(list, Keys.LINE_LOAD, this::line);
  }

  ImmutableList<PointLoad> points(Value list) {
    return each(list, Keys.POINT_LOAD, this::point);
  }

  ImmutableList<Partition> partitions(Value list) {
    return each(list, Keys.PARTITION, this::partition);
  }

  private static <T> ImmutableList<T> each(
      Value list, Keys keys, Function<Value, Stream<T>> reader) {
    return list.items().stream()
        .flatMap(entry -> entry.attempt(() -> reader.apply(entry.keys(keys)).toList()).stream())
        .flatMap(List::stream)
        .collect(toImmutableList());
  }

  private Stream<Slab> slab(Value entry) {
    Value size = entry.need("thickness");
    double thickness =
        size.isText() && size.text().equals("0") ? 0 : size.number(Quantity.THICKNESS);
    double unitWeight =
        entry
            .get("concrete")
            .oneOf("concrete", concretes)
            .map(Concrete::weight)
            .orElse(Physics.CONCRETE_WEIGHT);
    Loads loads = intensities.ofSlab(entry);
    Optional<Xy> span = entry.get("span").parse(LoadReader::span);
    Value mesh = entry.get("bars").keys(Keys.SLAB_BARS);
    ImmutableList<Ties> bars =
        Stream.of("top", "bottom")
            .flatMap(face -> mesh.get(face).parse(BarNotation::ties).stream())
            .collect(toImmutableList());
    int[] levels = places.levels(entry, true);
    Region region =
        new Region(
            outline(entry),
            entry.get("openings").items().stream().map(this::opening).collect(toImmutableList()));
    Polygon whole = Plans.polygon(region.outline());
    checkArgument(
        region.openings().stream()
            .noneMatch(hole -> Plans.intersection(whole, Plans.polygon(hole)).isEmpty()),
        "an opening lies outside the slab");
    return Arrays.stream(levels)
        .mapToObj(
            level ->
                new Slab(level, region, thickness, unitWeight, loads, span, bars, entry.origin()));
  }

  /** x, y, or degrees anticlockwise from x. */
  private static Xy span(String text) {
    return Direction.BOTH.stream()
        .filter(d -> d.label().equalsIgnoreCase(text))
        .map(Direction::unit)
        .findFirst()
        .orElseGet(
            () -> {
              checkArgument(
                  !text.isEmpty() && !Character.isLetter(text.charAt(0)),
                  "'%s' is not x, y or an angle; leave span out for a two-way slab",
                  text);
              double angle = Math.toRadians(Quantity.ANGLE.parse(text));
              return new Xy(StrictMath.cos(angle), StrictMath.sin(angle));
            });
  }

  private ImmutableList<Xy> outline(Value entry) {
    checkArgument(
        entry.get("within").present() != entry.get("outline").present(),
        "give either `within` or `outline`");
    return entry.get("within").present()
        ? places.block(entry.get("within")).outline()
        : corners(entry.get("outline"));
  }

  private ImmutableList<Xy> opening(Value opening) {
    if (opening.isMap()) {
      return outline(opening.keys(Keys.OPENING));
    }
    return opening.isList() ? corners(opening) : places.block(opening).outline();
  }

  private ImmutableList<Xy> corners(Value list) {
    ImmutableList<Xy> corners = list.items().stream().map(places::plan).collect(toImmutableList());
    return corners.size() > 1 && corners.get(0).equals(Items.last(corners))
        ? corners.subList(1, corners.size())
        : corners;
  }

  private Stream<LineLoad> line(Value entry) {
    Loads loads = intensities.of(entry, Quantity.LINE_LOAD, Quantity.SIGNED_LINE_LOAD);
    Places.Spot from = places.spot(entry.need("from"));
    Places.Spot to = places.spot(entry.need("to"));
    return elevations(entry, List.of(from, to))
        .map(z -> new LineLoad(from.over(z), to.over(z), loads, entry.origin()));
  }

  private Stream<PointLoad> point(Value entry) {
    Loads loads = intensities.of(entry, Quantity.FORCE, Quantity.SIGNED_FORCE);
    List<Places.Spot> spots = places.spots(entry.need("at"));
    return elevations(entry, spots)
        .flatMap(
            z -> spots.stream().map(spot -> new PointLoad(spot.over(z), loads, entry.origin())));
  }

  private Stream<Double> elevations(Value entry, List<Places.Spot> spots) {
    return Arrays.stream(places.levels(entry, true, spots)).mapToObj(places.levels()::elevation);
  }

  /**
   * A wall reaches the next floor unless its height is given, so by default none is on the roof.
   */
  private Stream<Partition> partition(Value entry) {
    Levels levels = places.levels();
    double weight =
        IntensityReader.total(
            IntensityReader.parts(entry.need("weight"), LoadPresets.WALL, Quantity.WALL_WEIGHT));
    double openings = entry.get("openings").number(Quantity.SHARE, 0);
    OptionalDouble height = entry.get("height").optional(Quantity.HEIGHT);
    int[] standsOn =
        entry.get("storeys").present() || height.isPresent()
            ? places.levels(entry, true)
            : IntStream.range(0, levels.top()).toArray();
    Xy from = places.plan(entry.need("from"));
    Xy to = places.plan(entry.need("to"));
    checkArgument(
        height.isPresent() || Arrays.stream(standsOn).noneMatch(level -> level == levels.top()),
        "a wall stands on the floor that `storeys` names, and %s is the top floor; give its height",
        levels.name(levels.top()));
    return Arrays.stream(standsOn)
        .mapToObj(
            level ->
                new Partition(
                    level,
                    from,
                    to,
                    height.orElseGet(() -> levels.storeys().get(level).height()),
                    weight,
                    openings,
                    entry.origin()));
  }
}
