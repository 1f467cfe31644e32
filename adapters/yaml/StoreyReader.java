package id.kokoh.adapters.yaml;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableList;
import id.kokoh.adapters.files.StoreyNames;
import id.kokoh.model.Diaphragm;
import id.kokoh.model.Grid;
import id.kokoh.model.Keywords;
import id.kokoh.model.Levels;
import id.kokoh.model.Storey;
import id.kokoh.model.Xy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/** Reads {@code storeys} and {@code seismic-base}. */
final class StoreyReader {
  private static final int MOST = 200;

  private StoreyReader() {}

  static Levels read(Value model, Grid grid) {
    Value list = model.need("storeys");
    List<Storey> storeys = new ArrayList<>();
    Set<String> names = new HashSet<>(Set.of(Levels.BASE));
    double bottom = 0;
    for (Value entry : list.items().stream().limit(MOST).toList()) {
      entry.keys(Keys.STOREY);
      String name = entry.need("name").text();
      Places.checkName(entry, name);
      if (!names.add(Ascii.toLowerCase(name))) {
        entry
            .get("name")
            .problem(
                "'"
                    + name
                    + "' is already the name of "
                    + (name.equalsIgnoreCase(Levels.BASE) ? "the base" : "a storey"));
      }
      // Rounded, so that 3.6 + 3.6 + 3.6 is the 10.8 that its author would write.
      double top = Math.rint((bottom + entry.need("height").number(Quantity.HEIGHT)) * 1e9) / 1e9;
      Optional<Xy> centre =
          entry
              .get("centre")
              .ifPresent()
              .flatMap(point -> point.attempt(() -> Places.plan(point, grid)));
      storeys.add(
          new Storey(
              name,
              bottom,
              top,
              new Storey.StatedMass(
                  entry.get("mass").optional(Quantity.MASS),
                  entry.get("inertia").optional(Quantity.MASS_INERTIA),
                  centre),
              diaphragm(entry).or(() -> diaphragm(model.get("analysis"))).orElse(Diaphragm.RIGID),
              entry.origin()));
      bottom = top;
    }
    if (list.items().size() > MOST || storeys.isEmpty()) {
      list.problem("there must be from 1 to " + MOST + " storeys");
    }
    if (storeys.isEmpty()) {
      storeys.add(
          new Storey(
              "",
              0,
              1,
              new Storey.StatedMass(
                  OptionalDouble.empty(), OptionalDouble.empty(), Optional.empty()),
              Diaphragm.RIGID,
              list.origin()));
    }
    Levels levels = new Levels(ImmutableList.copyOf(storeys), 0);
    int base =
        model
            .get("seismic-base")
            .parse(
                name -> {
                  int[] named = StoreyNames.levels(name, levels).toArray();
                  checkArgument(
                      named.length == 1 && named[0] < levels.top(),
                      "name one storey, with another above it");
                  return named[0];
                })
            .orElse(0);
    // Beside its rigid zones, a floor is held by its slabs unless its storey says otherwise.
    Places places = new Places(grid, levels);
    model.get("diaphragms").items().stream()
        .flatMapToInt(zone -> Arrays.stream(places.levels(zone, false)))
        .forEach(
            level -> {
              Storey storey = storeys.get(level - 1);
              if (storey.diaphragm() == Diaphragm.RIGID) {
                storeys.set(
                    level - 1,
                    new Storey(
                        storey.name(),
                        storey.bottom(),
                        storey.top(),
                        storey.stated(),
                        Diaphragm.SEMI_RIGID,
                        storey.origin()));
              }
            });
    return new Levels(ImmutableList.copyOf(storeys), base);
  }

  private static Optional<Diaphragm> diaphragm(Value entry) {
    return entry.get("diaphragm").oneOf("diaphragm", Diaphragm.values(), Keywords::of);
  }
}
