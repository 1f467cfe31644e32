package id.kokoh.sni2847;

import static id.kokoh.sni2847.ConcreteProvision.BEAM_CONTINUOUS;
import static id.kokoh.sni2847.ConcreteProvision.BEAM_CRACK_CONTROL;
import static id.kokoh.sni2847.ConcreteProvision.BEAM_FLEXURE;
import static id.kokoh.sni2847.ConcreteProvision.BEAM_MAX_STEEL;
import static id.kokoh.sni2847.ConcreteProvision.BEAM_MIN_STEEL;
import static id.kokoh.sni2847.ConcreteProvision.BEAM_MOMENT_RATIO;

import id.kokoh.analysis.Forces;
import id.kokoh.check.Checklist;
import id.kokoh.check.Place;
import id.kokoh.check.Remedy;
import id.kokoh.model.Edition;
import id.kokoh.model.Phrase;
import id.kokoh.section.BarRow;
import id.kokoh.section.BeamCage;
import id.kokoh.sni1726.DesignForces;
import id.kokoh.sni2847.BeamStrength.Face;
import java.util.List;
import java.util.function.Supplier;

/**
 * A beam's longitudinal bars: strength, the limits on their area, and their share along the span.
 */
record BeamFlexure(Beam beam) {
  /** Axial force and the second moment below this share of the section's strength are rounding. */
  private static final double NEGLIGIBLE = 1e-6;

  void check() {
    beam.stations.forEach(this::strength);
    List<Beam.Stretch> stretches = beam.stretches();
    for (Beam.Stretch stretch : stretches) {
      for (Face face : stretch.strength().faces()) {
        double moment =
            beam.stations.stream()
                .filter(
                    s ->
                        s.element().index() == stretch.element().index()
                            && s.supportBars() == stretch.atSupport())
                .mapToDouble(s -> s.moment(face.upper()).value())
                .max()
                .orElseThrow();
        leastSteel(stretch, face, moment);
        mostSteel(stretch, face);
        crackControl(stretch, face, moment);
        continuity(stretch, face, stretches);
      }
    }
    if (beam.span.detailing().hasHingeZones()) {
      momentRatios(stretches);
    }
  }

  private void strength(BeamStation station) {
    BeamStrength bars = beam.bars(station);
    Checklist list = beam.list(station.element());
    for (Face face : bars.faces()) {
      BeamStation.Peak moment = station.moment(face.upper());
      double along = station.along();
      list.atMost(
          BEAM_FLEXURE,
          Beam.place(station.supportBars(), face.upper()),
          moment.combination(),
          moment.value() / 1e6,
          face.design() / 1e6,
          () ->
              Phrase.lines(
                  Phrase.of(
                      "x = {} m; bf = {} mm",
                      along,
                      bars.cage.b() + (face.upper() ? 0 : bars.flange.overhang())),
                  face.working()));
    }
    double scale = NEGLIGIBLE * bars.web.grossArea() * bars.concrete.fc() / 1000;
    Forces peak = station.envelope().peak();
    if (peak.p() <= scale && peak.m2() <= scale) {
      return;
    }
    for (BeamStation.Demand demand : station.demands()) {
      DesignForces.Range range = demand.range();
      if (range.peak(Forces::p) > scale || range.peak(Forces::m2) > scale) {
        Interaction.check(
            list,
            BEAM_FLEXURE,
            bars.surface(),
            Interaction.corners(demand.combination(), range),
            point -> Beam.place(station.supportBars(), point.m3() < 0));
      }
    }
  }

  /** 9.6.1: waived by a third more than is needed, except where the frame must be ductile. */
  private void leastSteel(Beam.Stretch stretch, Face face, double moment) {
    BeamStrength bars = stretch.strength();
    double fc = bars.concrete.fc();
    double fy = beam.model.steel.main();
    double b = bars.cage.b();
    double width =
        beam.span.isCantilever() && face.upper() ? Math.min(2 * b, b + bars.flange.widest()) : b;
    double least = Flexure.leastSteel(fc, fy, width, face.d());
    double third = 4.0 / 3 * face.area() * moment / face.design();
    double required =
        Math.max(
            Math.min(least, third),
            beam.span.detailing().isDuctile() ? Flexure.leastSteel(fc, fy, b, face.d()) : 0);
    stretch
        .list()
        .limit(
            BEAM_MIN_STEEL,
            stretch.place(face),
            required,
            face.area(),
            () ->
                Phrase.lines(
                    Phrase.of(
                        "As,min = max(0.25√fc; 1.4) bw d / fy = max(0.25√{}; 1.4) × {} × {} / {} ="
                            + " {} mm²",
                        fc,
                        width,
                        face.d(),
                        fy,
                        least),
                    required < least ? Phrase.of("4/3 As,req = {} mm²", third) : Phrase.NONE,
                    Phrase.of("As = {} mm²", face.area())));
  }

