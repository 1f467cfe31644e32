package id.kokoh.adapters.batch;

import com.google.common.base.Ascii;
import com.google.common.collect.Collections2;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import com.google.common.collect.Multiset;
import com.google.common.io.MoreFiles;
import id.kokoh.adapters.files.FileErrors;
import id.kokoh.adapters.files.Folders;
import id.kokoh.adapters.yaml.Document;
import id.kokoh.model.BadInputException;
import id.kokoh.model.Origin;
import id.kokoh.model.Problems;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the buildings in some files, folders and portfolios. */
public final class Entries {
  private static final ImmutableSet<String> MODELS =
      ImmutableSet.of("yaml", "yml", "e2k", "$et", "ifc", "edb");

  private Entries() {}

  /**
   * Those that can share a solver run are neighbours.
   *
   * @throws BadInputException if a path has none, or two have one name
   */
  public static ImmutableList<Entry> of(List<Path> paths, List<Path> with, Path out) {
    with.forEach(Document::readMarked);
    List<Entry> rows = new ArrayList<>();
    Map<Path, Path> files = new LinkedHashMap<>();
    for (Path path : paths) {
      if (Files.isDirectory(path)) {
        List<Path> found = within(path, out);
        if (found.isEmpty()) {
          throw new BadInputException(
              Origin.of(path), "this folder has no model, ETABS or IFC file");
        }
        found.stream()
            .filter(file -> with.stream().noneMatch(other -> whole(other).equals(whole(file))))
            .forEach(file -> files.putIfAbsent(whole(file), file));
      } else if (!Files.exists(path)) {
        throw new BadInputException(Origin.of(path), "there is no such file or folder");
      } else if (MODELS.contains(extension(path))) {
        files.putIfAbsent(whole(path), path);
      } else {
        rows.addAll(new PortfolioFile(path, with).entries());
      }
    }
    Multiset<String> stems =
        HashMultiset.create(
            Collections2.transform(files.values(), MoreFiles::getNameWithoutExtension));
    files
        .values()
        .forEach(
            file ->
                rows.add(
                    Entry.ofFile(
                        stems.count(MoreFiles.getNameWithoutExtension(file)) > 1
                            ? file.normalize().toString()
                            : MoreFiles.getNameWithoutExtension(file),
                        file,
                        with)));
    Problems problems = new Problems();
    Map<String, Entry> named = new HashMap<>();
    rows.forEach(
        entry ->
            Optional.ofNullable(named.putIfAbsent(entry.name(), entry))
                .ifPresent(
                    first ->
                        problems.add(
                            entry.origin(),
                            "the building '"
                                + entry.name()
                                + "' is also at "
                                + first.origin()
                                + "; each needs a name of its own")));
    if (rows.isEmpty()) {
      problems.add(Origin.of(paths.get(0)), "there is no building in it");
    }
    problems.throwIfAny();
    return ImmutableList.sortedCopyOf(
        Comparator.comparing(Entry::frame).thenComparing(Entry::name), rows);
  }

  private static Path whole(Path path) {
    return path.toAbsolutePath().normalize();
  }

  static String extension(Path file) {
    return Ascii.toLowerCase(MoreFiles.getFileExtension(file));
  }

  /**
   * At any depth, but for hidden folders and Kokoh's results. Of the files that ETABS saves for one
   * model, one counts.
   */
  private static List<Path> within(Path folder, Path out) {
    List<Path> all;
    try {
      all =
          Folders.list(folder).stream()
              .filter(
                  each ->
                      !String.valueOf(each.getFileName()).startsWith(".")
                          && !each.endsWith("results.ifc"))
              .toList();
    } catch (IOException e) {
      throw new BadInputException(Origin.of(folder), "cannot be read: " + FileErrors.describe(e));
    }
    ListMultimap<String, Path> byStem = Multimaps.index(all, MoreFiles::getNameWithoutExtension);
    return all.stream()
        .flatMap(
            each -> {
              if (Files.isDirectory(each)) {
                return whole(each).equals(whole(out))
                        || (Files.isSymbolicLink(each) && leadsUp(each))
                    ? Stream.empty()
                    : within(each, out).stream();
              }
              Set<String> better =
                  extension(each).equals("edb")
                      ? Set.of("e2k", "$et")
                      : extension(each).equals("$et") ? Set.of("e2k") : Set.of();
              return Stream.of(each)
                  .filter(
                      file ->
                          MODELS.contains(extension(file))
                              && byStem.get(MoreFiles.getNameWithoutExtension(file)).stream()
                                  .noneMatch(other -> better.contains(extension(other))));
            })
        .toList();
  }

  /** Whether following a link would go round in a circle. */
  private static boolean leadsUp(Path link) {
    try {
      for (Path above = whole(link).getParent(); above != null; above = above.getParent()) {
        if (above.toRealPath().startsWith(link.toRealPath())) {
          return true;
        }
      }
      return false;
    } catch (IOException e) {
      throw new BadInputException(Origin.of(link), "cannot be read: " + FileErrors.describe(e));
    }
  }
}
