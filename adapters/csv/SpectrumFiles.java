package id.kokoh.adapters.csv;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import id.kokoh.adapters.csv.Sheet.Column;
import id.kokoh.model.BadInputException;
import id.kokoh.model.Items;
import id.kokoh.model.Physics;
import id.kokoh.model.Xy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Reads a design spectrum: periods in s, and accelerations in g. */
public final class SpectrumFiles {
  private static final Column PERIOD =
      new Column(
          "T", "t period perioda periode", ImmutableMap.of("s", 1.0, "sec", 1.0, "detik", 1.0));
  private static final Column ACCELERATION =
      new Column(
          "Sa", "sa c acceleration percepatan", ImmutableMap.of("g", 1.0, "ms2", 1 / Physics.G));

  private SpectrumFiles() {}

  public static ImmutableList<Xy> read(Path file) {
    Sheet sheet = Sheet.read(file, PERIOD);
    if (!sheet.has(ACCELERATION) || sheet.rows().size() < 2) {
      throw sheet.problem("a spectrum needs a column Sa, and at least two rows");
    }
    List<Xy> points = new ArrayList<>();
    for (Sheet.Row row : sheet.rows()) {
      Xy point =
          new Xy(sheet.required(row, PERIOD, 0, 100), sheet.required(row, ACCELERATION, 1e-5, 5));
      if (!points.isEmpty() && point.x() <= Items.last(points).x()) {
        throw new BadInputException(row.origin(), "the period must grow from row to row");
      }
      points.add(point);
    }
    return ImmutableList.copyOf(points);
  }
}
