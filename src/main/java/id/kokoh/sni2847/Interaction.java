package id.kokoh.sni2847;

import com.google.common.primitives.Doubles;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import id.kokoh.analysis.Forces;
import id.kokoh.check.Checklist;
import id.kokoh.check.Place;
import id.kokoh.check.Provision;
import id.kokoh.model.Phrase;
import id.kokoh.section.InteractionSurface;
import id.kokoh.section.Strength;
import id.kokoh.sni1726.DesignForces;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;

/** Holds sets of axial force and moments against a design surface. */
public final class Interaction {
  /** Estimates this near to the governing one, or to failing, are worked out exactly. */
  private static final double MARGIN = 0.03;

  /** A demand in N and mm, with compression positive. */
  public record Point(String combination, double axial, double m2, double m3) {
    public double moment() {
      return Math.sqrt(m2 * m2 + m3 * m3);
    }

    public double angle() {
      return Math.atan2(m2, m3);
    }
  }

  private Interaction() {}

  /** Every sign of a combination's unsigned forces. */
  static List<Point> corners(String combination, DesignForces.Range range) {
    Forces centre = range.centre();
    Forces spread = range.spread();
    int count = spread.p() + spread.m2() + spread.m3() == 0 ? 1 : 8;
    List<Point> points = new ArrayList<>(count);
    for (int signs = 0; signs < count; signs++) {
      points.add(
          new Point(
              combination,
              -1e3 * (centre.p() + sign(signs, 1) * spread.p()),
              1e6 * (centre.m2() + sign(signs, 2) * spread.m2()),
              1e6 * (centre.m3() + sign(signs, 4) * spread.m3())));
    }
    return points;
  }

  private static int sign(int signs, int bit) {
    return (signs & bit) == 0 ? 1 : -1;
  }

  /** Mu over φMn at the same axial force and angle, from the surface's table. */
  static double estimate(InteractionSurface surface, Point point) {
    boolean within =
        point.axial >= surface.mostTension() && point.axial <= surface.mostCompression();
    return within
        ? point.moment() / Math.max(1e-9, surface.estimate(point.axial, point.angle()))
        : Double.POSITIVE_INFINITY;
  }

  /** The table finds the points that may govern, and the exact strength decides among them. */
  @CanIgnoreReturnValue
  static double[] check(
      Checklist list,
      Provision provision,
      InteractionSurface surface,
      List<Point> points,
      Function<Point, Place> place) {
    double[] estimates = new double[points.size()];

    for (int i = 0; i < estimates.length; i++) {
      estimates[i] = estimate(surface, points.get(i));
    }
    double worst = Doubles.max(estimates);
    double least = worst > 1 - MARGIN && worst < 1 + MARGIN ? 1 - 2 * MARGIN : worst;
    for (int i = 0; i < estimates.length; i++) {
      if (estimates[i] >= least) {
        exactly(list, provision, surface, points.get(i), place.apply(points.get(i)));
        least = least == worst ? Double.NaN : least;
      }
    }
    return estimates;
  }

  /** The worst point of each combination, by the estimates that {@link #check} returned. */
  static List<Point> worstOfEach(List<Point> points, double[] estimates) {
    Map<String, Integer> worst = new LinkedHashMap<>();
    BinaryOperator<Integer> worse = (held, next) -> estimates[next] > estimates[held] ? next : held;
    for (int i = 0; i < estimates.length; i++) {
      worst.merge(points.get(i).combination, i, worse);
    }
    return worst.values().stream().map(points::get).toList();
  }

  static void exactly(
      Checklist list, Provision provision, InteractionSurface surface, Point point, Place place) {
    Optional<Strength> found = surface.state(point.axial, point.angle());
    Supplier<Phrase> demand =
        () ->
            Phrase.of(
                "Pu = {} kN; Mu = √(M2² + M3²) = √({}² + {}²) = {} kNm; θ = {}°",
                point.axial / 1e3,
                Math.abs(point.m2) / 1e6,
                Math.abs(point.m3) / 1e6,
                point.moment() / 1e6,
                Math.toDegrees(point.angle()));
    if (found.isEmpty()) {
      list.atMost(
          provision,
          new Place(Phrase.of("the axial force alone is too much"), place.remedy()),
          point.combination,
          Math.max(1e-3, point.moment() / 1e6),
          0,
          demand);
      return;
    }
    Strength state = found.get();
    double phi = surface.reduction(state);
    list.atMost(
        provision,
        place,
        point.combination,
        point.moment() / 1e6,
        phi * state.moment() / 1e6,
        () ->
            Phrase.lines(
                demand.get(),
                Phrase.of(
                    "φPn = Pu → c = {} mm; εt = {}\nφMn = {} × {} = {} kNm",
                    state.depth(),
                    state.strain(),
                    phi,
                    state.moment() / 1e6,
                    phi * state.moment() / 1e6)));
  }
}
