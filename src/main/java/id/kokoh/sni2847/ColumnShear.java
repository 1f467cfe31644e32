package id.kokoh.sni2847;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static id.kokoh.sni2847.ConcreteProvision.COLUMN_HOOP_SPACING;
import static id.kokoh.sni2847.ConcreteProvision.COLUMN_MIN_TIES;
import static id.kokoh.sni2847.ConcreteProvision.COLUMN_SHEAR;
import static id.kokoh.sni2847.ConcreteProvision.COLUMN_TORSION;

import com.google.common.collect.ImmutableList;
import id.kokoh.analysis.Element;
import id.kokoh.analysis.Forces;
import id.kokoh.check.Checklist;
import id.kokoh.check.Place;
import id.kokoh.model.Bars;
import id.kokoh.model.Phrase;
import id.kokoh.model.Ties;
import id.kokoh.model.Xyz;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A column's shear in each plane, from the analysis and from its hinges, and its torsion. */
final class ColumnShear {
  private static final double MOST_FYT = 420;
  private static final ImmutableList<Place> PLACES =
      Stream.of(Column.ENDS, Column.MIDDLE)
          .flatMap(zone -> Plane.BOTH.stream().map(plane -> plane.legsAt(zone)))
          .collect(toImmutableList());

  private final Column column;
  private final ColumnStrength section;
  private final ColumnDemand demand;
  private double torsionSteel;

  /** A shear with the axial force and the torque that go with it, in N and mm. */
  private record Case(
      String combination,
      double shear,
      double axial,
      double torque,
      boolean seismic,
      Supplier<Phrase> working) {}

  ColumnShear(Column column) {
    this.column = column;
    section = column.section();
    demand = column.demand();
  }

  /** Returns Al: the longitudinal steel that torsion takes, mm². */
  double check() {
    if (!section.hasKnownHoops()) {
      List.of(COLUMN_SHEAR, COLUMN_TORSION)
          .forEach(provision -> column.list().unchecked(provision, section.whyHoopsAreUnknown()));
      return 0;
    }
    boolean hasMiddle = column.hasMiddle();
    for (Plane plane : Plane.BOTH) {
      List<Case> cases =
          new ArrayList<>(
              demand.ends.stream()
                  .map(
                      ends ->
                          new Case(
                              ends.combination(),
                              1e3 * ends.peak(plane::shear),
                              ends.leastAxial(),
                              1e6 * ends.peak(Forces::t),
                              ends.seismic(),
                              () -> Phrase.NONE))
                  .toList());
      double twist = cases.stream().filter(Case::seismic).mapToDouble(Case::torque).max().orElse(0);
      hinges(plane, twist).ifPresent(cases::add);
      // 18.7.6.2.1: in lo the concrete does not count under little compression, if the earthquake
      // gives half the shear.
      double seismic =
          cases.stream().filter(Case::seismic).mapToDouble(Case::shear).max().orElse(0);
      boolean cracked =
          column.detailing().isDuctile()
              && demand.leastSeismic < section.grossArea * section.fc / 20
              && 2 * seismic >= cases.stream().mapToDouble(Case::shear).max().orElseThrow();
      for (Case each : cases) {
        check(plane, each, true, !(cracked && each.seismic));
        if (hasMiddle) {
          check(plane, each, false, true);
        }
      }
    }
    return torsionSteel;
  }

