package id.kokoh.sni2847;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import id.kokoh.check.Checklist;
import id.kokoh.check.Governing;
import id.kokoh.check.Place;
import id.kokoh.check.Provision;
import id.kokoh.check.Remedy;
import id.kokoh.model.Concrete;
import id.kokoh.model.Direction;
import id.kokoh.model.Phrase;
import id.kokoh.model.Shape;
import id.kokoh.model.SlabBars;
import id.kokoh.model.Steel;
import id.kokoh.model.Ties;
import id.kokoh.section.Outline;
import id.kokoh.section.Rebar;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** One metre of a solid slab with its layers of bars and no shear steel. Forces are in kN and m. */
public final class SlabSection {
  private static final double METRE = 1000;
  private static final double USUAL_COVER = 20;
  private static final double USUAL_BAR = 10;

  /** Thousands of panels share a few of these. */
  private static final Cache<List<Object>, SingleLayer> KNOWN =
      CacheBuilder.newBuilder().maximumSize(4096).build();

  private final ReinforcedFrame model;
  private final Concrete concrete;
  private final double h;
  private final SlabBars bars;
  private final Direction outer;
  private final SectionRules rules;
  private final Checklist list;

  /** Takes the thickness in mm, and the direction whose bars lie nearest to the faces. */
  public SlabSection(
      ReinforcedFrame model,
      Concrete concrete,
      double h,
      SlabBars bars,
      Direction outer,
      SectionRules rules,
      Checklist list) {
    this.model = model;
    this.concrete = concrete;
    this.h = h;
    this.bars = bars;
    this.outer = outer;
    this.rules = rules;
    this.list = list;
  }

  /** 20.2.2.4. Plain bars are those of the stirrups, and are rolled only in grade 280. */
  public static double yieldOf(SlabBars bars, boolean plain, Steel steel) {
    return Math.min(plain ? 280 : 550, bars.fy().orElse(plain ? steel.transverse() : steel.main()));
  }

  /** 7.6.1.1, 24.4.3.2: on the gross area. */
  static double leastRatio(double fy) {
    return fy < 420 ? 0.002 : Math.max(0.0018 * 420 / fy, 0.0014);
  }

  public boolean has(boolean upper, Direction direction) {
    return bars.cover().isPresent() && bars.layer(upper, direction).isPresent();
  }

  /** d, mm; where the bars are not given, that of usual ones. */
  public double depth(boolean upper, Direction direction) {
    ToDoubleFunction<Direction> size =
        d ->
            bars.layer(upper, d)
                .map(Ties::diameter)
                .orElse(bars.isEmpty() || d == direction ? USUAL_BAR : 0);
    return Math.max(
        1,
        h
            - bars.cover().orElse(USUAL_COVER)
            - size.applyAsDouble(direction) / 2
            - (direction == outer ? 0 : size.applyAsDouble(outer)));
  }

  private double fy(Ties layer) {
    return yieldOf(bars, layer.plain(), model.steel);
  }

  private SingleLayer layer(boolean upper, Direction direction) {
    Ties ties = bars.layer(upper, direction).orElseThrow();
    double d = depth(upper, direction);
    // In bars of about their own size, so that the concrete which they displace is right.
    int count = (int) Math.ceil(METRE / ties.spacing());
    return KNOWN
        .asMap()
        .computeIfAbsent(
            List.of(model.edition, concrete, h, d, ties, fy(ties)),
            unused ->
                SingleLayer.of(
                    model.edition,
                    Outline.of(new Shape.Rectangle(METRE, h)),
                    h,
                    false,
                    Collections.nCopies(
                        count,
                        new Rebar(
                            0,
                            h / 2 - d,
                            ties.diameter() * Math.sqrt(METRE / ties.spacing() / count))),
                    concrete,
                    fy(ties)));
  }

  private static Place place(boolean upper, Direction direction, Phrase where) {
    return new Place(where, Remedy.ofLayer(upper, direction));
  }

  /** What a moment needs for strength alone, mm² per m. */
  public double needed(boolean upper, Direction direction, double moment) {
    return RequiredSteel.forBending(
        1e6 * moment,
        model.edition.pick(0.8, 0.9, 0.9),
        METRE,
        depth(upper, direction),
        concrete.fc(),
        yieldOf(bars, false, model.steel),
        Flexure.beta1(model.edition, concrete.fc()));
  }

