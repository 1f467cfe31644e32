package id.kokoh.foundation;

import static java.util.Objects.requireNonNull;

import id.kokoh.analysis.Forces;
import id.kokoh.analysis.Grillage;
import id.kokoh.check.Checklist;
import id.kokoh.check.Governing;
import id.kokoh.model.Combination;
import id.kokoh.model.Direction;
import id.kokoh.model.Footing;
import id.kokoh.model.Phrase;
import id.kokoh.model.Shape;
import id.kokoh.model.SlabBars;
import id.kokoh.model.Xy;
import id.kokoh.sni2847.RibSection;
import id.kokoh.sni2847.SectionRules;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** A strip on its springs: the pressure under it, its slab, and its rib. */
final class Strip implements BiConsumer<Checklist, SlabBars> {
  private static final SectionRules RIB =
      new SectionRules(
          FootingProvision.RIB_FLEXURE,
          FootingProvision.RIB_SHEAR,
          FootingProvision.RIB_MIN_STEEL,
          FootingProvision.MAX_STEEL,
          FootingProvision.SPACING,
          FootingProvision.COVER,
          FootingProvision.MATERIALS);

  private final FootingLoads loads;
  private final StripBeam beam;
  private final List<Upthrust> factored = new ArrayList<>();
  private final Map<Boolean, RibSection.Demand> zones =
      new HashMap<>(Map.of(true, RibSection.Demand.NONE, false, RibSection.Demand.NONE));
  private final double[] feet;
  private Governing pressure = Governing.NONE;

  Strip(FootingLoads loads, StripBeam beam, List<Grillage.Outcome> outcomes) {
    this.loads = loads;
    this.beam = beam;
    feet = loads.feet.stream().mapToDouble(foot -> loads.footing.local(foot.at()).x()).toArray();
    Xy metre = new Xy(1, loads.footing.width());
    for (int i = 0; i < outcomes.size(); i++) {
      StripBeam.Case each = beam.cases().get(i);
      double peak = beam.peak(outcomes.get(i));
      Xy moment = new Xy(0, peak * each.offset());
      if (each.combination().kind() == Combination.Kind.ALLOWABLE) {
        pressure =
            pressure.or(Contact.atWorst(metre, peak, moment).peak(), each.combination().name());
      } else {
        factored.add(
            Upthrust.ofSoil(
                new FootingLoads.Acting(each.combination(), peak - each.weight(), moment, 0, 0),
                metre,
                each.weight()));
        addRib(each, outcomes.get(i));
      }
    }
  }

  /**
   * The moments across the strip go to the soil evenly along it, and twist the rib on their way.
   */
  private void addRib(StripBeam.Case loading, Grillage.Outcome outcome) {
    double[] stations = beam.stations();
    double perMetre =
        loading.feet().stream().mapToDouble(Forces::m2).sum() / loads.footing.length();
    for (int rib = 0; rib + 1 < stations.length; rib++) {
      double middle = (stations[rib] + stations[rib + 1]) / 2;
      double applied =
          IntStream.range(0, feet.length)
              .filter(i -> feet[i] < middle)
              .mapToDouble(i -> loading.feet().get(i).m2())
              .sum();
      for (int end = rib; end <= rib + 1; end++) {
        Forces forces = outcome.at(rib, stations[end] - stations[rib]);
        // The springs' steps hide half a step's shear.
        double shear =
            Math.abs(forces.v2())
                + Math.abs(
                        beam.grillage().onSpring(outcome, end)
                            - loading.weight() * StripBeam.tributary(stations, end))
                    / 2;
        Forces all =
            new Forces(
                0, shear, 0, applied - perMetre * (stations[end] - stations[0]), 0, forces.m3());
        zones.compute(
            isNearSupport(middle),
            (zone, most) -> requireNonNull(most).or(all, loading.combination().name()));
      }
    }
  }

  /** Within a quarter of the span from a column, or beyond the last. */
  private boolean isNearSupport(double station) {
    OptionalDouble before = Arrays.stream(feet).filter(foot -> foot <= station).max();
    OptionalDouble after = Arrays.stream(feet).filter(foot -> foot > station).min();
    return before.isEmpty()
        || after.isEmpty()
        || Math.abs(2 * station - before.getAsDouble() - after.getAsDouble())
            >= (after.getAsDouble() - before.getAsDouble()) / 2;
  }

  @Override
  public void accept(Checklist list, SlabBars bars) {
    Footing footing = loads.footing;
    Shape.Rectangle rib = footing.rib().orElseThrow();
    BearingCapacity.of(loads.soil, footing)
        .ifPresent(
            capacity ->
                list.atMost(
                    FootingProvision.SPRING_PRESSURE,
                    GroundChecks.LARGER,
                    pressure.combination(),
                    pressure.value(),
                    capacity.allowable(),
                    () ->
                        Phrase.of(
                            "ks = {} kN/m³",
                            beam.grillage().points().get(0).spring()
                                / footing.width()
                                / StripBeam.tributary(beam.stations(), 0))));
    beam.overturned().stream()
        .limit(1)
        .forEach(
            name ->
                list.unchecked(
                    FootingProvision.RIB_FLEXURE,
                    Phrase.of("it overturns along its length under {}", name)));
    FootingSlab slab = new FootingSlab(loads, bars, list);
    slab.limits();
    if (!factored.isEmpty()) {
      slab.cantilevers(factored, Direction.Y, new Xy(0, 0), new Xy(0.5, rib.b() / 2000));
    }
    if (bars.rib().isEmpty() || bars.cover().isEmpty()) {
      list.unchecked(
          FootingProvision.RIB_FLEXURE,
          Phrase.of(
              "it needs its `cover` and `rib-bars`; Mu is {} kNm at the support and {} kNm at"
                  + " midspan",
              requireNonNull(zones.get(true)).sagging().value(),
              requireNonNull(zones.get(false)).hogging().value()));
      return;
    }
    zones.forEach(
        (atSupport, demand) ->
            new RibSection(
                    loads.members.model(),
                    new RibSection.Profile(rib.b(), rib.b(), rib.h(), rib.b(), 0),
                    footing.concrete(),
                    bars,
                    atSupport)
                .check(list, RIB, FootingProvision.RIB_TORSION, demand, false));
  }
}
