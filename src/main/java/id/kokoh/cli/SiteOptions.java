package id.kokoh.cli;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import id.kokoh.adapters.csv.SoilLogs;
import id.kokoh.model.Edition;
import id.kokoh.model.Hazard;
import id.kokoh.model.Origin;
import id.kokoh.model.RiskCategory;
import id.kokoh.model.Site;
import id.kokoh.model.SiteClass;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A site given on the command line. */
final class SiteOptions {
  @Option(names = "--class", paramLabel = "CLASS", description = "The site class, SA to SE.")
  private @Nullable SiteClass siteClass;

  @Option(
      names = "--log",
      paramLabel = "CSV",
      description = "A soil log to find the class from; may be repeated.")
  private List<Path> logs = new ArrayList<>();

  @Option(names = "--ss", paramLabel = "G", description = "The mapped Ss.")
  private @Nullable Double ss;

  @Option(names = "--s1", paramLabel = "G", description = "The mapped S1.")
  private @Nullable Double s1;

  @Option(names = "--sds", paramLabel = "G", description = "SDS, in place of Ss.")
  private @Nullable Double sds;

  @Option(names = "--sd1", paramLabel = "G", description = "SD1, in place of S1.")
  private @Nullable Double sd1;

  @Option(names = "--tl", paramLabel = "S", description = "TL, in 2019. Default: 20.")
  private @Nullable Double tl;

  @Option(names = "--zone", paramLabel = "1-6", description = "The zone, in 2002.")
  private @Nullable Integer zone;

  @Option(
      names = "--risk-category",
      paramLabel = "I-IV",
      description = "Gives the design category too.")
  private @Nullable RiskCategory risk;

  boolean isUsed() {
    return !logs.isEmpty()
        || Stream.of(siteClass, ss, s1, sds, sd1, tl, zone, risk).anyMatch(Objects::nonNull);
  }

  Optional<RiskCategory> risk() {
    return Optional.ofNullable(risk);
  }

  /** Throws IllegalArgumentException, saying what is wrong. */
  Site site(Edition edition, Origin origin) {
    checkArgument(isUsed(), "give a model, or a site such as --class SD --ss 0.781 --s1 0.330");
    checkArgument(
        (edition == Edition.SNI_2002) == (zone != null),
        "--zone goes with --code 2002, which needs it");
    checkArgument(
        Stream.of(ss, s1, sds, sd1).allMatch(g -> g == null || (zone == null && g <= 5)),
        "accelerations are in g, and for 2012 and 2019 only");
    checkArgument(
        tl == null || (edition == Edition.SNI_2019 && tl >= 4),
        "--tl is for 2019 only, and at least 4 s");
    Hazard hazard =
        new Hazard(
            optional(ss),
            optional(s1),
            optional(sds),
            optional(sd1),
            optional(tl),
            ImmutableList.of(),
            zone == null ? OptionalInt.empty() : OptionalInt.of(zone),
            origin);
    return new Site(
        Optional.ofNullable(siteClass),
        true,
        logs.stream().map(SoilLogs::read).collect(toImmutableList()),
        ImmutableMap.of(edition, hazard),
        origin);
  }

  private static OptionalDouble optional(@Nullable Double value) {
    return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
  }
}
