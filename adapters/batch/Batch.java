package id.kokoh.adapters.batch;

import com.google.common.base.Throwables;
import id.kokoh.adapters.files.Hashes;
import id.kokoh.adapters.jobs.Jobs;
import id.kokoh.adapters.opensees.SharedRuns;
import id.kokoh.model.Numbers;
import id.kokoh.report.Portfolio;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;

/** Runs the buildings of a batch that have no result yet, side by side, each within its time. */
public final class Batch {
  private static final Duration USUAL_LIMIT = Duration.ofMinutes(10);
  private static final long HEAP_FOR_EACH = 512L << 20;

  /** How long a building that is out of time gets to stop, before the next starts beside it. */
  private static final int SECONDS_TO_STOP = 10;

  private final Jobs jobs;
  private final BatchPlan plan;
  private final BatchFolder folder;
  private final Manifest manifest;
  private final Duration limit;
  private final Map<Path, Optional<String>> hashes = new HashMap<>();

  /** The jobs' limit is on each building, with all its editions. */
  public Batch(Jobs jobs, BatchPlan plan, Path out) {
    this.jobs = jobs;
    this.plan = plan;
    folder = new BatchFolder(out);
    limit = jobs.limit().orElse(USUAL_LIMIT);
    manifest = plan.manifest(jobs.executable(), folder);
  }

  /** One for each core, as far as the memory goes. */
  public static int usualJobs() {
    return (int)
        Math.max(
            1,
            Math.min(
                Runtime.getRuntime().availableProcessors(),
                Runtime.getRuntime().maxMemory() / HEAP_FOR_EACH));
  }

  /** Lists the buildings in the folder, unless a later Kokoh has written it. */
  public void prepare() {
    folder.refuseLaterFormat();
    if (!folder.lists(manifest)) {
      folder.forgetSummary();
    }
    folder.save(manifest);
  }

  /** Returns the shard's buildings. The summary is written only for a whole batch. */
  public Portfolio run(Shard shard, int atOnce, Progress progress) {
    prepare();
    List<Integer> own = shard.of(IntStream.range(0, plan.entries().size()).boxed().toList());
    List<Integer> left =
        own.stream()
            .filter(
                index ->
                    folder
                        .finished(manifest.buildings().get(index), manifest.editions())
                        .filter(result -> holds(result, plan.entries().get(index)))
                        .isEmpty())
            .toList();
    Optional<SharedRuns> runs =
        left.stream()
            .findAny()
            .map(unused -> new SharedRuns(jobs.engine(), limit.multipliedBy(2), atOnce + 2));
    if (!left.isEmpty()) {
      folder.forgetSummary();
    }
    progress.start(own.size() - left.size(), left.size());
    try {
      runs.ifPresent(
          solver -> all(left, new Assessor(plan, folder, solver, atOnce + 1), atOnce, progress));
    } finally {
      progress.finish(runs.map(SharedRuns::count).orElse(0));
    }
    Merge merge = new Merge(List.of(folder), manifest, folder);
    return shard.equals(Shard.WHOLE) ? merge.write() : merge.gather(shard.of(manifest.buildings()));
  }

  private String seconds() {
    return Numbers.trimmed(limit.toMillis() / 1000.0, 3) + " s";
  }

  private boolean holds(Finished result, Entry entry) {
    boolean reported =
        result.reports().equals(plan.language().code()) && folder.hasReports(entry.name(), result);
    return result.stands().equals(seconds())
        || (result.stands().equals(Finished.ALWAYS)
            && (!plan.reports() || reported)
            && result.inputs().entrySet().stream()
                .allMatch(
                    input ->
                        hashes
                            .computeIfAbsent(folder.follow(input.getKey()), Hashes::ofFile)
                            .equals(Optional.of(input.getValue()))));
  }

  private void all(List<Integer> left, Assessor assessor, int atOnce, Progress progress) {
    ExecutorService workers = Executors.newFixedThreadPool(atOnce);
    try {
      for (Future<?> each :
          left.stream()
              .map(
                  index ->
                      workers.submit(
                          () -> {
                            Entry entry = plan.entries().get(index);
                            folder.forget(entry.name());
                            folder.save(
                                entry.name(),
                                one(entry, manifest.buildings().get(index).key(), assessor));
                            progress.step();
                            return index;
                          }))
              .toList()) {
        each.get();
      }
    } catch (ExecutionException e) {
      Throwable cause = Throwables.getRootCause(e);
      Throwables.throwIfUnchecked(cause);
      throw new IllegalStateException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } finally {
      workers.shutdownNow();
    }
  }

  /** In a pool of its own, its parallel streams keep to one core, and stop with it. */
  private Finished one(Entry entry, String key, Assessor assessor)
      throws ExecutionException, InterruptedException {
    ForkJoinPool pool = new ForkJoinPool(1);
    try {
      return CompletableFuture.supplyAsync(() -> assessor.assess(entry, key), pool)
          .get(limit.toMillis(), TimeUnit.MILLISECONDS);
    } catch (TimeoutException e) {
      return assessor.failed(
          key, "it was stopped after " + seconds() + "; --timeout allows it longer", seconds());
    } finally {
      pool.shutdownNow();
      pool.awaitTermination(SECONDS_TO_STOP, TimeUnit.SECONDS);
    }
  }
}
