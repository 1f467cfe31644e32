package id.kokoh.adapters.yaml;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import id.kokoh.adapters.csv.Schedules;
import id.kokoh.model.ScheduleRow;
import id.kokoh.model.Section;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads {@code reinforcement}, and after it the files that {@code schedule} names. */
final class ScheduleReader {
  private ScheduleReader() {}

  static ImmutableList<ScheduleRow> read(
      Value model, Inputs inputs, Places places, Map<String, Section> sections) {
    Stream<ScheduleRow> inline =
        model.get("reinforcement").items().stream()
            .flatMap(
                entry ->
                    entry
                        .attempt(() -> row(entry.keys(Keys.SCHEDULE_ROW), places, sections))
                        .stream());
    Stream<ScheduleRow> files =
        model.get("schedule").items().stream()
            .flatMap(
                name ->
                    name
                        .parse(
                            text ->
                                Schedules.read(
                                    inputs.named(name), places.levels(), sections.keySet()))
                        .stream())
            .flatMap(List::stream);
    return Stream.concat(inline, files).collect(toImmutableList());
  }

  private static ScheduleRow row(Value entry, Places places, Map<String, Section> sections) {
    IntStream levels =
        entry.get("storeys").present()
            ? Arrays.stream(places.levels(entry, true))
            : IntStream.rangeClosed(0, places.levels().top());
    return new ScheduleRow(
        entry.get("section").oneOf("section", sections).map(Section::name).orElse(""),
        entry.get("member").text(),
        levels.boxed().collect(ImmutableSet.toImmutableSet()),
        entry.get("cover").optional(Quantity.COVER),
        BarReader.read(entry)
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "has no bars; give support and midspan, or bars and hoops")),
        entry.origin());
  }
}
