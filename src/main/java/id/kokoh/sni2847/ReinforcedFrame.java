package id.kokoh.sni2847;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Equivalence;
import com.google.common.collect.ImmutableList;
import id.kokoh.analysis.CornerLoads;
import id.kokoh.analysis.Element;
import id.kokoh.analysis.Frame;
import id.kokoh.analysis.Pier;
import id.kokoh.analysis.Solution;
import id.kokoh.check.Subject;
import id.kokoh.model.Direction;
import id.kokoh.model.Edition;
import id.kokoh.model.ListItem;
import id.kokoh.model.MemberKind;
import id.kokoh.model.Reinforcement;
import id.kokoh.model.Section;
import id.kokoh.model.Shape;
import id.kokoh.model.Slab;
import id.kokoh.model.SlabBars;
import id.kokoh.model.Steel;
import id.kokoh.model.WallSection;
import id.kokoh.sni1726.DesignBasis;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A solved frame as SNI 2847 sees it: its spans, its joints, and the strength that each member's
 * bars give. The bars can be changed without solving again, as a design does.
 */
public final class ReinforcedFrame {
  final Solution solution;
  final DesignBasis basis;
  final Edition edition;
  final Steel steel;
  final Frame frame;
  final Flanges slabs;
  final CornerLoads corners;
  final Function<Slab, SlabBars> slabBars;
  private final ImmutableList<BeamSpan> spans;
  private final BeamSpan[] spanByElement;
  private final Section[] sections;
  private final Map<WallSection, WallSection> wallSections = new HashMap<>();
  private final Map<List<Object>, BeamStrength> beams;
  private final Map<Object, ColumnStrength> columns;

  /** Each element's strengths at midspan and at the supports, once they have been asked for. */
  private final AtomicReferenceArray<Optional<BeamStrength>> byElement;

  private final AtomicReferenceArray<Lift> lifts;
  private final boolean detailed;

  /** The steel is the building's, or what a design proposes for one that states none. */
  public ReinforcedFrame(Solution solution, DesignBasis basis, Steel steel) {
    this(solution, basis, steel, Map.of());
  }

  /** With the bars that a design has proposed for some slabs. */
  public ReinforcedFrame(
      Solution solution, DesignBasis basis, Steel steel, Map<ListItem, SlabBars> proposed) {
    slabBars = slab -> proposed.getOrDefault(slab.item(), slab.bars());
    beams = new ConcurrentHashMap<>();
    columns = new ConcurrentHashMap<>();
    byElement = new AtomicReferenceArray<>(2 * solution.structure().frame().elements().size());
    lifts = new AtomicReferenceArray<>(byElement.length());
    detailed = true;
    this.solution = solution;
    this.basis = basis;
    this.steel = steel;
    edition = basis.edition();
    frame = solution.structure().frame();
    corners = new CornerLoads(solution);
    slabs = new Flanges(solution.structure(), edition, slabBars);
    spans = BeamSpans.of(solution, basis, slabs);
    spanByElement = spansByElement(spans, frame);
    sections = frame.elements().stream().map(Element::section).toArray(Section[]::new);
  }

  private ReinforcedFrame(ReinforcedFrame other) {
    solution = other.solution;
    basis = other.basis;
    edition = other.edition;
    steel = other.steel;
    frame = other.frame;
    corners = other.corners;
    slabs = other.slabs;
    slabBars = other.slabBars;
    sections = other.sections;
    beams = other.beams;
    columns = other.columns;
    byElement = other.byElement;
    lifts = other.lifts;
    detailed = false;
    spans =
        other.spans.stream()
            .map(
                span ->
                    new BeamSpan(
                        span.elements(),
                        span.start(),
                        span.end(),
                        span.length(),
                        span.flanges(),
                        Detailing.PLAIN))
            .collect(toImmutableList());
    spanByElement = spansByElement(spans, frame);
  }

  private static BeamSpan[] spansByElement(List<BeamSpan> spans, Frame frame) {
    BeamSpan[] found = new BeamSpan[frame.elements().size()];
    for (BeamSpan span : spans) {
      for (Element element : span.elements()) {
        found[element.index()] = span;
      }
    }
    return found;
  }

  /** The same frame, whose members need resist only the forces of the analysis. */
  public ReinforcedFrame withoutSeismicRules() {
    return new ReinforcedFrame(this);
  }

  public ImmutableList<BeamSpan> spans() {
    return spans;
  }

  public BeamSpan spanOf(Element beam) {
    return requireNonNull(spanByElement[beam.index()]);
  }

  public Steel steel() {
    return steel;
  }

  public Solution solution() {
    return solution;
  }

