package id.kokoh.adapters.yaml;

import com.google.common.collect.ImmutableMap;
import id.kokoh.model.AnalysisOptions;
import id.kokoh.model.Edition;
import id.kokoh.model.MassSource;
import java.util.Optional;

/** Reads {@code analysis}. */
final class AnalysisReader {
  private AnalysisReader() {}

  static AnalysisOptions read(Value analysis) {
    analysis.keys(Keys.ANALYSIS);
    AnalysisOptions usual = AnalysisOptions.USUAL;
    return withStiffnessAndMass(
        analysis,
        new AnalysisOptions(
            usual.beamStiffness(),
            usual.columnStiffness(),
            usual.wallStiffness(),
            usual.slabStiffness(),
            usual.transformed(),
            analysis.get("shear-deformation").flag(usual.shearDeformation()),
            analysis.get("rigid-zone").number(Quantity.SHARE, usual.rigidZone()),
            analysis
                .get("modes")
                .oneOf("choice of modes", ImmutableMap.of("auto", false, "all", true))
                .orElse(usual.allModes()),
            analysis.get("damping").number(Quantity.DAMPING, usual.damping()),
            analysis.get("second-order").flag(usual.secondOrder()),
            new MassSource(
                0,
                analysis
                    .get("mass-source")
                    .oneOf("mass source", ImmutableMap.of("stated", true, "standard", false))
                    .orElse(true),
                analysis.get("self-mass").number(Quantity.MODIFIER, 1),
                analysis
                    .get("mass-at")
                    .oneOf("place of mass", ImmutableMap.of("loads", false, "joints", true))
                    .orElse(false)),
            analysis
                .get("beam-weight")
                .oneOf("length", ImmutableMap.of("centre-line", false, "clear-span", true))
                .orElse(false),
            analysis.get("mesh").number(Quantity.MESH, usual.mesh())));
  }

  static ImmutableMap<Edition, AnalysisOptions> byEdition(Value analysis, AnalysisOptions common) {
    Value editions = analysis.get("editions").keys(Keys.EDITIONS);
    ImmutableMap.Builder<Edition, AnalysisOptions> read = ImmutableMap.builder();
    for (Edition edition : Edition.values()) {
      editions
          .get(String.valueOf(edition.year()))
          .ifPresent()
          .ifPresent(
              own ->
                  read.put(edition, withStiffnessAndMass(own.keys(Keys.EDITION_ANALYSIS), common)));
    }
    return read.buildOrThrow();
  }

  private static AnalysisOptions withStiffnessAndMass(Value entry, AnalysisOptions rest) {
    Value stiffness = entry.get("stiffness");
    Optional<Boolean> transformed =
        stiffness.isText()
            ? stiffness.oneOf("stiffness", ImmutableMap.of("gross", false, "transformed", true))
            : Optional.empty();
    if (!stiffness.isText()) {
      stiffness.keys(Keys.STIFFNESS);
    }
    MassSource mass = rest.mass();
    return new AnalysisOptions(
        stiffness
            .get("beam")
            .number(Quantity.STIFFNESS_FACTOR, transformed.isPresent() ? 1 : rest.beamStiffness()),
        stiffness
            .get("column")
            .number(
                Quantity.STIFFNESS_FACTOR, transformed.isPresent() ? 1 : rest.columnStiffness()),
        stiffness
            .get("wall")
            .number(
                Quantity.STIFFNESS_FACTOR,
                transformed.equals(Optional.of(false)) ? 1 : rest.wallStiffness()),
        stiffness
            .get("slab")
            .number(
                Quantity.STIFFNESS_FACTOR,
                transformed.equals(Optional.of(false)) ? 1 : rest.slabStiffness()),
        transformed.orElse(!stiffness.present() && rest.transformed()),
        rest.shearDeformation(),
        rest.rigidZone(),
        rest.allModes(),
        rest.damping(),
        rest.secondOrder(),
        new MassSource(
            entry.get("live-mass").number(Quantity.SHARE, mass.liveInWeight()),
            mass.stated(),
            mass.selfWeight(),
            mass.atJoints()),
        rest.clearBeamWeight(),
        rest.mesh());
  }
}