  private void mostSteel(Beam.Stretch stretch, Face face) {
    BeamStrength bars = stretch.strength();
    Place compression =
        stretch.place(face).mendedBy(Beam.place(stretch.atSupport(), !face.upper()).remedy());
    double web = bars.cage.b() * face.d();
    double ratio = face.area() / web;
    if (beam.model.edition == Edition.SNI_2002) {
      // The steel that compression bars balance is not cut to three quarters (12.3.3 of 2002).
      double fy = beam.model.steel.main();
      Face other = bars.face(!face.upper());
      double stress =
          Math.max(0, Math.min(fy, 600 - (600 + fy) * (bars.cage.h() - other.d()) / face.d()));
      double balanced = Flexure.balancedRatio(bars.concrete.fc(), fy);
      double most = 0.75 * balanced + other.area() / web * stress / fy;
      stretch
          .list()
          .limit(
              BEAM_MAX_STEEL,
              compression,
              ratio,
              most,
              () ->
                  Phrase.of(
                      "ρ = {} ≤ 0.75ρb + ρ′fs′/fy = 0.75 × {} + {} × {} / {} = {}",
                      ratio,
                      balanced,
                      other.area() / web,
                      stress,
                      fy,
                      most));
    } else {
      stretch
          .list()
          .limit(
              BEAM_MAX_STEEL,
              compression,
              0.004,
              face.state().strain(),
              () ->
                  Phrase.of(
                      "c = {} mm; εt = {} ≥ 0.004", face.state().depth(), face.state().strain()));
    }
    if (beam.span.detailing().isDuctile()) {
      stretch
          .list()
          .limit(
              BEAM_MAX_STEEL,
              stretch.place(face).mendedBy(Remedy.LARGER_SECTION),
              ratio,
              0.025,
              () ->
                  Phrase.of(
                      "ρ = As / (bw d) = {} / ({} × {}) = {} ≤ 0.025",
                      face.area(),
                      bars.cage.b(),
                      face.d(),
                      ratio));
    }
  }

  private void crackControl(Beam.Stretch stretch, Face face, double moment) {
    BeamCage cage = stretch.strength().cage;
    double fy = beam.model.steel.main();
    double widest = Flexure.crackSpacing(fy, cage.inset());
    Supplier<Phrase> working = () -> Flexure.crackSpacingWorking(fy, cage.inset());
    BarRow outer = face.rows().get(0);
    if (moment > 0) {
      stretch
          .list()
          .limit(
              BEAM_CRACK_CONTROL,
              stretch.place(face),
              outer.count() == 1 ? cage.b() : outer.spacing(),
              widest,
              working);
    }
    if (cage.h() > 900) {
      stretch
          .list()
          .limit(
              BEAM_CRACK_CONTROL,
              Place.of("skin bars", Remedy.SIDE_BARS),
              cage.sideSpacing(),
              widest,
              working);
    }
  }

  /** Two bars in each face of a frame beam, and a share of the span's bottom steel everywhere. */
  private void continuity(Beam.Stretch stretch, Face face, List<Beam.Stretch> all) {
    Detailing detailing = beam.span.detailing();
    if (detailing != Detailing.PLAIN) {
      stretch
          .list()
          .holds(
              BEAM_CONTINUOUS,
              new Place(Phrase.of("at least two bars in each face"), stretch.place(face).remedy()),
              face.rows().get(0).count() >= 2);
    }
    boolean everywhere =
        beam.model.edition == Edition.SNI_2019
            && (detailing == Detailing.ORDINARY || detailing == Detailing.INTERMEDIATE);
    if (!face.upper() && !beam.span.isCantilever() && (stretch.atSupport() || everywhere)) {
      double largest =
          all.stream()
              .filter(other -> everywhere || !other.atSupport())
              .mapToDouble(other -> other.strength().face(false).area())
              .max()
              .orElse(0);
      double part =
          stretch.atSupport() && !beam.span.ends().stream().allMatch(BeamSpan.End::continuous)
              ? 3
              : 4;
      stretch
          .list()
          .limit(
              BEAM_CONTINUOUS,
              stretch.place(face),
              largest / part,
              face.area(),
              () ->
                  Phrase.of(
                      "As = {} mm² ≥ As,max / {} = {} / {} = {} mm²",
                      face.area(),
                      part,
                      largest,
                      part,
                      largest / part));
    }
  }

  /** 18.6.3.2: a half and a quarter; 18.4.2.2: a third and a fifth. */
  private void momentRatios(List<Beam.Stretch> stretches) {
    boolean special = beam.span.detailing() == Detailing.SPECIAL;
    double atFace = special ? 2 : 3;
    double anywhere = special ? 4 : 5;
    List<BeamSpan.End> framed = beam.span.ends().stream().filter(BeamSpan.End::isFramed).toList();
    for (BeamSpan.End end : framed) {
      double hogging = beam.strength(end.element(), true).face(true).nominal() / 1e6;
      double sagging = beam.strength(end.element(), true).face(false).nominal() / 1e6;
      beam.list(end.element())
          .limit(
              BEAM_MOMENT_RATIO,
              Beam.place(true, false),
              hogging / atFace,
              sagging,
              () ->
                  Phrase.of(
                      "Mn⁺ = {} kNm ≥ Mn⁻ / {} = {} / {} = {} kNm",
                      sagging,
                      atFace,
                      hogging,
                      atFace,
                      hogging / atFace));
    }
    double largest =
        framed.stream()
                .flatMap(end -> beam.strength(end.element(), true).faces().stream())
                .mapToDouble(Face::nominal)
                .max()
                .orElse(0)
            / 1e6;
    for (Beam.Stretch stretch : stretches) {
      for (Face face : stretch.strength().faces()) {
        stretch
            .list()
            .limit(
                BEAM_MOMENT_RATIO,
                stretch.place(face),
                largest / anywhere,
                face.nominal() / 1e6,
                () ->
                    Phrase.of(
                        "Mn = {} kNm ≥ Mn,max / {} = {} / {} = {} kNm",
                        face.nominal() / 1e6,
                        anywhere,
                        largest,
                        anywhere,
                        largest / anywhere));
      }
    }
  }
}
