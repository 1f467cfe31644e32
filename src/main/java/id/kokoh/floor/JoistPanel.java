package id.kokoh.floor;

import com.google.common.primitives.Doubles;
import id.kokoh.analysis.Forces;
import id.kokoh.check.Checklist;
import id.kokoh.check.Place;
import id.kokoh.check.Remedy;
import id.kokoh.model.Bars;
import id.kokoh.model.Combination;
import id.kokoh.model.Direction;
import id.kokoh.model.Joists;
import id.kokoh.model.ListItem;
import id.kokoh.model.Phrase;
import id.kokoh.model.Reinforcement;
import id.kokoh.model.SlabBars;
import id.kokoh.sni2847.BeamDeflection;
import id.kokoh.sni2847.Component;
import id.kokoh.sni2847.RibSection;
import id.kokoh.sni2847.Sag;
import id.kokoh.sni2847.SectionRules;
import id.kokoh.sni2847.SlabProvision;
import id.kokoh.sni2847.SlabSection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The joists of one panel (8.8, 9.8). */
final class JoistPanel implements Component {
  static final SectionRules RULES =
      new SectionRules(
          JoistProvision.JOIST_FLEXURE,
          JoistProvision.JOIST_SHEAR,
          JoistProvision.JOIST_MIN_STEEL,
          JoistProvision.JOIST_MAX_STEEL,
          JoistProvision.JOIST_SPACING,
          SlabProvision.SLAB_COVER,
          SlabProvision.SLAB_MATERIALS);
  private static final Place SIZE = new Place(Phrase.NONE, Remedy.LARGER_SECTION);

  private final SlabPart part;
  private final RibForces forces;
  private final Joists joists;
  private final double topping;
  private final RibSection.Profile profile;
  private final List<Direction> directions;
  private final Map<List<Object>, RibSection.Demand> demands = new HashMap<>();

  JoistPanel(SlabPart part, RibForces forces) {
    this.part = part;
    this.forces = forces;
    joists = part.slab().joists().orElseThrow();
    topping = part.slab().thickness();
    directions = part.panel().statedSpan.map(List::of).orElse(Direction.BOTH);
    // 6.3.2.1.
    double flange =
        Doubles.min(
            joists.spacing(),
            joists.topWidth() + 16 * topping,
            Math.max(joists.topWidth(), 250 * span()));
    profile =
        new RibSection.Profile(joists.width(), joists.topWidth(), joists.depth(), flange, topping);
  }

  private double span() {
    return part.panel().rectangle.orElseThrow().size().along(part.panel().main());
  }

  @Override
  public Form form() {
    return Form.JOISTS;
  }

  @Override
  public ListItem item() {
    return part.slab().item();
  }

  @Override
  public SlabBars bars() {
    return part.slab().bars();
  }

  private RibSection.Demand demand(Direction direction, boolean atSupport) {
    return demands.computeIfAbsent(
        List.of(direction, atSupport),
        unused -> {
          RibSection.Demand own = forces.demand(part.combinations(), direction, atSupport);
          for (int side = 2 * direction.freedom();
              side < 2 * direction.freedom() + 2 && atSupport;
              side++) {
            for (Combination each : part.combinations()) {
              // Over a simple support: what a cantilever beyond it brings, or a third of the span's
              // moment (6.5.2).
              if (part.panel().edges().get(side) == Edge.SIMPLE) {
                double moment =
                    Math.max(
                        forces.plate().hogging(side, each) * joists.spacing() / 1000,
                        forces.demand(List.of(each), direction, false).sagging().value() / 3);
                own = own.or(new Forces(0, 0, 0, 0, 0, -moment), each.name());
              }
            }
            if (part.panel().isCantilever() && part.liftsCantilevers()) {
              own =
                  own.or(
                      new Forces(
                          0, 0, 0, 0, 0, forces.plate().uplift(side) * joists.spacing() / 1000),
                      "-0.2D");
            }
          }
          return own;
        });
  }

