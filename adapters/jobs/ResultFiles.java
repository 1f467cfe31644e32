package id.kokoh.adapters.jobs;

import com.google.common.base.Throwables;
import com.google.common.collect.ImmutableList;
import id.kokoh.adapters.csv.CsvTables;
import id.kokoh.adapters.dxf.Dxf;
import id.kokoh.adapters.files.Version;
import id.kokoh.adapters.html.HtmlReport;
import id.kokoh.adapters.ifc.IfcResults;
import id.kokoh.adapters.json.JsonText;
import id.kokoh.adapters.xlsx.Workbooks;
import id.kokoh.analysis.Solution;
import id.kokoh.drawing.Detail;
import id.kokoh.page.Report;
import id.kokoh.report.ComparisonReport;
import id.kokoh.report.Fields;
import id.kokoh.report.ForceTables;
import id.kokoh.report.Language;
import id.kokoh.report.ModalFields;
import id.kokoh.report.ResultFields;
import id.kokoh.report.ResultTables;
import id.kokoh.report.Table;
import id.kokoh.study.Assessment;
import id.kokoh.study.Comparison;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Which files each job leaves in its output folder. */
public final class ResultFiles {
  /**
   * Written only by some jobs; one left from an earlier job would pass for a result of this one.
   */
  static final ImmutableList<String> NAMES =
      ImmutableList.of(
          "report.html",
          "results.xlsx",
          "details.dxf",
          "results.ifc",
          "results.json",
          "comparison.json",
          "checks.csv",
          "storeys.csv",
          "combinations.csv",
          "spectrum.csv",
          "laps.csv",
          "slabs.csv",
          "footings.csv",
          "soil.csv",
          "reactions.csv",
          "floors.csv",
          "modes.csv",
          "forces.csv",
          "envelopes.csv",
          "changes.csv",
          "factors.csv",
          "spectra.csv");

  private ResultFiles() {}

  /** Writes some of a job's files. */
  private interface Task {
    void run() throws IOException;
  }

  public static void write(Assessment assessment, Output wanted, Path folder) throws IOException {
    List<Table> tables = ResultTables.of(assessment);
    together(
        () -> Workbooks.write(tables, folder.resolve("results.xlsx")),
        () -> write(Report.of(assessment, wanted.language()), folder),
        () -> {
          writeIfc(List.of(assessment), folder);
          write(ResultFields.of(assessment, Version.NUMBER), "results.json", tables, folder);
          write(wanted.forces() ? new ForceTables(assessment).tables() : List.of(), folder);
        });
  }

  static void write(Solution modes, Path folder) throws IOException {
    write(
        ModalFields.alone(modes, Version.NUMBER),
        "results.json",
        ModalFields.tables(modes),
        folder);
  }

  /** Each edition's own tables go to a folder named after its year. The workbook has them all. */
  static void write(Comparison comparison, Language language, Path folder) throws IOException {
    ComparisonReport report = new ComparisonReport(comparison);
    List<Table> sheets = new ArrayList<>(report.tables());
    for (Assessment each : comparison.assessments()) {
      ResultTables.of(each)
          .forEach(
              table ->
                  sheets.add(
                      new Table(
                          table.name() + " " + each.edition().year(),
                          table.columns(),
                          table.rows())));
    }
    together(
        () -> Workbooks.write(sheets, folder.resolve("results.xlsx")),
        () -> write(Report.of(comparison, language), folder),
        () -> {
          writeIfc(comparison.assessments(), folder);
          write(report.fields(Version.NUMBER), "comparison.json", report.tables(), folder);
          for (Assessment each : comparison.assessments()) {
            write(
                ResultFields.of(each, Version.NUMBER),
                "results.json",
                ResultTables.of(each),
                Files.createDirectories(folder.resolve(String.valueOf(each.edition().year()))));
          }
        });
  }

  /** All have ended when this returns, even if one fails. */
  private static void together(Task... tasks) throws IOException {
    List<Throwable> failures =
        Arrays.stream(tasks)
            .parallel()
            .flatMap(
                task -> {
                  try {
                    task.run();
                    return Stream.<Throwable>empty();
                  } catch (IOException | RuntimeException | OutOfMemoryError e) {
                    return Stream.of(e);
                  }
                })
            .toList();
    for (Throwable failure : failures) {
      Throwables.throwIfInstanceOf(failure, IOException.class);
      Throwables.throwIfUnchecked(failure);
    }
  }

  private static void write(Report report, Path folder) throws IOException {
    HtmlReport.write(report, folder.resolve("report.html"));
    List<Detail> drawn = report.details().stream().filter(Detail::isReinforced).toList();
    if (!drawn.isEmpty()) {
      Files.writeString(folder.resolve("details.dxf"), Dxf.of(drawn));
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

  private static void writeIfc(List<Assessment> assessments, Path folder) throws IOException {
    Path source = Path.of(assessments.get(0).structure().building().origin().file());
    if (Sources.isIfc(source)) {
      Files.writeString(
          folder.resolve("results.ifc"),
          IfcResults.of(source, Sources.foreignText(source), assessments));
    }
  }
}
