package id.kokoh.adapters.jobs;

import com.google.common.collect.ImmutableList;
import id.kokoh.adapters.csv.CsvTables;
import id.kokoh.adapters.files.Version;
import id.kokoh.adapters.json.JsonText;
import id.kokoh.analysis.Solution;
import id.kokoh.report.ComparisonReport;
import id.kokoh.report.Fields;
import id.kokoh.report.ForceTables;
import id.kokoh.report.ModalFields;
import id.kokoh.report.ResultFields;
import id.kokoh.report.ResultTables;
import id.kokoh.report.Table;
import id.kokoh.study.Assessment;
import id.kokoh.study.Comparison;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Which files each job leaves in its output folder. */
final class ResultFiles {
  /**
   * Written only by some jobs; one left from an earlier job would pass for a result of this one.
   */
  static final ImmutableList<String> NAMES =
      ImmutableList.of(
          "results.json",
          "comparison.json",
          "checks.csv",
          "storeys.csv",
          "combinations.csv",
          "spectrum.csv",
          "laps.csv",
          "floors.csv",
          "modes.csv",
          "forces.csv",
          "envelopes.csv",
          "changes.csv",
          "factors.csv",
          "spectra.csv");

  private ResultFiles() {}

  static void write(Assessment assessment, boolean forces, Path folder) throws IOException {
    write(
        ResultFields.of(assessment, Version.NUMBER),
        "results.json",
        ResultTables.of(assessment),
        folder);
    if (forces) {
      write(new ForceTables(assessment).tables(), folder);
    }
  }

  static void write(Solution modes, Path folder) throws IOException {
    write(
        ModalFields.alone(modes, Version.NUMBER),
        "results.json",
        ModalFields.tables(modes),
        folder);
  }

  /** Each edition's own results go to a folder named after its year. */
  static void write(Comparison comparison, Path folder) throws IOException {
    ComparisonReport report = new ComparisonReport(comparison);
    write(report.fields(Version.NUMBER), "comparison.json", report.tables(), folder);
    for (Assessment assessment : comparison.assessments()) {
      write(
          assessment,
          false,
          Files.createDirectories(folder.resolve(String.valueOf(assessment.edition().year()))));
    }
  }

  private static void write(Fields fields, String name, List<Table> tables, Path folder)
      throws IOException {
    Files.writeString(folder.resolve(name), JsonText.of(fields));
    write(tables, folder);
  }

  private static void write(List<Table> tables, Path folder) throws IOException {
    for (Table table : tables) {
      CsvTables.write(table, folder.resolve(table.name() + ".csv"));
    }
  }
}
