package id.kokoh.sni2847;

import com.google.common.primitives.Doubles;
import id.kokoh.analysis.Forces;
import id.kokoh.analysis.Shell;
import id.kokoh.analysis.Walls;
import id.kokoh.check.Checklist;
import id.kokoh.check.Place;
import id.kokoh.check.Remedy;
import id.kokoh.model.Bars;
import id.kokoh.model.Phrase;
import id.kokoh.model.Physics;
import id.kokoh.model.Reinforcement;
import id.kokoh.model.Section;
import id.kokoh.model.Shape;
import id.kokoh.model.Ties;
import id.kokoh.model.WallSection;
import id.kokoh.model.Xy;
import id.kokoh.section.BeamCage;
import java.util.List;
import java.util.Optional;

/** The wall over an opening, as a coupling beam (18.10.7). */
final class SpandrelChecks {
  private static final Place BARS = Place.of("top and bottom bars", Remedy.TOP_AT_SUPPORT);
  private static final Place STIRRUPS = new Place(Phrase.NONE, Remedy.STIRRUPS_AT_SUPPORT);

  private final ReinforcedFrame model;
  private final Walls.Spandrel spandrel;
  private final Checklist list;
  private final List<PierUnderCheck.Demand> demands;
  private final double fc;
  private final double clear;

  SpandrelChecks(ReinforcedFrame model, MemberLoads loads, Walls.Spandrel spandrel) {
    this.model = model;
    this.spandrel = spandrel;
    list = new Checklist(model.subject(spandrel.cuts().get(0).axis()));
    demands = PierUnderCheck.demands(loads, spandrel.cuts());
    fc = spandrel.section().concrete().fc();
    clear =
        1000
            * spandrel
                .cuts()
                .get(0)
                .axis()
                .member()
                .from()
                .distance(spandrel.cuts().get(1).axis().member().from());
  }

  Checklist check() {
    WallSection wall = spandrel.section();
    Optional<Reinforcement.OfBeam> bars = wall.bars().flatMap(WallSection.Steelwork::spandrel);
    if (bars.isEmpty() || carriesWall()) {
      byConcreteAlone(
          Phrase.of(
              bars.isEmpty()
                  ? "its section has no `spandrel` bars"
                  : "it runs on above the floor, and only the part below is known"));
      return list;
    }
    Section section =
        new Section(
            wall.name(),
            new Shape.Rectangle(wall.thickness(), 1000 * spandrel.depth()),
            wall.concrete(),
            wall.cover(),
            Optional.of(bars.get()),
            wall.origin());
    if (bars.get().diagonals().isPresent()) {
      DiagonalBars diagonals =
          new DiagonalBars(
              BeamCage.of(section, bars.get().support()),
              bars.get().diagonals().get(),
              fc,
              model.steel,
              clear);
      demands.forEach(
          demand -> diagonals.strength(list, demand.combination().name(), demand.range()));
      diagonals.detailing(list);
    } else {
      asBeam(
          new BeamStrength(model.edition, section, bars.get().support(), Flange.NONE, model.steel));
    }
    return list;
  }

  private boolean carriesWall() {
    double top =
        model
            .solution
            .structure()
            .building()
            .levels()
            .elevation(spandrel.cuts().get(0).axis().level());
    Xy middle =
        spandrel
            .cuts()
            .get(0)
            .axis()
            .member()
            .from()
            .towards(spandrel.cuts().get(1).axis().member().from(), 0.5)
            .plan();
    return model.frame.shells().stream()
        .map(Shell::cell)
        .anyMatch(
            cell ->
                cell.low() == top
                    && middle.at(0).distanceToSegment(cell.from().at(0), cell.to().at(0))
                        <= Physics.TOLERANCE);
  }

