package id.kokoh.cli;

import static java.util.stream.Collectors.joining;

import id.kokoh.adapters.jobs.Sources;
import id.kokoh.model.Building;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The file that a building is read from, and those that complete it. */
final class SourceOptions {
  @Parameters(paramLabel = "MODEL", description = "A model file, or an .e2k, .$et or .ifc file.")
  private Path model;

  @Option(
      names = "--with",
      paramLabel = "FILE",
      description = "Keys to lay over the model, such as the site and the bars. May be repeated.")
  private List<Path> with = new ArrayList<>();

  Building read() {
    return Sources.read(model, with);
  }

  Path file() {
    return model;
  }

  /** As they were given. */
  String arguments() {
    return model + with.stream().map(file -> " --with " + file).collect(joining());
  }
}
