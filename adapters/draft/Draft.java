package id.kokoh.adapters.draft;

import com.google.common.primitives.ImmutableDoubleArray;
import id.kokoh.model.MemberKind;
import id.kokoh.model.Origin;
import id.kokoh.model.Plans;
import id.kokoh.model.Xy;
import id.kokoh.model.Xyz;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;

/**
 * The parts of an imported building, in m and kN, each with its line in the source. Its keys are
 * those of a model file.
 */
public final class Draft {
  /** A value with the line that it came from. */
  public record Sourced(int line, Object value) {}

  /** A level that the source names. */
  public record Level(int line, String name, double z) {}

  public record Stick(int line, MemberKind kind, Xyz from, Xyz to, Map<String, Object> keys) {
    public Stick between(Xyz start, Xyz end) {
      return new Stick(line, kind, start, end, keys);
    }
  }

  /**
   * An upright rectangle of wall, or a hole in one.
   *
   * @param keys empty for a hole
   */
  public record Pane(
      int line,
      Xy from,
      Xy to,
      double low,
      double high,
      double thickness,
      Map<String, Object> keys) {
    boolean isHole() {
      return keys.isEmpty();
    }
  }

  /**
   * A level slab, or only a load.
   *
   * @param ownWeight what its thickness weighs, kN/m²
   */
  public record Deck(
      int line, double z, Geometry area, double ownWeight, Gravity load, Map<String, Object> keys) {
    Deck with(Geometry other, Gravity imposed) {
      return new Deck(line, z, other, ownWeight, imposed, keys);
    }
  }

  public record Strip(int line, Xyz from, Xyz to, Gravity load) {}

  public record Spot(int line, Xyz at, Gravity load) {}

  /** A support, with its stiffnesses as {@link Support} has them. */
  public record Hold(int line, Xyz at, ImmutableDoubleArray stiffness) {}

  /** A part of a rigid floor: an area, or a point. */
  public record Tie(int line, String name, double z, Geometry place) {}

  public final Path file;
  public final ImportLog log = new ImportLog();
  public final List<Level> levels = new ArrayList<>();
  public final Map<String, Double> gridX = new LinkedHashMap<>();
  public final Map<String, Double> gridY = new LinkedHashMap<>();
  public final Map<String, Sourced> concretes = new LinkedHashMap<>();
  public final Map<String, Sourced> materials = new LinkedHashMap<>();
  public final Map<String, Sourced> sections = new LinkedHashMap<>();
  public final Map<String, Sourced> spectrumCases = new LinkedHashMap<>();
  public final Map<String, Object> analysis = new LinkedHashMap<>();
  public final Map<String, Object> steel = new LinkedHashMap<>();
  public final List<Stick> sticks = new ArrayList<>();
  public final List<Pane> panes = new ArrayList<>();
  public final List<Deck> decks = new ArrayList<>();
  public final List<Strip> strips = new ArrayList<>();
  public final List<Spot> spots = new ArrayList<>();
  public final List<Hold> holds = new ArrayList<>();
  public final List<Tie> ties = new ArrayList<>();

  /** Loads whose place has nothing to carry them, which go to the nearest joint. */
  public final List<Spot> strays = new ArrayList<>();

  /**
   * Whether the source says what is supported and which floors are rigid; if not, the defaults
   * hold.
   */
  public boolean statesSupports;

  public boolean statesDiaphragms;

  public Draft(Path file) {
    this.file = file;
  }

  public Origin origin(int line) {
    return new Origin(file.toString(), line);
  }

  /** A self weight as a load. */
  public Gravity own(double weight) {
    return new Gravity(
        weight, 0, 0, weight * (analysis.get("self-mass") instanceof Double factor ? factor : 1));
  }

  /** The ends of members and the corners of walls. */
  public Stream<Xyz> joints() {
    return Stream.concat(
        sticks.stream().flatMap(stick -> Stream.of(stick.from, stick.to)),
        panes.stream()
            .filter(pane -> !pane.isHole())
            .flatMap(
                pane ->
                    Stream.of(
                        pane.from.at(pane.low),
                        pane.to.at(pane.low),
                        pane.from.at(pane.high),
                        pane.to.at(pane.high))));
  }

  /** Keeps the whole of a load on some corners, where what it acts on cannot be kept. */
  public void scatter(int line, List<Xyz> corners, Gravity total) {
    corners.forEach(
        corner -> strays.add(new Spot(line, corner, total.times(1.0 / corners.size()))));
  }

  /** Moves every point in plan and in height. */
  void move(UnaryOperator<Xy> plan, DoubleUnaryOperator height) {
    UnaryOperator<Xyz> both = at -> plan.apply(at.plan()).at(height.applyAsDouble(at.z()));
    sticks.replaceAll(s -> s.between(both.apply(s.from), both.apply(s.to)));
    panes.replaceAll(
        p ->
            new Pane(
                p.line,
                plan.apply(p.from),
                plan.apply(p.to),
                height.applyAsDouble(p.low),
                height.applyAsDouble(p.high),
                p.thickness,
                p.keys));
    decks.replaceAll(
        d ->
            new Deck(
                d.line,
                height.applyAsDouble(d.z),
                Plans.moved(d.area, plan),
                d.ownWeight,
                d.load,
                d.keys));
    strips.replaceAll(s -> new Strip(s.line, both.apply(s.from), both.apply(s.to), s.load));
    Stream.of(spots, strays)
        .forEach(list -> list.replaceAll(s -> new Spot(s.line, both.apply(s.at), s.load)));
    holds.replaceAll(h -> new Hold(h.line, both.apply(h.at), h.stiffness));
    ties.replaceAll(
        t -> new Tie(t.line, t.name, height.applyAsDouble(t.z), Plans.moved(t.place, plan)));
  }

  /** An ordered mapping, from keys and values in turn. */
  public static Map<String, Object> keys(Object... pairs) {
    Map<String, Object> keys = new LinkedHashMap<>();
    for (int i = 0; i < pairs.length; i += 2) {
      keys.put((String) pairs[i], pairs[i + 1]);
    }
    return keys;
  }
}
