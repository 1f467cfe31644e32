package id.kokoh.adapters.csv;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import id.kokoh.adapters.csv.Sheet.Column;
import id.kokoh.model.BadInputException;
import id.kokoh.model.Physics;
import id.kokoh.model.SoilLog;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Reads a borehole log. A row's depth is that of the bottom of its layer. */
public final class SoilLogs {
  private static final ImmutableMap<String, Double> LENGTH =
      ImmutableMap.of("m", 1.0, "meter", 1.0, "cm", 0.01);
  static final Column DEPTH = new Column("depth", "depth depthm kedalaman kedalamanm z", LENGTH);
  private static final Column THICKNESS =
      new Column("thickness", "thickness tebal ketebalan teballapisan", LENGTH);
  private static final Column BLOWS =
      new Column("N", "n spt nspt sptn nilain nilaispt nilainspt blows", ImmutableMap.of());
  private static final Column VELOCITY =
      new Column("vs", "vs", ImmutableMap.of("ms", 1.0, "mdetik", 1.0, "mdet", 1.0));
  private static final Column STRENGTH =
      new Column(
          "su",
          "su cu",
          ImmutableMap.of("kpa", 1.0, "knm2", 1.0, "kgcm2", 10 * Physics.G, "tm2", Physics.G));
  private static final Column PLASTICITY = new Column("PI", "pi ip", ImmutableMap.of());
  private static final Column WATER = new Column("w", "w kadarair", ImmutableMap.of());

  private SoilLogs() {}

  public static SoilLog read(Path file) {
    Sheet sheet = Sheet.read(file, DEPTH, THICKNESS);
    if (Stream.of(BLOWS, VELOCITY, STRENGTH).noneMatch(sheet::has)) {
      throw sheet.problem("a log needs a column N, vs or su");
    }
    ImmutableList.Builder<SoilLog.Layer> layers = ImmutableList.builder();
    double top = 0;
    for (Sheet.Row row : sheet.rows()) {
      double bottom =
          sheet.has(DEPTH)
              ? sheet.required(row, DEPTH, 0, 300)
              : top + sheet.required(row, THICKNESS, 0.01, 300);
      if (bottom == 0 && top == 0) {
        continue;
      }
      if (bottom <= top) {
        throw new BadInputException(row.origin(), "the depth must grow from row to row");
      }
      SoilLog.Layer layer =
          new SoilLog.Layer(
              bottom - top,
              sheet.number(row, BLOWS, 0, 500),
              sheet.number(row, VELOCITY, 20, 5000),
              sheet.number(row, STRENGTH, 0, 5000),
              sheet.number(row, PLASTICITY, 0, 500),
              sheet.number(row, WATER, 0, 900));
      if (layer.blows().isEmpty() && layer.velocity().isEmpty() && layer.strength().isEmpty()) {
        throw new BadInputException(row.origin(), "this layer has no N, vs or su");
      }
      layers.add(layer);
      top = bottom;
    }
    if (top == 0) {
      throw sheet.problem("the log has no layers");
    }
    return new SoilLog(String.valueOf(file.getFileName()), layers.build());
  }
}
