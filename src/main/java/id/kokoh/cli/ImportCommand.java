package id.kokoh.cli;

import com.google.common.io.MoreFiles;
import id.kokoh.adapters.jobs.Jobs;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "import",
    description = "Turn an ETABS .e2k or .$et file, or an IFC file, into a model file.")
final class ImportCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "FILE", description = "The file to import.")
  private Path file;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "MODEL",
      description = "The model file to write. Default: the file's name with .yaml, here.")
  private @Nullable Path output;

  @Option(names = "--force", description = "Overwrite a model that is there already.")
  private boolean force;

  @Override
  public Integer call() {
    Path model =
        output != null ? output : Path.of(MoreFiles.getNameWithoutExtension(file) + ".yaml");
    spec.commandLine()
        .getOut()
        .println(Jobs.importTo(file, model, force).summary() + "\nThe model is in " + model);
    return Main.PASS;
  }
}
