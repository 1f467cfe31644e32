package id.kokoh.adapters.opensees;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.primitives.ImmutableDoubleArray;
import com.samskivert.mustache.Mustache;
import id.kokoh.adapters.files.Version;
import id.kokoh.analysis.Axes;
import id.kokoh.analysis.Forces;
import id.kokoh.analysis.Grillage;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The Tcl for some grillages, and the reading of what it records. */
record GrillageScript(List<Grillage> grillages) {
  static final String FILE = "grillages.tcl";

  String text() {
    List<Map<String, Object>> each =
        IntStream.range(0, grillages.size())
            .<Map<String, Object>>mapToObj(
                i ->
                    Map.of(
                        "name",
                        name(i),
                        "points",
                        grillages.get(i).points().size(),
                        "ribs",
                        grillages.get(i).ribs().size(),
                        "model",
                        model(grillages.get(i)),
                        "cases",
                        cases(grillages.get(i))))
            .toList();
    return Mustache.compiler()
        .withEscaper(Tcl::comment)
        .compile(Script.resource(FILE))
        .execute(Map.of("version", Version.NUMBER, "grillages", each));
  }

  private static String name(int index) {
    return "grid" + (index + 1);
  }

  private static String model(Grillage grid) {
    Tcl tcl = new Tcl();
    int count = grid.points().size();
    for (int i = 1; i <= count; i++) {
      Grillage.Point point = grid.points().get(i - 1);
      String place = NodeCommands.place(point.at().at(0));
      tcl.line("node", i, place);
      tcl.line(
          "fix",
          i,
          "1 1",
          point.held() ? 1 : 0,
          point.fixedAboutX() ? 1 : 0,
          point.fixedAboutY() ? 1 : 0,
          1);
      if (point.spring() > 0) {
        tcl.line("node", count + i, place);
        tcl.line("fix", count + i, "1 1 1 1 1 1");
        tcl.line("uniaxialMaterial Elastic", i, Grillage.SLACK * point.spring(), 0, point.spring());
        tcl.line("element zeroLength", grid.ribs().size() + i, count + i, i, "-mat", i, "-dir 3");
      }
    }
    Map<String, Integer> orientations = new HashMap<>();
    for (int i = 1; i <= grid.ribs().size(); i++) {
      Grillage.Rib rib = grid.ribs().get(i - 1);
      int orientation =
          orientations.computeIfAbsent(
              NodeCommands.place(
                  Axes.of(
                          grid.points().get(rib.from()).at().at(0),
                          grid.points().get(rib.to()).at().at(0),
                          0)
                      .three()),
              vector -> {
                tcl.line("geomTransf Linear", orientations.size() + 1, vector);
                return orientations.size() + 1;
              });
      tcl.line(
          "element elasticBeamColumn",
          i,
          rib.from() + 1,
          rib.to() + 1,
          "1 1 1",
          rib.torsion(),
          1,
          rib.bending(),
          orientation);
    }
    return tcl.toString();
  }

  private static String cases(Grillage grid) {
    Tcl tcl = new Tcl();
    for (int row = 1; row <= grid.loads().size(); row++) {
      Grillage.Load load = grid.loads().get(row - 1);
      tcl.line("solveCase", row, "{");
      IntStream.range(0, grid.ribs().size())
          .filter(i -> load.along().get(i) != 0)
          .boxed()
          .collect(
              Collectors.groupingBy(i -> load.along().get(i), TreeMap::new, Collectors.toList()))
          .forEach(
              (size, ribs) ->
                  tcl.line(
                      "    eleLoad -ele",
                      NodeCommands.words(ribs.stream().mapToInt(i -> i + 1)),
                      "-type -beamUniform",
                      -size,
                      0));
      IntStream.range(0, grid.points().size())
          .filter(i -> load.onPoints().get(i) != 0 || load.moments().get(i) != 0)
          .forEach(
              i ->
                  tcl.line(
                      "    load",
                      i + 1,
                      "0 0",
                      -load.onPoints().get(i),
                      0,
                      load.moments().get(i),
                      0));
      tcl.line("}");
    }
    return tcl.toString();
  }

  /** For each grillage, each of its cases. */
  List<List<Grillage.Outcome>> read(RunFolder folder) {
    return IntStream.range(0, grillages.size())
        .mapToObj(
            index -> {
              Grillage grid = grillages.get(index);
              int rows = grid.loads().size();
              List<double[]> points =
                  folder.rows(
                      name(index) + "-points.bin", rows, grid.points().size(), double[]::clone);
              List<double[]> ribs =
                  folder.rows(
                      name(index) + "-ribs.bin", rows, 12 * grid.ribs().size(), double[]::clone);
              List<Grillage.Outcome> outcomes =
                  IntStream.range(0, rows)
                      .mapToObj(
                          row ->
                              new Grillage.Outcome(
                                  grid.loads().get(row),
                                  ImmutableDoubleArray.copyOf(
                                      Arrays.stream(points.get(row)).map(up -> -up)),
                                  IntStream.range(0, grid.ribs().size())
                                      .mapToObj(rib -> Forces.atStart(ribs.get(row), 2 * rib))
                                      .collect(toImmutableList())))
                      .toList();
              if (!outcomes.stream().allMatch(grid::balances)) {
                throw folder.failure(
                    "The solver's answer failed its check: " + name(index) + " is out of balance.");
              }
              return outcomes;
            })
        .toList();
  }
}
