package id.kokoh.section;

import com.google.common.primitives.ImmutableDoubleArray;
import id.kokoh.model.Xy;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The P-M2-M3 surface of a section, reduced by a factor that may depend on the state. An angle here
 * is that of the moment; the neutral axis that gives it is searched for.
 *
 * <p>An unsymmetric section under great axial force needs a moment to balance. The surface ends
 * where that begins, which errs on the safe side.
 */
public final class InteractionSurface {
  private static final int LEVELS = 48;
  private static final int ANGLES = 48;
  private static final int FINE = 1000;
  private static final double STEP = 2 * Math.PI / ANGLES;

  private final ReinforcedSection section;
  private final ToDoubleFunction<Strength> reduction;
  private final Xy centroid;
  private final List<TurnedSection> turned;
  private final double most;
  private final double least;
  private final Map<Integer, double[]> contours = new ConcurrentHashMap<>();
  private final Map<Long, double[]> curves = new ConcurrentHashMap<>();
  private final Map<Double, Double> peaks = new ConcurrentHashMap<>();

  /** The reduced axial force is cut off at a cap. */
  public InteractionSurface(
      ReinforcedSection section, ToDoubleFunction<Strength> reduction, double cap) {
    this.section = section;
    this.reduction = reduction;
    centroid = section.outline().properties().centroid();
    turned = IntStream.range(0, ANGLES).mapToObj(i -> turn(i * STEP)).toList();
    most = reach(Math.min(cap, 0.999 * reduced(section.at(0, 1e9))));
    least = reach(0.999 * reduced(section.at(0, 1e-6)));
  }

  /** Unreduced and uncapped. */
  public static InteractionSurface nominal(ReinforcedSection section) {
    return new InteractionSurface(section, state -> 1, Double.POSITIVE_INFINITY);
  }

  public double mostCompression() {
    return most;
  }

  /** Negative. */
  public double mostTension() {
    return least;
  }

  public double reduction(Strength state) {
    return reduction.applyAsDouble(state);
  }

  /**
   * The nominal state whose reduced axial force is the one given; none beyond the surface's ends.
   */
  public Optional<Strength> state(double axial, double angle) {
    if (!(axial >= least && axial <= most)) {
      return Optional.empty();
    }
    Strength[] last = new Strength[1];
    double neutral =
        Roots.ofRising(
            trial -> {
              last[0] = section.solve(turn(trial), this::reduced, axial);
              double miss =
                  Math.IEEEremainder(Math.atan2(last[0].m2(), last[0].m3()) - angle, 2 * Math.PI);
              return Math.abs(miss) < 1e-9 ? 0 : miss;
            },
            angle - Math.PI / 2,
            angle,
            angle + Math.PI / 2);
    return Optional.of(
        neutral == angle ? last[0] : section.solve(turn(neutral), this::reduced, axial));
  }

  /** The reduced moment strength; 0 beyond the surface's ends. */
  public double moment(double axial, double angle) {
    return state(axial, angle).map(state -> reduction(state) * state.moment()).orElse(0.0);
  }

  /** As {@link #moment} to about 1 %, from a table that is filled as it is needed. */
  public double estimate(double axial, double angle) {
    if (!(axial >= least && axial <= most)) {
      return 0;
    }
    double level = (axial - least) / (most - least) * LEVELS;
    int below = Math.min((int) level, LEVELS - 1);
    double place = (angle / STEP % ANGLES + ANGLES) % ANGLES;
    return (below + 1 - level) * radius(below, place) + (level - below) * radius(below + 1, place);
  }

  /**
   * As {@link #moment} to about 0.01 %, from a fine table for an angle that is asked for again and
   * again.
   */
  public double alongCurve(double axial, double angle) {
    if (!(axial >= least && axial <= most)) {
      return 0;
    }
    double[] curve =
        curves.computeIfAbsent(Math.round(angle * 1e6), unused -> new double[FINE + 1]);
    double place = (axial - least) / (most - least) * FINE;
    int below = Math.min((int) place, FINE - 1);
    for (int level = below; level <= below + 1; level++) {
      // Two threads may both work a value out; they get the same.
      if (curve[level] == 0) {
        curve[level] =
            moment(
                Math.min(most, least + (most - least) * level / FINE),
                Math.round(angle * 1e6) / 1e6);
      }
    }
    return (below + 1 - place) * curve[below] + (place - below) * curve[below + 1];
  }

  /** The greatest moment strength over a range of axial forces. */
  public double greatestMoment(double from, double to, double angle) {
    double peak = peaks.computeIfAbsent(angle, this::axialAtPeak);
    return alongCurve(Math.max(least, Math.min(most, Math.max(from, Math.min(to, peak)))), angle);
  }

  /** By thirds, since the curve has one peak. */
  private double axialAtPeak(double angle) {
    double low = least;
    double high = most;
    while (high - low > 1e-6 * (most - least)) {
      double third = (high - low) / 3;
      if (moment(low + third, angle) < moment(high - third, angle)) {
        low += third;
      } else {
        high -= third;
      }
    }
    return low;
  }

  private double radius(int level, double place) {
    double[] radii = contours.computeIfAbsent(level, this::contour);
    int before = (int) place;
    return (before + 1 - place) * radii[before % ANGLES]
        + (place - before) * radii[(before + 1) % ANGLES];
  }

  /** The strength at even angles of the moment, read off the polygon of even neutral axes. */
  private double[] contour(int level) {
    List<Xy> points =
        turned.stream()
            .map(
                view -> section.solve(view, this::reduced, least + (most - least) * level / LEVELS))
            .map(state -> new Xy(state.m3(), state.m2()).times(reduction(state)))
            .toList();
    double[] radii = new double[ANGLES];
    for (int i = 0; i < ANGLES; i++) {
      Xy ray = new Xy(Math.cos(i * STEP), Math.sin(i * STEP));
      for (int j = 0; j < ANGLES; j++) {
        Xy p = points.get(j);
        Xy q = points.get((j + 1) % ANGLES);
        double across = ray.cross(q.minus(p));
        if (across > 0 && ray.cross(p) <= 1e-9 * across && ray.cross(q) >= -1e-9 * across) {
          radii[i] = Math.max(radii[i], p.cross(q) / across);
        }
      }
    }
    return radii;
  }

  /** How far towards an axial force the section can still resist a moment in every direction. */
  private double reach(double axial) {
    DoubleUnaryOperator lack =
        share ->
            -turned.stream()
                .mapToDouble(
                    view -> {
                      Strength state = section.solve(view, this::reduced, share * axial);
                      return state.m2() * view.sin + state.m3() * view.cos;
                    })
                .min()
                .orElseThrow();
    return lack.applyAsDouble(1) < 0 ? axial : 0.999 * axial * Roots.ofRising(lack, 0, 0.5, 1);
  }

  private double reduced(Strength state) {
    return reduction(state) * state.axial();
  }

  private TurnedSection turn(double angle) {
    return new TurnedSection(section.outline(), centroid, section.bars(), angle);
  }

  /**
   * The table behind {@link #estimate}: by even axial forces from the least, then by even angles.
   */
  public List<ImmutableDoubleArray> table() {
    return IntStream.rangeClosed(0, LEVELS)
        .mapToObj(
            level -> ImmutableDoubleArray.copyOf(contours.computeIfAbsent(level, this::contour)))
        .toList();
  }
}
