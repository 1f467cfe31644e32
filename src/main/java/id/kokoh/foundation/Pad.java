package id.kokoh.foundation;

import id.kokoh.check.Checklist;
import id.kokoh.check.Place;
import id.kokoh.check.Remedy;
import id.kokoh.model.Direction;
import id.kokoh.model.Loads;
import id.kokoh.model.Phrase;
import id.kokoh.model.SlabBars;
import id.kokoh.model.Xy;
import id.kokoh.model.Xyz;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** The concrete of a pad or a pile cap under one column. */
record Pad(FootingLoads loads, List<Upthrust> cases) implements BiConsumer<Checklist, SlabBars> {
  static Pad of(FootingLoads loads) {
    return new Pad(
        loads,
        loads.under(loads.strength()).stream()
            .map(
                acting -> {
                  double weight = acting.combination().factor(Loads.DEAD) * loads.weight();
                  return loads
                      .footing
                      .piles()
                      .map(
                          piles ->
                              Upthrust.ofPiles(
                                  acting, loads.size(), weight, new PileGroup(loads, piles)))
                      .orElseGet(() -> Upthrust.ofSoil(acting, loads.size(), weight));
                })
            .toList());
  }

  @Override
  public void accept(Checklist list, SlabBars bars) {
    FootingSlab slab = new FootingSlab(loads, bars, list);
    slab.limits();
    FootingLoads.Foot foot = loads.feet.get(0);
    Optional<Xy> half =
        foot.column()
            .filter(unused -> loads.feet.size() == 1)
            .flatMap(column -> new ColumnFoot(loads, foot, column).half());
    if (half.isEmpty()) {
      list.unchecked(
          FootingProvision.FLEXURE,
          Phrase.of(
              "a pad is checked only under one rectangular or circular column; a strip takes"
                  + " several, and walls"));
      return;
    }
    Xy at = loads.footing.local(foot.at());
    Direction.BOTH.forEach(direction -> slab.cantilevers(cases, direction, at, half.get()));
    slab.punching(
        Place.of("at d/2 from the column", Remedy.THICKER_SLAB),
        at,
        half.get(),
        cases,
        (each, inside) ->
            each.acting()
                .moment()
                .minus(at.times(each.acting().load()))
                .at(each.acting().load() - each.force(inside)));
    loads
        .footing
        .piles()
        .ifPresent(
            piles ->
                IntStream.range(0, piles.at().size())
                    .forEach(
                        i ->
                            slab.punching(
                                Place.of("at d/2 from a pile", Remedy.THICKER_SLAB),
                                piles.at().get(i),
                                new Xy(1, 1).times(piles.diameter() * Math.sqrt(Math.PI) / 4000),
                                cases,
                                (each, inside) -> Xyz.UP.times(each.piles().get(i).getValue()))));
  }
}
