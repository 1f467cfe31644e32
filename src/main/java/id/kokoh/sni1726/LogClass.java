package id.kokoh.sni1726;

import id.kokoh.model.Phrase;
import id.kokoh.model.SiteClass;
import id.kokoh.model.SoilLog;
import java.util.Comparator;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The site class that one log gives (5.3, 5.4), with its harmonic means over the top 30 m.
 *
 * @param rule the special rule that decided the class, or empty
 */
public record LogClass(
    SoilLog log,
    OptionalDouble blows,
    OptionalDouble velocity,
    OptionalDouble strength,
    SiteClass siteClass,
    Phrase rule) {
  static final double DEPTH = 30;
  private static final double MOST_BLOWS = 100;
  private static final double MOST_STRENGTH = 250;
  private static final double ROCK_VELOCITY = 750;

  static LogClass of(SoilLog log) {
    OptionalDouble blows = mean(log, SoilLog.Layer::blows, MOST_BLOWS);
    OptionalDouble velocity = mean(log, SoilLog.Layer::velocity, Double.MAX_VALUE);
    // su is for cohesive layers, but no layer may drop out of every mean.
    OptionalDouble strength =
        mean(
            log,
            layer ->
                layer.plasticity().orElse(100) > 20
                        || (layer.blows().isEmpty() && layer.velocity().isEmpty())
                    ? layer.strength()
                    : OptionalDouble.empty(),
            MOST_STRENGTH);
    // The softer class governs, and a log that measures nothing says nothing better than SE.
    SiteClass byMeans =
        Stream.of(
                blows.stream().mapToObj(LogClass::byBlows),
                velocity.stream().mapToObj(LogClass::byVelocity),
                strength.stream().mapToObj(LogClass::byStrength))
            .flatMap(classes -> classes)
            .max(Comparator.naturalOrder())
            .orElse(SiteClass.SE);
    BiFunction<SiteClass, String, LogClass> decided =
        (site, rule) -> new LogClass(log, blows, velocity, strength, site, Phrase.of(rule));
    if (thicker(log, 7.5, layer -> layer.plasticity().orElse(0) > 75)) {
      return decided.apply(SiteClass.SF, "more than 7.5 m of clay with PI over 75");
    }
    if (thicker(log, 35, layer -> layer.strength().orElse(50) < 50)) {
      return decided.apply(SiteClass.SF, "more than 35 m of clay with su under 50 kPa");
    }
    // Where PI or w was not measured, it cannot excuse a layer that is this weak.
    if (thicker(
        log,
        3,
        layer ->
            layer.strength().orElse(25) < 25
                && layer.plasticity().orElse(100) > 20
                && layer.water().orElse(100) >= 40)) {
      return decided.apply(SiteClass.SE, "more than 3 m of soft clay");
    }
    double soilOverRock =
        log.layers().stream()
            .takeWhile(layer -> layer.velocity().orElse(0) < ROCK_VELOCITY)
            .mapToDouble(SoilLog.Layer::thickness)
            .sum();
    if (byMeans.compareTo(SiteClass.SC) < 0 && Tables.exceeds(soilOverRock, 3)) {
      return decided.apply(SiteClass.SC, "more than 3 m of soil over the rock");
    }
    return decided.apply(byMeans, "");
  }

  /** Over the layers in which the value was measured. */
  private static OptionalDouble mean(
      SoilLog log, Function<SoilLog.Layer, OptionalDouble> measure, double cap) {
    double top = 0;
    double thickness = 0;
    double slowness = 0;
    for (SoilLog.Layer layer : log.layers()) {
      double counted = Math.min(layer.thickness(), DEPTH - top);
      OptionalDouble value = measure.apply(layer);
      if (counted > 1e-9 && value.isPresent()) {
        thickness += counted;
        slowness += counted / Math.min(cap, value.getAsDouble());
      }
      top += layer.thickness();
    }
    return thickness > 0 ? OptionalDouble.of(thickness / slowness) : OptionalDouble.empty();
  }

  private static boolean thicker(SoilLog log, double limit, Predicate<SoilLog.Layer> counts) {
    return Tables.exceeds(
        log.layers().stream().filter(counts).mapToDouble(SoilLog.Layer::thickness).sum(), limit);
  }

  private static SiteClass byBlows(double n) {
    return Tables.exceeds(n, 50) ? SiteClass.SC : Tables.below(n, 15) ? SiteClass.SE : SiteClass.SD;
  }

  private static SiteClass byStrength(double su) {
    return Tables.below(su, 50)
        ? SiteClass.SE
        : Tables.below(su, 100) ? SiteClass.SD : SiteClass.SC;
  }

  private static SiteClass byVelocity(double vs) {
    if (Tables.exceeds(vs, ROCK_VELOCITY)) {
      return Tables.exceeds(vs, 1500) ? SiteClass.SA : SiteClass.SB;
    }
    return Tables.exceeds(vs, 350)
        ? SiteClass.SC
        : Tables.below(vs, 175) ? SiteClass.SE : SiteClass.SD;
  }
}
