package id.kokoh.adapters.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import id.kokoh.adapters.files.FileErrors;
import id.kokoh.adapters.files.Folders;
import id.kokoh.adapters.files.TextFiles;
import id.kokoh.adapters.json.JsonText;
import id.kokoh.model.BadInputException;
import id.kokoh.model.Edition;
import id.kokoh.model.Origin;
import id.kokoh.report.Fields;
import id.kokoh.report.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;

/**
 * The folder of a batch. Each file appears whole or not at all, so that runs can be killed, and can
 * share it.
 */
record BatchFolder(Path path) {
  private static final String MANIFEST = "batch.json";
  private static final int MOST_MEGABYTES = 512;

  Path reports(String building) {
    return path.resolve("reports").resolve(Entry.slug(building));
  }

  /** Where the solver's script and log are kept if it fails. */
  Path failure(String building) {
    return path.resolve("failed").resolve(Entry.slug(building));
  }

  private Path result(String building) {
    return path.resolve("buildings").resolve(Entry.slug(building) + ".json");
  }

  /** Relative, so that a project can be moved as a whole. */
  String leadTo(Path file) {
    Path from = path.toAbsolutePath().normalize();
    Path to = file.toAbsolutePath().normalize();
    return (Objects.equals(from.getRoot(), to.getRoot()) ? from.relativize(to) : to)
        .toString()
        .replace('\\', '/');
  }

  Path follow(String lead) {
    return path.toAbsolutePath().normalize().resolve(lead).normalize();
  }

  /** A list that is absent or damaged can be written again. */
  void refuseLaterFormat() {
    double format;
    try {
      format =
          new Saved(JsonText.parse(TextFiles.read(path.resolve(MANIFEST), MOST_MEGABYTES)))
              .number("format");
    } catch (IOException | IllegalArgumentException | BadInputException absent) {
      return;
    }
    if (format > Manifest.FORMAT) {
      throw new BadInputException(
          Origin.of(path), "a later Kokoh wrote this batch; name another folder");
    }
  }

  Manifest manifest() {
    Path file = path.resolve(MANIFEST);
    try {
      return Manifest.of(new Saved(JsonText.parse(TextFiles.read(file, MOST_MEGABYTES))));
    } catch (IOException | IllegalArgumentException e) {
      throw new BadInputException(
          Origin.of(file),
          "this is not the list of a batch: "
              + String.valueOf(e.getMessage()).lines().findFirst().orElse(""));
    }
  }

  void save(Manifest manifest) {
    save(path.resolve(MANIFEST), manifest.fields());
  }

  void save(String building, Finished finished) {
    save(result(building), finished.fields());
  }

  private static void save(Path file, Fields fields) {
    try {
      Path partial =
          Files.createDirectories(Folders.holding(file)).resolve(".partial-" + UUID.randomUUID());
      try {
        Files.move(
            Files.write(partial, JsonText.of(fields).getBytes(UTF_8)),
            file,
            StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(partial);
      }
    } catch (IOException e) {
      throw FileErrors.unwritable(file, e);
    }
  }

  /** Nothing if it is of other inputs, or has been damaged. */
  Optional<Finished> finished(Manifest.Item building, List<Edition> editions) {
    try {
      return Optional.of(
              Finished.of(new Saved(JsonText.parse(TextFiles.read(result(building.name()))))))
          .filter(
              found ->
                  found.key().equals(building.key())
                      && found.outcomes().stream().map(Outcome::edition).toList().equals(editions));
    } catch (IOException | IllegalArgumentException | BadInputException absent) {
      return Optional.empty();
    }
  }

  /** Removes what an earlier run left of a building, its result first. */
  void forget(String building) {
    try {
      for (Path each : List.of(result(building), reports(building), failure(building))) {
        Folders.delete(each);
      }
    } catch (IOException e) {
      throw FileErrors.unwritable(path, e);
    }
  }

  boolean hasReports(String building, Finished result) {
    return result.outcomes().stream()
        .allMatch(
            each ->
                each.verdict().equals(Outcome.ERROR)
                    || Files.exists(
                        reports(building).resolve(each.edition().year() + "/report.html")));
  }

  boolean lists(Manifest manifest) {
    try {
      return manifest().buildings().stream()
          .map(Manifest.Item::key)
          .toList()
          .equals(manifest.buildings().stream().map(Manifest.Item::key).toList());
    } catch (BadInputException absent) {
      return false;
    }
  }

  /**
   * A summary of other inputs would pass for one of these. The results that it was made of stay.
   */
  void forgetSummary() {
    try {
      for (String name :
          List.of("summary.csv", "summary.xlsx", "deficiencies.csv", "portfolio.html")) {
        Files.deleteIfExists(path.resolve(name));
      }
    } catch (IOException e) {
      throw FileErrors.unwritable(path, e);
    }
  }
}