  @Override
  public Checklist check(SlabBars bars) {
    Checklist list = new Checklist(part.subject());
    Checklist limits = new Checklist(part.subject());
    limits(limits);
    boolean joist = limits.needed().isEmpty();
    Optional<Boolean> stiffEnough = Optional.empty();
    if (bars.rib().isEmpty() || bars.cover().isEmpty()) {
      Direction main = part.panel().main();
      list.unchecked(
          RULES.flexure(),
          Phrase.of(
              "it needs its `cover` and `rib-bars`; Mu is {} kNm at the support and {} kNm at"
                  + " midspan",
              demand(main, true).hogging().value(),
              demand(main, false).sagging().value()));
    } else {
      for (Direction direction : directions) {
        Stream.of(true, false)
            .forEach(
                atSupport ->
                    rib(bars, direction, atSupport)
                        .check(
                            list,
                            RULES,
                            JoistProvision.JOIST_TORSION,
                            demand(direction, atSupport),
                            joist));
      }
      stiffEnough =
          Optional.of(
              sag(bars)
                  .check(
                      list,
                      JoistProvision.JOIST_DEFLECTION,
                      JoistProvision.JOIST_LONG_TERM,
                      SIZE,
                      part.panel().isRoof(),
                      part.carriesWalls()));
    }
    new Topping(part, directions.get(0).across()).check(list, bars, joist);
    double least =
        BeamDeflection.leastDepth(
            1000 * span(),
            part.panel().isCantilever(),
            LeastThickness.continuousEnds(part.panel()),
            SlabSection.yieldOf(bars, false, part.model().steel()));
    Sag.checkDepth(
        list,
        JoistProvision.JOIST_DEPTH,
        SIZE,
        least,
        joists.depth(),
        stiffEnough,
        Phrase.of("h = {} mm ≥ l / {} = {} mm", joists.depth(), 1000 * span() / least, least));
    if (joist || !list.needed().isEmpty() || stiffEnough.isEmpty()) {
      limits(list);
    } else {
      list.holds(
          JoistProvision.JOIST_LIMITS,
          Place.of("outside the limits, but it passes as a slab on beams", Remedy.NONE),
          true);
    }
    part.requireStiffBeams(
        list,
        RULES.flexure(),
        Math.cbrt(12 * profile.outline().properties().yy() / joists.spacing()));
    if (part.lifts()) {
      list.unchecked(RULES.flexure(), Phrase.of("a combination lifts it"));
    }
    return list;
  }

  /** In a waffle, the bars of the longer span lie inside the others. */
  private RibSection rib(SlabBars bars, Direction direction, boolean atSupport) {
    Reinforcement.OfBeam rib = bars.rib().orElseThrow();
    double under =
        direction == part.panel().main()
            ? 0
            : (atSupport ? rib.support() : rib.midspan())
                .mainBars()
                .mapToDouble(Bars::diameter)
                .max()
                .orElse(0);
    return new RibSection(
        part.model(),
        new RibSection.Profile(
            profile.width(),
            profile.topWidth(),
            profile.h() - under,
            profile.flangeWidth(),
            topping),
        part.concrete(),
        bars,
        atSupport);
  }

  private void limits(Checklist list) {
    list.limit(
        JoistProvision.JOIST_LIMITS,
        Place.of("the rib's width", Remedy.LARGER_SECTION),
        100,
        joists.width(),
        () -> Phrase.of("bw ≥ 100 mm"));
    list.limit(
        JoistProvision.JOIST_LIMITS,
        Place.of("the rib's depth", Remedy.LARGER_SECTION),
        joists.depth(),
        3.5 * joists.width(),
        () -> Phrase.of("h ≤ 3.5 bw"));
    list.limit(
        JoistProvision.JOIST_LIMITS,
        Place.of("the clear spacing", Remedy.LAYOUT),
        joists.spacing() - joists.width(),
        750,
        () -> Phrase.of("s − bw ≤ 750 mm"));
  }

  private Sag sag(SlabBars bars) {
    SlabPanel panel = part.panel();
    Direction main = panel.main();
    boolean clamped =
        IntStream.of(2 * main.freedom(), 2 * main.freedom() + 1)
            .anyMatch(side -> panel.edges().get(side) == Edge.CLAMPED);
    DoubleBinaryOperator inertia =
        (live, roofLive) -> {
          List<Combination> service = List.of(Sag.service(live, roofLive));
          double ends =
              rib(bars, main, true)
                  .inertia(true, forces.demand(service, main, true).hogging().value());
          double middle =
              panel.isCantilever()
                  ? ends
                  : rib(bars, main, false)
                      .inertia(false, forces.demand(service, main, false).sagging().value());
          return clamped ? (middle + ends) / 2 : middle;
        };
    return Sag.of(
        1000 * span(),
        (live, roofLive) ->
            1e12
                * (forces.deflection(Sag.service(live, roofLive))
                    + joists.spacing()
                        / 1000
                        * forces
                            .plate()
                            .fromRoot(
                                Sag.service(live, roofLive),
                                1e-6
                                    * part.concrete().modulus()
                                    * inertia.applyAsDouble(live, roofLive)
                                    / joists.spacing())),
        inertia,
        rib(bars, main, panel.isCantilever()).compressionRatio(!panel.isCantilever()),
        part.concrete().modulus());
  }

  @Override
  public Phrase description() {
    return Phrase.of(
        directions.size() > 1
            ? "Waffle of {} × {} mm at {} mm, under {} mm; {}"
            : "Joists of {} × {} mm at {} mm, under {} mm; {}",
        joists.width(),
        joists.depth(),
        joists.spacing(),
        topping,
        part.describePlate());
  }

  @Override
  public Map<String, Object> figures() {
    return part.figures(
        Stream.of(false, true)
            .flatMapToDouble(
                upper ->
                    Direction.BOTH.stream()
                        .mapToDouble(
                            d ->
                                Math.max(
                                        demand(d, true).moment(upper).value(),
                                        demand(d, false).moment(upper).value())
                                    * 1000
                                    / joists.spacing()))
            .toArray());
  }
}
