package id.kokoh.adapters.yaml;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import id.kokoh.model.Concrete;
import id.kokoh.model.Direction;
import id.kokoh.model.Joists;
import id.kokoh.model.Keywords;
import id.kokoh.model.ListItem;
import id.kokoh.model.Loads;
import id.kokoh.model.Physics;
import id.kokoh.model.Plans;
import id.kokoh.model.Region;
import id.kokoh.model.RigidZone;
import id.kokoh.model.Slab;
import id.kokoh.model.SlabBars;
import id.kokoh.model.Xy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Polygon;

/** Reads {@code slabs}, {@code floor-loads} and {@code diaphragms}. */
record SlabReader(Places places, Map<String, Concrete> concretes, IntensityReader intensities) {

  ImmutableList<Slab> slabs(Value list, Value floorLoads) {
    List<Slab> slabs = new ArrayList<>(list.eachItem(Keys.SLAB, this::slab));
    for (Value entry : floorLoads.items()) {
      Loads more = intensities.ofSlab(entry.keys(Keys.FLOOR_LOAD));
      for (int level : places.levels(entry, true)) {
        if (entry.get("storeys").present()
            && slabs.stream().noneMatch(slab -> slab.level() == level)) {
          entry.problem("storey " + places.levels().name(level) + " has no slab to carry it");
        }
        slabs.replaceAll(slab -> slab.level() == level ? slab.plus(more) : slab);
      }
    }
    return ImmutableList.copyOf(slabs);
  }

  static ImmutableList<RigidZone> zones(Value list, Places places) {
    return list.each(
        Keys.DIAPHRAGM,
        entry -> {
          boolean listed = entry.get("at").present();
          ImmutableList<Xy> points =
              listed
                  ? places.spots(entry.get("at")).stream()
                      .map(spot -> spot.point().plan())
                      .collect(toImmutableList())
                  : ImmutableList.of();
          ImmutableList<Xy> outline =
              listed && !entry.get("within").present() && !entry.get("outline").present()
                  ? ImmutableList.of()
                  : places.outline(entry);
          String name = entry.need("name").text();
          return Arrays.stream(places.levels(entry, false))
              .mapToObj(level -> new RigidZone(name, level, outline, points, entry.origin()));
        });
  }

  private Stream<Slab> slab(Value entry, ListItem item) {
    Value size = entry.need("thickness");
    double thickness =
        size.isText() && size.text().equals("0") ? 0 : size.number(Quantity.THICKNESS);
    Optional<Concrete> named = MaterialReader.named(entry).oneOf("concrete", concretes);
    Optional<Concrete> concrete =
        named.or(
            () -> concretes.values().stream().filter(only -> concretes.size() == 1).findFirst());
    Loads loads = intensities.ofSlab(entry);
    Optional<Xy> span = entry.get("span").parse(SlabReader::span);
    SlabBars bars = BarReader.ofSlab(entry, false);
    Optional<Joists> joists = entry.get("joists").ifPresent().map(SlabReader::joists);
    Slab.Action action =
        new Slab.Action(
            entry
                .get("model")
                .oneOf("slab model", Slab.Model.values(), Keywords::of)
                .orElse(Slab.Model.MEMBRANE),
            new ModifierReader(entry, entry).ofShell(false),
            entry.get("subgrade").number(Quantity.SUBGRADE, 0),
            entry
                .get("edges")
                .oneOf("edges", ImmutableMap.of("auto", false, "fixed", true))
                .orElse(false));
    int[] levels = places.levels(entry, true);
    Region region =
        new Region(
            places.outline(entry),
            entry.get("openings").items().stream().map(this::opening).collect(toImmutableList()));
    Polygon whole = Plans.polygon(region.outline());
    checkArgument(
        region.openings().stream()
            .noneMatch(hole -> Plans.intersection(whole, Plans.polygon(hole)).isEmpty()),
        "an opening lies outside the slab");
    return Arrays.stream(levels)
        .mapToObj(
            level ->
                new Slab(
                    entry.get("name").text(),
                    level,
                    region,
                    thickness,
                    named.map(Concrete::weight).orElse(Physics.CONCRETE_WEIGHT),
                    concrete,
                    loads,
                    span,
                    bars,
                    action,
                    joists,
                    item,
                    entry.origin()));
  }

  private static Joists joists(Value entry) {
    double width = entry.keys(Keys.JOISTS).need("width").number(Quantity.SECTION_SIZE);
    return new Joists(
        entry.need("spacing").number(Quantity.SECTION_SIZE),
        width,
        entry.get("top-width").number(Quantity.SECTION_SIZE, width),
        entry.need("depth").number(Quantity.SECTION_SIZE));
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

  private ImmutableList<Xy> opening(Value opening) {
    if (opening.isMap()) {
      return places.outline(opening.keys(Keys.OPENING));
    }
    return opening.isList() ? places.corners(opening) : places.block(opening).outline();
  }
}
