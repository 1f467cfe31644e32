package id.kokoh.analysis;

import com.google.common.collect.ImmutableList;
import id.kokoh.model.AnalysisOptions;
import id.kokoh.model.AreaProperties;
import id.kokoh.model.Member;
import id.kokoh.model.Modifiers;
import id.kokoh.model.Problems;
import id.kokoh.model.Reinforcement;
import id.kokoh.model.Section;
import id.kokoh.model.Xy;
import id.kokoh.section.BeamCage;
import id.kokoh.section.ColumnCage;
import id.kokoh.section.CrackedSection;
import id.kokoh.section.Outline;
import id.kokoh.section.Rebar;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/** The factors on members' bending inertias: those of the options, or what their own bars give. */
final class Cracking {
  private final AnalysisOptions options;
  private final Problems problems;
  private final IdentityHashMap<Section, Xy> known = new IdentityHashMap<>();

  Cracking(AnalysisOptions options, Problems problems) {
    this.options = options;
    this.problems = problems;
  }

  /** On I2 and on I3. */
  Xy factors(Member member) {
    Modifiers own = member.modifiers();
    double general = options.stiffness(member.kind());
    Xy usual =
        options.transformed() && (own.i2().isEmpty() || own.i3().isEmpty())
            ? known.computeIfAbsent(member.section(), this::transformed)
            : new Xy(general, general);
    return new Xy(own.i2().orElse(usual.x()), own.i3().orElse(usual.y()));
  }

  /**
   * A beam hogs at its supports and sags at midspan, and takes the mean; a column bends either way.
   */
  private Xy transformed(Section section) {
    if (section.reinforcement().isEmpty()) {
      problems.add(
          section.origin(), "`stiffness: transformed` needs the bars of section " + section.name());
      return new Xy(1, 1);
    }
    List<ImmutableList<Rebar>> cages =
        section.reinforcement().get() instanceof Reinforcement.OfBeam beam
            ? Stream.of(beam.midspan(), beam.support())
                .map(zone -> BeamCage.of(section, zone).mainBars())
                .toList()
            : Collections.nCopies(2, ColumnCage.of(section).bars());
    Outline outline = Outline.of(section.shape());
    double ratio = Rebar.MODULUS / section.concrete().modulus();
    DoubleUnaryOperator mean =
        angle ->
            (CrackedSection.of(outline, cages.get(0), ratio, angle).inertia()
                    + CrackedSection.of(outline, cages.get(1), ratio, angle + Math.PI).inertia())
                / 2;
    AreaProperties gross = section.shape().properties();
    return new Xy(mean.applyAsDouble(Math.PI / 2) / gross.xx(), mean.applyAsDouble(0) / gross.yy());
  }
}
