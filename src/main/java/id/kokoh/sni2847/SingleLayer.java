package id.kokoh.sni2847;

import id.kokoh.check.Checklist;
import id.kokoh.check.Governing;
import id.kokoh.check.Place;
import id.kokoh.check.Provision;
import id.kokoh.check.Remedy;
import id.kokoh.model.AreaProperties;
import id.kokoh.model.Concrete;
import id.kokoh.model.Edition;
import id.kokoh.model.Phrase;
import id.kokoh.section.CrackedSection;
import id.kokoh.section.Outline;
import id.kokoh.section.Rebar;
import id.kokoh.section.ReinforcedSection;
import id.kokoh.section.Strength;
import java.util.List;

/** A section with bars in its tension face alone, in N and mm. */
record SingleLayer(
    Edition edition,
    ReinforcedSection section,
    double d,
    Strength state,
    double phi,
    double cracked,
    double cracking) {
  /**
   * The outline is centred on half of its depth, and the bars lie in its upper face or its lower
   * one.
   */
  static SingleLayer of(
      Edition edition,
      Outline outline,
      double h,
      boolean upper,
      List<Rebar> bars,
      Concrete concrete,
      double fy) {
    ReinforcedSection section = Flexure.section(edition, outline, bars, concrete.fc(), fy);
    double angle = upper ? Math.PI : 0;
    Strength state = section.inBending(angle);
    double d =
        h / 2
            + (upper ? 1 : -1)
                * bars.stream().mapToDouble(bar -> bar.area() * bar.y()).sum()
                / Rebar.area(bars);
    AreaProperties gross = outline.properties();
    return new SingleLayer(
        edition,
        section,
        d,
        state,
        Flexure.phi(edition, section, false).applyAsDouble(state),
        CrackedSection.of(outline, bars, Rebar.MODULUS / concrete.modulus(), angle).inertia(),
        0.62
            * Math.sqrt(concrete.fc())
            * gross.yy()
            / (h / 2 - (upper ? 1 : -1) * gross.centroid().y()));
  }

  double area() {
    return Rebar.area(section.bars());
  }

  /** φMn, kNm. */
  double design() {
    return phi * Math.abs(state.m3()) / 1e6;
  }

  /** Ie under a moment in kNm. */
  double inertia(double moment) {
    return BeamDeflection.effectiveInertia(
        1e6 * Math.abs(moment), cracking, section.outline().properties().yy(), cracked);
  }

  void checkStrength(
      Checklist list, Provision provision, Place place, Governing moment, Phrase origin) {
    list.atMost(
        provision,
        place,
        moment.combination(),
        moment.value(),
        design(),
        () ->
            Phrase.lines(
                origin,
                Phrase.of(
                    "As = {} mm²; d = {} mm; c = {} mm; εt = {}\nφMn = {} × {} = {} kNm",
                    area(),
                    d,
                    state.depth(),
                    state.strain(),
                    phi,
                    design() / phi,
                    design())));
  }

  /** 7.3.3.1; in 2002, the neutral axis lies above 0.75 of its balanced depth. */
  void checkDuctility(Checklist list, Provision provision, Place place) {
    double least = edition == Edition.SNI_2002 ? 0.003 * ((600 + section.fy()) / 450 - 1) : 0.004;
    list.limit(
        provision,
        place.mendedBy(Remedy.LARGER_SECTION),
        least,
        state.strain(),
        () -> Phrase.of("c = {} mm; εt = {} ≥ {}", state.depth(), state.strain(), least));
  }
}
