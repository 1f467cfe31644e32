package id.kokoh.cli;

import com.google.common.io.MoreFiles;
import id.kokoh.adapters.yaml.ModelFile;
import id.kokoh.model.Building;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The model that a command assesses, and where its results go. */
final class ModelOptions {
  @Parameters(paramLabel = "MODEL", description = "The model file.")
  private Path model;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder for the results. Default: kokoh-out/ and the model's name.")
  private @Nullable Path out;

  Building read() {
    return ModelFile.read(model);
  }

  Path out() {
    return out != null ? out : Path.of("kokoh-out", MoreFiles.getNameWithoutExtension(model));
  }

  String whereResultsAre() {
    return "\nResults are in " + out() + "; open " + out().resolve("report.html");
  }
}
