package id.kokoh.adapters.yaml;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import id.kokoh.adapters.csv.SoilLogs;
import id.kokoh.adapters.csv.SpectrumFiles;
import id.kokoh.model.Edition;
import id.kokoh.model.Hazard;
import id.kokoh.model.Site;
import id.kokoh.model.SiteClass;
import id.kokoh.model.SoilLog;
import id.kokoh.model.Xy;
import java.util.EnumMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;

/** Reads {@code site}. Files that it names lie relative to the model file. */
record SiteReader(Inputs inputs) {
  Site read(Value site) {
    site.keys(Keys.SITE);
    Value all = site.need("hazard").keys(Keys.HAZARDS);
    Map<Edition, Hazard> hazards = new EnumMap<>(Edition.class);
    for (Edition edition : Edition.values()) {
      all.get(String.valueOf(edition.year()))
          .ifPresent()
          .flatMap(entry -> entry.attempt(() -> hazard(entry, edition)))
          .ifPresent(hazard -> hazards.put(edition, hazard));
    }
    ImmutableList<SoilLog> logs =
        site.get("logs").items().stream()
            .flatMap(name -> name.parse(text -> SoilLogs.read(inputs.named(name))).stream())
            .collect(toImmutableList());
    return new Site(
        site.get("class").oneOf("site class", SiteClass.values(), SiteClass::name),
        site.get("rock-measured").flag(true),
        logs,
        ImmutableMap.copyOf(hazards),
        site.origin());
  }

  private Hazard hazard(Value entry, Edition edition) {
    entry.keys(edition == Edition.SNI_2002 ? Keys.HAZARD_2002 : Keys.HAZARD);
    if (edition == Edition.SNI_2012) {
      entry.forbid("the 2012 spectrum has no TL", "tl");
    }
    Function<String, OptionalDouble> acceleration =
        key -> entry.get(key).optional(Quantity.ACCELERATION);
    return new Hazard(
        acceleration.apply("ss"),
        acceleration.apply("s1"),
        acceleration.apply("sds"),
        acceleration.apply("sd1"),
        entry.get("tl").optional(Quantity.LONG_PERIOD),
        spectrum(entry.get("spectrum")),
        edition == Edition.SNI_2002
            ? OptionalInt.of(entry.need("zone").count())
            : OptionalInt.empty(),
        entry.origin());
  }

  private ImmutableList<Xy> spectrum(Value spectrum) {
    if (spectrum.isText()) {
      return spectrum
          .parse(name -> SpectrumFiles.read(inputs.named(spectrum)))
          .orElse(ImmutableList.of());
    }
    if (spectrum.items().size() < 2
        || spectrum.items().stream().anyMatch(point -> point.items().size() != 2)) {
      spectrum.problem(
          "expected a CSV file, or at least two points [T, Sa]; write decimals with a point");
      return ImmutableList.of();
    }
    return spectrum.items().stream()
        .map(Value::items)
        .map(
            point ->
                new Xy(
                    point.get(0).number(Quantity.PERIOD),
                    point.get(1).number(Quantity.ACCELERATION)))
        .collect(toImmutableList());
  }
}
