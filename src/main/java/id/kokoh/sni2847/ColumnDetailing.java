package id.kokoh.sni2847;

import static id.kokoh.sni2847.ConcreteProvision.COLUMN_BAR_SPACING;
import static id.kokoh.sni2847.ConcreteProvision.COLUMN_BAR_SUPPORT;
import static id.kokoh.sni2847.ConcreteProvision.COLUMN_CONFINEMENT;
import static id.kokoh.sni2847.ConcreteProvision.COLUMN_COVER;
import static id.kokoh.sni2847.ConcreteProvision.COLUMN_GEOMETRY;
import static id.kokoh.sni2847.ConcreteProvision.COLUMN_HOOP_SPACING;
import static id.kokoh.sni2847.ConcreteProvision.COLUMN_LAP;
import static id.kokoh.sni2847.ConcreteProvision.COLUMN_MATERIALS;
import static id.kokoh.sni2847.ConcreteProvision.COLUMN_STEEL_RATIO;
import static id.kokoh.sni2847.ConcreteProvision.COLUMN_TIE_SIZE;

import com.google.common.primitives.Doubles;
import id.kokoh.analysis.Frame;
import id.kokoh.check.Checklist;
import id.kokoh.check.Place;
import id.kokoh.check.Remedy;
import id.kokoh.model.MemberKind;
import id.kokoh.model.Phrase;
import id.kokoh.model.Shape;
import id.kokoh.model.Ties;
import id.kokoh.section.BarRow;
import id.kokoh.section.BeamCage;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;

/** A column's proportions, and the arrangement of its bars and hoops. */
final class ColumnDetailing {
  private final Column column;
  private final ColumnStrength section;
  private final Checklist list;

  ColumnDetailing(Column column) {
    this.column = column;
    section = column.section();
    list = column.list();
  }

  void check() {
    materials();
    bars();
    if (column.detailing() == Detailing.SPECIAL && column.confined()) {
      proportions();
    }
    if (!section.hasKnownHoops()) {
      List.of(COLUMN_HOOP_SPACING, COLUMN_CONFINEMENT)
          .forEach(provision -> list.unchecked(provision, section.whyHoopsAreUnknown()));
      return;
    }
    hoops(true);
    if (column.hasMiddle()) {
      hoops(false);
    }
  }

  private void materials() {
    CommonRules.materials(
        list,
        COLUMN_MATERIALS,
        section.fc,
        column.model().steel.main(),
        column.detailing() == Detailing.SPECIAL || column.confined(),
        section.cage.hasPlainBars());
    CommonRules.cover(list, COLUMN_COVER, section.realCover);
    Frame frame = column.model().frame;
    if (frame.at(column.element().start()).stream()
            .anyMatch(
                e -> e.kind() == MemberKind.BEAM && section.fc > 1.4 * e.section().concrete().fc())
        && frame.hasColumnBelow(column.element().start())) {
      list.unchecked(
          COLUMN_MATERIALS,
          Phrase.of(
              "its concrete is over 1.4 times as strong as the floor's, and must be carried through"
                  + " the floor"));
    }
  }

