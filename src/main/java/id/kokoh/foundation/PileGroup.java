package id.kokoh.foundation;

import com.google.common.primitives.Doubles;
import id.kokoh.check.Checklist;
import id.kokoh.check.Provision;
import id.kokoh.model.Footing;
import id.kokoh.model.Numbers;
import id.kokoh.model.Phrase;
import id.kokoh.model.Xy;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Like piles under a rigid cap, against their stated capacities. */
record PileGroup(FootingLoads loads, Footing.Piles piles) {
  /** A moment under this is rounding, kNm. */
  private static final double SLIGHT = 0.01;

  /** Each pile's load. What the piles have no lever for is left out. */
  double[] shares(double load, Xy moment) {
    Xy centre = piles.at().stream().reduce(Xy::plus).orElseThrow().times(1.0 / piles.at().size());
    DMatrixRMaj arms = new DMatrixRMaj(2, piles.at().size());
    for (int i = 0; i < arms.numCols; i++) {
      arms.set(0, i, piles.at().get(i).x() - centre.x());
      arms.set(1, i, piles.at().get(i).y() - centre.y());
    }
    DMatrixRMaj inverse = new DMatrixRMaj(arms.numCols, 2);
    CommonOps_DDRM.pinv(arms, inverse);
    Xy about = moment.minus(centre.times(load));
    return IntStream.range(0, arms.numCols)
        .mapToDouble(
            i ->
                load / arms.numCols + inverse.get(i, 0) * about.x() + inverse.get(i, 1) * about.y())
        .toArray();
  }

  void check(Checklist list) {
    double reach =
        Math.sqrt(piles.at().stream().mapToDouble(at -> at.dot(at)).average().orElseThrow());
    for (FootingLoads.Acting acting : loads.under(loads.allowable())) {
      String name = acting.combination().name();
      loads
          .weights(acting.combination())
          .forEach(
              weight -> {
                double[] each = shares(acting.load() + weight, acting.moment());
                Supplier<Phrase> working =
                    () ->
                        Phrase.of(
                            "P = N/n + M x/Σx²; N = {} kN; M = {}; {} kNm; n = {}",
                            acting.load() + weight,
                            Numbers.rounded(acting.moment().x(), 2),
                            Numbers.rounded(acting.moment().y(), 2),
                            each.length);
                list.atMost(
                    FootingProvision.PILE_LOAD,
                    GroundChecks.LARGER,
                    name,
                    Doubles.max(each),
                    piles.capacity(),
                    working);
                if (Doubles.min(each) < 0) {
                  stated(
                      list,
                      FootingProvision.PILE_TENSION,
                      name,
                      -Doubles.min(each),
                      piles.tension(),
                      working);
                }
                if (IntStream.range(0, each.length)
                        .mapToObj(i -> piles.at().get(i).times(-each[i]))
                        .reduce(acting.moment(), Xy::plus)
                        .length()
                    > SLIGHT) {
                  list.unchecked(
                      FootingProvision.PILE_LOAD,
                      Phrase.of("one pile, or one row, would have to bend to take the moment"));
                }
              });
      stated(
          list,
          FootingProvision.PILE_LATERAL,
          name,
          (acting.shear() + (reach > 0 ? acting.torque() / reach : 0)) / piles.at().size(),
          piles.lateral(),
          () -> Phrase.of("H/n + T/(n r); H = {} kN", acting.shear()));
    }
    IntStream.range(0, piles.at().size())
        .forEach(
            i ->
                piles
                    .at()
                    .subList(0, i)
                    .forEach(
                        other ->
                            list.limit(
                                FootingProvision.PILE_SPACING,
                                GroundChecks.LARGER,
                                2.5 * piles.diameter(),
                                1000 * other.distance(piles.at().get(i)),
                                () -> Phrase.of("s ≥ 2.5 D"))));
  }

  private static void stated(
      Checklist list,
      Provision provision,
      String combination,
      double demand,
      OptionalDouble capacity,
      Supplier<Phrase> working) {
    capacity.ifPresentOrElse(
        known -> list.atMost(provision, GroundChecks.LARGER, combination, demand, known, working),
        () -> list.unchecked(provision, Phrase.of("the piles' capacity for it is not given")));
  }
}
