package id.kokoh.sni2847;

import static id.kokoh.sni2847.ConcreteProvision.BEAM_HOOP_SPACING;
import static id.kokoh.sni2847.ConcreteProvision.BEAM_MIN_STIRRUPS;
import static id.kokoh.sni2847.ConcreteProvision.BEAM_SHEAR;
import static id.kokoh.sni2847.ConcreteProvision.BEAM_TORSION;
import static id.kokoh.sni2847.ConcreteProvision.BEAM_TORSION_SPACING;
import static id.kokoh.sni2847.ConcreteProvision.BEAM_TORSION_STEEL;

import id.kokoh.check.Checklist;
import id.kokoh.check.Place;
import id.kokoh.check.Remedy;
import id.kokoh.model.Bars;
import id.kokoh.model.Combination;
import id.kokoh.model.Items;
import id.kokoh.model.Phrase;
import id.kokoh.model.Ties;
import id.kokoh.section.BarRow;
import id.kokoh.section.BeamCage;
import id.kokoh.section.Rebar;
import id.kokoh.sni1726.AtSection;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A beam's web: shear from the analysis and from its own hinges, and torsion. */
final class BeamShear {
  private static final double MOST_FYT = 420;

  /** Less shear across the width than this is rounding, kN. */
  private static final double SIDEWAYS = 1e-3;

  private final Beam beam;
  private final BeamSpan span;
  private final boolean probable;
  private final List<AtSection.Factors> seismic;
  private final List<Combination> doubled;

  /**
   * The shear that the hinges give as the frame sways each way, and the gravity shear they replace.
   */
  private final double[] sway = new double[2];

  private final double[] chord;

  /** The shear to design for at a station, in N, and how it came about. */
  private record Demand(double value, String combination, Supplier<Phrase> working) {}

  /** Takes whether the beam is designed for the shear of its probable moments. */
  BeamShear(Beam beam, boolean probable) {
    this.beam = beam;
    this.probable = probable;
    span = beam.span;
    boolean hinges = probable || span.detailing() == Detailing.INTERMEDIATE;
    seismic = hinges ? beam.loads.withEarthquake : List.of();
    doubled =
        hinges && !probable ? beam.loads.withEarthquakeAt(d -> 2 * beam.loads.rho(d)) : List.of();
    sway[0] = -(hinge(span.start(), true) + hinge(span.end(), false)) / (1000 * span.clear());
    sway[1] = (hinge(span.start(), false) + hinge(span.end(), true)) / (1000 * span.clear());
    chord =
        seismic.stream()
            .mapToDouble(
                c ->
                    1000
                        * (Items.last(beam.stations).cases().gravity(c).m3()
                            - beam.stations.get(0).cases().gravity(c).m3())
                        / span.clear())
            .toArray();
  }

  private double hinge(BeamSpan.End end, boolean hogging) {
    BeamStrength.Face face = beam.strength(end.element(), true).face(hogging);
    return end.hinged() ? 0 : probable ? face.probable() : face.nominal();
  }

  /** φVn with its concrete, or 0 where the stirrups are not known. */
  static double plainStrength(Beam beam, BeamStation station) {
    Shear web = beam.bars(station).web;
    return beam.strength(station.element(), station.supportStirrups())
        .stirrups()
        .map(
            ties ->
                Shear.PHI
                    * (web.concrete(station.leastAxial())
                        + web.steel(
                            ties.legsAlongH() * Bars.area(ties.diameter()) / ties.spacing(),
                            Shear.yieldOf(ties, beam.model.steel, MOST_FYT))))
        .orElse(0.0);
  }

  void check() {
    List<Demand> demands = beam.stations.stream().map(this::demand).toList();
    for (int i = 0; i < demands.size(); i++) {
      BeamStation station = beam.stations.get(i);
      Optional<Ties> ties = beam.strength(station.element(), station.supportStirrups()).stirrups();
      if (ties.isEmpty()) {
        List.of(BEAM_SHEAR, BEAM_TORSION, BEAM_HOOP_SPACING)
            .forEach(
                provision ->
                    beam.list(station.element())
                        .unchecked(provision, Phrase.of("the section has no stirrups")));
      } else {
        check(
            station,
            demands.get(i),
            ties.get(),
            concreteCounts(
                station,
                Math.max(
                    demands.get(i).value,
                    demands.get(
                            station.along() - span.start().face() <= span.clear() / 2
                                ? 0
                                : demands.size() - 1)
                        .value)));
      }
    }
  }