  /** 18.7.6.1.1; 18.4.3.1 and, for a stocky column of an ordinary frame, 18.3.3. */
  private Optional<Case> hinges(Plane plane, double torque) {
    Lift lift = demand.lift(plane);
    double clear = 1000 * lift.clear();
    boolean probable = column.detailing().isDuctile();
    if (!probable
        && column.detailing() != Detailing.INTERMEDIATE
        && !(column.detailing() == Detailing.ORDINARY && clear <= 5 * plane.size(section.shape))) {
      return Optional.empty();
    }
    double own =
        section.surfaces.greatest(plane, demand.leastSeismic, demand.mostSeismic, probable);
    double foot = 0;
    double head = 0;
    for (int sense = -1; sense <= 1; sense += 2) {
      double atFoot =
          plane.isReleased(lift.bottom().member().fromRelease())
              ? 0
              : endMoment(lift.bottom(), lift.bottom().start(), plane, sense, own, probable);
      double atHead =
          plane.isReleased(lift.top().member().toRelease())
              ? 0
              : endMoment(lift.top(), lift.top().end(), plane, sense, own, probable);
      if (atFoot + atHead > foot + head) {
        foot = atFoot;
        head = atHead;
      }
    }
    Object[] values = {foot / 1e6, head / 1e6, lift.clear(), (foot + head) / clear / 1e3};
    if (probable) {
      return Optional.of(
          new Case(
              "Mpr",
              (foot + head) / clear,
              demand.leastSeismic,
              torque,
              true,
              () ->
                  Phrase.lines(
                      Phrase.of("Mpr,c = {} kNm", own / 1e6),
                      Phrase.of("Ve = (M1 + M2) / lu = ({} + {}) / {} = {} kN", values))));
    }
    double amplified =
        1e3
            * column
                .loads()
                .withEarthquakeAt(d -> column.model().basis.systems().get(d).omega())
                .stream()
                .map(demand::under)
                .mapToDouble(ends -> ends.peak(plane::shear))
                .max()
                .orElse(0);
    return Optional.of(
        new Case(
            "Mn, Omega0",
            Math.min(amplified, (foot + head) / clear),
            demand.leastSeismic,
            torque,
            true,
            () ->
                Phrase.lines(
                    Phrase.of("(Mn1 + Mn2) / lu = ({} + {}) / {} = {} kN", values),
                    Phrase.of("V(Ω0 E) = {} kN", amplified / 1e3))));
  }

  /** No more than the beams' probable moments deliver, where they are known and hold the joint. */
  private double endMoment(
      Element element, int joint, Plane plane, int sense, double own, boolean probable) {
    ReinforcedFrame model = column.model();
    Xyz direction = plane.direction(column.element());
    BeamsAtJoint beams = BeamsAtJoint.of(model, joint, direction);
    if (!probable
        || !beams.hasFramed()
        || !beams.allHaveBars()
        || model.frame.isFixedAgainstTurning(joint)) {
      return own;
    }
    // A round column has no planes of its own: it takes a skew beam's moment whole.
    Stream<BeamsAtJoint> skew =
        section.isRound()
            ? beams.alongSkewBeams().filter(BeamsAtJoint::allHaveBars)
            : Stream.empty();
    double delivered =
        skew.mapToDouble(
                along ->
                    along.shareOf(element)
                        * Math.max(
                            along.sum(1, BeamStrength.Face::probable),
                            along.sum(-1, BeamStrength.Face::probable)))
            .max()
            .orElse(0);
    return Math.min(
        own,
        Math.max(
            delivered, beams.shareOf(element) * beams.sum(sense, BeamStrength.Face::probable)));
  }

  private void check(Plane plane, Case loading, boolean atEnds, boolean concreteCounts) {
    Checklist list = column.list();
    Ties ties = column.ties(atEnds);
    Place place = PLACES.get((atEnds ? 0 : 2) + (plane == Plane.H ? 0 : 1));
    Shear web = section.web(plane);
    double fyt = Shear.yieldOf(ties, column.model().steel, MOST_FYT);
    int legs = plane.legs(ties, section.shape);
    double area = legs * Bars.area(ties.diameter());
    double vc = concreteCounts ? web.concrete(loading.axial) : 0;
    double required = loading.shear / Shear.PHI - vc;
    web.checkStrength(
        list,
        COLUMN_SHEAR,
        place,
        loading.combination,
        loading.shear,
        vc,
        web.steel(area / ties.spacing(), fyt),
        () ->
            Phrase.lines(
                loading.working.get(),
                Phrase.of("Nu = {} kN", loading.axial / 1e3),
                web.working(loading.axial, concreteCounts, area, ties.spacing(), fyt)));
    Torsion tube =
        Torsion.of(
            web,
            section.shape.width(),
            section.shape.depth(),
            section.isRound(),
            section.cage.cover() + ties.diameter() / 2);
    boolean twisted =
        tube.check(
            list,
            COLUMN_TORSION,
            place,
            new Torsion.Loading(
                loading.combination,
                loading.torque,
                loading.shear,
                loading.axial,
                vc,
                ties,
                legs,
                fyt));
    if (twisted) {
      torsionSteel =
          Math.max(
              torsionSteel,
              tube.longitudinal(
                  loading.torque, fyt, Math.min(column.model().steel.main(), MOST_FYT)));
      tube.checkSpacing(list, COLUMN_HOOP_SPACING, place, ties);
    }
    if (twisted || loading.shear > Shear.PHI * vc / 2) {
      web.checkStirrups(list, COLUMN_MIN_TIES, place, area / ties.spacing(), fyt);
      web.checkSpacing(list, COLUMN_HOOP_SPACING, place, ties.spacing(), required);
    }
  }
}
