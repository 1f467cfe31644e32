package id.kokoh.cli;

import id.kokoh.adapters.csv.CsvTables;
import id.kokoh.adapters.files.FileErrors;
import id.kokoh.adapters.json.JsonText;
import id.kokoh.adapters.yaml.ModelFile;
import id.kokoh.check.Remarks;
import id.kokoh.model.BadInputException;
import id.kokoh.model.Building;
import id.kokoh.model.Choice;
import id.kokoh.model.Edition;
import id.kokoh.model.Origin;
import id.kokoh.model.RiskCategory;
import id.kokoh.model.Site;
import id.kokoh.report.SpectrumReport;
import id.kokoh.sni1726.DesignCategory;
import id.kokoh.sni1726.Importance;
import id.kokoh.sni1726.Seismicity;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "spectrum",
    description = "Print the design spectrum of a model's site, or of the values given.")
final class SpectrumCommand implements Callable<Integer> {
  private static final Origin ORIGIN = new Origin("kokoh spectrum", 0);

  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "MODEL",
      arity = "0..1",
      description = "A model file, in place of the site's options.")
  private @Nullable Path model;

  @Option(
      names = "--code",
      paramLabel = "YEAR",
      description = "The edition: 2002, 2012 or 2019 (the default).")
  private Edition edition = Edition.SNI_2019;

  @Mixin private final SiteOptions site = new SiteOptions();

  @Option(names = "--json", description = "Print JSON.")
  private boolean json;

  @Option(names = "--csv", paramLabel = "FILE", description = "Also write the curve to this file.")
  private @Nullable Path csv;

  @Override
  public Integer call() {
    Remarks remarks = new Remarks();
    SpectrumReport report =
        model == null ? ofOptions(remarks) : ofModel(ModelFile.read(model), remarks);
    if (csv != null) {
      try {
        CsvTables.write(report.table(), csv);
      } catch (IOException e) {
        throw FileErrors.unwritable(csv, e);
      }
    }
    spec.commandLine()
        .getOut()
        .print(json ? JsonText.of(report.allFields(remarks)) : report.text(remarks));
    return Main.PASS;
  }

  private SpectrumReport ofOptions(Remarks remarks) {
    try {
      return report(
          Seismicity.of(site.site(edition, ORIGIN), edition, false, remarks), site.risk());
    } catch (IllegalArgumentException e) {
      throw new ParameterException(spec.commandLine(), String.valueOf(e.getMessage()), e);
    }
  }

  private SpectrumReport ofModel(Building building, Remarks remarks) {
    if (site.isUsed()) {
      throw new ParameterException(
          spec.commandLine(), "give a model or the site's options, not both");
    }
    Site stated =
        building
            .site()
            .orElseThrow(() -> new BadInputException(building.origin(), "`site` is missing"));
    boolean rising =
        building
            .seismic()
            .filter(seismic -> seismic.chooses(Choice.RISING_SPECTRUM_2002))
            .isPresent();
    return report(
        Seismicity.of(stated, edition, rising, remarks),
        building.seismic().map(seismic -> Importance.of(seismic, edition, remarks).risk()));
  }

  private SpectrumReport report(Seismicity seismicity, Optional<RiskCategory> risk) {
    return new SpectrumReport(
        seismicity,
        risk.filter(unused -> edition != Edition.SNI_2002)
            .map(known -> DesignCategory.of(seismicity.spectrum(), known)));
  }
}
