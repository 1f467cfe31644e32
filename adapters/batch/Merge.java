package id.kokoh.adapters.batch;

import id.kokoh.adapters.csv.CsvTables;
import id.kokoh.adapters.files.FileErrors;
import id.kokoh.adapters.files.Hashes;
import id.kokoh.adapters.files.OutputFolder;
import id.kokoh.adapters.files.Version;
import id.kokoh.adapters.html.HtmlReport;
import id.kokoh.adapters.xlsx.Workbooks;
import id.kokoh.model.BadInputException;
import id.kokoh.model.Origin;
import id.kokoh.page.PortfolioPage;
import id.kokoh.report.Outcome;
import id.kokoh.report.Portfolio;
import id.kokoh.report.Table;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;

/**
 * Gathers the results of a batch, from one folder or from those of its shards, into its summary.
 */
public final class Merge {
  private static final String MISSING =
      "it has not been run since its input changed; run the batch, or its shard, again";

  private final List<BatchFolder> folders;
  private final Manifest manifest;
  private final BatchFolder target;
  private final Map<Path, Optional<String>> hashes = new HashMap<>();
  private int missing;

  Merge(List<BatchFolder> folders, Manifest manifest, BatchFolder target) {
    this.folders = folders;
    this.manifest = manifest;
    this.target = target;
  }

  /**
   * Opens some folders.
   *
   * @throws BadInputException unless they are of one batch
   */
  public static Merge of(List<Path> paths, Path out) {
    List<BatchFolder> folders = paths.stream().map(BatchFolder::new).toList();
    Manifest first = folders.get(0).manifest();
    first
        .portfolios()
        .forEach(
            (lead, hash) -> {
              Path file = folders.get(0).follow(lead);
              if (Hashes.ofFile(file).filter(now -> !now.equals(hash)).isPresent()) {
                throw new BadInputException(
                    Origin.of(file), "it has changed since the batch was run; run that again");
              }
            });
    for (BatchFolder other : folders.subList(1, folders.size())) {
      if (!other.manifest().buildings().equals(first.buildings())) {
        throw new BadInputException(
            Origin.of(other.path()),
            "this is not the same batch as "
                + paths.get(0)
                + ": its buildings, its editions or its version of Kokoh differ");
      }
    }
    return new Merge(folders, first, new BatchFolder(out));
  }

  /** How many of the buildings that were gathered had no result. */
  public int missing() {
    return missing;
  }

  /** How many files that they were read from are not on this machine, and may have changed. */
  public long unseen() {
    return hashes.values().stream().filter(Optional::isEmpty).count();
  }

  Portfolio gather(List<Manifest.Item> buildings) {
    return Portfolio.of(buildings.stream().map(this::listed).toList());
  }

  private Portfolio.Listed listed(Manifest.Item building) {
    BiFunction<Optional<String>, List<Outcome>, Portfolio.Listed> listed =
        (report, outcomes) ->
            new Portfolio.Listed(
                building.name(),
                building.model(),
                building.place(),
                building.labels(),
                report,
                outcomes);
    for (BatchFolder folder : folders) {
      // The models need not be on the machine that merges.
      Optional<Finished> found =
          folder
              .finished(building, manifest.editions())
              .filter(
                  result ->
                      result.inputs().entrySet().stream()
                          .allMatch(
                              input ->
                                  hashes
                                      .computeIfAbsent(
                                          folder.follow(input.getKey()), Hashes::ofFile)
                                      .stream()
                                      .allMatch(input.getValue()::equals)));
      if (found.isPresent()) {
        return listed.apply(
            Optional.of(target.leadTo(folder.reports(building.name())))
                .filter(
                    unused ->
                        !found.get().reports().isEmpty()
                            && folder.hasReports(building.name(), found.get())),
            found.get().outcomes());
      }
    }
    missing++;
    return listed.apply(
        Optional.empty(),
        manifest.editions().stream().map(edition -> Outcome.error(edition, MISSING)).toList());
  }

  /** A building with no result is a row that says so. */
  public Portfolio write() {
    Portfolio portfolio = gather(manifest.buildings());
    try (OutputFolder output = new OutputFolder(target.path(), false)) {
      for (Table table : portfolio.tables()) {
        CsvTables.write(table, output.stage(table.name() + ".csv"));
      }
      Workbooks.write(portfolio.tables(), output.stage("summary.xlsx"));
      HtmlReport.write(
          new PortfolioPage(portfolio, manifest.language(), Version.NUMBER),
          output.stage("portfolio.html"));
      output.publish(List.of());
      return portfolio;
    } catch (IOException e) {
      throw FileErrors.unwritable(target.path(), e);
    }
  }
}
