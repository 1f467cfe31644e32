package id.kokoh.foundation;

import com.google.common.primitives.Doubles;
import com.google.common.primitives.ImmutableDoubleArray;
import id.kokoh.model.Footing;
import id.kokoh.model.Phrase;
import id.kokoh.model.Soil;
import java.util.Comparator;
import java.util.Optional;

/** The pressure that the soil is allowed under a footing, kPa, and how it was found. */
record BearingCapacity(double allowable, Phrase working) {
  /** Terzaghi's Nγ for φ = 0, 5, ... 45 degrees. */
  private static final ImmutableDoubleArray N_GAMMA =
      ImmutableDoubleArray.of(0, 0.5, 1.2, 2.5, 5.0, 9.7, 19.7, 42.4, 100.4, 297.5);

  /** Terzaghi's factors. */
  record Factors(double c, double q, double gamma) {
    static Factors of(double degrees) {
      double phi = Math.toRadians(degrees);
      double q = Math.exp((1.5 * Math.PI - phi) * Math.tan(phi)) / (1 - Math.sin(phi));
      int below = (int) Math.min(N_GAMMA.length() - 2, degrees / 5);
      double share = degrees / 5 - below;
      // Between its values it grows geometrically, and a straight line would overstate it.
      return new Factors(
          degrees < 1e-3 ? 5.7 : (q - 1) / Math.tan(phi),
          q,
          below == 0
              ? share * N_GAMMA.get(1)
              : N_GAMMA.get(below) * Math.pow(N_GAMMA.get(below + 1) / N_GAMMA.get(below), share));
    }
  }

  /**
   * Absent where the soil is not known one width below it. Each deeper layer takes the load spread
   * at 2 in 1.
   */
  static Optional<BearingCapacity> of(Soil soil, Footing footing) {
    if (soil.allowable().isPresent()) {
      return Optional.of(
          new BearingCapacity(
              soil.allowable().getAsDouble(),
              Phrase.of("qa = {} kPa, as stated", soil.allowable().getAsDouble())));
    }
    double b = Math.min(footing.width(), footing.length());
    double l = Math.max(footing.width(), footing.length());
    return soil.explored() < footing.depth() + b - 1e-9
        ? Optional.empty()
        : soil.below(footing.depth()).stream()
            .map(
                layer -> {
                  double under = Math.max(0, layer.top() - footing.depth());
                  BearingCapacity own =
                      soil.method() == Soil.Method.CONE
                              && layer.cohesion() == 0
                              && layer.cone().isPresent()
                          ? byCone(soil, layer, footing.depth() + under, b + under)
                          : terzaghi(
                              soil,
                              layer,
                              footing.depth() + under,
                              b + under,
                              footing.rib().isPresent() ? 0 : (b + under) / (l + under));
                  double spread = (b + under) * (l + under) / (b * l);
                  return under == 0
                      ? own
                      : new BearingCapacity(
                          spread * own.allowable,
                          Phrase.lines(
                              own.working,
                              Phrase.of(
                                  "for the layer at {} m, × (B + z)(L + z)/(B L) = {} kPa",
                                  layer.top(),
                                  spread * own.allowable)));
                })
            .min(Comparator.comparingDouble(BearingCapacity::allowable));
  }

  /** The net capacity over the factor of safety. Takes B/L, which is 0 for a strip. */
  static BearingCapacity terzaghi(
      Soil soil, Soil.Layer layer, double depth, double b, double squareness) {
    double share = soil.method() == Soil.Method.LOCAL ? 2.0 / 3 : 1;
    double phi = Math.toDegrees(Math.atan(share * Math.tan(Math.toRadians(layer.friction()))));
    Factors n = Factors.of(phi);
    double q = soil.effectiveStress(depth);
    double gamma = Math.max(0, layer.weight() - Soil.WATER * submerged(soil, depth, b));
    double ultimate =
        (1 + 0.3 * squareness) * share * layer.cohesion() * n.c
            + q * n.q
            + 0.5 * (1 - 0.2 * squareness) * gamma * b * n.gamma;
    double allowable = (ultimate - q) / soil.safety();
    return new BearingCapacity(
        allowable,
        Phrase.of(
            "c = {} kPa; φ = {}°; q = {} kPa; γ = {} kN/m³; B = {} m; Nc = {}; Nq = {}; Nγ = {}\n"
                + "qu = {} c Nc + q Nq + {} γ B Nγ = {} kPa; qa = (qu − q)/{} = {} kPa",
            share * layer.cohesion(),
            phi,
            q,
            gamma,
            b,
            n.c,
            n.q,
            n.gamma,
            1 + 0.3 * squareness,
            0.5 * (1 - 0.2 * squareness),
            ultimate,
            soil.safety(),
            allowable));
  }

  /** Meyerhof's, for sand; under water it is halved. */
  private static BearingCapacity byCone(Soil soil, Soil.Layer layer, double depth, double b) {
    double qc = layer.cone().orElseThrow();
    double wet = 1 - submerged(soil, depth, b) / 2;
    double allowable = wet * (b <= 1.2 ? qc / 30 : qc / 50 * Math.pow((b + 0.3) / b, 2));
    return new BearingCapacity(
        allowable,
        Phrase.of(
            b <= 1.2
                ? "qa = {} × qc/30 = {} kPa; qc = {} kPa; B = {} m"
                : "qa = {} × qc/50 ((B + 0.3)/B)² = {} kPa; qc = {} kPa; B = {} m",
            wet,
            allowable,
            qc,
            b));
  }

  /** The share of one width below a depth that is under water. */
  private static double submerged(Soil soil, double depth, double b) {
    return Doubles.constrainToRange((depth + b - soil.waterTable()) / b, 0, 1);
  }
}
