package id.kokoh.adapters.draft;

import id.kokoh.model.Levels;
import id.kokoh.model.Numbers;
import id.kokoh.model.Plans;
import id.kokoh.model.Xy;
import id.kokoh.model.Xyz;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;

/** Writes places as a model file has them: by grid crossings and storeys where it can. */
record Addresses(Draft draft) {

  double elevation(int level) {
    return level == 0 ? 0 : draft.levels.get(level - 1).z();
  }

  String name(int level) {
    return level == 0 ? Levels.BASE : draft.levels.get(level - 1).name();
  }

  /** The lowest level at or above a height; the top one for anything higher. */
  int reaching(double z) {
    return IntStream.range(0, draft.levels.size())
        .filter(level -> elevation(level) >= z - 1e-6)
        .findFirst()
        .orElse(draft.levels.size());
  }

  Object plan(Xy at) {
    return line(draft.gridX, at.x())
        .flatMap(x -> line(draft.gridY, at.y()).<Object>map(y -> x + "/" + y))
        .orElseGet(() -> List.of(Numbers.rounded(at.x(), 4), Numbers.rounded(at.y(), 4)));
  }

  private static Optional<String> line(Map<String, Double> lines, double at) {
    return lines.entrySet().stream()
        .filter(line -> Math.abs(line.getValue() - at) < 2e-4)
        .map(Map.Entry::getKey)
        .findFirst();
  }

  /** Measured from a level. */
  Object spot(Xyz at, int level) {
    double dz = Numbers.rounded(at.z() - elevation(level), 4);
    return dz == 0 ? plan(at.plan()) : Draft.keys("at", plan(at.plan()), "dz", dz);
  }

  List<Object> ring(Geometry ring) {
    return Plans.corners(ring).stream().map(this::plan).toList();
  }

  /** An entry on one storey. */
  Draft.Sourced entry(int line, int level, Map<String, Object> place, Map<String, Object> rest) {
    Map<String, Object> keys = new LinkedHashMap<>();
    rest.entrySet().stream()
        .filter(key -> key.getKey().equals("name"))
        .forEach(key -> keys.put(key.getKey(), key.getValue()));
    keys.putAll(place);
    keys.put("storeys", name(level));
    keys.putAll(rest);
    return new Draft.Sourced(line, keys);
  }
}
