package id.kokoh.adapters.yaml;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import id.kokoh.adapters.files.Spelling;
import id.kokoh.adapters.files.StoreyNames;
import id.kokoh.model.Grid;
import id.kokoh.model.Items;
import id.kokoh.model.Levels;
import id.kokoh.model.Numbers;
import id.kokoh.model.Physics;
import id.kokoh.model.Xy;
import id.kokoh.model.Xyz;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Reads points, rectangles of the grid and storeys. What cannot be read is refused by exception.
 */
record Places(Grid grid, Levels levels) {
  /** The grid lines of a rectangle, in rising order. */
  record Block(List<Double> xs, List<Double> ys) {
    List<Xy> crossings() {
      return xs.stream().flatMap(x -> ys.stream().map(y -> new Xy(x, y))).toList();
    }

    ImmutableList<Xy> outline() {
      double right = Items.last(xs);
      double top = Items.last(ys);
      return ImmutableList.of(
          new Xy(xs.get(0), ys.get(0)),
          new Xy(right, ys.get(0)),
          new Xy(right, top),
          new Xy(xs.get(0), top));
    }
  }

  /** A point whose z is an elevation if it is absolute, and otherwise an offset from a floor. */
  record Spot(Xyz point, boolean absolute) {
    Xyz over(double elevation) {
      return absolute ? point : point.plan().at(elevation + point.z());
    }
  }

  static Grid grid(Value grid) {
    grid.keys(Keys.GRID);
    return new Grid(lines(grid.get("x")), lines(grid.get("y")));
  }

  private static ImmutableMap<String, Double> lines(Value lines) {
    Map<String, Double> read = new LinkedHashMap<>();
    lines
        .entries()
        .forEach(
            (name, value) -> {
              Optional<Double> at = value.parse(Quantity.COORDINATE::parse);
              checkName(value, name);
              if (at.isPresent()
                  && read.values().stream()
                      .anyMatch(other -> Math.abs(other - at.get()) <= 2 * Physics.TOLERANCE)) {
                value.problem("another grid line is already at " + Numbers.trimmed(at.get(), 3));
              }
              // A line that could not be read still has its name, so that its uses raise nothing
              // more.
              read.put(name, at.orElse(1e4 + read.size()));
            });
    return ImmutableMap.copyOf(read);
  }

  static void checkName(Value where, String name) {
    if (name.contains("/") || name.contains("..")) {
      where.problem("the name '" + name + "' may not contain '/' or '..'");
    }
  }

  /** {@code B/3} or {@code [7.5, 12]}. */
  static Xy plan(Value value, Grid grid) {
    if (value.isList()) {
      List<Value> numbers = value.items();
      require(
          value,
          numbers.size() == 2,
          "expected two coordinates, [x, y]; write decimals with a point");
      return new Xy(
          numbers.get(0).number(Quantity.COORDINATE), numbers.get(1).number(Quantity.COORDINATE));
    }
    return crossing(value, value.text(), grid);
  }

  Xy plan(Value value) {
    return plan(value, grid);
  }

  private static Xy crossing(Value where, String text, Grid grid) {
    List<String> names = Splitter.on('/').trimResults().splitToList(text);
    require(
        where,
        names.size() == 2,
        "'" + text + "' is not a point; write a grid crossing such as B/3, or [x, y]");
    return new Xy(
        line(where, "x", names.get(0), grid.x()), line(where, "y", names.get(1), grid.y()));
  }

  private static double line(Value where, String axis, String name, Map<String, Double> lines) {
    Optional<Double> found = Spelling.match(name, lines.keySet()).map(lines::get);
    require(
        where,
        found.isPresent(),
        "the grid has no "
            + axis
            + " line '"
            + name
            + "'"
            + (found.isPresent() ? "" : Spelling.hint(name, lines.keySet())));
    return found.orElseThrow();
  }

  private static void require(Value where, boolean condition, String cause) {
    if (!condition) {
      if (!where.present() || where.isText() || where.isList()) {
        where.problem(cause);
      }
      throw new IllegalArgumentException(cause);
    }
  }

