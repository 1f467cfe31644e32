package id.kokoh.cli;

import id.kokoh.adapters.jobs.Jobs;
import id.kokoh.model.Building;
import id.kokoh.model.Edition;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "export", description = "Write the OpenSees script, to run it yourself.")
final class ExportCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private final ModelOptions model = new ModelOptions();

  @Option(
      names = "--code",
      paramLabel = "YEAR",
      description =
          "Matters only if the model gives that edition its own stiffness or mass. Default: 2019.")
  private Edition edition = Edition.SNI_2019;

  @Override
  public Integer call() {
    Building building = model.read();
    Path script = Jobs.export(building, edition, model.out());
    PrintWriter out = spec.commandLine().getOut();
    out.println("Wrote " + script + ". Run it with `OpenSees " + script + "`, and then:");
    out.println(
        "  kokoh check "
            + model.arguments()
            + " --code "
            + edition.year()
            + " --recorders "
            + model.out());
    return Main.PASS;
  }
}