  /** 10.6.1.1, 10.7.3.1, 18.7.4, 25.2.3. */
  private void bars() {
    double ratio = 100 * section.steelArea / section.grossArea;
    double most = column.detailing().isDuctile() ? 6 : 8;
    Supplier<Phrase> working =
        () ->
            Phrase.of(
                "1 % ≤ Ast/Ag = {} / {} = {} % ≤ {} %",
                section.steelArea, section.grossArea, ratio, most);
    list.limit(
        COLUMN_STEEL_RATIO, Place.of("the least steel", Remedy.COLUMN_BARS), 1, ratio, working);
    list.limit(
        COLUMN_STEEL_RATIO,
        Place.of("the most steel", Remedy.LARGER_SECTION),
        ratio,
        most,
        working);
    int fewest =
        section.isSpiral() || (section.isRound() && column.detailing().isDuctile()) ? 6 : 4;
    list.holds(
        COLUMN_STEEL_RATIO,
        new Place(Phrase.of("at least {} bars", fewest), Remedy.COLUMN_BARS),
        section.cage.bars().size() >= fewest);
    double gap = Math.max(40, 1.5 * section.largestBar);
    list.limit(
        COLUMN_BAR_SPACING,
        new Place(Phrase.NONE, Remedy.LARGER_SECTION),
        gap,
        section.clear,
        () -> Phrase.of("{} mm ≥ max(40; 1.5db) = {} mm", section.clear, gap));
    if (column.confined()) {
      double lap =
          new Development(section.fc, column.model().steel.main(), section.largestBar)
              .lap(false, section.realCover + BeamCage.USUAL_TIE, section.clear);
      double half = 1000 * column.model().lapStretch(column.element()) / 2;
      list.limit(
          COLUMN_LAP,
          new Place(Phrase.NONE, Remedy.SMALLER_BARS),
          lap,
          half,
          () ->
              Phrase.of(
                  "1.3 ld = {} mm ≤ lu/2 = {} mm; db = {} mm", lap, half, section.largestBar));
      list.holds(
          COLUMN_LAP,
          Place.of("bars over 36 mm may not be lapped", Remedy.SMALLER_BARS),
          section.largestBar <= 36);
    }
  }

  /** 18.7.2.1, on lines through the centroid; in other shapes the thinnest leg is not known. */
  private void proportions() {
    if (!section.isRound() && !(section.shape instanceof Shape.Rectangle)) {
      list.unchecked(COLUMN_GEOMETRY, Phrase.of("only rectangles and circles are measured"));
      return;
    }
    double least = Math.max(300, 0.4 * Math.max(section.shape.width(), section.shape.depth()));
    list.limit(
        COLUMN_GEOMETRY,
        new Place(Phrase.NONE, Remedy.LARGER_SECTION),
        least,
        section.leastSize(),
        () -> Phrase.of("b = {} mm ≥ max(300; 0.4h) = {} mm", section.leastSize(), least));
  }

  private void hoops(boolean atEnds) {
    Ties ties = column.ties(atEnds);
    Place place = Column.place(atEnds);
    Confinement confinement = column.confinement();
    ordinary(ties, place, confinement);
    double db = section.smallestBar;
    // 18.7.5.6, 18.4.3.6: under a column that stops, the end hoops run the whole height.
    double share = column.detailing() == Detailing.SPECIAL ? 4 : 10;
    boolean likeEnds =
        atEnds
            || (column.loads().forces().takesOverstrength(column.element())
                && column.demand().mostSeismic > section.grossArea * section.fc / share);
    if (column.confined() && likeEnds) {
      list.limit(
          COLUMN_HOOP_SPACING,
          place,
          ties.spacing(),
          confinement.widestSpacing(ties),
          () -> confinement.spacingWorking(ties));
      confinement.check(list, COLUMN_CONFINEMENT, place, ties, 1);
      held(ties, place, confinement.isHeavilyLoaded());
    } else if (column.detailing() == Detailing.SPECIAL && !column.confined()) {
      double d = Math.min(section.web(Plane.H).d(), section.web(Plane.B).d());
      double most = atEnds ? Doubles.min(d / 4, 6 * db, 150) : d / 2;
      list.limit(
          COLUMN_HOOP_SPACING,
          place,
          ties.spacing(),
          most,
          () ->
              Phrase.of(
                  atEnds
                      ? "Pu ≤ Ag fc/10 → s ≤ min(d/4; 6db; 150) = {} mm"
                      : "Pu ≤ Ag fc/10 → s ≤ d/2 = {} mm",
                  most));
      held(ties, place, false);
    } else if (column.detailing().isDuctile()) {
      list.limit(
          COLUMN_HOOP_SPACING,
          place,
          ties.spacing(),
          Math.min(6 * db, 150),
          () ->
              Phrase.of("s ≤ min(6db; 150) = min(6 × {}; 150) = {} mm", db, Math.min(6 * db, 150)));
    } else if (column.detailing() == Detailing.INTERMEDIATE && likeEnds) {
      double most = Doubles.min(8 * db, 24 * ties.diameter(), section.leastSize() / 2, 300);
      list.limit(
          COLUMN_HOOP_SPACING,
          place,
          ties.spacing(),
          most,
          () ->
              Phrase.of(
                  "s ≤ min(8db; 24ds; b/2; 300) = min(8 × {}; 24 × {}; {}/2; 300) = {} mm",
                  db,
                  ties.diameter(),
                  section.leastSize(),
                  most));
    }
    if (column.detailing() == Detailing.GRAVITY) {
      held(ties, place, false);
      // 18.14.3.2. Its text is in doubt: the whole height is the safer reading.
      if (column.demand().mostGravity > 0.35 * section.squash) {
        confinement.check(list, COLUMN_CONFINEMENT, place, ties, 0.5);
      }
    }
  }

