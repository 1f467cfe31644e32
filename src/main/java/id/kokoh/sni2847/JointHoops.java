package id.kokoh.sni2847;

import static id.kokoh.sni2847.ConcreteProvision.JOINT_HOOPS;
import static id.kokoh.sni2847.ConcreteProvision.JOINT_HOOP_SPACING;

import id.kokoh.analysis.Element;
import id.kokoh.check.Checklist;
import id.kokoh.check.Place;
import id.kokoh.check.Remedy;
import id.kokoh.model.Bars;
import id.kokoh.model.Edition;
import id.kokoh.model.Phrase;
import id.kokoh.model.Ties;
import java.util.Optional;
import java.util.function.Function;

/** The hoops in the joint at the head of a column. */
record JointHoops(
    ReinforcedFrame model,
    Function<Element, ColumnDemand> demands,
    Element below,
    Checklist list,
    Function<Plane, BeamsAtJoint> beams) {
  private static final Place HOOPS = new Place(Phrase.NONE, Remedy.JOINT_HOOPS);

  /** 18.8.3: the column's confinement, or half of it between four wide beams. Otherwise 15.4. */
  void check(boolean special, boolean enclosed) {
    Optional<ColumnStrength> known = model.column(below);
    if (known.isEmpty() || !known.get().hasKnownHoops()) {
      list.unchecked(
          JOINT_HOOPS,
          known
              .map(ColumnStrength::whyHoopsAreUnknown)
              .orElse(Phrase.of("a member at the joint has no bars")));
      return;
    }
    ColumnStrength section = known.get();

    if (enclosed && !below.member().lateral() && model.detailing(below) == Detailing.PLAIN) {
      return;
    }
    if (section.cage.stated().joint().isEmpty()) {
      list.holds(JOINT_HOOPS, Place.of("the joint has no hoops", Remedy.JOINT_HOOPS), false);
      return;
    }
    Ties ties = section.cage.stated().joint().get();
    if (special
        || (model.detailing(below) == Detailing.GRAVITY
            && Column.of(model, demands.apply(below), section).confined())) {
      Confinement confinement =
          new Confinement(model.edition, section, model.steel, demands.apply(below).mostSeismic);
      confinement.check(
          list,
          JOINT_HOOPS,
          Place.of("in the joint", Remedy.JOINT_HOOPS),
          ties,
          enclosed ? 0.5 : 1);
      list.limit(
          JOINT_HOOP_SPACING,
          HOOPS,
          ties.spacing(),
          enclosed ? 150 : confinement.widestSpacing(ties),
          () -> enclosed ? Phrase.of("s ≤ 150 mm") : confinement.spacingWorking(ties));
      return;
    }
    double fyt = Shear.yieldOf(ties, model.steel, 420);
    for (Plane plane : Plane.BOTH) {
      double least = section.web(plane).leastStirrups(fyt) * ties.spacing();
      list.limit(
          JOINT_HOOPS,
          HOOPS,
          least,
          plane.legs(ties, section.shape) * Bars.area(ties.diameter()),
          () ->
              Phrase.of(
                  "Av,min = max(0.062√fc; 0.35) b s / fyt = {} mm²; s = {} mm; fyt = {} MPa",
                  least,
                  ties.spacing(),
                  fyt));
      if (model.edition == Edition.SNI_2019) {
        beams.apply(plane).arrivals().stream()
            .mapToDouble(arrival -> arrival.beam().section().shape().depth() / 2)
            .forEach(
                most ->
                    list.limit(
                        JOINT_HOOP_SPACING,
                        HOOPS,
                        ties.spacing(),
                        most,
                        () -> Phrase.of("s ≤ h/2 = {} mm", most)));
      }
    }
  }
}
