package id.kokoh.sni2847;

import static id.kokoh.sni2847.ConcreteProvision.BEAM_ANCHORAGE;
import static id.kokoh.sni2847.ConcreteProvision.BEAM_AXIAL;
import static id.kokoh.sni2847.ConcreteProvision.BEAM_BAR_SPACING;
import static id.kokoh.sni2847.ConcreteProvision.BEAM_BAR_SUPPORT;
import static id.kokoh.sni2847.ConcreteProvision.BEAM_COVER;
import static id.kokoh.sni2847.ConcreteProvision.BEAM_DEEP;
import static id.kokoh.sni2847.ConcreteProvision.BEAM_GEOMETRY;
import static id.kokoh.sni2847.ConcreteProvision.BEAM_HOOP_SPACING;
import static id.kokoh.sni2847.ConcreteProvision.BEAM_MATERIALS;

import com.google.common.primitives.Doubles;
import id.kokoh.analysis.Element;
import id.kokoh.check.Checklist;
import id.kokoh.check.Place;
import id.kokoh.check.Remedy;
import id.kokoh.model.Bars;
import id.kokoh.model.Edition;
import id.kokoh.model.Items;
import id.kokoh.model.Phrase;
import id.kokoh.model.Ties;
import id.kokoh.model.Xy;
import id.kokoh.section.BarRow;
import id.kokoh.section.BeamCage;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * A beam's proportions, and the arrangement of its bars.
 *
 * @param special whether it needs the materials of a special frame
 */
record BeamDetailing(Beam beam, boolean special) {
  void check() {
    BeamSpan span = beam.span;
    for (Beam.Stretch stretch : beam.stretches()) {
      BeamCage cage = stretch.strength().cage;
      CommonRules.materials(
          stretch.list(),
          BEAM_MATERIALS,
          stretch.strength().concrete.fc(),
          beam.model.steel.main(),
          special,
          cage.zone().mainBars().anyMatch(Bars::plain));
      CommonRules.cover(stretch.list(), BEAM_COVER, cage.cover());
      fit(stretch);
      deep(stretch);
      if (span.detailing() == Detailing.SPECIAL) {
        proportions(stretch);
      }
    }
    for (BeamSpan.End end : span.ends()) {
      if (span.detailing().hasHingeZones() && end.isFramed()) {
        beam.strength(end.element(), true).stirrups().ifPresent(ties -> hingeZone(end, ties));
      }
      if (end.bearing() == BeamSpan.Bearing.BEAM && !end.continuous() && !end.hinged()) {
        anchorage(end);
      }
    }
    if (span.detailing().hasHingeZones()) {
      beam.stations.stream()
          .filter(
              s -> s.mostAxial() > beam.bars(s).web.grossArea() * beam.bars(s).concrete.fc() / 10)
          .forEach(
              s ->
                  beam.list(s.element())
                      .unchecked(
                          BEAM_AXIAL,
                          Phrase.of(
                              "its axial force is over Ag fc/10, so it needs a column's hoops;"
                                  + " enter it as a column")));
    }
  }

  /** 25.2.1, 25.2.2. */
  private void fit(Beam.Stretch stretch) {
    BeamCage cage = stretch.strength().cage;
    for (BeamStrength.Face face : stretch.strength().faces()) {
      for (BarRow row : face.rows()) {
        double gap = Math.max(25, row.diameter());
        double width = 2 * cage.inset() + row.count() * row.diameter() + (row.count() - 1) * gap;
        stretch
            .list()
            .limit(
                BEAM_BAR_SPACING,
                stretch.place(face).mendedBy(Remedy.LARGER_SECTION),
                width,
                cage.b(),
                () ->
                    Phrase.of(
                        "2 × {} + {} × {} + {} × {} = {} mm ≤ bw = {} mm",
                        cage.inset(),
                        row.count(),
                        row.diameter(),
                        row.count() - 1,
                        gap,
                        width,
                        cage.b()));
      }
    }
    double stacked =
        2 * cage.inset()
            + cage.zone()
                .mainBars()
                .mapToDouble(layer -> layer.diameter() + BeamCage.BETWEEN_LAYERS)
                .sum()
            - BeamCage.BETWEEN_LAYERS;
    stretch
        .list()
        .limit(
            BEAM_BAR_SPACING,
            Place.of("the layers together", Remedy.LARGER_SECTION),
            stacked,
            cage.h(),
            () -> Phrase.of("{} mm ≤ h = {} mm", stacked, cage.h()));
  }