  /** 25.7.2, 25.7.3. */
  private void ordinary(Ties ties, Place place, Confinement confinement) {
    double size = !section.isSpiral() && section.largestBar > 32 ? 13 : 10;
    list.limit(
        COLUMN_TIE_SIZE,
        place,
        size,
        ties.diameter(),
        () -> Phrase.of("ds = {} mm ≥ {} mm", ties.diameter(), size));
    if (section.isSpiral()) {
      double clear = ties.spacing() - ties.diameter();
      Supplier<Phrase> working = () -> Phrase.of("25 mm ≤ s − ds = {} mm ≤ 75 mm", clear);
      list.limit(COLUMN_HOOP_SPACING, place, clear, 75, working);
      list.limit(COLUMN_HOOP_SPACING, place, 25, clear, working);
      confinement.checkSpiral(list, COLUMN_CONFINEMENT, place, ties);
      return;
    }
    double most = Doubles.min(16 * section.smallestBar, 48 * ties.diameter(), section.leastSize());
    list.limit(
        COLUMN_HOOP_SPACING,
        place,
        ties.spacing(),
        most,
        () ->
            Phrase.of(
                "s ≤ min(16db; 48ds; b) = min(16 × {}; 48 × {}; {}) = {} mm",
                section.smallestBar,
                ties.diameter(),
                section.leastSize(),
                most));
    eachFace(ties, (row, legs) -> CommonRules.heldBars(list, COLUMN_BAR_SUPPORT, place, row, legs));
  }

  /** 18.7.5.2: hx is at most 350 mm; under heavy load 200 mm, with every bar held. */
  private void held(Ties ties, Place place, boolean heavilyLoaded) {
    eachFace(
        ties,
        (row, legs) -> {
          CommonRules.heldSpacing(
              list,
              COLUMN_BAR_SUPPORT,
              row.spacing() > (heavilyLoaded ? 200 : 350)
                  ? place.mendedBy(Remedy.COLUMN_BARS)
                  : place,
              row,
              legs,
              heavilyLoaded ? 200 : 350);
          if (heavilyLoaded && legs < row.count()) {
            list.limit(
                COLUMN_BAR_SUPPORT,
                Place.of("every bar must be held", place.remedy()),
                row.heldSpacing(legs),
                row.spacing(),
                () -> Phrase.of("Pu > 0.3 Ag fc → n = {} > {}", row.count(), legs));
          }
        });
  }

  private void eachFace(Ties ties, BiConsumer<BarRow, Integer> rule) {
    if (!section.isRound()) {
      Plane.BOTH.forEach(
          plane ->
              section
                  .heldBy(plane)
                  .forEach(row -> rule.accept(row, plane.legs(ties, section.shape))));
    }
  }
}