  /** A plan point, {@code [x, y, z]}, or {@code {at: B/3, dz: -1.8}}. */
  Spot spot(Value value) {
    if (value.isMap()) {
      value.keys(Keys.OFFSET_POINT);
      return new Spot(
          plan(value.need("at")).at(value.get("dz").number(Quantity.COORDINATE, 0)), false);
    }
    if (value.isList() && value.items().size() == 3) {
      double[] xyz =
          value.items().stream().mapToDouble(item -> item.number(Quantity.COORDINATE)).toArray();
      return new Spot(new Xyz(xyz[0], xyz[1], xyz[2]), true);
    }
    return new Spot(plan(value).at(0), false);
  }

  /** A point, every crossing of a rectangle, or a list of these. */
  List<Spot> spots(Value value) {
    if (value.isText() && value.text().contains("..")) {
      return block(value).crossings().stream().map(point -> new Spot(point.at(0), false)).toList();
    }
    boolean several =
        value.isList()
            && value.items().stream().anyMatch(item -> !item.isText() || item.text().contains("/"));
    return several
        ? value.items().stream().flatMap(item -> spots(item).stream()).toList()
        : List.of(spot(value));
  }

  /** {@code A/1..J/5}. */
  Block block(Value value) {
    List<String> corners = Splitter.on("..").splitToList(value.text());
    require(value, corners.size() == 2, "expected a rectangle of the grid, such as A/1..C/4");
    Xy first = crossing(value, corners.get(0), grid);
    Xy second = crossing(value, corners.get(1), grid);
    return new Block(
        between(grid.x(), first.x(), second.x()), between(grid.y(), first.y(), second.y()));
  }

  private static List<Double> between(Map<String, Double> lines, double first, double second) {
    return lines.values().stream()
        .filter(at -> at >= Math.min(first, second) && at <= Math.max(first, second))
        .sorted()
        .toList();
  }

  /** The levels that an entry's {@code storeys} names: every floor when it is left out. */
  int[] levels(Value entry, boolean baseAllowed) {
    Value storeys = entry.get("storeys");
    if (!storeys.present()) {
      return IntStream.rangeClosed(1, levels.top()).toArray();
    }
    int[] named = storeys.items().stream().flatMapToInt(this::range).distinct().sorted().toArray();
    if (storeys.items().isEmpty()) {
      storeys.problem("names no storey; leave it out for all of them");
    }
    if (!baseAllowed && named.length > 0 && named[0] == 0) {
      storeys.problem("'base' is a level, not a storey, and cannot be used here");
      return new int[0];
    }
    return named;
  }

  /** As {@link #levels(Value, boolean)}, but once only for points that give their own elevation. */
  int[] levels(Value entry, boolean baseAllowed, List<Spot> spots) {
    if (spots.stream().noneMatch(Spot::absolute)) {
      return levels(entry, baseAllowed);
    }
    checkArgument(
        spots.stream().allMatch(Spot::absolute),
        "one point has three numbers and another has not; give all as [x, y, z], or write decimals"
            + " with a point");
    entry.forbid(
        "[x, y, z] gives an elevation, so there are no storeys to repeat it on; for that write {at:"
            + " [x, y], dz: ...}",
        "storeys");
    return new int[] {1};
  }

  private IntStream range(Value item) {
    return item.parse(text -> StoreyNames.levels(text, levels)).orElse(IntStream.empty());
  }

  /** An entry's {@code within} or {@code outline}. */
  ImmutableList<Xy> outline(Value entry) {
    checkArgument(
        entry.get("within").present() != entry.get("outline").present(),
        "give either `within` or `outline`");
    return entry.get("within").present()
        ? block(entry.get("within")).outline()
        : corners(entry.get("outline"));
  }

  ImmutableList<Xy> corners(Value list) {
    ImmutableList<Xy> corners = list.items().stream().map(this::plan).collect(toImmutableList());
    return corners.size() > 1 && corners.get(0).equals(Items.last(corners))
        ? corners.subList(1, corners.size())
        : corners;
  }
}
