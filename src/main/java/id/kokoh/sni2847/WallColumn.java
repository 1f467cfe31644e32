package id.kokoh.sni2847;

import com.google.common.primitives.Doubles;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import id.kokoh.analysis.Element;
import id.kokoh.check.Place;
import id.kokoh.check.Remedy;
import id.kokoh.model.Bars;
import id.kokoh.model.Edition;
import id.kokoh.model.Phrase;
import id.kokoh.model.Ties;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/**
 * The hoops of a column that lies in a wall. They count as they are in its middle, where they are
 * furthest apart.
 */
record WallColumn(PierUnderCheck wall, Element column, ColumnStrength section, Ties hoops) {

  /** Absent, and noted as unchecked, unless it is a rectangle with bars and hoops. */
  static Optional<WallColumn> of(PierUnderCheck wall, Element column) {
    Optional<WallColumn> known =
        wall.model()
            .column(column.section())
            .filter(section -> section.hasKnownHoops() && !section.isRound())
            .map(
                section ->
                    new WallColumn(
                        wall,
                        column,
                        section,
                        Stream.of(section.cage.stated().end(), section.cage.stated().middle())
                            .flatMap(Optional::stream)
                            .max(Comparator.comparingDouble(Ties::spacing))
                            .orElseThrow()));
    if (known.isEmpty()) {
      wall.list()
          .unchecked(
              WallProvision.WALL_HOOP_SPACING,
              Phrase.of("a column that lies in it is not a rectangle with bars and hoops"));
    }
    return known;
  }

  private Place place() {
    return new Place(Phrase.of("column {}", column.name()), Remedy.MIDDLE_HOOPS);
  }

  /** 25.7.2: what any column needs. */
  void tied() {
    double most = Doubles.min(16 * section.smallestBar, 48 * hoops.diameter(), section.leastSize());
    wall.list()
        .limit(
            WallProvision.WALL_HOOP_SPACING,
            place(),
            hoops.spacing(),
            most,
            () -> Phrase.of("s ≤ min(16db; 48ds; b) = {} mm", most));
    Plane.BOTH.forEach(
        plane ->
            section
                .heldBy(plane)
                .forEach(
                    row ->
                        CommonRules.heldBars(
                            wall.list(),
                            WallProvision.WALL_BAR_SUPPORT,
                            place(),
                            row,
                            plane.legs(hoops, section.shape))));
  }

  /** 18.10.6.4. */
  void confined() {
    Edition edition = wall.model().edition;
    double cover = 2 * section.cage.cover();
    double ratio =
        WallRules.confinement(
            edition,
            section.fc,
            Shear.yieldOf(hoops, wall.model().steel, 700),
            section.grossArea
                / ((section.shape.width() - cover) * (section.shape.depth() - cover)));
    for (Plane plane : Plane.BOTH) {
      double core = plane.other().size(section.shape) - cover;
      double required = ratio * hoops.spacing() * core;
      wall.list()
          .limit(
              WallProvision.WALL_CONFINEMENT,
              plane.legsAt(place()),
              required,
              plane.legs(hoops, section.shape) * Bars.area(hoops.diameter()),
              () ->
                  Phrase.of(
                      "Ash ≥ {} × s × bc = {} × {} × {} = {} mm²",
                      ratio,
                      ratio,
                      hoops.spacing(),
                      core,
                      required));
    }
    double so =
        Confinement.so(
            held(edition == Edition.SNI_2019 ? Math.min(350, 2 * section.leastSize() / 3) : 350));
    double most = Doubles.min(section.leastSize() / 3, 6 * section.smallestBar, so);
    wall.list()
        .limit(
            WallProvision.WALL_HOOP_SPACING,
            place(),
            hoops.spacing(),
            most,
            () ->
                Phrase.of(
                    "s ≤ min(b/3; 6db; so) = min({}/3; 6 × {}; {}) = {} mm",
                    section.leastSize(),
                    section.smallestBar,
                    so,
                    most));
  }

  /** 18.10.6.5: closer ties where it has over 2.8/fy of steel. */
  void atOrdinaryBoundary(DoubleUnaryOperator spacingForBar) {
    double ratio = section.cage.stated().bars().area() / section.grossArea;
    if (ratio > 2.8 / wall.model().steel.main()) {
      double most = spacingForBar.applyAsDouble(section.smallestBar);
      held(350);
      wall.list()
          .limit(
              WallProvision.WALL_HOOP_SPACING,
              place(),
              hoops.spacing(),
              most,
              () -> Phrase.of("ρ = {} > 2.8/fy → s ≤ {} mm", ratio, most));
    }
  }

  @CanIgnoreReturnValue
  private double held(double most) {
    double hx =
        new Confinement(wall.model().edition, section, wall.model().steel, 0).heldSpacing(hoops);
    wall.list()
        .limit(
            WallProvision.WALL_BAR_SUPPORT,
            place(),
            hx,
            most,
            () -> Phrase.of("hx = {} mm ≤ {} mm", hx, most));
    return hx;
  }
}
