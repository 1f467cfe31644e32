package id.kokoh.adapters.draft;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;
import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.ListMultimap;
import id.kokoh.model.Levels;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Writes a model's tree as YAML that a person can edit: one line for each entry, on all the storeys
 * that have it.
 */
final class ModelText {
  private static final Pattern PLAIN =
      Pattern.compile(
          "[A-Za-z][A-Za-z0-9_./+-]*( [A-Za-z0-9_./+-]+)*|\\d+[A-Za-z/][A-Za-z0-9_./+-]*");
  private static final ImmutableSet<String> RESERVED =
      ImmutableSet.of("null", "true", "false", "yes", "no", "on", "off");

  private final List<String> storeys;

  private ModelText(Draft draft) {
    storeys =
        Stream.concat(Stream.of(Levels.BASE), draft.levels.stream().map(Draft.Level::name))
            .toList();
  }

  static String of(Draft draft, Map<String, Object> model) {
    StringBuilder text =
        new StringBuilder(
            comment(
                "Imported from "
                    + draft.file.getFileName()
                    + ". Line numbers are those of that file.\n\n"
                    + toSupply(draft)
                    + "\n"
                    + draft.log.text(ImportLog.Fate.READ, ImportLog.Fate.IGNORED)));
    ModelText writer = new ModelText(draft);
    model.forEach(
        (key, value) -> {
          text.append(value instanceof Map || value instanceof List ? "\n" : "")
              .append(
                  key.equals("skipped")
                      ? "# Each of these keeps the verdict incomplete. Mend the model and delete"
                          + " it, or write `accepted`.\n"
                      : "")
              .append(key)
              .append(':');
          if (value instanceof Map<?, ?> map) {
            map.forEach(
                (name, each) ->
                    text.append("\n  ").append(flow(name)).append(": ").append(flow(each)));
          } else if (value instanceof List<?> list) {
            writer.grouped(list).forEach(each -> text.append("\n  - ").append(flow(each)));
          } else {
            text.append(' ').append(flow(value));
          }
          text.append('\n');
        });
    return text.toString();
  }

  static String toSupply(Draft draft) {
    return """
    TO SUPPLY before checking, here or in a file named with --with:
      site: {class: SD, hazard: {2019: {ss: 0.8, s1: 0.4}}}     (these values are only examples)
      seismic: {risk-category: II, system: SRPMK}
      the bars, in `sections`, `reinforcement` or a `schedule`%s; `kokoh design` proposes them
    """
        .formatted(
            draft.steel.isEmpty()
                ? ", and `steel`"
                : " (some columns have their main bars, and none its hoops)");
  }

  private static String comment(String text) {
    return text.lines()
        .map(
            line ->
                ("# " + line.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}\\p{Cn}\\p{Cs}]", " "))
                        .stripTrailing()
                    + "\n")
        .collect(joining());
  }

  private List<Object> grouped(List<?> entries) {
    Map<String, Map<Object, Object>> alike = new LinkedHashMap<>();
    ListMultimap<String, Integer> levels = ArrayListMultimap.create();
    List<Object> others = new ArrayList<>();
    for (Object entry : entries) {
      if (entry instanceof Draft.Sourced sourced
          && sourced.value() instanceof Map<?, ?> keys
          && keys.get("storeys") instanceof String storey) {
        Map<Object, Object> copy = new LinkedHashMap<>(keys);
        copy.put("storeys", "");
        // Two like loads on one storey both count.
        String same = flow(copy);
        while (levels.containsEntry(same, storeys.indexOf(storey))) {
          same += "+";
        }
        alike.putIfAbsent(same, copy);
        levels.put(same, storeys.indexOf(storey));
      } else {
        others.add(entry);
      }
    }
    alike.forEach((same, keys) -> keys.put("storeys", ranges(levels.get(same))));
    return Stream.concat(
            others.stream(),
            alike.values().stream()
                .sorted(Comparator.comparing(keys -> !keys.containsKey("openings"))))
        .toList();
  }

  private Object ranges(List<Integer> levels) {
    int[] sorted = levels.stream().mapToInt(level -> level).sorted().toArray();
    List<String> runs = new ArrayList<>();
    for (int i = 0, from = 0; i < sorted.length; i++) {
      if (i + 1 == sorted.length || sorted[i + 1] > sorted[i] + 1) {
        runs.add(storeys.get(sorted[from]) + (i > from ? ".." + storeys.get(sorted[i]) : ""));
        from = i + 1;
      }
    }
    return runs.size() == 1 ? runs.get(0) : runs;
  }

  private static String flow(Object value) {
    if (value instanceof Draft.Sourced sourced) {
      return flow(sourced.value());
    }
    if (value instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .map(pair -> flow(pair.getKey()) + ": " + flow(pair.getValue()))
          .collect(joining(", ", "{", "}"));
    }
    if (value instanceof List<?> list) {
      return list.stream().map(ModelText::flow).collect(joining(", ", "[", "]"));
    }
    String text = Trees.scalar(value);
    return !(value instanceof String)
            || (PLAIN.matcher(text).matches() && !RESERVED.contains(Ascii.toLowerCase(text)))
        ? text
        : '"'
            + text.replace("\\", "\\\\")
                .replace("\"", "\\\"")
                .replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}\\p{Cn}\\p{Cs}]", "?")
            + '"';
  }
}