  /** 18.10.4.5. */
  private void byConcreteAlone(Phrase why) {
    double area = 1000 * spandrel.depth() * spandrel.section().thickness();
    double most = Shear.PHI * 0.83 * Shear.root(fc) * area / 1e3;
    for (PierUnderCheck.Demand demand : demands) {
      list.atMost(
          WallProvision.WALL_SHEAR,
          Place.of("the most that its concrete allows", Remedy.LARGER_SECTION),
          demand.combination().name(),
          demand.range().peak(Forces::v2),
          most,
          () ->
              Phrase.of(
                  "φ 0.83√fc Acw = 0.75 × 0.83 × {} × {} = {} kN", Shear.root(fc), area, most));
    }
    List.of(WallProvision.WALL_SPANDREL, WallProvision.WALL_SHEAR)
        .forEach(rule -> list.unchecked(rule, why));
  }

  private void asBeam(BeamStrength beam) {
    boolean special = PierUnderCheck.areSpecial(model.basis);
    CommonRules.materials(
        list,
        WallProvision.WALL_MATERIALS,
        fc,
        model.steel.main(),
        special,
        beam.cage.zone().mainBars().anyMatch(Bars::plain));
    for (BeamStrength.Face face : beam.faces()) {
      double least = Flexure.leastSteel(fc, model.steel.main(), beam.cage.b(), face.d());
      list.limit(
          WallProvision.WALL_MIN_STEEL,
          BARS,
          least,
          face.area(),
          () -> Phrase.of("As = {} mm²", face.area()));
      list.holds(
          WallProvision.WALL_MIN_STEEL,
          Place.of("at most 2.5 % in each face", Remedy.LARGER_SECTION),
          face.area() <= 0.025 * beam.cage.b() * face.d());
    }
    for (PierUnderCheck.Demand demand : demands) {
      Interaction.corners(demand.combination().name(), demand.range())
          .forEach(
              point ->
                  Interaction.exactly(
                      list, WallProvision.WALL_SPANDREL, beam.surface(), point, BARS));
      if (special) {
        DiagonalBars.notNeeded(
            list,
            beam.cage,
            fc,
            clear,
            demand.combination().name(),
            demand.range().peak(Forces::v2));
      }
    }
    beam.stirrups()
        .ifPresentOrElse(
            ties -> shear(beam, ties, special),
            () ->
                list.unchecked(WallProvision.WALL_SHEAR, Phrase.of("the section has no stirrups")));
  }

  /**
   * In a special wall it takes the shear of its probable moments, without its concrete (18.6.5).
   */
  private void shear(BeamStrength beam, Ties ties, boolean special) {
    Shear web = beam.web;
    double fyt = Shear.yieldOf(ties, model.steel, 420);
    double area = ties.legsAlongH() * Bars.area(ties.diameter());
    double hinges =
        special ? (beam.face(true).probable() + beam.face(false).probable()) / clear : 0;
    for (PierUnderCheck.Demand demand : demands) {
      double axial = -1e3 * demand.range().most().p();
      boolean yields = special && demand.combination().isSeismic();
      double gravity =
          demand.range().spread().v2() > 0 ? 1e3 * Math.abs(demand.range().centre().v2()) : 0;
      double shear = Math.max(1e3 * demand.range().peak(Forces::v2), yields ? hinges + gravity : 0);
      double vc = yields ? 0 : web.concrete(Math.min(0, axial));
      web.checkStrength(
          list,
          WallProvision.WALL_SHEAR,
          STIRRUPS,
          demand.combination().name(),
          shear,
          vc,
          web.steel(area / ties.spacing(), fyt),
          () -> web.working(Math.min(0, axial), !yields, area, ties.spacing(), fyt));
      web.checkSpacing(
          list, WallProvision.WALL_HOOP_SPACING, STIRRUPS, ties.spacing(), shear / Shear.PHI - vc);
    }
    if (special) {
      double db = beam.cage.zone().mainBars().mapToDouble(Bars::diameter).min().orElseThrow();
      double most = Doubles.min(web.d() / 4, 6 * db, 150);
      list.limit(
          WallProvision.WALL_HOOP_SPACING,
          STIRRUPS,
          ties.spacing(),
          most,
          () ->
              Phrase.of(
                  "s ≤ min(d/4; 6db; 150) = min({}/4; 6 × {}; 150) = {} mm", web.d(), db, most));
    }
  }
}
