package id.kokoh;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSortedSet;
import id.kokoh.adapters.batch.Batch;
import id.kokoh.adapters.batch.BatchPlan;
import id.kokoh.adapters.batch.Entries;
import id.kokoh.adapters.batch.Progress;
import id.kokoh.adapters.batch.Shard;
import id.kokoh.adapters.jobs.Jobs;
import id.kokoh.adapters.jobs.Output;
import id.kokoh.adapters.jobs.Sources;
import id.kokoh.analysis.Mode;
import id.kokoh.check.Verdict;
import id.kokoh.model.Building;
import id.kokoh.model.Edition;
import id.kokoh.report.Language;
import id.kokoh.study.Assessment;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Kokoh's verbs. An instance is immutable, and may be shared between threads.
 *
 * <p>Every verb throws {@link BadInputException} for a model or a folder that cannot be used, and
 * those that analyse throw {@link SolverException} when OpenSees fails.
 */
public final class Kokoh {
  private final Jobs jobs;

  private final Language language;

  private Kokoh(Jobs jobs, Language language) {
    this.jobs = jobs;
    this.language = language;
  }

  /** Finds OpenSees as the command line does, and installs it on first use if there is none. */
  public static Kokoh create() {
    System.Logger log = System.getLogger(Kokoh.class.getName());
    return new Kokoh(
        new Jobs(
            Optional.empty(),
            Optional.empty(),
            message -> log.log(System.Logger.Level.INFO, message)),
        Language.ofLocale());
  }

  /** Uses this OpenSees executable. */
  public Kokoh withOpenSees(Path executable) {
    return new Kokoh(new Jobs(Optional.of(executable), jobs.limit(), jobs.progress()), language);
  }

  /** Allows each run of the solver this long. */
  public Kokoh withTimeout(Duration limit) {
    return new Kokoh(new Jobs(jobs.executable(), Optional.of(limit), jobs.progress()), language);
  }

  /** Writes reports in Indonesian if the locale is, and otherwise in English. */
  public Kokoh withLocale(Locale locale) {
    return new Kokoh(jobs, Language.ofLocale(locale, Map.of()));
  }

  /** Reads a model file, or an ETABS or IFC file, with the keys of any other files laid over it. */
  public static Building read(Path model, Path... with) {
    return Sources.read(model, List.of(with));
  }

  /** Writes the OpenSees script into a folder, and returns its path. */
  public static Path export(Building building, Edition edition, Path folder) {
    return Jobs.export(building, edition, folder);
  }

  /** Analyses and checks a building, and leaves no files. */
  public Result check(Building building, Edition edition) {
    return new Result(jobs.check(building, edition, Optional.empty()));
  }

  /** Analyses and checks a building, and writes what {@code kokoh check} writes. */
  public Result check(Building building, Edition edition, Path out) {
    return new Result(jobs.check(building, edition, Optional.of(output(out))));
  }

  /** Checks a building under several editions, and writes what {@code kokoh compare} writes. */
  public Map<Edition, Result> compare(Building building, Set<Edition> editions, Path out) {
    checkArgument(!editions.isEmpty(), "no edition to compare");
    return jobs.compare(building, editions, output(out)).assessments().stream()
        .collect(ImmutableMap.toImmutableMap(Assessment::edition, Result::new));
  }

  /**
   * Checks the buildings of some files, folders and portfolios as {@code kokoh batch} does, and
   * returns the worst verdict. One that could not run counts as incomplete.
   */
  public Verdict batch(List<Path> paths, Set<Edition> editions, Path out) {
    checkArgument(!editions.isEmpty(), "no edition to check");
    return new Batch(
            jobs,
            new BatchPlan(
                Entries.of(paths, List.of(), out),
                ImmutableSortedSet.copyOf(editions),
                language,
                false),
            out)
        .run(Shard.WHOLE, Batch.usualJobs(), Progress.NONE)
        .verdict();
  }

  /**
   * Writes a model file again with the bars that it lacks, and says whether every member check then
   * passes.
   */
  public Verdict design(Path model, Edition edition, Path out) {
    checkArgument(edition != Edition.SNI_2002, "too few rules of 2002 are known to design by them");
    return jobs.design(model, edition, out).verdict();
  }

  /** The periods in s, the longest first. The building needs neither a site nor a system. */
  public List<Double> modes(Building building) {
    return jobs.modes(building, Optional.empty()).modes().stream().map(Mode::period).toList();
  }

  private Output output(Path folder) {
    return new Output(folder, language, false);
  }
}
