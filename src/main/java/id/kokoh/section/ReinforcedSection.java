package id.kokoh.section;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableList;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;

/**
 * Strength by strain compatibility: plane sections, a crushing strain of 0.003, a block of 0.85 fc
 * over β1 c, elastic-plastic steel, and no tension in the concrete. Bars displace concrete.
 */
public record ReinforcedSection(
    Outline outline, ImmutableList<Rebar> bars, double fc, double fy, double beta1) {
  public static final double CRUSHING = 0.003;
  private static final double BLOCK = 0.85;

  public ReinforcedSection {
    checkArgument(
        !bars.isEmpty() && fc > 0 && fy > 0 && beta1 > 0, "a section needs bars and strengths");
  }

  /** The same section with its steel stressed to a multiple of fy. */
  public ReinforcedSection withSteelAt(double factor) {
    return new ReinforcedSection(outline, bars, fc, factor * fy, beta1);
  }

  /** Po. */
  public double squash() {
    return BLOCK * fc * (outline.properties().area() - Rebar.area(bars)) + fy * Rebar.area(bars);
  }

  /** With no axial force and the neutral axis held at an angle, as a floor holds a beam. */
  public Strength inBending(double angle) {
    return solve(turned(angle), Strength::axial, 0);
  }

  /** With the neutral axis at an angle and a depth. */
  public Strength at(double angle, double depth) {
    return at(turned(angle), depth);
  }

  TurnedSection turned(double angle) {
    return new TurnedSection(outline, outline.properties().centroid(), bars, angle);
  }

  /** The state in which some measure of the axial force has a value. */
  Strength solve(TurnedSection section, ToDoubleFunction<Strength> axial, double target) {
    DoubleFunction<Strength> state = share -> at(section, section.depth * share / (1 - share));
    return state.apply(
        Roots.ofRising(
            share -> axial.applyAsDouble(state.apply(share)) - target, 1e-6, 0.25, 1 - 1e-6));
  }

  private Strength at(TurnedSection section, double depth) {
    double level = section.top - Math.min(beta1 * depth, section.depth);
    TurnedSection.Block block = section.above(level);
    double stress = BLOCK * fc;
    double axial = stress * block.area();
    double aboutV = stress * (block.firstU() + block.area() * level);
    double aboutU = stress * block.firstV();
    double least = CRUSHING;
    for (int i = 0; i < section.barU.length; i++) {
      double strain = CRUSHING * (1 - (section.top - section.barU[i]) / depth);
      double inBlock = clamp(0.5 + (section.barU[i] - level) / (2 * section.barRadius[i]), 0, 1);
      double force =
          section.barArea[i] * (clamp(Rebar.MODULUS * strain, -fy, fy) - stress * inBlock);
      axial += force;
      aboutV += force * section.barU[i];
      aboutU += force * section.barV[i];
      least = strain < least ? strain : least;
    }
    return new Strength(
        axial,
        aboutV * section.sin + aboutU * section.cos,
        aboutV * section.cos - aboutU * section.sin,
        depth,
        -least);
  }

  /** The state under an axial force, with the neutral axis at an angle. */
  public Strength underAxial(double angle, double axial) {
    return solve(
        new TurnedSection(outline, outline.properties().centroid(), bars, angle),
        Strength::axial,
        axial);
  }

  /** Math.min and Math.max are calls in the quick compiler, and this is the hottest loop. */
  private static double clamp(double value, double least, double most) {
    return value < least ? least : value > most ? most : value;
  }
}
