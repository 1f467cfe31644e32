package id.kokoh.sni1726;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import id.kokoh.analysis.Solution;
import id.kokoh.analysis.SpectralResponse;
import id.kokoh.model.Direction;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * Why the design base shear differs between two editions. The inputs are changed from the first
 * edition's to the second's one at a time, in the order of {@link Cause}, so the factors multiply
 * to the whole change.
 *
 * @param separable false if a spectrum was not given by its map, so that the hazard's factor holds
 *     the site's too
 */
public record ShearChange(
    Direction direction,
    double before,
    double after,
    ImmutableMap<Cause, Double> factors,
    boolean separable) {
  /** What can differ. */
  public enum Cause {
    MODEL,
    HAZARD_MAP,
    FA,
    FV,
    IMPORTANCE_AND_R,
    PERIOD_AND_CS_BOUNDS,
    SCALING_RULE
  }

  /** A base shear's inputs. The scaling is that of an assessment: its share of V, or V itself. */
  private record State(Solution solution, ShearRule rule, SeismicAssessment scaling) {
    double shear(Direction direction) {
      double staticShear =
          LateralAction.coefficient(solution, rule, direction).cs() * solution.structure().weight();
      if (scaling.directions().get(direction).lateralForceMethod()) {
        return staticShear;
      }
      double dynamicShear =
          new SpectralResponse(solution, direction, rule::acceleration).baseShear();
      return dynamicShear
          * LateralAction.scale(
              scaling.basis(), solution.structure().weight(), staticShear, dynamicShear);
    }
  }

  public static ShearChange of(
      SeismicAssessment first, SeismicAssessment second, Direction direction) {
    Seismicity from = first.basis().seismicity();
    Seismicity to = second.basis().seismicity();
    ShearRule old = first.basis().shearRule(direction);
    ShearRule next = second.basis().shearRule(direction);
    boolean separable = from.rock().isPresent() && to.rock().isPresent();
    Spectrum.Form form = from.spectrum().form();
    Spectrum onNewMap = separable ? onMapOf(to, from) : to.spectrum();
    Spectrum withFa =
        separable
            ? new Spectrum(to.spectrum().sds(), onNewMap.sd1(), onNewMap.s1(), form)
            : onNewMap;
    Spectrum withFv =
        separable ? new Spectrum(withFa.sds(), to.spectrum().sd1(), onNewMap.s1(), form) : onNewMap;
    Function<Spectrum, State> under =
        spectrum ->
            new State(
                second.solution(),
                new ShearRule(
                    spectrum, old.importance(), old.system(), old.bounds(), old.periodBelowTa()),
                first);
    List<State> steps =
        List.of(
            under.apply(old.spectrum()),
            under.apply(onNewMap),
            under.apply(withFa),
            under.apply(withFv),
            new State(
                second.solution(),
                new ShearRule(
                    withFv, next.importance(), next.system(), old.bounds(), old.periodBelowTa()),
                first),
            new State(second.solution(), next, first),
            new State(second.solution(), next, second));
    double before = first.directions().get(direction).designShear();
    double previous = before;
    ImmutableMap.Builder<Cause, Double> factors = ImmutableMap.builder();
    Iterator<State> step = steps.iterator();
    for (Cause cause : Cause.values()) {
      double shear = step.next().shear(direction);
      factors.put(cause, shear / previous);
      previous = shear;
    }
    return new ShearChange(
        direction,
        before,
        second.directions().get(direction).designShear(),
        factors.buildOrThrow(),
        separable);
  }

  /**
   * The new map under the old site coefficients: read anew from the old tables where they can be.
   */
  private static Spectrum onMapOf(Seismicity to, Seismicity from) {
    boolean tables =
        from.hazard().isMapped() && from.hazard().sds().isEmpty() && to.hazard().isMapped();
    double fa =
        tables
            ? from.ground().fa(from.edition(), to.hazard().ss().orElseThrow())
            : from.fa().orElseThrow();
    double fv =
        tables
            ? from.ground().fv(from.edition(), to.hazard().s1().orElseThrow())
            : from.fv().orElseThrow();
    Seismicity.Rock rock = to.rock().orElseThrow();
    return new Spectrum(
        fa * rock.shortPeriod(), fv * rock.oneSecond(), to.spectrum().s1(), from.spectrum().form());
  }

  public double ratio() {
    return after / before;
  }

  /** The causes that change the shear by 0.05 % or more, the largest first. */
  public List<Cause> causes() {
    ToDoubleFunction<Cause> size = cause -> Math.abs(Math.log(requireNonNull(factors.get(cause))));
    return factors.keySet().stream()
        .filter(cause -> size.applyAsDouble(cause) >= 5e-4)
        .sorted(Comparator.comparingDouble(size).reversed())
        .toList();
  }
}
