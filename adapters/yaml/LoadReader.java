package id.kokoh.adapters.yaml;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableList;
import id.kokoh.model.Levels;
import id.kokoh.model.LineLoad;
import id.kokoh.model.LoadPresets;
import id.kokoh.model.Loads;
import id.kokoh.model.Partition;
import id.kokoh.model.PointLoad;
import id.kokoh.model.Xy;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads {@code line-loads}, {@code point-loads} and {@code partitions}. */
record LoadReader(Places places, IntensityReader intensities) {
  ImmutableList<LineLoad> lines(Value list) {
    return list.each(Keys.LINE_LOAD, this::line);
  }

  ImmutableList<PointLoad> points(Value list) {
    return list.each(Keys.POINT_LOAD, this::point);
  }

  ImmutableList<Partition> partitions(Value list) {
    return list.each(Keys.PARTITION, this::partition);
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
