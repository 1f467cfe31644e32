package id.kokoh.adapters.yaml;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.primitives.ImmutableDoubleArray;
import id.kokoh.model.Support;
import java.util.Arrays;
import java.util.List;

/** Reads {@code supports}. */
final class SupportReader {
  private static final ImmutableMap<String, ImmutableList<String>> FIXED_BY_TYPE =
      ImmutableMap.of(
          "fixed",
          Support.FREEDOMS,
          "pinned",
          Support.FREEDOMS.subList(0, 3),
          "roller",
          ImmutableList.of("uz"),
          "free",
          ImmutableList.of());

  private SupportReader() {}

  static ImmutableList<Support> read(Value list, Places places) {
    return list.items().stream()
        .flatMap(entry -> entry.attempt(() -> support(entry.keys(Keys.SUPPORT), places)).stream())
        .collect(toImmutableList());
  }

  /** A spring takes the place of whatever the type has in its freedom. */
  private static Support support(Value entry, Places places) {
    Value springs = entry.get("springs").keys(Keys.SPRINGS);
    List<String> fixed =
        entry.need("type").oneOf("support type", FIXED_BY_TYPE).orElse(Support.FREEDOMS);
    ImmutableDoubleArray stiffness =
        ImmutableDoubleArray.copyOf(
            Support.FREEDOMS.stream()
                .mapToDouble(
                    freedom ->
                        springs
                            .get(freedom)
                            .number(
                                freedom.startsWith("u")
                                    ? Quantity.SPRING
                                    : Quantity.ROTATION_SPRING,
                                fixed.contains(freedom) ? Support.FIXED : 0)));
    List<Places.Spot> spots = places.spots(entry.need("at"));
    int[] levels =
        entry.get("storeys").present() ? places.levels(entry, true, spots) : new int[] {0};
    return new Support(
        Arrays.stream(levels)
            .boxed()
            .flatMap(
                level -> spots.stream().map(spot -> spot.over(places.levels().elevation(level))))
            .collect(toImmutableList()),
        stiffness,
        entry.origin());
  }
}
