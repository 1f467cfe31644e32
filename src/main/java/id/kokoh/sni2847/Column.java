package id.kokoh.sni2847;

import id.kokoh.analysis.Element;
import id.kokoh.check.Checklist;
import id.kokoh.check.Place;
import id.kokoh.check.Remedy;
import id.kokoh.model.Edition;
import id.kokoh.model.Section;
import id.kokoh.model.Ties;
import java.util.stream.Stream;

/**
 * One column under check, with the rules that it is held to.
 *
 * @param confined whether it needs the special frame's confinement: as part of one, or because the
 *     design drift overloads it
 */
record Column(
    ReinforcedFrame model,
    ColumnDemand demand,
    ColumnStrength section,
    Detailing detailing,
    boolean confined,
    Checklist list) {
  static final Place ENDS = Place.of("at the ends", Remedy.END_HOOPS);
  static final Place MIDDLE = Place.of("in the middle", Remedy.MIDDLE_HOOPS);

  static Column of(ReinforcedFrame model, ColumnDemand demand, ColumnStrength section) {
    Detailing detailing = model.detailing(demand.column);
    boolean confined =
        detailing == Detailing.SPECIAL
            ? !isBeamLike(model, demand)
            : detailing == Detailing.GRAVITY && yieldsAtDesignDrift(model, demand, section);
    return new Column(
        model, demand, section, detailing, confined, new Checklist(model.subject(demand.column)));
  }

  /** 2013, 21.6.1: a member that never has over Ag fc/10 is outside the rules for columns. */
  static boolean isBeamLike(ReinforcedFrame model, ColumnDemand demand) {
    Section section = demand.column.section();
    return model.edition == Edition.SNI_2012
        && demand.mostAxial() <= section.shape().properties().area() * section.concrete().fc() / 10;
  }

  /**
   * 18.14.3.3. Its shear is that of its probable moments either way, so only bending can decide.
   */
  private static boolean yieldsAtDesignDrift(
      ReinforcedFrame model, ColumnDemand demand, ColumnStrength section) {
    return demand.loads.withEarthquakeAt(model.basis::driftFactor).stream()
        .map(demand::under)
        .flatMap(ends -> Stream.of(ends.foot(), ends.head()))
        .flatMap(range -> Interaction.corners("", range).stream())
        .anyMatch(point -> Interaction.estimate(section.surfaces.design(), point) > 0.99);
  }

  MemberLoads loads() {
    return demand.loads;
  }

  Element element() {
    return demand.column;
  }

  Ties ties(boolean atEnds) {
    return (atEnds ? section.cage.stated().end() : section.cage.stated().middle()).orElseThrow();
  }

  static Place place(boolean atEnds) {
    return atEnds ? ENDS : MIDDLE;
  }

  /** Whether the end zones leave anything between them. */
  boolean hasMiddle() {
    return !detailing.hasHingeZones()
        || 2 * model.confinedLength(element())
            < 1000 * Math.max(demand.lift(Plane.H).clear(), demand.lift(Plane.B).clear());
  }

  Confinement confinement() {
    return new Confinement(model.edition, section, model.steel, demand.mostSeismic);
  }
}
