package id.kokoh.cli;

import id.kokoh.adapters.json.JsonText;
import id.kokoh.adapters.yaml.ModelFile;
import id.kokoh.model.Edition;
import id.kokoh.report.SectionReport;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "section", description = "The strength of one section.")
final class SectionCommand implements Callable<Integer> {
  private enum Zone {
    SUPPORT,
    MIDSPAN
  }

  @Spec private CommandSpec spec;

  @Parameters(
      index = "0",
      paramLabel = "MODEL",
      description = "The model file; only its materials and sections are read.")
  private Path model;

  @Parameters(index = "1", paramLabel = "NAME", description = "The section.")
  private String name;

  @Option(
      names = "--axial",
      paramLabel = "KN",
      description = "The axial force, positive in compression. Default: 0.")
  private double axial;

  @Option(
      names = "--angle",
      paramLabel = "DEG",
      description =
          "Of the moment: 0 bends in the plane of h and compresses the top, 180 the bottom.")
  private double angle;

  @Option(
      names = "--zone",
      paramLabel = "ZONE",
      description = "A beam's bars: support (the default) or midspan.")
  private Zone zone = Zone.SUPPORT;

  @Option(
      names = "--code",
      paramLabel = "YEAR",
      description = "The edition: 2002, 2012 or 2019 (the default).")
  private Edition edition = Edition.SNI_2019;

  @Option(names = "--json", description = "Print JSON.")
  private boolean json;

  @Override
  public Integer call() {
    if (!Double.isFinite(axial) || !Double.isFinite(angle)) {
      throw new ParameterException(spec.commandLine(), "--axial and --angle must be numbers");
    }
    ModelFile.Reinforced found = ModelFile.section(model, name);
    SectionReport report =
        new SectionReport(
            found.section(), found.steel(), edition, zone == Zone.SUPPORT, axial, angle);
    spec.commandLine().getOut().print(json ? JsonText.of(report.fields()) : report.text());
    return Main.PASS;
  }
}