  public DesignBasis basis() {
    return basis;
  }

  public Edition edition() {
    return edition;
  }

  /** The column whose head is at a joint. */
  public Optional<Element> columnUnder(int joint) {
    return frame.columnBelow(joint);
  }

  /** Frees the strengths of bars that were only tried; those in use are worked out again. */
  public void forgetTrials() {
    beams.clear();
    columns.clear();
  }

  /** An element's section, with the bars that it has now. */
  public Section section(Element element) {
    return sections[element.index()];
  }

  /** Gives an element another section of the same concrete and shape. */
  public void reinforce(Element element, Section section) {
    sections[element.index()] = section;
    byElement.set(2 * element.index(), null);
    byElement.set(2 * element.index() + 1, null);
  }

  /** Absent unless its section has a beam's bars. */
  public Optional<BeamStrength> beam(Element element, boolean atSupport) {
    int place = 2 * element.index() + (atSupport ? 1 : 0);
    Optional<BeamStrength> found = byElement.get(place);
    if (found == null) {
      found = findBeam(element, atSupport);
      byElement.set(place, found);
    }
    return found;
  }

  private Optional<BeamStrength> findBeam(Element element, boolean atSupport) {
    Section section = section(element);
    if (!(section.reinforcement().orElse(null) instanceof Reinforcement.OfBeam bars)) {
      return Optional.empty();
    }
    Flange flange = spanOf(element).flange(element);
    return Optional.of(
        beams.computeIfAbsent(
            List.of(same(section), atSupport, flange),
            unused ->
                new BeamStrength(
                    edition, section, atSupport ? bars.support() : bars.midspan(), flange, steel)));
  }

  /** Absent unless its section has a column's bars. */
  public Optional<ColumnStrength> column(Element element) {
    return column(section(element));
  }

  Optional<ColumnStrength> column(Section section) {
    return section
        .reinforcement()
        .filter(Reinforcement.OfColumn.class::isInstance)
        .map(
            unused ->
                columns.computeIfAbsent(
                    same(section), key -> new ColumnStrength(edition, section, steel)));
  }

  /** Members share their section's instance, which is far quicker to compare than its contents. */
  private static Object same(Section section) {
    return Equivalence.identity().wrap(section);
  }

  public Detailing detailing(Element element) {
    return !detailed
        ? Detailing.PLAIN
        : element.kind() == MemberKind.BEAM
            ? spanOf(element).detailing()
            : Detailing.of(basis, element.member().lateral(), Direction.BOTH.stream());
  }

  Lift lift(Element column, Plane plane) {
    int place = 2 * column.index() + (plane == Plane.H ? 0 : 1);
    Lift found = lifts.get(place);
    if (found == null) {
      found = Lift.of(column, plane, this);
      lifts.set(place, found);
    }
    return found;
  }

  Subject subject(Element element) {
    return new Subject(element.name(), element.storey(), element.section().name());
  }

  /** lo, mm: how far from each joint's face a column's end hoops reach (18.4.3.3, 18.7.5.1). */
  public double confinedLength(Element column) {
    Shape shape = column.section().shape();
    double clear =
        1000 * Math.max(lift(column, Plane.H).unbraced(), lift(column, Plane.B).unbraced());
    return Math.max(
        Math.max(shape.width(), shape.depth()),
        Math.max(clear / 6, edition == Edition.SNI_2002 ? 500 : 450));
  }

  /**
   * Bars are lapped once in a storey, so the longest clear stretch of a column there has the lap,
   * m.
   */
  double lapStretch(Element column) {
    Stream<Optional<Element>> down =
        Stream.iterate(Optional.of(column), at -> at.flatMap(e -> frame.columnBelow(e.start())));
    Stream<Optional<Element>> up =
        Stream.iterate(
            frame.columnAbove(column.end()), at -> at.flatMap(e -> frame.columnAbove(e.end())));
    Predicate<Optional<Element>> inStorey =
        at -> at.isPresent() && at.get().level() == column.level();
    return Stream.concat(down.takeWhile(inStorey), up.takeWhile(inStorey))
        .map(Optional::orElseThrow)
        .mapToDouble(e -> Math.max(lift(e, Plane.H).clear(), lift(e, Plane.B).clear()))
        .max()
        .orElseThrow();
  }

  /** Gives a wall section other bars. */
  public void reinforce(WallSection stated, WallSection section) {
    wallSections.put(stated, section);
  }

  /** With the bars that they have now. */
  List<Pier> piers() {
    return solution.structure().walls().piers().stream()
        .map(pier -> pier.with(stated -> wallSections.getOrDefault(stated, stated)))
        .toList();
  }
}
