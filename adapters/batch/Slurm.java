package id.kokoh.adapters.batch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import id.kokoh.adapters.files.FileErrors;
import id.kokoh.adapters.files.OutputFolder;
import id.kokoh.adapters.files.ShellWords;
import id.kokoh.model.BadInputException;
import id.kokoh.model.Items;
import id.kokoh.model.Origin;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Writes a batch as a job array, with a merge that waits for it, and submits both.
 *
 * @param kokoh the words that start Kokoh
 * @param batch the arguments of the batch, but for its shard
 * @param options the user's own, for sbatch
 */
public record Slurm(
    List<String> kokoh, List<String> batch, Path out, int tasks, int cores, List<String> options) {
  private static final int MEGABYTES_FOR_EACH = 2048;

  /** Returns the ids of the array and of the merge. */
  public List<String> submit() {
    Path folder = out.toAbsolutePath().resolve("slurm");
    try (OutputFolder output = new OutputFolder(folder, false)) {
      // Status 1 is a verdict, and no failure of the job.
      Files.writeString(
          output.stage("array.sh"),
          script(
              List.of(
                  "--job-name=kokoh",
                  "--array=1-" + tasks,
                  "--cpus-per-task=" + cores,
                  "--mem=" + cores * MEGABYTES_FOR_EACH + "M"),
              ShellWords.quoted(batch) + " --shard \"$SLURM_ARRAY_TASK_ID/" + tasks + "\""));
      Files.writeString(
          output.stage("merge.sh"),
          script(
              List.of("--job-name=kokoh-merge", "--mem=" + MEGABYTES_FOR_EACH + "M"),
              ShellWords.quoted(List.of("merge", out.toString()))));
      output.publish(List.of());
    } catch (IOException e) {
      throw FileErrors.unwritable(folder, e);
    }
    String array = sbatch(folder, List.of("--output=shard-%a.log", "array.sh"));
    return List.of(
        array,
        sbatch(
            folder, List.of("--output=merge.log", "--dependency=afterany:" + array, "merge.sh")));
  }

  private String script(List<String> directives, String arguments) {
    return "#!/bin/sh\n"
        + directives.stream().map(each -> "#SBATCH " + each + "\n").collect(joining())
        + "cd "
        + ShellWords.quoted(List.of(Path.of("").toAbsolutePath().toString()))
        + " || exit 2\n"
        + ShellWords.quoted(kokoh)
        + " "
        + arguments
        + "\nstatus=$?\n[ $status -le 1 ] || exit $status\n";
  }

  private String sbatch(Path folder, List<String> arguments) {
    Origin script = Origin.of(folder.resolve(Items.last(arguments)));
    try {
      Process process =
          new ProcessBuilder(
                  Stream.of(List.of("sbatch", "--parsable"), options, arguments)
                      .flatMap(List::stream)
                      .toList())
              .directory(folder.toFile())
              .redirectErrorStream(true)
              .start();
      process.getOutputStream().close();
      String said = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
      Optional<String> id =
          said.lines()
              .filter(line -> line.matches("\\d+(;.*)?"))
              .map(line -> line.replaceAll(";.*", ""))
              .findFirst();
      if (process.onExit().join().exitValue() != 0 || id.isEmpty()) {
        throw new BadInputException(script, "sbatch refused it: " + said);
      }
      return id.get();
    } catch (IOException e) {
      throw new BadInputException(
          script, "it is written but not submitted, since sbatch cannot be run here");
    }
  }
}
