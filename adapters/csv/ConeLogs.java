package id.kokoh.adapters.csv;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Streams;
import id.kokoh.adapters.csv.Sheet.Column;
import id.kokoh.foundation.ConeLayers;
import id.kokoh.model.BadInputException;
import id.kokoh.model.ConeLog;
import id.kokoh.model.Numbers;
import java.nio.file.Path;
import java.util.OptionalDouble;

/** Reads a sondir log. */
public final class ConeLogs {
  private static final ImmutableMap<String, Double> STRESS =
      ImmutableMap.<String, Double>builder()
          .put("kgcm2", 1.0)
          .put("kgfcm2", 1.0)
          .put("mpa", 1000 / ConeLayers.UNIT)
          .put("kpa", 1 / ConeLayers.UNIT)
          .put("knm2", 1 / ConeLayers.UNIT)
          .put("tm2", 0.1)
          .buildOrThrow();
  private static final Column CONE =
      new Column(
          "qc",
          "qc cone konus conus hk pk cw perlawanankonus hambatankonus tekanankonus nilaikonus",
          STRESS);
  private static final Column TOTAL =
      new Column("JP", "jp tw total jumlahperlawanan jumlahhambatan jh", STRESS);
  private static final Column SLEEVE =
      new Column("fs", "fs lf localfriction hambatansetempat hs geseranlokal", STRESS);
  private static final Column RATIO =
      new Column("Rf", "rf fr frictionratio rasiogesekan", ImmutableMap.of("%", 1.0));

  /** SNI 2827: the sleeve has 150 cm², and the gauge reads on the cone's 10. */
  private static final double SLEEVE_OVER_CONE = 15;

  private ConeLogs() {}

  /** A column that states no unit is in kg/cm². */
  public static ConeLog read(Path file) {
    Sheet sheet = Sheet.read(file, SoilLogs.DEPTH);
    if (!sheet.has(CONE)) {
      throw sheet.problem("a cone log needs a column qc");
    }
    ImmutableList.Builder<ConeLog.Reading> readings = ImmutableList.builder();
    double reached = 0;
    for (Sheet.Row row : sheet.rows()) {
      double depth = sheet.required(row, SoilLogs.DEPTH, 0, 100);
      if (depth == 0 && reached == 0) {
        continue;
      }
      if (depth <= reached) {
        throw new BadInputException(row.origin(), "the depth must grow from row to row");
      }
      if (reached > 0 && depth - reached > ConeLog.LONGEST_STEP + 1e-9) {
        throw new BadInputException(
            row.origin(),
            "the log has no reading between "
                + Numbers.trimmed(reached, 2)
                + " and "
                + Numbers.trimmed(depth, 2)
                + " m; end it at the gap, or give `layers`");
      }
      double cone = sheet.required(row, CONE, 0, 1000);
      OptionalDouble total = sheet.number(row, TOTAL, 0, 1500);
      if (total.orElse(cone) < cone) {
        throw new BadInputException(
            row.origin(), "JP is the cone and the sleeve together, and cannot be less than qc");
      }
      OptionalDouble sleeve =
          Streams.concat(
                  sheet.number(row, SLEEVE, 0, 50).stream(),
                  sheet.number(row, RATIO, 0, 50).stream().map(percent -> percent * cone / 100),
                  total.stream().map(both -> (both - cone) / SLEEVE_OVER_CONE))
              .map(fs -> fs * ConeLayers.UNIT)
              .findFirst();
      readings.add(new ConeLog.Reading(depth, cone * ConeLayers.UNIT, sleeve));
      reached = depth;
    }
    if (reached == 0) {
      throw sheet.problem("the log has no readings");
    }
    return new ConeLog(readings.build());
  }
}
