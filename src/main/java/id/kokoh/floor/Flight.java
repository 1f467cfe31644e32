package id.kokoh.floor;

import com.google.common.primitives.Doubles;
import id.kokoh.check.Checklist;
import id.kokoh.check.Governing;
import id.kokoh.check.Place;
import id.kokoh.check.Remedy;
import id.kokoh.check.Subject;
import id.kokoh.model.Combination;
import id.kokoh.model.Direction;
import id.kokoh.model.ListItem;
import id.kokoh.model.Loads;
import id.kokoh.model.Phrase;
import id.kokoh.model.SlabBars;
import id.kokoh.model.Stair;
import id.kokoh.sni2847.Component;
import id.kokoh.sni2847.ReinforcedFrame;
import id.kokoh.sni2847.Sag;
import id.kokoh.sni2847.SectionRules;
import id.kokoh.sni2847.SlabSection;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** A stair's flight with its landings, as a simply supported one-way slab. */
record Flight(ReinforcedFrame model, Stair stair, Subject subject, List<Combination> combinations)
    implements Component {
  private static final SectionRules RULES =
      new SectionRules(
          StairProvision.STAIR_FLEXURE,
          StairProvision.STAIR_SHEAR,
          StairProvision.STAIR_MIN_STEEL,
          StairProvision.STAIR_MAX_STEEL,
          StairProvision.STAIR_SPACING,
          StairProvision.STAIR_COVER,
          StairProvision.STAIR_MATERIALS);
  private static final Place THICKER = new Place(Phrase.NONE, Remedy.THICKER_SLAB);

  @Override
  public Form form() {
    return Form.STAIR;
  }

  @Override
  public ListItem item() {
    return stair.item();
  }

  @Override
  public SlabBars bars() {
    return stair.bars();
  }

  /** Per metre of width, where the shear is nothing. */
  private double moment(Combination combination) {
    double all = stair.loads().under(combination);
    double steps = combination.factor(Loads.DEAD) * stair.stepWeight();
    double reaction = stair.reaction(false).under(combination);
    double first = stair.lowerLanding();
    double at =
        reaction / all <= first
            ? reaction / all
            : Math.max(
                (reaction + steps * first) / (all + steps),
                (reaction - steps * stair.going()) / all);
    double loaded = Doubles.constrainToRange(at - first, 0, stair.going());
    return reaction * at - all * at * at / 2 - steps * loaded * (at - first - loaded / 2);
  }

  private double slope() {
    return Math.atan2(stair.riser(), stair.tread());
  }

  @Override
  public Checklist check(SlabBars bars) {
    Checklist list = new Checklist(subject);
    double stride = 2 * stair.riser() + stair.tread();
    double degrees = Math.toDegrees(slope());
    within(list, Place.of("two risers and a tread, mm", Remedy.LAYOUT), 600, stride, 650);
    within(list, Place.of("the slope, degrees", Remedy.LAYOUT), 25, degrees, 40);
    SlabSection section =
        new SlabSection(model, stair.concrete(), stair.waist(), bars, Direction.X, RULES, list);
    section.flexure(
        false,
        Direction.X,
        Governing.of(combinations, this::moment),
        3,
        Phrase.of("bottom bars along it"),
        Phrase.of(
            "l = {} m; D = {} + {} kN/m²; L = {} kN/m²",
            stair.span(),
            stair.loads().of(Loads.DEAD),
            stair.stepWeight(),
            stair.loads().of(Loads.LIVE)));
    if (!bars.isEmpty()) {
      section.least(false, Direction.Y, 5, Phrase.of("bottom bars across it"));
    }
    section.shear(
        Direction.X,
        Governing.of(
            combinations,
            each -> Math.max(stair.reaction(true).under(each), stair.reaction(false).under(each))),
        Phrase.NONE);
    section.materials(SolidSlab.LEAST_COVER);
    // The flight is longer than its plan, and bends the more for it.
    double length = stair.span() + stair.going() * (1 / Math.cos(slope()) - 1);
    LeastThickness least =
        LeastThickness.oneWay(
            1000 * length, false, 0, SlabSection.yieldOf(bars, false, model.steel()));
    Optional<Boolean> stiffEnough =
        Optional.of(section)
            .filter(known -> known.has(false, Direction.X) && stair.waist() < least.value())
            .map(
                known ->
                    Sag.of(
                            1000 * length,
                            (live, roofLive) ->
                                1e12
                                    * 5
                                    / 48
                                    * moment(Sag.service(live, roofLive))
                                    * stair.span()
                                    * stair.span()
                                    / Math.cos(slope()),
                            (live, roofLive) ->
                                known.inertia(
                                    false, Direction.X, moment(Sag.service(live, roofLive))),
                            0,
                            stair.concrete().modulus())
                        .check(
                            list,
                            StairProvision.STAIR_DEFLECTION,
                            StairProvision.STAIR_LONG_TERM,
                            THICKER,
                            false,
                            false));
    Sag.checkDepth(
        list,
        StairProvision.STAIR_THICKNESS,
        THICKER,
        least.value(),
        stair.waist(),
        stiffEnough,
        least.working());
    return list;
  }

  private static void within(Checklist list, Place place, double least, double value, double most) {
    Supplier<Phrase> working = () -> Phrase.of("{} ≤ {} ≤ {}", least, value, most);
    list.limit(StairProvision.STAIR_GEOMETRY, place, least, value, working);
    list.limit(StairProvision.STAIR_GEOMETRY, place, value, most, working);
  }

  @Override
  public Phrase description() {
    return Phrase.of(
        "{} risers of {} mm, treads of {} mm, a waist of {} mm that weighs as {} mm; span {} m",
        stair.risers(),
        stair.riser(),
        stair.tread(),
        stair.waist(),
        stair.equivalentThickness(),
        stair.span());
  }
}
