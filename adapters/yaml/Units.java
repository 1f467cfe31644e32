package id.kokoh.adapters.yaml;

import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import id.kokoh.model.Physics;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Units made of a force and a length, as in {@code kg/m2} or {@code kNm}. A mass counts as its
 * weight.
 */
final class Units {
  /** A unit's powers of force and length, and its size in kN and m. */
  record Unit(int force, int length, double size) {
    private Unit times(Unit other, int power) {
      return new Unit(
          force + power * other.force,
          length + power * other.length,
          size * Math.pow(other.size, power));
    }
  }

  private static final double POUND = 0.45359237 * Physics.G / 1000;
  private static final double INCH = 0.0254;
  private static final Pattern PART = Pattern.compile("([a-z]+)\\^?([1-4])?");
  private static final ImmutableMap<String, Unit> KNOWN =
      ImmutableMap.<String, Unit>builder()
          .put("m", new Unit(0, 1, 1))
          .put("cm", new Unit(0, 1, 0.01))
          .put("mm", new Unit(0, 1, 0.001))
          .put("in", new Unit(0, 1, INCH))
          .put("ft", new Unit(0, 1, 12 * INCH))
          .put("n", new Unit(1, 0, 0.001))
          .put("kn", new Unit(1, 0, 1))
          .put("lb", new Unit(1, 0, POUND))
          .put("kip", new Unit(1, 0, 1000 * POUND))
          .put("kg", new Unit(1, 0, Physics.G / 1000))
          .put("kgf", new Unit(1, 0, Physics.G / 1000))
          .put("t", new Unit(1, 0, Physics.G))
          .put("ton", new Unit(1, 0, Physics.G))
          .put("tonf", new Unit(1, 0, Physics.G))
          .put("knm", new Unit(1, 1, 1))
          .put("kgm", new Unit(1, 1, Physics.G / 1000))
          .put("tm", new Unit(1, 1, Physics.G))
          .put("pa", new Unit(1, -2, 0.001))
          .put("kpa", new Unit(1, -2, 1))
          .put("mpa", new Unit(1, -2, 1e3))
          .put("gpa", new Unit(1, -2, 1e6))
          .put("psi", new Unit(1, -2, POUND / INCH / INCH))
          .put("ksi", new Unit(1, -2, 1000 * POUND / INCH / INCH))
          .put("rad", new Unit(0, 0, 1))
          .buildOrThrow();

  private Units() {}

  static Optional<Unit> parse(String text) {
    String plain =
        Ascii.toLowerCase(text)
            .replace('²', '2')
            .replace('³', '3')
            .replace('⁴', '4')
            .replace("'", "");
    Unit unit = new Unit(0, 0, 1);
    int sign = 1;
    for (String side : Splitter.on('/').split(plain)) {
      for (String word : Splitter.onPattern("[\\s.*·]").omitEmptyStrings().split(side)) {
        Matcher part = PART.matcher(word);
        Unit known = part.matches() ? KNOWN.get(part.group(1)) : null;
        if (known == null) {
          return Optional.empty();
        }
        unit =
            unit.times(known, sign * (part.group(2) == null ? 1 : Integer.parseInt(part.group(2))));
      }
      sign = -1;
    }
    return Optional.of(unit);
  }
}