  /**
   * A layer in tension: its strength, the limits on its area, and its spacing of at most so many
   * thicknesses.
   */
  public void flexure(
      boolean upper,
      Direction direction,
      Governing moment,
      double thicknesses,
      Phrase where,
      Phrase origin) {
    if (moment.value() <= 0) {
      return;
    }
    if (!has(upper, direction)) {
      list.unchecked(
          rules.flexure(),
          Phrase.of(
              "it needs its `cover` and `bars`; {}: {} mm2/m for strength",
              where,
              Math.ceil(needed(upper, direction, moment.value()))));
      return;
    }
    SingleLayer layer = layer(upper, direction);
    Place place = place(upper, direction, where);
    layer.checkStrength(list, rules.flexure(), place, moment, origin);
    layer.checkDuctility(list, rules.maxSteel(), place);
    least(upper, direction, thicknesses, where);
    if (thicknesses > 2 && bars.cover().orElseThrow() < 50) {
      Ties ties = bars.layer(upper, direction).orElseThrow();
      double cover = h - layer.d() - ties.diameter() / 2;
      double widest = Flexure.crackSpacing(fy(ties), cover);
      list.limit(
          rules.spacing(),
          place,
          ties.spacing(),
          widest,
          () -> Flexure.crackSpacingWorking(fy(ties), cover));
    }
  }

  /** The least steel of a layer and its spacing, which is all that shrinkage asks of it. */
  public void least(boolean upper, Direction direction, double thicknesses, Phrase where) {
    if (!has(upper, direction)) {
      list.unchecked(rules.minSteel(), Phrase.of("it needs its `cover` and `bars`; {}", where));
      return;
    }
    Ties ties = bars.layer(upper, direction).orElseThrow();
    Place place = place(upper, direction, where);
    double ratio = leastRatio(fy(ties));
    list.limit(
        rules.minSteel(),
        place,
        ratio * METRE * h,
        METRE * SlabBars.area(ties),
        () ->
            Phrase.of(
                "As,min = {} b h = {} mm²/m; fy = {} MPa", ratio, ratio * METRE * h, fy(ties)));
    list.limit(
        rules.spacing(),
        place,
        ties.spacing(),
        Math.min(thicknesses * h, 450),
        () -> Phrase.of("s ≤ min({}h; 450 mm); h = {} mm", thicknesses, h));
    double closest = ties.diameter() + Math.max(25, ties.diameter());
    if (ties.spacing() < closest) {
      list.limit(
          rules.spacing(),
          place.mendedBy(Remedy.SMALLER_BARS),
          closest,
          ties.spacing(),
          () -> Phrase.of("s − db ≥ max(25 mm; db)"));
    }
  }

  /** The bars of a direction fit a hook into a length, mm. */
  public void anchorage(Provision provision, Direction direction, double room) {
    bars.layer(false, direction)
        .ifPresent(
            ties ->
                hook(
                    list,
                    provision,
                    Place.of("the bottom bars", Remedy.LARGER_FOOTING),
                    new Development(concrete.fc(), fy(ties), ties.diameter()),
                    room));
  }

  /** 25.4.3.2: a hook with ample side cover. */
  public static void hook(
      Checklist list, Provision provision, Place place, Development bar, double room) {
    list.limit(
        provision,
        place,
        bar.hook(0.7),
        room,
        () ->
            Phrase.of(
                "ldh = max(0.7 × 0.24 fy db/√fc; 8db; 150) = {} mm; db = {} mm",
                bar.hook(0.7),
                bar.diameter()));
  }

  /** 22.5.5.1, with the lesser d of the faces that have bars. */
  public void shear(Direction direction, Governing shear, Phrase where) {
    if (bars.cover().isEmpty() || bars.all().findAny().isEmpty()) {
      return;
    }
    Shear web = new Shear(model.edition, concrete.fc(), METRE, shearDepth(direction), METRE * h);
    double strength = Shear.PHI * web.concrete(0) / 1000;
    list.atMost(
        rules.shear(),
        new Place(where, Remedy.THICKER_SLAB),
        shear.combination(),
        shear.value(),
        strength,
        () ->
            Phrase.of(
                "φVc = {} × {} × √{} × 1000 × {} = {} kN/m",
                Shear.PHI,
                web.coefficient(),
                concrete.fc(),
                web.d(),
                strength));
  }

  public double shearDepth(Direction direction) {
    return Math.min(depth(false, direction), has(true, direction) ? depth(true, direction) : h);
  }

  /** 19.2.1.1, 20.6.1.3.1. */
  public void materials(double leastCover) {
    if (bars.cover().isPresent() && !bars.isEmpty()) {
      CommonRules.materials(
          list,
          rules.materials(),
          concrete.fc(),
          bars.fy().orElse(model.steel.main()),
          false,
          false);
      CommonRules.cover(list, rules.cover(), bars.cover().getAsDouble(), leastCover);
    }
  }

  /** Ie of a layer under a moment, mm⁴; the layer must be given. */
  public double inertia(boolean upper, Direction direction, double moment) {
    return layer(upper, direction).inertia(moment);
  }
}