  /** 18.6.2.1. 2002 asked for both 0.3 h and 250 mm. */
  private void proportions(Beam.Stretch stretch) {
    BeamCage cage = stretch.strength().cage;
    double d = Math.max(stretch.strength().face(true).d(), stretch.strength().face(false).d());
    double clear = 1000 * beam.span.clear();
    boolean old = beam.model.edition == Edition.SNI_2002;
    double width = old ? Math.max(0.3 * cage.h(), 250) : Math.min(0.3 * cage.h(), 250);
    // 18.10.7.3: a coupling beam may be shorter.
    if (!BeamAtWall.couples(beam.model.frame, beam.span.start(), beam.span.end())) {
      stretch
          .list()
          .limit(
              BEAM_GEOMETRY,
              Place.of("the clear span", Remedy.LAYOUT),
              4 * d,
              clear,
              () -> Phrase.of("ln = {} mm ≥ 4d = {} mm", clear, 4 * d));
    }
    stretch
        .list()
        .limit(
            BEAM_GEOMETRY,
            Place.of("the width", Remedy.LARGER_SECTION),
            width,
            cage.b(),
            () ->
                Phrase.of(
                    old
                        ? "bw = {} mm ≥ max(0.3h; 250) = {} mm"
                        : "bw = {} mm ≥ min(0.3h; 250) = {} mm",
                    cage.b(),
                    width));
    for (BeamSpan.End end : beam.span.ends()) {
      beam.model
          .frame
          .columnBelow(end.joint())
          .filter(
              column ->
                  end.element().index() == stretch.element().index()
                      && column.section().shape().width() > 0)
          .ifPresent(
              column -> {
                Xy along = column.axes().inSection(end.element().axes().one()).unit();
                double c1 = 2 * column.section().shape().face(along);
                double c2 = 2 * column.section().shape().face(along.left());
                double most = c2 + 2 * Math.min(c2, 0.75 * c1);
                stretch
                    .list()
                    .limit(
                        BEAM_GEOMETRY,
                        Place.of("the width beside the column", Remedy.LARGER_COLUMN),
                        cage.b(),
                        most,
                        () ->
                            Phrase.of(
                                "bw = {} mm ≤ c2 + 2 min(c2; 0.75c1) = {} + 2 min({}; 0.75 × {}) ="
                                    + " {} mm",
                                cage.b(),
                                c2,
                                c2,
                                c1,
                                most));
              });
    }
  }

  /** 18.6.4.4, 18.6.4.2; an intermediate frame (18.4.2.4) has what 2002 asked of a special one. */
  private void hingeZone(BeamSpan.End end, Ties ties) {
    BeamStrength bars = beam.strength(end.element(), true);
    Checklist list = beam.list(end.element());
    Place place = Place.of("in the hinge zone", Remedy.STIRRUPS_AT_SUPPORT);
    boolean isSpecial = beam.span.detailing() == Detailing.SPECIAL;
    double d = bars.web.d();
    double db = bars.cage.zone().mainBars().mapToDouble(Bars::diameter).min().orElseThrow();
    if (isSpecial && beam.model.edition != Edition.SNI_2002) {
      double most = Math.min(d / 4, Math.min(6 * db, 150));
      list.limit(
          BEAM_HOOP_SPACING,
          place,
          ties.spacing(),
          most,
          () -> Phrase.of("s ≤ min(d/4; 6db; 150) = min({}/4; 6 × {}; 150) = {} mm", d, db, most));
    } else {
      double most = Doubles.min(d / 4, 8 * db, 24 * ties.diameter(), 300);
      list.limit(
          BEAM_HOOP_SPACING,
          place,
          ties.spacing(),
          most,
          () ->
              Phrase.of(
                  "s ≤ min(d/4; 8db; 24ds; 300) = min({}/4; 8 × {}; 24 × {}; 300) = {} mm",
                  d,
                  db,
                  ties.diameter(),
                  most));
    }
    if (isSpecial) {
      for (BeamStrength.Face face : bars.faces()) {
        CommonRules.heldBars(list, BEAM_BAR_SUPPORT, place, face.rows().get(0), ties.legsAlongH());
        CommonRules.heldSpacing(
            list,
            BEAM_BAR_SUPPORT,
            face.rows().get(0).spacing() > 350 ? Beam.place(true, face.upper()) : place,
            face.rows().get(0),
            ties.legsAlongH(),
            350);
      }
    }
  }

