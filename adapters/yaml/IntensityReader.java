package id.kokoh.adapters.yaml;

import com.google.common.collect.ImmutableMap;
import id.kokoh.adapters.files.Spelling;
import id.kokoh.model.LoadPresets;
import id.kokoh.model.Loads;
import id.kokoh.model.UserCase;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads how much load an entry has in each case.
 *
 * @param userCases the user's cases that may be named in {@code loads}
 * @param splitLive whether the ordinary live load is needed as a case of its own
 */
record IntensityReader(Map<String, UserCase> userCases, boolean splitLive) {
  /** A plain live load this large is taken for an assembly area's, kN/m². */
  private static final double ASSEMBLY = 4.78;

  Loads ofSlab(Value entry) {
    Map<String, Double> byCase = new LinkedHashMap<>();
    byCase.put(Loads.DEAD, total(parts(entry.get("dead"), LoadPresets.DEAD, Quantity.PRESSURE)));
    byCase.put(
        Loads.ROOF_LIVE,
        total(parts(entry.get("roof-live"), LoadPresets.ROOF_LIVE, Quantity.PRESSURE)));
    List<LoadPresets.Preset> live = parts(entry.get("live"), LoadPresets.LIVE, Quantity.PRESSURE);
    byCase.put(Loads.LIVE, total(live));
    Value stated = entry.get("reducible");
    double ordinary =
        stated.present()
            ? (stated.flag(false) ? total(live) : 0)
            : total(live.stream().filter(LoadPresets.Preset::reducible).toList());
    if (splitLive && ordinary > 0 && total(live) <= 4.79) {
      byCase.put(Loads.ORDINARY_LIVE, ordinary);
      byCase.put(Loads.ORDINARY_AREA, 1.0);
    }
    return finish(
        entry,
        byCase,
        Quantity.SIGNED_PRESSURE,
        live.stream().mapToDouble(part -> part.load() * part.shareInWeight()).sum());
  }

  /** Of a line or point load, which have no presets. */
  Loads of(Value entry, Quantity downward, Quantity signed) {
    if (Stream.of("dead", "live", "roof-live", "loads", "mass")
        .noneMatch(key -> entry.get(key).present())) {
      entry.problem("has no load; give dead, live, roof-live or loads");
    }
    Map<String, Double> byCase = new LinkedHashMap<>();
    ImmutableMap.of("dead", Loads.DEAD, "live", Loads.LIVE, "roof-live", Loads.ROOF_LIVE)
        .forEach((key, name) -> byCase.put(name, entry.get(key).number(downward, 0)));
    return finish(entry, byCase, signed, 0);
  }

  /** A stated {@code live-mass} cannot lower what the standard asks of a preset. */
  private Loads finish(Value entry, Map<String, Double> byCase, Quantity signed, double required) {
    entry
        .get("loads")
        .entries()
        .forEach(
            (name, value) -> {
              Optional<UserCase> known =
                  Spelling.match(name, userCases.keySet()).map(userCases::get);
              if (known.isEmpty()) {
                value.problem(
                    "there is no case '"
                        + name
                        + "' under `cases`"
                        + Spelling.hint(name, userCases.keySet()));
              } else if (!known.get().forces().isEmpty()) {
                value.problem(
                    "case " + name + " has storey forces, so it cannot have loads here too");
              } else {
                byCase.put(known.get().name(), value.number(signed));
              }
            });
    double live =
        Math.max(
            required,
            entry.get("live-mass").number(Quantity.SHARE, 0)
                * byCase.getOrDefault(Loads.LIVE, 0.0));
    double standard = byCase.getOrDefault(Loads.DEAD, 0.0) + live;
    return new Loads(
        ImmutableMap.copyOf(byCase),
        live,
        0,
        entry.get("mass").number(signed, standard) - standard);
  }

  /** A number, a preset's name, or a list of them to be added. */
  static List<LoadPresets.Preset> parts(
      Value value, Map<String, LoadPresets.Preset> presets, Quantity quantity) {
    if (value.items().isEmpty()) {
      value.problem("has no value");
    }
    List<Value> items = value.items();
    if (IntStream.range(1, items.size())
        .anyMatch(i -> items.get(i - 1).isWhole() && items.get(i).isWhole())) {
      value.problem(
          "two whole numbers in a row may be one with a decimal comma; write decimals with a point,"
              + " or add them up");
    }
    return items.stream()
        .flatMap(
            item -> {
              if (item.isText()
                  && !item.text().isEmpty()
                  && Character.isLetter(item.text().charAt(0))) {
                return item.oneOf("load preset", presets).stream();
              }
              double load = item.number(quantity);
              return Stream.of(new LoadPresets.Preset(load, 0, load < ASSEMBLY));
            })
        .toList();
  }

  static double total(List<LoadPresets.Preset> parts) {
    return parts.stream().mapToDouble(LoadPresets.Preset::load).sum();
  }
}
