package id.kokoh.adapters.batch;

import static com.google.common.collect.ImmutableMap.toImmutableMap;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSortedSet;
import id.kokoh.adapters.files.Hashes;
import id.kokoh.model.Edition;
import id.kokoh.report.Language;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * What a batch is asked to do.
 *
 * @param reports whether each building's full report is wanted
 */
public record BatchPlan(
    ImmutableList<Entry> entries,
    ImmutableSortedSet<Edition> editions,
    Language language,
    boolean reports) {
  /**
   * Each building's key is a hash of all that decides its results, but for the files that its model
   * names.
   */
  Manifest manifest(Optional<Path> solver, BatchFolder folder) {
    Map<Path, String> hashes = new HashMap<>();
    String common =
        Build.IDENTITY
            + editions
            + solver.map(file -> Hashes.ofFile(file).orElse(file.toString())).orElse("");
    return new Manifest(
        editions.asList(),
        language,
        entries.stream()
            .filter(entry -> entry.origin().line() > 0)
            .map(entry -> entry.origin().file())
            .distinct()
            .map(Path::of)
            .collect(
                toImmutableMap(
                    folder::leadTo,
                    file -> Hashes.ofFile(file).orElse(""),
                    (first, second) -> first)),
        entries.stream()
            .map(
                entry ->
                    new Manifest.Item(
                        entry.name(),
                        entry.model().toString(),
                        entry.place(),
                        entry.labels(),
                        Hashes.of(
                            String.join(
                                "\n",
                                common,
                                entry.files().toString(),
                                entry.overrides().toString(),
                                entry.refusal().orElse(""),
                                entry.files().stream()
                                    .map(
                                        file ->
                                            hashes.computeIfAbsent(
                                                file, own -> Hashes.ofFile(own).orElse("")))
                                    .collect(joining(" "))))))
            .toList());
  }
}
