package id.kokoh.adapters.etabs;

import id.kokoh.adapters.draft.Draft;
import id.kokoh.adapters.draft.Gravity;
import id.kokoh.model.Xyz;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.Function;

/**
 * Reads the loads on line objects.
 *
 * @param endsOf the ends of the line that a statement names
 * @param turned the ends of the members whose axis 2 is not upwards
 */
record FrameLoads(
    E2kFile file,
    Draft draft,
    Patterns patterns,
    Function<Statement, List<Xyz>> endsOf,
    Set<List<Xyz>> turned) {
  /** A varying load is cut into this many even steps. */
  private static final int STEPS = 4;

  void read() {
    Map<List<Xyz>, Draft.Strip> strips = new LinkedHashMap<>();
    file.lines("LINELOAD", 2)
        .forEach(
            load ->
                load(
                    load,
                    strip ->
                        strips.merge(
                            List.of(strip.from(), strip.to()),
                            strip,
                            (held, more) ->
                                new Draft.Strip(
                                    held.line(),
                                    held.from(),
                                    held.to(),
                                    held.load().plus(more.load())))));
    draft.strips.addAll(strips.values());
  }

  private void load(Attributes load, Consumer<Draft.Strip> strips) {
    List<Xyz> ends = endsOf.apply(load.statement());
    String type = load.choice("TYPE");
    String direction = load.choice("DIR");
    double length = ends.get(0).distance(ends.get(1));
    boolean level = ends.get(0).z() == ends.get(1).z();
    if (!Set.of("UNIFF", "TRAPF", "POINTF").contains(type)
        || !(direction.matches("(GRAV|Z)(PROJ)?")
            || (level && direction.equals("2") && !turned.contains(ends)))
        || length == 0) {
      patterns.skip(load.text("LC"), "sideways loads and moments on members", load.statement());
      return;
    }
    double down =
        (direction.startsWith("GRAV") ? file.force : -file.force)
            * (direction.endsWith("PROJ")
                ? ends.get(0).plan().distance(ends.get(1).plan()) / length
                : 1);
    DoubleFunction<Xyz> at =
        share -> ends.get(0).towards(ends.get(1), Math.max(0, Math.min(1, share)));
    Gravity unit = patterns.of(load.text("LC"), down, load.statement());
    draft.log.read("loads on members", load.line());
    if (type.equals("POINTF")) {
      draft.spots.add(
          new Draft.Spot(load.line(), at.apply(load.need("RDIST")), unit.times(load.need("FVAL"))));
      return;
    }
    double first = load.need("FVAL", "FSTART") / file.length;
    double last = load.need("FVAL", "FEND") / file.length;
    double start = load.number("RDSTART", 0);
    double run = load.number("RDEND", 1) - start;
    int steps = first == last ? 1 : STEPS;
    if (steps > 1) {
      draft.log.approximated("varying loads on members, in " + STEPS + " even steps", load.line());
    }
    for (int i = 0; i < steps; i++) {
      strips.accept(
          new Draft.Strip(
              load.line(),
              at.apply(start + run * i / steps),
              at.apply(start + run * (i + 1) / steps),
              unit.times(first + (last - first) * (i + 0.5) / steps)));
    }
  }
}
