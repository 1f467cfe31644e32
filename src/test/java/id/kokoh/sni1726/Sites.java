package id.kokoh.sni1726;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import id.kokoh.check.Remarks;
import id.kokoh.model.Diaphragm;
import id.kokoh.model.Edition;
import id.kokoh.model.Levels;
import id.kokoh.model.Origin;
import id.kokoh.model.Storey;
import id.kokoh.testing.Models;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** Design bases without a building. */
final class Sites {
  private Sites() {}

  static DesignBasis basis(Edition edition, String site, String hazard, String seismic) {
    return basis(edition, site, hazard, seismic, new Remarks());
  }

  static DesignBasis basis(
      Edition edition, String site, String hazard, String seismic, Remarks remarks) {
    String head =
        "kokoh: 1\nsite: {"
            + site
            + (site.isEmpty() ? "" : ", ")
            + "hazard: {"
            + edition.year()
            + ": {"
            + hazard
            + "}}}\nseismic: {"
            + seismic
            + "}\n";
    return DesignBasis.of(
        Models.building(head + Models.REGULAR.substring(Models.REGULAR.indexOf("concrete:"))),
        edition,
        remarks);
  }

  static Edition edition(int year) {
    return Edition.ofYear(String.valueOf(year)).orElseThrow();
  }

  /** A special frame of risk category II in a given design category; F takes risk category IV. */
  static DesignBasis inCategory(Edition edition, DesignCategory category, String options) {
    String hazard =
        switch (category) {
          case A -> "sds: 0.1, sd1: 0.05, s1: 0.05";
          case B -> "sds: 0.2, sd1: 0.1, s1: 0.1";
          case C -> "sds: 0.4, sd1: 0.16, s1: 0.1";
          case D -> "sds: 0.8, sd1: 0.4, s1: 0.3";
          case E, F -> "sds: 1.2, sd1: 0.9, s1: 0.8";
        };
    return basis(
        edition,
        "class: SD",
        hazard,
        "system: SRPMK, risk-category: " + (category == DesignCategory.F ? "IV" : "II") + options);
  }

  static Levels levels(int storeys, double height) {
    Storey.StatedMass none =
        new Storey.StatedMass(OptionalDouble.empty(), OptionalDouble.empty(), Optional.empty());
    return new Levels(
        IntStream.range(0, storeys)
            .mapToObj(
                i ->
                    new Storey(
                        "L" + i,
                        i * height,
                        (i + 1) * height,
                        none,
                        Diaphragm.RIGID,
                        new Origin("", 0)))
            .collect(toImmutableList()),
        0);
  }

  static Irregularities irregular(Irregularity.Kind... kinds) {
    return new Irregularities(
        Arrays.stream(kinds)
            .map(kind -> new Irregularity(kind, ImmutableList.of()))
            .collect(toImmutableList()));
  }
}
