package id.kokoh.adapters.etabs;

import com.google.common.base.Splitter;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import id.kokoh.adapters.draft.Draft;
import id.kokoh.adapters.files.TextFiles;
import id.kokoh.model.Items;
import id.kokoh.model.Numbers;
import id.kokoh.model.Physics;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads a file's response-spectrum cases. They are shown beside the SNI's, and judge nothing. */
record Spectra(E2kFile file, Draft draft) {
  private static final String UNKNOWN =
      "spectrum cases whose values are not in the file or beside it, or that act in several"
          + " directions";

  void read() {
    Map<String, Attributes> functions = file.objects("FUNCTION", 1);
    for (Attributes old : file.objects("RSCASE", 1).values()) {
      boolean second = old.text("FUNC1").isEmpty();
      double angle = old.number("ANG", 0) + (second ? 90 : 0);
      add(
          old,
          Optional.ofNullable(functions.get(old.text("FUNC1", "FUNC2")))
              .filter(unused -> angle % 90 == 0 && (second || old.text("FUNC2").isEmpty())),
          angle % 180 == 0,
          old.optional("SF1", "SF2").orElse(1));
    }
    ListMultimap<String, Attributes> loads =
        Multimaps.index(
            file.lines("LOADCASE", 1).stream()
                .filter(line -> !line.text("FUNC").isEmpty())
                .toList(),
            Attributes::name);
    file.objects("LOADCASE", 1).values().stream()
        .filter(each -> each.choice("TYPE").equals("RESPONSE SPECTRUM"))
        .forEach(
            each ->
                add(
                    each,
                    Optional.ofNullable(functions.get(each.text("FUNC")))
                        .filter(
                            unused ->
                                loads.get(each.name()).size() == 1
                                    && each.choice("ACCEL").matches("U[12]")
                                    && each.number("ANGLE", 0) == 0),
                    each.choice("ACCEL").equals("U1"),
                    each.number("SF", 1)));
  }

  private void add(
      Attributes loadCase, Optional<Attributes> function, boolean alongX, double scale) {
    double[] values = function.map(this::values).orElse(new double[0]);
    List<List<Double>> points = new ArrayList<>();
    for (int i = 0; i + 1 < values.length; i += 2) {
      double g = Math.abs(values[i + 1] * scale) * file.length / Physics.G;
      if (values[i] >= 0
          && values[i] <= 100
          && g <= 100
          && (points.isEmpty() || values[i] > Items.last(points).get(0))) {
        points.add(List.of(values[i], Numbers.rounded(g, 6)));
      }
    }
    if (points.size() < 2) {
      draft.log.ignored(UNKNOWN, loadCase.line());
    } else {
      draft.spectrumCases.put(
          loadCase.name(),
          new Draft.Sourced(
              loadCase.line(), Draft.keys("direction", alongX ? "x" : "y", "spectrum", points)));
      draft.log.read("spectrum cases", loadCase.line());
    }
  }

  /** A file that a function names is looked for beside the model, and nowhere else. */
  private double[] values(Attributes function) {
    String named = function.text("FILE").replaceAll(".*[/\\\\]", "");
    Stream<String> texts =
        file.lines("FUNCTION", 1).stream()
            .filter(line -> line.name().equals(function.name()))
            .map(line -> line.text("TIMEVAL"));
    if (named.matches("[\\w ().,+-]+")
        && Files.isRegularFile(file.path.resolveSibling(named))
        && function.choice("DATATYPE").equals("T&V")) {
      texts =
          TextFiles.read(file.path.resolveSibling(named))
              .lines()
              .filter(line -> line.matches("[\\s\\d.,eE+-]+"));
    }
    return texts
        .flatMap(text -> Splitter.onPattern("\\s+").omitEmptyStrings().splitToStream(text))
        .mapToDouble(function.statement()::number)
        .toArray();
  }
}