  /** 9.9: a clear span of at most 4h, or a cantilever of half that. */
  private void deep(Beam.Stretch stretch) {
    BeamCage cage = stretch.strength().cage;
    double slenderness = 1000 * beam.span.clear() * (beam.span.isCantilever() ? 2 : 1) / cage.h();
    if (slenderness > 4 + 1e-9) {
      return;
    }
    if (slenderness < 2) {
      stretch
          .list()
          .unchecked(
              BEAM_DEEP,
              Phrase.of("it is too short for plane sections, and needs a strut-and-tie model"));
    }
    double widest = Math.min(stretch.strength().web.d() / 5, 300);
    BiConsumer<Place, Xy> web =
        (place, steel) -> {
          double ratio = steel.x() / (cage.b() * steel.y());
          stretch
              .list()
              .limit(
                  BEAM_DEEP,
                  place,
                  0.0025,
                  ratio,
                  () ->
                      Phrase.of(
                          "Av / (bw s) = {} / ({} × {}) = {} ≥ 0.0025",
                          steel.x(),
                          cage.b(),
                          steel.y(),
                          ratio));
          stretch
              .list()
              .limit(
                  BEAM_DEEP,
                  place,
                  steel.y(),
                  widest,
                  () -> Phrase.of("s = {} mm ≤ min(d/5; 300) = {} mm", steel.y(), widest));
        };
    stretch
        .strength()
        .stirrups()
        .ifPresent(
            ties ->
                web.accept(
                    Beam.stirrups(stretch.atSupport()),
                    new Xy(ties.legsAlongH() * Bars.area(ties.diameter()), ties.spacing())));
    web.accept(
        Place.of("side bars", Remedy.SIDE_BARS),
        new Xy(cage.side().isEmpty() ? 0 : 2 * cage.side().get(0).area(), cage.sideSpacing()));
  }

  /** 25.4.3: the top bars hook into the beam that carries this one, as far as they are stressed. */
  private void anchorage(BeamSpan.End end) {
    BeamStation station =
        end.joint() == beam.span.start().joint() ? beam.stations.get(0) : Items.last(beam.stations);
    BeamStrength bars = beam.strength(end.element(), true);
    BeamStrength.Face top = bars.face(true);
    List<Element> others =
        beam.model.frame.at(end.joint()).stream()
            .filter(other -> other.index() != end.element().index())
            .toList();
    // Round a slight bend the bars run on into the next beam.
    if (others.stream()
        .anyMatch(other -> Math.abs(other.axes().one().dot(end.element().axes().one())) > 0.7)) {
      return;
    }
    double room =
        others.stream()
            .mapToDouble(
                other ->
                    other.section().shape().width()
                        - beam.model.section(other).cover().orElse(bars.cage.cover()))
            .max()
            .orElse(0);
    double used = Math.min(1, station.hogging().value() / top.design());
    double db = bars.cage.zone().top().stream().mapToDouble(Bars::diameter).max().orElseThrow();
    double hook = new Development(bars.concrete.fc(), beam.model.steel.main(), db).hook(used);
    beam.list(end.element())
        .atMost(
            BEAM_ANCHORAGE,
            Place.of("top bars in the carrying beam", Remedy.SMALLER_BARS),
            station.hogging().combination(),
            hook,
            room,
            () ->
                Phrase.of(
                    "ldh = max(0.24 fy db/√fc × Mu/φMn; 8db; 150) = {} mm; db = {} mm; Mu/φMn = {}",
                    hook,
                    db,
                    used));
  }
}
