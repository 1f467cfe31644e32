package id.kokoh.adapters.etabs;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import id.kokoh.adapters.draft.Draft;
import id.kokoh.model.Items;
import id.kokoh.model.Numbers;
import id.kokoh.model.Xyz;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A file's storeys, grid and points. */
final class Layout {
  /** No building reaches further from its origin than this, m. */
  private static final double FARTHEST = 1e7;

  private final List<String> storeys = new ArrayList<>();
  private final List<Double> heights = new ArrayList<>();
  private final Map<String, Xyz> points = new HashMap<>();

  Layout(E2kFile file, Draft draft) {
    for (Attributes storey : Lists.reverse(List.copyOf(file.objects("STORY", 1).values()))) {
      double z =
          file.length * (heights.isEmpty() ? storey.need("ELEV") : storey.need("HEIGHT"))
              + (heights.isEmpty() ? 0 : Items.last(heights));
      if (Math.abs(z) > FARTHEST) {
        throw storey.statement().problem("no building is this high");
      }
      storeys.add(storey.name());
      heights.add(z);
      draft.levels.add(new Draft.Level(storey.line(), storey.name(), z));
    }
    for (Statement point : file.all("POINT")) {
      Xyz at =
          new Xyz(point.number(1), point.number(2), point.words().size() > 3 ? point.number(3) : 0)
              .times(file.length);
      if (at.length() > FARTHEST) {
        throw point.problem("no building is this large");
      }
      points.put(point.word(0), at);
    }
    for (Attributes line : file.lines("GRID", 1)) {
      Map<String, Double> lines = line.choice("DIR").equals("X") ? draft.gridX : draft.gridY;
      String label = line.text("LABEL");
      double at = Numbers.rounded(file.length * line.number("COORD", 0), 4);
      if (label.matches("[\\w'-]+")
          && Math.abs(at) < 1000
          && lines.entrySet().stream()
              .noneMatch(
                  other ->
                      other.getKey().equalsIgnoreCase(label)
                          || Math.abs(other.getValue() - at) < 0.02)) {
        lines.put(label, at);
      }
    }
    Stream.of(draft.gridX, draft.gridY)
        .forEach(
            lines ->
                List.copyOf(lines.keySet()).stream()
                    .sorted(Comparator.comparing(label -> requireNonNull(lines.get(label))))
                    .toList()
                    .forEach(label -> lines.put(label, requireNonNull(lines.remove(label)))));
  }

  /** A point so many storeys under the one that an assignment names. */
  Xyz at(String point, Statement assignment, double storeysDown) {
    Xyz plan =
        Optional.ofNullable(points.get(point))
            .orElseThrow(() -> assignment.problem("there is no POINT '" + point + "'"));
    int named = storeys.indexOf(assignment.word(1));
    double level = named - storeysDown;
    if (named < 0 || level < 0 || level >= storeys.size()) {
      throw assignment.problem(
          named < 0
              ? "there is no STORY '" + assignment.word(1) + "'"
              : "it reaches beyond the storeys");
    }
    return plan.plan().at(Numbers.rounded(heights.get((int) level) - plan.z(), 6));
  }
}
