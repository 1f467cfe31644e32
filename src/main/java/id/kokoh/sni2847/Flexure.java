package id.kokoh.sni2847;

import com.google.common.collect.ImmutableList;
import id.kokoh.model.Edition;
import id.kokoh.model.Phrase;
import id.kokoh.section.InteractionSurface;
import id.kokoh.section.Outline;
import id.kokoh.section.Rebar;
import id.kokoh.section.ReinforcedSection;
import id.kokoh.section.Strength;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The stress block and the strength reduction factors for bending and axial force. */
public final class Flexure {
  /** Probable strength takes the steel to this multiple of fy. */
  public static final double OVERSTRENGTH = 1.25;

  private static final double MOST_FY = 550;

  private Flexure() {}

  /** 22.2.2.4.3. */
  static double beta1(Edition edition, double fc) {
    double sloping =
        Math.max(0.65, Math.min(0.85, 0.85 - 0.05 * (fc - edition.pick(30, 28, 28)) / 7));
    return edition == Edition.SNI_2019 && fc >= 55 ? 0.65 : sloping;
  }

  /** 20.2.2.4: strength may not count on more than 550 MPa. */
  public static ReinforcedSection section(
      Edition edition, Outline outline, List<Rebar> bars, double fc, double fy) {
    return new ReinforcedSection(
        outline, ImmutableList.copyOf(bars), fc, Math.min(fy, MOST_FY), beta1(edition, fc));
  }

  /**
   * 21.2.2: by the strain of the furthest bar. In 2002 by the axial force, with 0.80 in bending.
   */
  public static ToDoubleFunction<Strength> phi(
      Edition edition, ReinforcedSection section, boolean spiral) {
    double least = inCompression(edition, spiral);
    if (edition == Edition.SNI_2002) {
      double low = 0.1 * section.fc() * section.outline().properties().area();
      return state ->
          state.axial() <= 0
              ? 0.8
              : Math.max(least, 0.8 / (1 + (0.8 - least) * state.axial() / low));
    }
    double yieldStrain = section.fy() / Rebar.MODULUS;
    return state ->
        least
            + (0.9 - least)
                * Math.max(0, Math.min(1, (state.strain() - yieldStrain) / (0.005 - yieldStrain)));
  }

  private static double inCompression(Edition edition, boolean spiral) {
    return spiral ? edition.pick(0.70, 0.75, 0.75) : 0.65;
  }

  /** 22.4.2.1: φPn,max is 0.80 φPo with ties and 0.85 φPo with a spiral. */
  public static double axialCap(Edition edition, ReinforcedSection section, boolean spiral) {
    return inCompression(edition, spiral) * (spiral ? 0.85 : 0.80) * section.squash();
  }

  public static InteractionSurface designSurface(
      Edition edition, ReinforcedSection section, boolean spiral) {
    return new InteractionSurface(
        section, phi(edition, section, spiral), axialCap(edition, section, spiral));
  }

  /** 9.6.1.2: As,min, mm². */
  static double leastSteel(double fc, double fy, double bw, double d) {
    return Math.max(0.25 * Math.sqrt(fc), 1.4) * bw * d / fy;
  }

  /** 2002: ρb of a singly reinforced rectangle. */
  static double balancedRatio(double fc, double fy) {
    return 0.85 * beta1(Edition.SNI_2002, fc) * fc / fy * 600 / (600 + fy);
  }

  /** 24.3.2: the widest spacing of tension bars, for fs = 2/3 fy and a clear cover to them. */
  static double crackSpacing(double fy, double cover) {
    double stress = 280 / (2 * fy / 3);
    return Math.min(380 * stress - 2.5 * cover, 300 * stress);
  }

  static Phrase crackSpacingWorking(double fy, double cover) {
    return Phrase.of(
        "s ≤ min(380 (280/fs) − 2.5cc; 300 (280/fs)) = {} mm; fs = {} MPa; cc = {} mm",
        crackSpacing(fy, cover),
        2 * fy / 3,
        cover);
  }
}
