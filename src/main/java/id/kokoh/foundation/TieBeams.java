package id.kokoh.foundation;

import id.kokoh.analysis.Element;
import id.kokoh.analysis.Frame;
import id.kokoh.analysis.Restraint;
import id.kokoh.check.Check;
import id.kokoh.check.Checklist;
import id.kokoh.check.Place;
import id.kokoh.check.Remedy;
import id.kokoh.model.Bars;
import id.kokoh.model.Loads;
import id.kokoh.model.MemberKind;
import id.kokoh.model.Phrase;
import id.kokoh.model.Plans;
import id.kokoh.model.Reinforcement;
import id.kokoh.model.SiteClass;
import id.kokoh.model.Xy;
import id.kokoh.sni1726.DesignBasis;
import id.kokoh.sni1726.DesignCategory;
import id.kokoh.sni2847.BeamSpan;
import id.kokoh.sni2847.ConcreteProvision;
import id.kokoh.sni2847.ReinforcedFrame;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The beams that tie a footing to its neighbours (SNI 1726 7.13.5.2, 7.13.6.2). A strip ties what
 * stands on it along its length.
 */
record TieBeams(FootingLoads loads, List<Xy> allFeet) {
  void check(Checklist list) {
    ReinforcedFrame model = loads.members.model();
    DesignBasis basis = model.basis();
    boolean soft = basis.seismicity().ground().siteClass().compareTo(SiteClass.SE) >= 0;
    boolean required =
        loads.footing.piles().isPresent()
            ? basis.categoryAtLeast(DesignCategory.C)
            : soft && basis.categoryAtLeast(DesignCategory.D);
    Frame frame = model.solution().structure().frame();
    List<Element> ties =
        loads.feet.stream()
            .flatMap(foot -> frame.at(foot.joint()).stream())
            .filter(e -> e.kind() == MemberKind.BEAM)
            .toList();
    if (!required) {
      return;
    }
    List<Xy> ways =
        Stream.concat(
                ties.stream().map(tie -> tie.axes().one().plan()),
                Stream.of(loads.footing.along())
                    .filter(unused -> loads.feet.size() > 1 && loads.footing.rib().isPresent()))
            .toList();
    boolean inOneLine = Plans.hull(allFeet).getArea() < 1;
    list.holds(
        FootingProvision.TIE_FORCE,
        Place.of("ties in two directions", Remedy.TIE_BEAMS),
        allFeet.size() == loads.feet.size()
            || ways.stream().anyMatch(way -> inOneLine || Math.abs(way.cross(ways.get(0))) > 0.5));
    ties.forEach(tie -> force(list, tie));
  }

  /**
   * A tenth of SDS times the greater factored load at its two ends, on the steel that its bending
   * leaves.
   */
  private void force(Checklist list, Element tie) {
    ReinforcedFrame model = loads.members.model();
    BeamSpan span = model.spanOf(tie);
    if (!(model.section(tie).reinforcement().orElse(null) instanceof Reinforcement.OfBeam bars)) {
      list.unchecked(FootingProvision.TIE_FORCE, Phrase.of("the tie beam has no bars"));
      return;
    }
    List<Restraint> restraints = model.solution().structure().restraints();
    double load =
        IntStream.range(0, restraints.size())
            .filter(
                i ->
                    span.elements().stream()
                        .anyMatch(
                            e ->
                                e.start() == restraints.get(i).joint()
                                    || e.end() == restraints.get(i).joint()))
            .mapToDouble(
                i ->
                    1.2 * model.solution().response(Loads.DEAD).reaction(i, 2)
                        + 1.6 * model.solution().response(Loads.LIVE).reaction(i, 2))
            .max()
            .orElse(0);
    double used =
        loads.members.beam(span).get().stream()
            .flatMap(each -> each.checks().stream())
            .filter(check -> check.provision() == ConcreteProvision.BEAM_FLEXURE)
            .mapToDouble(Check::ratio)
            .max()
            .orElse(0);
    double area =
        Stream.of(bars.support(), bars.midspan())
            .mapToDouble(zone -> 2 * Math.min(Bars.area(zone.top()), Bars.area(zone.bottom())))
            .min()
            .orElseThrow();
    double force = 0.1 * model.basis().spectrum().sds() * load;
    double strength =
        Math.max(0, 1 - used)
            * Math.min(
                0.9 * area * model.steel().main(),
                0.52
                    * 0.85
                    * tie.section().concrete().fc()
                    * tie.section().shape().properties().area())
            / 1e3;
    list.atMost(
        FootingProvision.TIE_FORCE,
        new Place(Phrase.of("{}", tie.name()), Remedy.TIE_BEAMS),
        "1.2D+1.6L",
        force,
        strength,
        () ->
            Phrase.of(
                "0.10 SDS Pu = {} kN; Pu = {} kN\n"
                    + "(1 − Mu/φMn) min(0.9 As fy; φPn,max) = {} kN; As = {} mm²",
                force,
                load,
                strength,
                area));
  }
}
