package id.kokoh.sni2847;

import id.kokoh.analysis.Cut;
import id.kokoh.analysis.Pier;
import id.kokoh.check.Checklist;
import id.kokoh.check.Place;
import id.kokoh.check.Remedy;
import id.kokoh.model.Building;
import id.kokoh.model.Combination;
import id.kokoh.model.LateralSystem;
import id.kokoh.model.Phrase;
import id.kokoh.model.Physics;
import id.kokoh.model.Wall;
import id.kokoh.model.Xy;
import id.kokoh.section.ReinforcedSection;
import id.kokoh.sni1726.AtSection;
import id.kokoh.sni1726.DesignBasis;
import id.kokoh.sni1726.DesignCategory;
import id.kokoh.sni1726.DesignForces;
import java.util.IntSummaryStatistics;
import java.util.List;

/** One pier with bars, its strength, and the rules that it is held to. */
record PierUnderCheck(
    ReinforcedFrame model,
    MemberLoads loads,
    PierCage cage,
    ReinforcedSection section,
    ColumnSurfaces surfaces,
    List<Demand> demands,
    Checklist list) {

  /** The forces of one combination at one section, in kN and m. */
  record Demand(Combination combination, DesignForces.Range range) {
    /** The most that the moments can compress a side of the section, given as a unit vector. */
    double moment(Xy towards) {
      return range.centre().m2() * towards.x()
          + range.centre().m3() * towards.y()
          + range.spread().m2() * Math.abs(towards.x())
          + range.spread().m3() * Math.abs(towards.y());
    }
  }

  /** No other wall is permitted in categories D to F. */
  static boolean areSpecial(DesignBasis basis) {
    return basis.categoryAtLeast(DesignCategory.D)
        || basis.seismic().system().stream()
            .anyMatch(system -> system.walls() == LateralSystem.Walls.SPECIAL);
  }

  static List<Demand> demands(MemberLoads loads, List<Cut> cuts) {
    return cuts.stream()
        .flatMap(
            cut -> {
              AtSection forces = loads.forces().along(cut.axis()).apply(0);
              return loads.of(cut.axis()).stream()
                  .map(each -> new Demand(each.combination(), forces.under(each.factors())));
            })
        .toList();
  }

  /** hw: from the lowest wall at a point of the plan to the highest, m. */
  static double wholeHeight(Building building, Pier.Leg leg) {
    IntSummaryStatistics levels =
        building.walls().stream()
            .filter(wall -> wall.distanceTo(leg.from().towards(leg.to(), 0.5)) <= Physics.TOLERANCE)
            .mapToInt(Wall::level)
            .summaryStatistics();
    return levels.getCount() == 0
        ? building.levels().elevation(building.levels().top())
        : building.levels().elevation(levels.getMax())
            - building.levels().elevation(levels.getMin() - 1);
  }

  Pier pier() {
    return cage.pier();
  }

  boolean isSpecial() {
    return areSpecial(model.basis);
  }

  /** 11.5.3, for the whole pier or for one leg, in mm. */
  void checkBearing(Place place, Demand demand, double fc, double area, double thickness) {
    double height = storeyHeight();
    double strength = 0.65 * area * WallRules.bearingStress(fc, height, thickness) / 1e3;
    list.atMost(
        WallProvision.WALL_AXIAL,
        place,
        demand.combination().name(),
        Math.max(0, -demand.range().least().p()),
        strength,
        () ->
            Phrase.of(
                "φPn = 0.65 × 0.55 fc Ag [1 − (0.8 lc / 32h)²] = {} kN; Ag = {} mm²; lc = {} mm; h"
                    + " = {} mm",
                strength,
                area,
                height,
                thickness));
  }

  double wholeHeight(Pier.Leg leg) {
    return wholeHeight(model.solution.structure().building(), leg);
  }

  /** hu, mm. */
  double storeyHeight() {
    return 1000 * model.solution.structure().floors().get(pier().level() - 1).storey().height();
  }

  /** A direction in plan, in the axes of the pier's sections. */
  Xy inSection(Xy plan) {
    return pier().foot().axes().inSection(plan.at(0));
  }

  /** Names the leg where the pier has several. */
  Place at(Pier.Leg leg, Phrase what, Remedy remedy) {
    return new Place(
        pier().legs().size() == 1 ? what : Phrase.list(List.of(Phrase.of("{}", leg.name()), what)),
        remedy);
  }
}
