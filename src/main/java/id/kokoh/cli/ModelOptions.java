package id.kokoh.cli;

import com.google.common.io.MoreFiles;
import id.kokoh.model.Building;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The model that a command assesses, and where its results go. */
final class ModelOptions {
  @Mixin private final SourceOptions source = new SourceOptions();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder for the results. Default: kokoh-out/ and the model's name.")
  private @Nullable Path out;

  Building read() {
    return source.read();
  }

  Path out() {
    return out != null
        ? out
        : Path.of("kokoh-out", MoreFiles.getNameWithoutExtension(source.file()));
  }

  String whereResultsAre() {
    return "\nResults are in " + out() + "; open " + out().resolve("report.html");
  }

  String arguments() {
    return source.arguments();
  }
}
