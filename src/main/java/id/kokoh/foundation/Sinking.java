package id.kokoh.foundation;

import id.kokoh.check.Checklist;
import id.kokoh.check.Place;
import id.kokoh.check.Remedy;
import id.kokoh.model.Footing;
import id.kokoh.model.Grid;
import id.kokoh.model.Phrase;
import id.kokoh.model.Soil;
import id.kokoh.model.Xy;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * The settlement of every support on spread footings under dead and live load, with what its
 * neighbours add.
 */
final class Sinking {
  /** At one support, mm. */
  private record Sunk(FootingLoads on, Xy at, double immediate, double consolidation) {
    double total() {
      return immediate + consolidation;
    }
  }

  private final Soil soil;
  private final List<Sunk> all;
  private final List<Sunk> onPiles;

  /** Pile caps are taken not to settle. */
  Sinking(Soil soil, List<FootingLoads> footings) {
    this.soil = soil;
    List<FootingLoads> spread =
        footings.stream().filter(each -> each.footing.piles().isEmpty()).toList();
    onPiles =
        footings.stream()
            .filter(each -> each.footing.piles().isPresent())
            .flatMap(each -> each.feet.stream().map(foot -> new Sunk(each, foot.at(), 0, 0)))
            .toList();
    boolean known =
        spread.stream().allMatch(each -> Settlement.isKnown(soil, each.footing.depth()));
    Settlement ground =
        new Settlement(soil, spread.stream().flatMap(each -> each.patches().stream()).toList());
    all =
        spread.parallelStream()
            .filter(unused -> known)
            .flatMap(
                each ->
                    each.feet.stream()
                        .map(
                            foot ->
                                new Sunk(
                                    each,
                                    foot.at(),
                                    1000 * ground.immediate(foot.at()),
                                    1000 * ground.consolidation(foot.at(), each.footing.depth()))))
            .toList();
  }

  private Stream<Sunk> of(FootingLoads loads) {
    return all.stream().filter(sunk -> sunk.on.equals(loads));
  }

  /** mm; not a number where it is not known. */
  double greatest(FootingLoads loads) {
    return of(loads).mapToDouble(Sunk::total).max().orElse(Double.NaN);
  }

  void check(Checklist list, FootingLoads loads) {
    Footing footing = loads.footing;
    if (all.isEmpty()
        || soil.explored() < footing.depth() + 2 * Math.min(footing.width(), footing.length())) {
      list.unchecked(
          FootingProvision.SETTLEMENT,
          Phrase.of(
              "it needs the soil to two widths below, with each layer's `modulus` and a clay's"
                  + " `cc`"));
      return;
    }
    Grid grid = loads.members.model().solution().structure().building().grid();
    of(loads)
        .forEach(
            own -> {
              list.atMost(
                  FootingProvision.SETTLEMENT,
                  new Place(Phrase.of("under {}", grid.name(own.at)), Remedy.LARGER_FOOTING),
                  "D+L",
                  own.total(),
                  soil.mostSettlement(),
                  () ->
                      Phrase.of(
                          "Si + Sc = {} + {} = {} mm",
                          own.immediate,
                          own.consolidation,
                          own.total()));
              ToDoubleFunction<Sunk> slope =
                  other ->
                      Math.abs(other.total() - own.total()) / (1000 * other.at.distance(own.at));
              Stream.concat(all.stream(), onPiles.stream())
                  .filter(other -> other.at.distance(own.at) > 1)
                  .max(Comparator.comparingDouble(slope))
                  .ifPresent(
                      other ->
                          list.atMost(
                              FootingProvision.DIFFERENTIAL,
                              new Place(
                                  Phrase.of("{} – {}", grid.name(own.at), grid.name(other.at)),
                                  Remedy.LARGER_FOOTING),
                              "D+L",
                              slope.applyAsDouble(other),
                              soil.mostDistortion(),
                              () ->
                                  Phrase.of(
                                      "|{} − {}| / {} mm",
                                      own.total(),
                                      other.total(),
                                      1000 * other.at.distance(own.at))));
            });
  }
}
