package id.kokoh.sni2847;

import com.google.common.collect.ImmutableMap;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import id.kokoh.check.Checklist;
import id.kokoh.check.Place;
import id.kokoh.check.Provision;
import id.kokoh.check.Remedy;
import id.kokoh.model.Combination;
import id.kokoh.model.Loads;
import id.kokoh.model.Phrase;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;

/**
 * A span's deflections under service load, mm, against their limits (24.2.2).
 *
 * @param sustained under the dead load and a share of the live load, once all the load has cracked
 *     it
 * @param compressionRatio ρ′
 * @param inertia Ie under all the load, mm⁴
 */
public record Sag(
    double length,
    double dead,
    double total,
    double sustained,
    double compressionRatio,
    double modulus,
    double inertia) {
  /** The share of the floor live load that is sustained. */
  public static final double SUSTAINED = 0.25;

  /**
   * Takes the deflection times EI in N mm³, and Ie, each as a function of the shares of L and Lr
   * that act.
   */
  public static Sag of(
      double length,
      DoubleBinaryOperator deflection,
      DoubleBinaryOperator inertia,
      double compressionRatio,
      double modulus) {
    double whole = inertia.applyAsDouble(1, 1);
    return new Sag(
        length,
        deflection.applyAsDouble(0, 0) / (modulus * inertia.applyAsDouble(0, 0)),
        deflection.applyAsDouble(1, 1) / (modulus * whole),
        deflection.applyAsDouble(SUSTAINED, 0) / (modulus * whole),
        compressionRatio,
        modulus,
        whole);
  }

  public static Combination service(double live, double roofLive) {
    return new Combination(
        "",
        Combination.Kind.ALLOWABLE,
        ImmutableMap.of(Loads.DEAD, 1.0, Loads.LIVE, live, Loads.ROOF_LIVE, roofLive));
  }

  /** Returns whether both pass. */
  @CanIgnoreReturnValue
  public boolean check(
      Checklist list,
      Provision immediate,
      Provision longTerm,
      Place place,
      boolean roof,
      boolean carriesWalls) {
    double live = Math.max(0, total - dead);
    double creep = 2 / (1 + 50 * compressionRatio);
    double now = roof ? 180 : 360;
    double lasting = carriesWalls ? 480 : 240;
    list.atMost(
        immediate,
        place,
        "L",
        live,
        length / now,
        () ->
            Phrase.of(
                "Ec = {} MPa; Ie = {} × 10⁶ mm⁴\nΔ(D + L) − Δ(D) = {} − {} = {} mm ≤ l/{} = {} mm",
                modulus,
                inertia / 1e6,
                total,
                dead,
                live,
                now,
                length / now));
    list.atMost(
        longTerm,
        place,
        "D+L",
        creep * sustained + live,
        length / lasting,
        () ->
            Phrase.of(
                "λ = 2 / (1 + 50ρ′) = {}\n"
                    + "λ Δ(D + {}L) + Δ(L) = {} × {} + {} = {} mm ≤ l/{} = {} mm",
                creep,
                SUSTAINED,
                creep,
                sustained,
                live,
                creep * sustained + live,
                lasting,
                length / lasting));
    return list.passes(immediate) && list.passes(longTerm);
  }

  /** 7.3.1.1, 9.3.1.1: the factor on the tables of least depth. */
  public static double steelFactor(double fy) {
    return fy == 420 ? 1 : 0.4 + fy / 700;
  }

  /**
   * A member that is thinner than its table passes if its deflections do. Takes whether they do, if
   * that is known.
   */
  public static void checkDepth(
      Checklist list,
      Provision provision,
      Place place,
      double least,
      double h,
      Optional<Boolean> stiffEnough,
      Phrase working) {
    if (h < least && stiffEnough.isEmpty()) {
      list.unchecked(
          provision,
          Phrase.of(
              "{} mm is under the table's {} mm, and its deflection could not be computed",
              h,
              Math.ceil(least)));
    } else if (h < least && stiffEnough.orElseThrow()) {
      list.holds(
          provision,
          Place.of("shallower than the table, but its deflections pass", Remedy.NONE),
          true);
    } else {
      list.limit(provision, place, least, h, () -> working);
    }
  }
}
