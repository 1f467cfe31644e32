package id.kokoh.cli;

import com.google.common.io.MoreFiles;
import id.kokoh.adapters.files.FileErrors;
import id.kokoh.adapters.yaml.ModelFile;
import id.kokoh.model.BadInputException;
import id.kokoh.model.Origin;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "init",
    description = "Write a commented model to start from, and the JSON Schema beside it.")
final class InitCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "FILE",
      arity = "0..1",
      defaultValue = "building.yaml",
      description = "The new file, or - to print it. Default: building.yaml.")
  private Path file;

  @Override
  public Integer call() {
    PrintWriter out = spec.commandLine().getOut();
    if (file.toString().equals("-")) {
      out.print(ModelFile.starter());
      return Main.PASS;
    }
    if (Files.exists(file)) {
      throw new BadInputException(
          Origin.of(file), "already exists, and is left as it is; name another file");
    }
    try {
      MoreFiles.createParentDirectories(file);
      Files.writeString(file, ModelFile.starter(), StandardOpenOption.CREATE_NEW);
      Files.writeString(file.resolveSibling(ModelFile.SCHEMA), ModelFile.schema());
    } catch (IOException e) {
      throw FileErrors.unwritable(file, e);
    }
    out.println(
        "Wrote "
            + file
            + ", and "
            + ModelFile.SCHEMA
            + " for your editor. Next: kokoh check "
            + file);
    return Main.PASS;
  }
}
