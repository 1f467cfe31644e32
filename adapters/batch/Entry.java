package id.kokoh.adapters.batch;

import com.google.common.base.Ascii;
import com.google.common.collect.Maps;
import id.kokoh.adapters.files.Hashes;
import id.kokoh.model.Origin;
import id.kokoh.model.Xy;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * One building of a batch, not yet read.
 *
 * @param overrides values of the model, by their paths
 * @param place its longitude and latitude
 * @param labels the user's own columns
 * @param origin its row, or its file
 * @param refusal what is wrong with its row
 */
public record Entry(
    String name,
    Path model,
    List<Path> with,
    Map<String, String> overrides,
    Optional<Xy> place,
    Map<String, String> labels,
    Origin origin,
    Optional<String> refusal) {
  static Entry ofFile(String name, Path model, List<Path> with) {
    return new Entry(
        name,
        model,
        with,
        Map.of(),
        Optional.empty(),
        Map.of(),
        Origin.of(model),
        Optional.empty());
  }

  /** A file name for it on any system. */
  static String slug(String name) {
    return Ascii.truncate(name.replaceAll("[^A-Za-z0-9]+", "-").replaceAll("^-|-$", ""), 60, "")
        + "_"
        + Hashes.of(name).substring(0, 10);
  }

  List<Path> files() {
    return Stream.concat(Stream.of(model), with.stream()).toList();
  }

  /** The same for entries that can share a solver run. */
  String frame() {
    return files()
        + " "
        + new TreeMap<>(
            Maps.filterKeys(overrides, path -> !path.matches("(?i)(site|seismic|name)\\b.*")));
  }
}
