package id.kokoh.adapters.yaml;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import id.kokoh.model.BarNotation;
import id.kokoh.model.Bars;
import id.kokoh.model.Concrete;
import id.kokoh.model.Physics;
import id.kokoh.model.ShellStiffness;
import id.kokoh.model.Storey;
import id.kokoh.model.Ties;
import id.kokoh.model.Wall;
import id.kokoh.model.WallSection;
import id.kokoh.model.Xy;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads {@code walls}, and the sections that have a {@code thickness}. */
final class WallReader {
  private static final Ties SOME_BARS = new Ties(2, 2, 13, 200, false);

  private WallReader() {}

  static boolean isWallSection(Value entry) {
    return entry.isMap() && entry.get("thickness").present();
  }

  static Map<String, WallSection> sections(Value all, Map<String, Concrete> concretes) {
    Map<String, WallSection> read = new LinkedHashMap<>();
    all.entries()
        .forEach(
            (name, entry) -> {
              if (isWallSection(entry)) {
                entry.keys(Keys.WALL_SECTION);
                Optional<WallSection.Steelwork> bars =
                    entry.attempt(() -> bars(entry)).flatMap(stated -> stated);
                if (bars.isPresent() && !SectionReader.concrete(entry, concretes).isConcrete()) {
                  entry.problem("only a wall of concrete can have bars");
                }
                read.put(
                    name,
                    new WallSection(
                        name,
                        entry.get("thickness").number(Quantity.SECTION_SIZE),
                        SectionReader.concrete(entry, concretes),
                        (bars.isPresent() ? entry.need("cover") : entry.get("cover"))
                            .optional(Quantity.COVER),
                        bars,
                        entry.origin()));
              }
            });
    return read;
  }

  private static Optional<WallSection.Steelwork> bars(Value entry) {
    if (Stream.of("vertical", "horizontal", "boundary", "spandrel")
        .noneMatch(key -> entry.get(key).present())) {
      return Optional.empty();
    }
    return Optional.of(
        new WallSection.Steelwork(
            curtains(entry.need("vertical")),
            curtains(entry.need("horizontal")),
            entry
                .get("boundary")
                .ifPresent()
                .map(
                    boundary ->
                        new WallSection.Boundary(
                            boundary
                                .keys(Keys.BOUNDARY)
                                .need("length")
                                .number(Quantity.SECTION_SIZE),
                            boundary
                                .need("bars")
                                .parse(BarNotation::bars)
                                .orElse(new Bars(4, 16, false)),
                            boundary.need("hoops").parse(BarNotation::ties).orElse(SOME_BARS))),
            entry.get("spandrel").ifPresent().map(BarReader::spandrel)));
  }

  /** A stirrup without a count has two legs, but a wall without one would be a guess. */
  private static Ties curtains(Value bars) {
    return bars.parse(
            text -> {
              checkArgument(
                  text.matches("\\s*\\d.*"), "say how many curtains, as in 1D13-200 or 2D13-200");
              return BarNotation.ties(text);
            })
        .orElse(SOME_BARS);
  }

  static ImmutableList<Wall> walls(Value model, Places places, Map<String, WallSection> sections) {
    return model.get("walls").items().stream()
        .flatMap(
            entry ->
                entry
                    .attempt(
                        () ->
                            wall(
                                entry.keys(Keys.WALL),
                                places,
                                sections,
                                ModifierReader.of(entry, model.get("sections")).ofShell(true)))
                    .stream())
        .flatMap(List::stream)
        .collect(toImmutableList());
  }

  private static List<Wall> wall(
      Value entry, Places places, Map<String, WallSection> sections, ShellStiffness stiffness) {
    Optional<WallSection> section = entry.need("section").oneOf("wall section", sections);
    Xy from = places.plan(entry.need("from"));
    Xy to = places.plan(entry.need("to"));
    ImmutableList<Wall.Opening> openings =
        entry.get("openings").items().stream()
            .map(
                hole ->
                    new Wall.Opening(
                        hole.keys(Keys.WALL_OPENING).need("offset").number(Quantity.DISTANCE),
                        hole.need("width").number(Quantity.HEIGHT),
                        hole.get("sill").number(Quantity.DISTANCE, 0),
                        hole.need("height").number(Quantity.HEIGHT)))
            .collect(toImmutableList());
    List<Wall> read = new ArrayList<>();
    for (int level : places.levels(entry, false)) {
      Storey storey = places.levels().storeys().get(level - 1);
      checkArgument(
          openings.stream()
              .allMatch(hole -> hole.sill() + hole.height() <= storey.height() + Physics.TOLERANCE),
          "an opening reaches past the top of storey %s",
          storey.name());
      section.ifPresent(
          known ->
              read.add(
                  new Wall(
                      entry.get("pier").text(),
                      from,
                      to,
                      level,
                      known,
                      openings,
                      stiffness,
                      entry.origin())));
    }
    return read;
  }
}