  /** 18.6.5.1: the hinges' shear on the simple span's, and never less than the analysis gives. */
  private Demand demand(BeamStation station) {
    BeamStation.Peak analysed = station.shear();
    double own = station.besideColumn() && seismic.isEmpty() ? 0 : analysed.value();
    // 18.4.2.3: an intermediate frame may stop at the shear with twice the earthquake.
    double most = probable || seismic.isEmpty() ? Double.MAX_VALUE : withDoubledEarthquake(station);
    double worst = own;
    double itsGravity = 0;
    int itsSense = -1;
    for (int i = 0; i < seismic.size(); i++) {
      double gravity = 1000 * station.cases().gravity(seismic.get(i)).v2() + chord[i];
      for (int sense = 0; sense < 2; sense++) {
        double value = Math.min(Math.abs(gravity + sway[sense]), most);
        if (value > worst * (1 + 1e-9)) {
          worst = value;
          itsGravity = gravity;
          itsSense = sense;
        }
      }
    }
    return itsSense < 0
        ? new Demand(own, analysed.combination(), () -> Phrase.NONE)
        : fromHinges(worst, itsGravity, itsSense);
  }

  private Demand fromHinges(double value, double gravity, int sense) {
    double first = hinge(span.start(), sense == 0) / 1e6;
    double second = hinge(span.end(), sense == 1) / 1e6;
    double clear = span.clear();
    String formula =
        probable
            ? "Ve = (Mpr1 + Mpr2) / ln + Vg = ({} + {}) / {} + {} = {} kN"
            : "Vu = min((Mn1 + Mn2) / ln + Vg; V(2E)) = min(({} + {}) / {} + {}; V(2E)) = {} kN";
    double added = Math.signum(sway[sense]) * gravity / 1000;
    return new Demand(
        value,
        probable ? "Mpr" : "Mn, 2E",
        () -> Phrase.of(formula, first, second, clear, added, value / 1000));
  }

  private double withDoubledEarthquake(BeamStation station) {
    return 1000
        * doubled.stream()
            .map(station.cases()::under)
            .mapToDouble(range -> Math.abs(range.centre().v2()) + range.spread().v2())
            .max()
            .orElse(0);
  }

  /**
   * 18.6.5.2: not in a hinge zone where the hinges give half the shear, with little compression.
   */
  private boolean concreteCounts(BeamStation station, double mostInZone) {
    Shear web = beam.bars(station).web;
    double zone = 2 * beam.bars(station).cage.h() / 1000 + 1e-7;
    if (!probable
        || span.toFace(station.along(), true) > zone
        || station.leastAxial() >= web.grossArea() * web.fc() / 20) {
      return true;
    }
    return Math.max(-sway[0], sway[1]) < mostInZone / 2;
  }

  private void check(BeamStation station, Demand demand, Ties ties, boolean concreteCounts) {
    Checklist list = beam.list(station.element());
    Place place = Beam.stirrups(station.supportStirrups());
    BeamStrength bars = beam.bars(station);
    Shear web = bars.web;
    double axial = station.leastAxial();
    double fyt = Shear.yieldOf(ties, beam.model.steel, MOST_FYT);
    double area = ties.legsAlongH() * Bars.area(ties.diameter());
    double vc = concreteCounts ? web.concrete(axial) : 0;
    double required = demand.value / Shear.PHI - vc;
    web.checkStrength(
        list,
        BEAM_SHEAR,
        place,
        demand.combination,
        demand.value,
        vc,
        web.steel(area / ties.spacing(), fyt),
        () ->
            Phrase.lines(
                demand.working.get(),
                web.working(axial, concreteCounts, area, ties.spacing(), fyt)));
    if (station.envelope().peak().v3() > SIDEWAYS) {
      sideways(station, ties, fyt);
    }
    Torsion tube =
        Torsion.of(
                web, bars.cage.b(), bars.cage.h(), false, bars.cage.cover() + ties.diameter() / 2)
            .with(bars.flange);
    boolean twisted =
        tube.check(
            list,
            BEAM_TORSION,
            place,
            new Torsion.Loading(
                station.torque().combination(),
                station.torque().value(),
                demand.value,
                axial,
                vc,
                ties,
                ties.legsAlongH(),
                fyt));
    if (twisted) {
      torsionSteel(station, tube, ties, fyt);
    }
    if (twisted || demand.value > Shear.PHI * vc / 2) {
      web.checkStirrups(list, BEAM_MIN_STIRRUPS, place, area / ties.spacing(), fyt);
    }
    if (demand.value > Shear.PHI * vc / 2
        || span.detailing().compareTo(Detailing.INTERMEDIATE) >= 0) {
      web.checkSpacing(list, BEAM_HOOP_SPACING, place, ties.spacing(), required);
    }
  }

