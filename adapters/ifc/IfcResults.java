package id.kokoh.adapters.ifc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.google.common.hash.Hashing;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import id.kokoh.check.Check;
import id.kokoh.model.Edition;
import id.kokoh.model.Numbers;
import id.kokoh.study.Assessment;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Writes a copy of an IFC file in which each member, wall and slab has its result as a property
 * set.
 */
public final class IfcResults {
  private static final Pattern INSTANCE = Pattern.compile("(?:^|\\+)[BCWS](\\d{1,15})(?=[+@:])");
  private static final String DIGITS =
      "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$";

  private final StringBuilder added = new StringBuilder();
  private final String lineEnd;
  private long next;

  private IfcResults(StepFile file) {
    next = file.highestId() + 1;
    lineEnd = file.text.contains("\r\n") ? "\r\n" : "\n";
  }

  /** Takes the file's text, and returns that of the copy. */
  public static String of(Path path, String text, List<Assessment> assessments) {
    StepFile file = new StepFile(path, text);
    IfcResults results = new IfcResults(file);
    for (Assessment assessment : assessments) {
      Map<Long, List<Check>> byInstance = new TreeMap<>();
      assessment
          .checks()
          .forEach(
              check ->
                  INSTANCE
                      .matcher(check.subject().member())
                      .results()
                      .forEach(
                          found ->
                              byInstance
                                  .computeIfAbsent(
                                      Long.parseLong(found.group(1)), unused -> new ArrayList<>())
                                  .add(check)));
      byInstance.forEach(
          (id, checks) ->
              file.byId(id)
                  .filter(element -> element.ref(6).isPresent())
                  .ifPresent(element -> results.describe(element, checks, assessment.edition())));
    }
    return text.substring(0, file.dataEnd) + results.added + text.substring(file.dataEnd);
  }

  private void describe(Entity element, List<Check> checks, Edition edition) {
    Check worst =
        Collections.max(
            checks,
            Comparator.comparing(Check::status)
                .thenComparingDouble(check -> Double.isNaN(check.ratio()) ? -1 : check.ratio()));
    OptionalDouble ratio =
        checks.stream().mapToDouble(Check::ratio).filter(each -> !Double.isNaN(each)).max();
    List<String> properties =
        new ArrayList<>(List.of(property("Status", "IFCLABEL('" + worst.status().label() + "')")));
    ratio.ifPresent(
        most ->
            properties.add(
                property("Ratio", "IFCREAL(" + Numbers.fixed(Math.min(most, 999), 3) + ")")));
    properties.add(property("Check", "IFCLABEL('" + worst.provision().id() + "')"));
    properties.add(property("Clause", "IFCLABEL('" + worst.provision().citation(edition) + "')"));
    String owner = element.ref(1).map(history -> "#" + history.id()).orElse("$");
    String name = "Kokoh_SNI_" + edition.year();
    String set =
        add(
            "IFCPROPERTYSET('"
                + guid(element)
                + "',"
                + owner
                + ",'"
                + name
                + "',$,("
                + String.join(",", properties)
                + "))");
    add(
        "IFCRELDEFINESBYPROPERTIES('"
            + guid(element)
            + "',"
            + owner
            + ",$,$,(#"
            + element.id()
            + "),"
            + set
            + ")");
  }

  private String property(String name, String value) {
    return add("IFCPROPERTYSINGLEVALUE('" + name + "',$," + value + ",$)");
  }

  @CanIgnoreReturnValue
  private String add(String instance) {
    added.append('#').append(next).append('=').append(instance).append(';').append(lineEnd);
    return "#" + next++;
  }

  /** 128 bits in IFC's own base 64, the same for the same file. */
  private String guid(Entity element) {
    byte[] bytes = Hashing.sha256().hashString(element.text(0) + "/" + next, UTF_8).asBytes();
    return IntStream.range(0, 22)
        .mapToObj(i -> String.valueOf(DIGITS.charAt(bytes[i] & (i == 0 ? 3 : 63))))
        .collect(joining());
  }
}
