package id.kokoh.adapters.yaml;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Sets;
import id.kokoh.model.ByDirection;
import id.kokoh.model.Choice;
import id.kokoh.model.Direction;
import id.kokoh.model.Keywords;
import id.kokoh.model.LateralSystem;
import id.kokoh.model.Occupancy;
import id.kokoh.model.RiskCategory;
import id.kokoh.model.Seismic;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.Function;

/** Reads {@code seismic}. */
final class SeismicReader {
  private SeismicReader() {}

  static Seismic read(Value seismic) {
    seismic.keys(Keys.SEISMIC);
    Value options = seismic.get("options").keys(Keys.OPTIONS);
    return new Seismic(
        seismic
            .get("risk-category")
            .oneOf("risk category", RiskCategory.values(), RiskCategory::name),
        seismic.get("occupancy").items().stream()
            .flatMap(use -> use.oneOf("occupancy", Occupancy.values(), Keywords::of).stream())
            .collect(toImmutableList()),
        byDirection(
            seismic.need("system"),
            system ->
                system
                    .oneOf("system", LateralSystem.values(), LateralSystem::label)
                    .orElse(LateralSystem.SRPMK)),
        byDirection(seismic.get("redundancy"), SeismicReader::redundancy),
        seismic
            .get("method")
            .oneOf(
                "method",
                ImmutableMap.of("response-spectrum", false, "equivalent-lateral-force", true))
            .orElse(false),
        seismic.get("importance-2002").optional(Quantity.IMPORTANCE),
        seismic.get("neighbours").items().stream()
            .map(SeismicReader::neighbour)
            .collect(toImmutableList()),
        Arrays.stream(Choice.values())
            .filter(choice -> options.get(Keywords.of(choice)).flag(choice.usual()))
            .collect(Sets.toImmutableEnumSet()),
        seismic.origin());
  }

  private static <T> ByDirection<T> byDirection(Value value, Function<Value, T> reader) {
    return ByDirection.of(
        direction ->
            reader.apply(
                value.isMap() ? value.keys(Keys.BY_DIRECTION).need(direction.label()) : value));
  }

  private static OptionalDouble redundancy(Value value) {
    OptionalDouble rho =
        value.isText() && value.text().equalsIgnoreCase("auto")
            ? OptionalDouble.empty()
            : value.optional(Quantity.LOAD_FACTOR);
    if (rho.stream().anyMatch(stated -> stated != 1 && stated != 1.3)) {
      value.problem("the redundancy factor is 1.0, 1.3 or auto");
    }
    return rho;
  }

  private static Seismic.Neighbour neighbour(Value entry) {
    entry.keys(Keys.NEIGHBOUR);
    return new Seismic.Neighbour(
        entry.need("name").text(),
        entry
            .need("direction")
            .oneOf("direction", Direction.values(), Direction::label)
            .orElse(Direction.X),
        entry.need("gap").number(Quantity.GAP),
        entry.need("displacement").number(Quantity.GAP),
        entry.get("height").number(Quantity.BUILDING_HEIGHT, Double.POSITIVE_INFINITY));
  }
}
