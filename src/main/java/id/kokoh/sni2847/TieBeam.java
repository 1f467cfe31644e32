package id.kokoh.sni2847;

import id.kokoh.check.Place;
import id.kokoh.check.Remedy;
import id.kokoh.model.Building;
import id.kokoh.model.Phrase;
import id.kokoh.model.Ties;
import id.kokoh.sni1726.DesignCategory;
import java.util.function.Predicate;

/** A beam that ties two footings, in categories D to F (18.13.3.2). */
final class TieBeam {
  private TieBeam() {}

  static void check(Beam beam) {
    Building building = beam.model.solution.structure().building();
    Predicate<BeamSpan.End> onFooting =
        end ->
            beam.model.frame.isSupported(end.joint())
                && building.footings().stream()
                    .anyMatch(
                        footing ->
                            footing.covers(beam.model.frame.joints().get(end.joint()).plan()));
    if (building.footings().isEmpty()
        || !beam.model.basis.categoryAtLeast(DesignCategory.D)
        || !beam.span.ends().stream().allMatch(onFooting)) {
      return;
    }
    double clear = 1000 * beam.span.clear();
    for (Beam.Stretch stretch : beam.stretches()) {
      double side = Math.min(stretch.strength().cage.b(), stretch.strength().cage.h());
      stretch
          .list()
          .limit(
              ConcreteProvision.TIE_BEAM,
              new Place(Phrase.NONE, Remedy.LARGER_SECTION),
              Math.min(clear / 20, 450),
              side,
              () -> Phrase.of("b ≥ min(ln/20; 450 mm); ln = {} mm", clear));
      stretch
          .list()
          .limit(
              ConcreteProvision.TIE_BEAM,
              Beam.stirrups(stretch.atSupport()),
              stretch.strength().stirrups().map(Ties::spacing).orElse(Double.POSITIVE_INFINITY),
              Math.min(side / 2, 300),
              () -> Phrase.of("s ≤ min(b/2; 300 mm)"));
    }
  }
}
