package id.kokoh.adapters.etabs;

import com.google.common.base.Ascii;
import id.kokoh.adapters.draft.ImportLog;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The keys and values of one object, from all the lines that name it. It knows which have been
 * read.
 */
final class Attributes {
  private record Stated(String value, Statement statement) {}

  private final Statement first;
  private final Map<String, Stated> values = new LinkedHashMap<>();
  private final Set<String> read = new HashSet<>();

  Attributes(Statement first, int names) {
    this.first = first;
    add(first, names);
  }

  void add(Statement statement, int names) {
    for (int i = names; i + 1 < statement.words().size(); i += 2) {
      values.put(
          Ascii.toUpperCase(statement.word(i)), new Stated(statement.word(i + 1), statement));
    }
  }

  Statement statement() {
    return first;
  }

  int line() {
    return first.line();
  }

  String name() {
    return first.word(0);
  }

  /** Of several keys, the first that is there. */
  private Optional<Stated> find(String... keys) {
    read.addAll(List.of(keys));
    return Arrays.stream(keys).flatMap(key -> Stream.ofNullable(values.get(key))).findFirst();
  }

  /** Empty if it is absent. */
  String text(String... keys) {
    return find(keys).map(Stated::value).orElse("");
  }

  /** In upper case. */
  String choice(String... keys) {
    return Ascii.toUpperCase(text(keys));
  }

  boolean isYes(String key) {
    return choice(key).equals("YES");
  }

  OptionalDouble optional(String... keys) {
    return find(keys).stream()
        .mapToDouble(stated -> stated.statement.number(stated.value))
        .findFirst();
  }

  double number(String key, double ifAbsent) {
    return optional(key).orElse(ifAbsent);
  }

  double need(String... keys) {
    return optional(keys).orElseThrow(() -> first.problem(name() + " has no " + keys[0]));
  }

  /** Logs each key that was not read, but for those known to change no result. */
  void logUnread(ImportLog log, Pattern harmless) {
    values.forEach(
        (key, stated) -> {
          if (!read.contains(key) && !harmless.matcher(key).matches()) {
            log.skipped(key, key + " in " + first.keyword(), stated.statement.line());
          }
        });
  }
}
