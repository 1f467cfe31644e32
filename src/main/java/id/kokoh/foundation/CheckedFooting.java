package id.kokoh.foundation;

import com.google.common.collect.ImmutableMap;
import id.kokoh.analysis.Forces;
import id.kokoh.check.Checklist;
import id.kokoh.check.Subject;
import id.kokoh.model.Footing;
import id.kokoh.model.ListItem;
import id.kokoh.model.Phrase;
import id.kokoh.model.SlabBars;
import id.kokoh.sni2847.Component;
import id.kokoh.sni2847.Sag;
import java.util.Map;
import java.util.function.BiConsumer;

/** One footing with all its checks, of which only those of its concrete depend on its bars. */
record CheckedFooting(
    FootingLoads loads,
    Subject subject,
    Sinking sinking,
    TieBeams ties,
    BiConsumer<Checklist, SlabBars> concrete)
    implements Component {
  @Override
  public Form form() {
    return loads.footing.rib().isPresent() ? Form.STRIP : Form.PAD;
  }

  @Override
  public ListItem item() {
    return loads.footing.item();
  }

  @Override
  public SlabBars bars() {
    return loads.footing.bars();
  }

  @Override
  public Checklist check(SlabBars bars) {
    Checklist list = new Checklist(subject);
    loads
        .footing
        .piles()
        .ifPresentOrElse(
            piles -> new PileGroup(loads, piles).check(list),
            () -> {
              new GroundChecks(loads).check(list);
              sinking.check(list, loads);
            });
    concrete.accept(list, bars);
    loads.feet.forEach(
        foot ->
            foot.column()
                .ifPresentOrElse(
                    column -> new ColumnFoot(loads, foot, column).check(list, bars),
                    () ->
                        list.unchecked(
                            FootingProvision.ANCHORAGE,
                            Phrase.of(
                                "the bars of what stands on it are not checked here, unless that is"
                                    + " a column"))));
    ties.check(list);
    return list;
  }

  @Override
  public Phrase description() {
    Footing footing = loads.footing;
    return Phrase.lines(
        Phrase.of(
            "{} × {} m, {} mm thick, {} m deep; fc = {} MPa; with the soil on it, {} kN",
            footing.length(),
            footing.width(),
            footing.thickness(),
            footing.depth(),
            footing.concrete().fc(),
            loads.weight()),
        footing
            .rib()
            .map(rib -> Phrase.of("A rib of {} × {} mm", rib.b(), rib.h()))
            .orElse(Phrase.NONE),
        footing
            .piles()
            .map(piles -> Phrase.of("{} piles of {} mm", piles.at().size(), piles.diameter()))
            .orElse(Phrase.NONE));
  }

  @Override
  public Map<String, Object> figures() {
    Footing footing = loads.footing;
    Forces service = loads.whole.gravity(Sag.service(1, 1));
    boolean spread = footing.piles().isEmpty();
    return ImmutableMap.<String, Object>builder()
        .put("member", subject.member())
        .put("section", subject.section())
        .put("x", footing.centre().x())
        .put("y", footing.centre().y())
        .put("length", footing.length())
        .put("width", footing.width())
        .put("load", service.p())
        .put("weight", loads.weight())
        .put("meanPressure", spread ? (service.p() + loads.weight()) / footing.area() : Double.NaN)
        .put(
            "allowable",
            BearingCapacity.of(loads.soil, footing)
                .filter(unused -> spread)
                .map(BearingCapacity::allowable)
                .orElse(Double.NaN))
        .put("settlement", sinking.greatest(loads))
        .buildOrThrow();
  }
}
