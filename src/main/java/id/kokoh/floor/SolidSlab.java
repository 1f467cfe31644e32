package id.kokoh.floor;

import id.kokoh.check.Checklist;
import id.kokoh.check.Place;
import id.kokoh.check.Remedy;
import id.kokoh.model.Combination;
import id.kokoh.model.Direction;
import id.kokoh.model.ListItem;
import id.kokoh.model.Phrase;
import id.kokoh.model.Slab;
import id.kokoh.model.SlabBars;
import id.kokoh.sni2847.Component;
import id.kokoh.sni2847.Sag;
import id.kokoh.sni2847.SectionRules;
import id.kokoh.sni2847.SlabProvision;
import id.kokoh.sni2847.SlabSection;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A solid slab within one panel. Its moments are absent where its shape leaves them unknown. */
record SolidSlab(SlabPart part, Optional<PanelMoments> plate, Supplier<Optional<SlabDemand>> demand)
    implements Component {
  static final SectionRules RULES =
      new SectionRules(
          SlabProvision.SLAB_FLEXURE,
          SlabProvision.SLAB_SHEAR,
          SlabProvision.SLAB_MIN_STEEL,
          SlabProvision.SLAB_MAX_STEEL,
          SlabProvision.SLAB_SPACING,
          SlabProvision.SLAB_COVER,
          SlabProvision.SLAB_MATERIALS);

  /** 20.6.1.3.1, indoors. */
  static final double LEAST_COVER = 20;

  @Override
  public Form form() {
    return Form.SLAB;
  }

  @Override
  public ListItem item() {
    return part.slab().item();
  }

  @Override
  public SlabBars bars() {
    return part.slab().bars();
  }

  @Override
  public Checklist check(SlabBars bars) {
    SlabPanel panel = part.panel();
    Slab slab = part.slab();
    Checklist list = new Checklist(part.subject());
    Direction main = plate.map(unused -> panel.main()).orElse(Direction.X);
    SlabSection section =
        new SlabSection(
            part.model(), part.concrete(), part.workingThickness(), bars, main, RULES, list);
    thickness(list, section, bars);
    if (slab.isShell() && bars.isEmpty()) {
      list.unchecked(RULES.flexure(), Phrase.of("no bars are given"));
      return list;
    }
    demand
        .get()
        .ifPresentOrElse(
            known -> strength(section, known, bars.isEmpty() ? List.of(main) : Direction.BOTH),
            () ->
                list.unchecked(
                    RULES.flexure(),
                    Phrase.of(
                        panel.bay.posts().isEmpty()
                            ? "it is no rectangle on beams, or has an opening; set `model: shell`"
                            : "it rests directly on columns; set `model: shell`")));
    section.materials(LEAST_COVER);
    if (!slab.isShell() && plate.isPresent()) {
      part.requireStiffBeams(list, RULES.flexure(), slab.thickness());
    }
    if (!slab.isShell() && part.lifts()) {
      list.unchecked(RULES.flexure(), Phrase.of("a combination lifts it"));
    }
    return list;
  }

  private void strength(SlabSection section, SlabDemand known, List<Direction> directions) {
    SlabPanel panel = part.panel();
    boolean twoWay = plate.isPresent() ? panel.isTwoWay() : !panel.bay.overhangs();
    for (Direction direction : directions) {
      boolean cantilever = plate.isPresent() ? panel.isCantilever() : panel.bay.overhangs();
      double spacing = twoWay ? 2 : plate.isEmpty() || direction == panel.main() ? 3 : 5;
      for (boolean upper : new boolean[] {true, false}) {
        section.flexure(
            upper,
            direction,
            known.moment(upper, direction),
            spacing,
            SlabPart.bars(upper, direction),
            known.origin());
      }
      if (directions.size() > 1) {
        section.least(cantilever, direction, spacing, SlabPart.bars(cantilever, direction));
      }
      if (known.shear().get(direction).value() > 0) {
        section.shear(direction, known.shear().get(direction), Phrase.NONE);
      }
    }
  }

  private void thickness(Checklist list, SlabSection section, SlabBars bars) {
    Slab slab = part.slab();
    LeastThickness least =
        LeastThickness.of(
            part.panel(), slab, part.concrete(), part.model().edition(), part.fy(bars));
    Optional<Boolean> stiffEnough =
        plate
            .filter(unused -> slab.thickness() < least.value() || part.carriesWalls())
            .flatMap(moments -> sag(moments, section))
            .map(
                sag ->
                    sag.check(
                        list,
                        SlabProvision.SLAB_DEFLECTION,
                        SlabProvision.SLAB_LONG_TERM,
                        new Place(Phrase.NONE, Remedy.THICKER_SLAB),
                        part.panel().isRoof(),
                        part.carriesWalls()));
    if (part.carriesWalls() && stiffEnough.isEmpty() && !bars.isEmpty()) {
      list.unchecked(
          SlabProvision.SLAB_LONG_TERM,
          Phrase.of("it carries a wall or a point load, and its deflection could not be computed"));
    }
    Sag.checkDepth(
        list,
        SlabProvision.SLAB_THICKNESS,
        new Place(Phrase.NONE, Remedy.THICKER_SLAB),
        least.value(),
        slab.thickness(),
        stiffEnough,
        least.working());
  }

  /**
   * With the mean Ie of the span and its clamped ends, in the main direction. A shell's is not
   * found.
   */
  private Optional<Sag> sag(PanelMoments moments, SlabSection section) {
    SlabPanel panel = part.panel();
    Direction main = panel.main();
    int[] clamped =
        IntStream.of(2 * main.freedom(), 2 * main.freedom() + 1)
            .filter(side -> panel.edges().get(side) == Edge.CLAMPED)
            .toArray();
    if ((!panel.isCantilever() && !section.has(false, main))
        || (clamped.length > 0 && !section.has(true, main))
        || part.slab().isShell()) {
      return Optional.empty();
    }
    DoubleBinaryOperator inertia =
        (live, roofLive) -> {
          Combination service = Sag.service(live, roofLive);
          OptionalDouble ends =
              Arrays.stream(clamped)
                  .mapToDouble(
                      side ->
                          section.inertia(true, main, moments.held(service).hogging().get(side)))
                  .average();
          double middle =
              panel.isCantilever()
                  ? ends.orElseThrow()
                  : section.inertia(false, main, moments.inSpan(service).sagging().along(main));
          return (middle + ends.orElse(middle)) / 2;
        };
    return Optional.of(
        Sag.of(
            1000 * panel.rectangle.orElseThrow().clear().along(main),
            (live, roofLive) ->
                1e12
                    * (moments.inSpan(Sag.service(live, roofLive)).deflection()
                        + moments.fromRoot(
                            Sag.service(live, roofLive),
                            1e-9
                                * part.concrete().modulus()
                                * inertia.applyAsDouble(live, roofLive))),
            inertia,
            0,
            part.concrete().modulus()));
  }

  @Override
  public Phrase description() {
    return Phrase.lines(
        Phrase.of("{} mm; fc = {} MPa", part.slab().thickness(), part.concrete().fc()),
        plate.map(unused -> part.describePlate()).orElse(Phrase.NONE));
  }

  @Override
  public Map<String, Object> figures() {
    Optional<SlabDemand> known =
        part.slab().isShell() && bars().isEmpty() ? Optional.empty() : demand.get();
    return part.figures(
        Stream.of(false, true)
            .flatMapToDouble(
                upper ->
                    Direction.BOTH.stream()
                        .mapToDouble(
                            d ->
                                known
                                    .map(each -> each.moment(upper, d).value())
                                    .orElse(Double.NaN)))
            .toArray());
  }
}
