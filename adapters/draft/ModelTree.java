package id.kokoh.adapters.draft;

import com.google.common.io.MoreFiles;
import id.kokoh.model.Diaphragm;
import id.kokoh.model.Keywords;
import id.kokoh.model.MemberKind;
import id.kokoh.model.Xyz;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Polygon;

/** A tidied draft as the keys of a model file, with an entry for each part on each storey. */
final class ModelTree {
  private final Draft draft;
  private final Addresses places;

  private ModelTree(Draft draft) {
    this.draft = draft;
    places = new Addresses(draft);
  }

  static Map<String, Object> of(Draft draft, List<WallRuns.Run> walls) {
    ModelTree tree = new ModelTree(draft);
    Restraints restraints = new Restraints(draft);
    Map<String, Object> skipped = new LinkedHashMap<>();
    draft.log.items(ImportLog.Fate.SKIPPED).forEach(item -> skipped.put(item.id(), item.text()));
    Map<String, Object> model =
        Draft.keys(
            "kokoh", 1,
            "name", MoreFiles.getNameWithoutExtension(draft.file),
            "skipped", skipped,
            "approximated",
                draft.log.items(ImportLog.Fate.APPROXIMATED).stream()
                    .map(ImportLog.Item::text)
                    .toList(),
            "analysis", draft.analysis,
            "concrete", draft.concretes,
            "materials", draft.materials,
            "steel", draft.steel,
            "grid",
                draft.gridX.isEmpty() || draft.gridY.isEmpty()
                    ? Map.of()
                    : Draft.keys("x", draft.gridX, "y", draft.gridY),
            "storeys",
                IntStream.rangeClosed(1, draft.levels.size())
                    .mapToObj(level -> tree.storey(level, restraints.diaphragm(level)))
                    .toList(),
            "diaphragms", restraints.zones(),
            "sections", draft.sections,
            "columns",
                draft.sticks.stream()
                    .filter(stick -> stick.kind() == MemberKind.COLUMN)
                    .map(tree::column)
                    .toList(),
            "beams",
                draft.sticks.stream()
                    .filter(stick -> stick.kind() == MemberKind.BEAM)
                    .map(s -> tree.line(s.line(), s.from(), s.to(), s.keys()))
                    .toList(),
            "walls", walls.stream().map(tree::wall).toList(),
            "supports", restraints.supports(),
            "slabs", draft.decks.stream().map(tree::slab).toList(),
            "line-loads",
                draft.strips.stream()
                    .filter(s -> !s.load().keys().isEmpty())
                    .map(s -> tree.line(s.line(), s.from(), s.to(), s.load().keys()))
                    .toList(),
            "point-loads",
                Stream.concat(draft.spots.stream(), tree.strays())
                    .filter(spot -> !spot.load().keys().isEmpty())
                    .map(tree::point)
                    .toList(),
            "spectrum-cases", draft.spectrumCases);
    model
        .values()
        .removeIf(
            value ->
                value instanceof Map<?, ?> map
                    ? map.isEmpty()
                    : value instanceof List<?> list && list.isEmpty());
    return model;
  }

  private Draft.Sourced storey(int level, Diaphragm diaphragm) {
    Map<String, Object> keys =
        Draft.keys(
            "name",
            places.name(level),
            "height",
            places.elevation(level) - places.elevation(level - 1));
    if (diaphragm != Diaphragm.RIGID) {
      keys.put("diaphragm", Keywords.of(diaphragm));
    }
    return new Draft.Sourced(draft.levels.get(level - 1).line(), keys);
  }

  private Draft.Sourced column(Draft.Stick stick) {
    int level = Math.max(1, places.reaching(Math.max(stick.from().z(), stick.to().z())));
    Object from = places.spot(stick.from(), level - 1);
    Object to = places.spot(stick.to(), level);
    return places.entry(
        stick.line(),
        level,
        from.equals(to) && !(from instanceof Map)
            ? Draft.keys("at", from)
            : Draft.keys("from", from, "to", to),
        stick.keys());
  }

  private Draft.Sourced line(int line, Xyz from, Xyz to, Map<String, Object> keys) {
    int level = places.reaching(Math.max(from.z(), to.z()));
    return places.entry(
        line,
        level,
        Draft.keys("from", places.spot(from, level), "to", places.spot(to, level)),
        keys);
  }

  private Draft.Sourced wall(WallRuns.Run run) {
    Map<String, Object> keys = new LinkedHashMap<>(run.keys());
    if (!run.openings().isEmpty()) {
      keys.put(
          "openings",
          run.openings().stream()
              .map(
                  hole ->
                      Draft.keys(
                          "offset",
                          hole.offset(),
                          "width",
                          hole.width(),
                          "sill",
                          hole.sill(),
                          "height",
                          hole.height()))
              .toList());
    }
    return places.entry(
        run.line(),
        run.level(),
        Draft.keys("from", places.plan(run.from()), "to", places.plan(run.to())),
        keys);
  }

  private Draft.Sourced slab(Draft.Deck deck) {
    Polygon area = (Polygon) deck.area();
    Map<String, Object> place = Draft.keys("outline", places.ring(area.getExteriorRing()));
    if (area.getNumInteriorRing() > 0) {
      place.put(
          "openings",
          IntStream.range(0, area.getNumInteriorRing())
              .mapToObj(i -> places.ring(area.getInteriorRingN(i)))
              .toList());
    }
    Map<String, Object> keys = new LinkedHashMap<>(deck.keys());
    keys.putAll(deck.load().keys());
    return places.entry(deck.line(), places.reaching(deck.z()), place, keys);
  }

  private Draft.Sourced point(Draft.Spot spot) {
    int level = places.reaching(spot.at().z());
    return places.entry(
        spot.line(), level, Draft.keys("at", places.spot(spot.at(), level)), spot.load().keys());
  }

  /** On a wall only its corners at floors can take a load. */
  private Stream<Draft.Spot> strays() {
    Set<Xyz> ends =
        draft.sticks.stream()
            .flatMap(stick -> Stream.of(stick.from(), stick.to()))
            .collect(Collectors.toSet());
    List<Xyz> joints =
        draft.strays.isEmpty()
            ? List.of()
            : draft
                .joints()
                .filter(
                    at -> ends.contains(at) || places.elevation(places.reaching(at.z())) == at.z())
                .distinct()
                .toList();
    Map<Xyz, Draft.Spot> sums = new TreeMap<>();
    for (Draft.Spot stray : draft.strays) {
      joints.stream()
          .min(Comparator.comparingDouble(stray.at()::distance))
          .ifPresent(
              joint ->
                  sums.merge(
                      joint,
                      new Draft.Spot(stray.line(), joint, stray.load()),
                      (held, more) ->
                          new Draft.Spot(held.line(), joint, held.load().plus(more.load()))));
    }
    return sums.values().stream();
  }
}