  /**
   * Shear across the width, which only a beam outside a rigid floor has. The two ends of a stirrup
   * resist it.
   */
  private void sideways(BeamStation station, Ties ties, double fyt) {
    BeamStrength bars = beam.bars(station);
    for (BeamStation.Demand demand : station.demands()) {
      double shear = Math.abs(demand.range().centre().v3()) + demand.range().spread().v3();
      if (shear > SIDEWAYS) {
        Shear web =
            new Shear(
                beam.model.edition,
                bars.concrete.fc(),
                bars.cage.h(),
                bars.cage.b() - bars.cage.inset() - bars.face(true).rows().get(0).diameter() / 2,
                bars.web.grossArea());
        double axial = station.leastAxial();
        double area = Math.min(2, ties.legsAlongB()) * Bars.area(ties.diameter());
        beam.list(station.element())
            .atMost(
                BEAM_SHEAR,
                new Place(
                    Phrase.of("across the width"),
                    Beam.stirrups(station.supportStirrups()).remedy()),
                demand.combination(),
                shear,
                Shear.PHI * (web.concrete(axial) + web.steel(area / ties.spacing(), fyt)) / 1000,
                () -> web.working(axial, true, area, ties.spacing(), fyt));
      }
    }
  }

  /** Each face takes its share of Al, or all that the side bars do not, on top of its bending. */
  private void torsionSteel(BeamStation station, Torsion tube, Ties ties, double fyt) {
    Checklist list = beam.list(station.element());
    BeamStrength bars = beam.bars(station);
    BeamCage cage = bars.cage;
    double total =
        tube.longitudinal(
            station.torque().value(), fyt, Math.min(beam.model.steel.main(), MOST_FYT));
    double side = Rebar.area(cage.side());
    double share =
        Math.max((total - side) / 2, total * (cage.b() - 2 * cage.inset()) / tube.corePerimeter());
    Supplier<Phrase> round = () -> Phrase.of("s ≤ 300 mm");
    for (BeamStrength.Face face : bars.faces()) {
      Place place = Beam.place(station.supportBars(), face.upper());
      double bending = face.area() * station.moment(face.upper()).value() / face.design();
      list.atMost(
          BEAM_TORSION_STEEL,
          place,
          station.torque().combination(),
          bending + share,
          face.area(),
          () ->
              Phrase.of(
                  "Al = {} mm²; Al,side = {} mm²\nAs Mu/φMn + Al,face = {} + {} = {} mm²",
                  total,
                  side,
                  bending,
                  share,
                  bending + share));
      BarRow outer = face.rows().get(0);
      list.limit(
          BEAM_TORSION_SPACING,
          place,
          outer.count() < 2 ? Double.POSITIVE_INFINITY : outer.spacing(),
          300,
          round);
    }
    list.limit(
        BEAM_TORSION_SPACING,
        Place.of("side bars", Remedy.SIDE_BARS),
        cage.sideSpacing(),
        300,
        round);
    double thinnest =
        Stream.concat(cage.zone().mainBars(), cage.zone().side().stream())
            .mapToDouble(Bars::diameter)
            .min()
            .orElseThrow();
    list.holds(
        BEAM_TORSION_SPACING,
        Place.of("bars for torsion are at least 10 mm and s/24", Remedy.SIDE_BARS),
        thinnest >= Math.max(10, 0.042 * ties.spacing()));
    tube.checkSpacing(list, BEAM_TORSION_SPACING, Beam.stirrups(station.supportStirrups()), ties);
  }
}
