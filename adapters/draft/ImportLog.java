package id.kokoh.adapters.draft;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;
import id.kokoh.model.Physics;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.TopologyException;

/** What an import read, approximated and left out, with the lines of its source. */
public final class ImportLog {

  /** What became of a thing. */
  public enum Fate {
    READ,
    APPROXIMATED,
    /** Left out, and it carries load or stiffness. */
    SKIPPED,
    /** Left out, and it changes no result. */
    IGNORED
  }

  /** Like things together. */
  public record Item(String id, String text) {}

  private final Map<Fate, Map<String, List<Integer>>> found = new EnumMap<>(Fate.class);
  private final Map<String, String> ids = new HashMap<>();

  public void read(String what, int line) {
    add(Fate.READ, what, line);
  }

  public void approximated(String what, int line) {
    add(Fate.APPROXIMATED, what, line);
  }

  /** In steps of 50 mm, so that like snaps are listed together. Takes the distance in m. */
  public void snapped(String what, int line, double distance) {
    if (distance > Physics.TOLERANCE) {
      approximated(what + " by up to " + 50 * (long) Math.ceil(distance * 20 - 1e-6) + " mm", line);
    }
  }

  /** The id is what a user names to accept its absence. */
  public void skipped(String id, String what, int line) {
    add(Fate.SKIPPED, what, line);
    String plain = Ascii.toLowerCase(id).replaceAll("[^a-z0-9]+", "-");
    ids.computeIfAbsent(
        what, unused -> ids.containsValue(plain) ? plain + "-" + (ids.size() + 1) : plain);
  }

  public void ignored(String what, int line) {
    add(Fate.IGNORED, what, line);
  }

  /** Runs one object's conversion. An object whose geometry makes no sense is skipped. */
  public void attempt(String what, int line, Runnable conversion) {
    try {
      conversion.run();
    } catch (IllegalArgumentException | TopologyException e) {
      skipped(
          "unusable",
          what
              + " that cannot be used ("
              + (e instanceof TopologyException ? "an outline crosses itself" : e.getMessage())
              + ")",
          line);
    }
  }

  private void add(Fate fate, String what, int line) {
    found
        .computeIfAbsent(fate, unused -> new LinkedHashMap<>())
        .computeIfAbsent(what, unused -> new ArrayList<>())
        .add(line);
  }

  public List<Item> items(Fate fate) {
    return found.getOrDefault(fate, Map.of()).entrySet().stream()
        .map(
            each ->
                new Item(
                    ids.getOrDefault(each.getKey(), ""),
                    each.getKey()
                        + ": "
                        + each.getValue().size()
                        + lines(
                            each.getValue(),
                            fate == Fate.READ ? 0 : fate == Fate.IGNORED ? 1 : Integer.MAX_VALUE)))
        .toList();
  }

  /** As in " (lines 4, 9-12)"; with no room for runs, only the first line and the last. */
  private static String lines(List<Integer> numbers, int most) {
    int[] sorted =
        numbers.stream()
            .mapToInt(line -> line)
            .filter(line -> line > 0)
            .distinct()
            .sorted()
            .toArray();
    if (sorted.length == 0) {
      return "";
    }
    List<String> runs = new ArrayList<>();
    for (int i = 0, from = 0; i < sorted.length; i++) {
      if (i + 1 == sorted.length || (most > 0 && sorted[i + 1] > sorted[i] + 1)) {
        runs.add(sorted[from] + (i > from ? "-" + sorted[i] : ""));
        from = i + 1;
      }
    }
    int shown = Math.max(1, most);
    return (sorted.length == 1 ? " (line " : " (lines ")
        + String.join(", ", runs.subList(0, Math.min(shown, runs.size())))
        + (runs.size() > shown ? ", ... " + sorted[sorted.length - 1] : "")
        + ")";
  }

  /** Under a heading for each fate. */
  public String text(Fate... fates) {
    return Arrays.stream(fates)
        .filter(found::containsKey)
        .map(
            fate ->
                switch (fate) {
                      case READ -> "Read";
                      case APPROXIMATED -> "Approximated";
                      case SKIPPED -> "Skipped, so that the verdict is at best incomplete";
                      case IGNORED -> "Left out, with no effect on the results";
                    }
                    + "\n"
                    + items(fate).stream()
                        .map(item -> "  - " + item.text + "\n")
                        .collect(joining()))
        .collect(joining("\n"));
  }
}
