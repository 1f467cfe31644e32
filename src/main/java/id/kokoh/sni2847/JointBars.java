package id.kokoh.sni2847;

import static id.kokoh.sni2847.ConcreteProvision.JOINT_ANCHORAGE;
import static id.kokoh.sni2847.ConcreteProvision.JOINT_BAR_SIZE;

import id.kokoh.analysis.Element;
import id.kokoh.check.Checklist;
import id.kokoh.check.Place;
import id.kokoh.check.Provision;
import id.kokoh.check.Remedy;
import id.kokoh.model.Bars;
import id.kokoh.model.Phrase;
import id.kokoh.model.Section;
import id.kokoh.model.Ties;
import id.kokoh.section.BeamCage;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/** A beam's bars in the joint at the head of a column: they pass through it, or end in hooks. */
record JointBars(ReinforcedFrame model, Element column, Checklist list) {
  /** Bottom bars cannot run on into a beam that is shallower by more than this, mm. */
  private static final double STEP = 50;

  static boolean runsOn(Element beam, double oppositeDepth) {
    return oppositeDepth >= beam.section().shape().depth() - STEP;
  }

  /** The joint's size is taken along the beams' plane, and its width across it. */
  void check(BeamsAtJoint beams, double size, double width, boolean ductile) {
    for (BeamsAtJoint.Arrival arrival : beams.arrivals()) {
      if (!arrival.meets(1) && !arrival.meets(-1)) {
        continue;
      }
      OptionalDouble opposite =
          beams.arrivals().stream()
              .filter(other -> other.meets(arrival.cosine() > 0 ? -1 : 1))
              .mapToDouble(other -> other.beam().section().shape().depth())
              .max();
      if (opposite.isPresent() && ductile) {
        withBars(arrival.beam(), JOINT_BAR_SIZE, bars -> through(arrival.beam(), bars, size));
      }
      if (opposite.isEmpty() || !runsOn(arrival.beam(), opposite.getAsDouble())) {
        withBars(
            arrival.beam(),
            JOINT_ANCHORAGE,
            bars -> hooked(arrival.beam(), bars, opposite.isEmpty(), size, width, ductile));
      }
    }
  }

  private void withBars(Element beam, Provision provision, Consumer<BeamStrength> rule) {
    model
        .beam(beam, true)
        .ifPresentOrElse(
            rule, () -> list.unchecked(provision, Phrase.of("a member at the joint has no bars")));
  }

  private static Place place(Element beam) {
    return new Place(Phrase.of("bars of {}", beam.section().name()), Remedy.SMALLER_BARS);
  }

  /** 18.8.2.3. */
  private void through(Element beam, BeamStrength bars, double size) {
    double db = bars.cage.zone().mainBars().mapToDouble(Bars::diameter).max().orElseThrow();
    list.limit(
        JOINT_BAR_SIZE,
        place(beam),
        20 * db,
        size,
        () -> Phrase.of("hc = {} mm ≥ 20db = 20 × {} = {} mm", size, db, 20 * db));
  }

  /** 18.8.5.1, 25.4.3. */
  private void hooked(
      Element beam,
      BeamStrength bars,
      boolean bothFaces,
      double size,
      double width,
      boolean ductile) {
    BeamCage cage = bars.cage;
    double db =
        (bothFaces ? cage.zone().mainBars() : cage.zone().bottom().stream())
            .mapToDouble(Bars::diameter)
            .max()
            .orElseThrow();
    Section section = model.section(column);
    double tail =
        section.cover().orElse(cage.cover())
            + model
                .column(column)
                .flatMap(strength -> strength.cage.stated().end())
                .map(Ties::diameter)
                .orElse(BeamCage.USUAL_TIE);
    double fc = Math.min(section.concrete().fc(), bars.concrete.fc());
    double psi = tail >= 50 && (width - cage.b()) / 2 + cage.inset() >= 65 ? 0.7 : 1;
    Development development = new Development(fc, model.steel.main(), db);
    double hook = ductile ? development.seismicHook() : development.hook(psi);
    list.limit(
        JOINT_ANCHORAGE,
        place(beam),
        hook,
        size - tail,
        () ->
            Phrase.of(
                ductile
                    ? "ldh = max(fy db / (5.4√fc); 8db; 150) = {} mm ≤ {} mm; db = {} mm; fc = {}"
                        + " MPa"
                    : "ldh = max(0.24 ψc fy db / √fc; 8db; 150) = {} mm ≤ {} mm; db = {} mm; fc ="
                        + " {} MPa",
                hook,
                size - tail,
                db,
                fc));
  }
}
