package id.kokoh.adapters.ifc;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import id.kokoh.model.BadInputException;
import id.kokoh.model.Origin;
import java.util.HashMap;
import java.util.Map;

/** A file's units, each as its size in kN and m. */
final class Measures {
  private static final ImmutableMap<String, Double> PREFIXES =
      ImmutableMap.of(
          "GIGA", 1e9, "MEGA", 1e6, "KILO", 1e3, "HECTO", 1e2, "DECA", 10.0, "DECI", 0.1, "CENTI",
          0.01, "MILLI", 1e-3, "MICRO", 1e-6, "NANO", 1e-9);
  private static final int DEEPEST = 6;

  final double length;
  final double force;
  private final Map<String, Entity> byType = new HashMap<>();

  Measures(StepFile file) {
    file.all("IFCUNITASSIGNMENT").stream()
        .limit(1)
        .flatMap(all -> all.refs(0).stream())
        .forEach(unit -> byType.put(unit.text(1), unit));
    length = of("LENGTHUNIT", Double.NaN);
    force = of("FORCEUNIT", 1e-3);
    if (!(length >= 1e-6 && length <= 1e3)) {
      throw new BadInputException(Origin.of(file.path), "it states no unit of length");
    }
  }

  double of(String type, double ifAbsent) {
    Entity unit = byType.get(type);
    try {
      return unit == null ? ifAbsent : size(unit, 0);
    } catch (IllegalArgumentException e) {
      throw new BadInputException(
          new Origin(requireNonNull(unit).file().path.toString(), unit.line()),
          "this unit cannot be read: " + e.getMessage());
    }
  }

  /** A force over a power of the length, unless the file has a unit of that type. */
  double forcePer(int power, String type) {
    return of(type, force / Math.pow(length, power));
  }

  /** A mass counts in t. */
  private static double size(Entity unit, int depth) {
    checkArgument(depth < DEEPEST && unit.list(0).size() < DEEPEST, "it is defined by itself");
    if (unit.is("IFCSIUNIT")) {
      return PREFIXES.getOrDefault(unit.text(2), 1.0)
          * switch (unit.text(3)) {
            case "NEWTON", "PASCAL" -> 1e-3;
            case "GRAM" -> 1e-6;
            default -> 1;
          };
    }
    return unit.is("IFCDERIVEDUNIT")
        ? unit.refs(0).stream()
            .mapToDouble(part -> Math.pow(size(part.need(0), depth + 1), part.number(1)))
            .reduce(1, (a, b) -> a * b)
        : unit.need(3).number(0) * size(unit.need(3).need(1), depth + 1);
  }
}
