package id.kokoh.adapters.yaml;

import static com.google.common.base.Preconditions.checkArgument;

import id.kokoh.model.Numbers;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Each kind of number in a model file: its unit, and the range outside which it is a slip. */
enum Quantity {
  COORDINATE("m", -2000, 2000),
  HEIGHT("m", 0.1, 50),
  DISTANCE("m", 0, 2000),
  MESH("m", 0.2, 10),
  BUILDING_HEIGHT("m", 1, 1000),
  SECTION_SIZE("mm", 50, 10_000),
  SECTION_COORDINATE("mm", -10_000, 10_000),
  THICKNESS("mm", 20, 3000),
  COVER("mm", 10, 150),

  GAP("mm", 0, 100_000),
  AREA("mm2", 100, 1e9),
  INERTIA("mm4", 1e3, 1e18),
  TORSION("mm4", 0, 1e18),
  CONCRETE_STRENGTH("MPa", 5, 120),
  STEEL_STRENGTH("MPa", 200, 800),
  MODULUS("MPa", 1000, 1e6),
  ANY_MODULUS("MPa", 1e-3, 1e12),
  UNIT_WEIGHT("kN/m3", 0, 100),
  PRESSURE("kN/m2", 0, 60),
  WALL_WEIGHT("kN/m2", 0, 20),
  LINE_LOAD("kN/m", 0, 200),
  FORCE("kN", 0, 100_000),
  SIGNED_PRESSURE("kN/m2", -60, 60),
  SIGNED_LINE_LOAD("kN/m", -200, 200),
  SIGNED_FORCE("kN", -1e6, 1e6),
  MOMENT("kNm", -1e8, 1e8),
  MASS("t", 0, 50_000),
  MASS_INERTIA("t m2", 0, 1e10),
  SPRING("kN/m", 0, 1e12),
  ROTATION_SPRING("kNm/rad", 0, 1e12),
  SHARE("", 0, 1),
  POISSON("", 0, 0.49),
  DAMPING("", 0.001, 0.3),
  STIFFNESS_FACTOR("", 0.01, 2),
  PART_STIFFNESS("", 1e-6, 1e4),
  MODIFIER("", 0, 1e4),
  SUBGRADE("kN/m3", 100, 1e8),
  STEP("mm", 50, 1000),
  FOOTING_SIZE("m", 0.3, 50),
  LAYER("m", 0.05, 300),
  SOIL_WEIGHT("kN/m3", 10, 30),
  COHESION("kPa", 0, 2000),
  FRICTION_ANGLE("deg", 0, 45),
  SOIL_PRESSURE("kPa", 10, 10_000),
  SOIL_MODULUS("kPa", 300, 1e8),
  SOIL_POISSON("", 0, 0.5),
  INDEX("", 0, 15),
  CONE_FACTOR("", 8, 40),
  SAFETY("", 1.5, 10),
  SETTLEMENT("mm", 5, 300),
  DISTORTION("", 0.0005, 0.01),
  LOAD_FACTOR("", -10, 10),
  IMPORTANCE("", 0.8, 2),
  COUNT("", 1, 100),
  ANGLE("deg", -360, 360),
  ACCELERATION("g", 0.001, 5),
  PERIOD("s", 0, 100),
  LONG_PERIOD("s", 4, 20);

  private static final Pattern NUMBER =
      Pattern.compile("([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?)\\s*(.*)");

  private static final Pattern ROUND_THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2}\\.\\d\\d0");

  private final String unit;
  private final double least;
  private final double most;

  Quantity(String unit, double least, double most) {
    this.unit = unit;
    this.least = least;
    this.most = most;
  }

  /** A value in range, to go on with after a problem has been noted. */
  double placeholder() {
    return Math.max(least, Math.min(most, 1));
  }

  /** The value in this quantity's unit. Throws IllegalArgumentException, saying what is wrong. */
  double parse(String text) {
    Matcher match = NUMBER.matcher(text.replace('\u00a0', ' ').replace('−', '-').strip());
    checkArgument(match.matches(), "'%s' is not a number", text);
    checkArgument(
        !match.group(2).startsWith(","),
        "'%s' has a comma; write decimals with a point, and no thousands mark",
        text);
    double value = Double.parseDouble(match.group(1)) * scale(match.group(2), text);
    checkArgument(
        value >= least && value <= most,
        "%s is outside the range %s to %s%s",
        (Numbers.significant(value, 6) + " " + unit).strip(),
        Numbers.significant(least, 6),
        Numbers.significant(most, 6),
        unit.isEmpty() || !match.group(2).isEmpty() ? "" : "; a bare number is read in " + unit);
    // A script writes 12.345, but only a person writes 1.250, and an Indonesian means 1250 by it.
    checkArgument(
        !ROUND_THOUSANDS.matcher(match.group(1)).matches()
            || unit.isEmpty()
            || (unit.equals("m") && Math.abs(value) > 0.5)
            || Math.abs(1000 * value) > most,
        "the point in '%s' may be for decimals or for thousands; write %s or %s",
        text,
        Numbers.significant(Double.parseDouble(match.group(1)), 6),
        match.group(1).replace(".", ""));
    return value;
  }

  private double scale(String written, String text) {
    if (written.isEmpty()
        || written.equalsIgnoreCase(unit)
        || (written.equals("°") && unit.equals("deg"))) {
      return 1;
    }
    if (unit.isEmpty() && written.equals("%")) {
      return 0.01;
    }
    Optional<Units.Unit> own = unit.isEmpty() ? Optional.empty() : Units.parse(unit);
    return own.flatMap(
            to ->
                Units.parse(written)
                    .filter(from -> from.force() == to.force() && from.length() == to.length())
                    .map(from -> from.size() / to.size()))
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    unit.isEmpty()
                        ? "'" + text + "' should be a plain number"
                        : "the unit of '" + text + "' cannot be converted to " + unit));
  }
}
