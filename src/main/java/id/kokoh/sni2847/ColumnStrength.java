package id.kokoh.sni2847;

import static java.util.Objects.requireNonNull;

import id.kokoh.model.Edition;
import id.kokoh.model.Phrase;
import id.kokoh.model.Reinforcement;
import id.kokoh.model.Section;
import id.kokoh.model.Shape;
import id.kokoh.model.Steel;
import id.kokoh.section.BarRow;
import id.kokoh.section.ColumnCage;
import id.kokoh.section.InteractionSurface;
import id.kokoh.section.Outline;
import id.kokoh.section.Rebar;
import id.kokoh.section.ReinforcedSection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** A column's section with its bars: all that depends on them and on no load. */
public final class ColumnStrength {
  final ColumnCage cage;
  final Shape shape;
  final double fc;
  final double grossArea;
  final double steelArea;
  final double smallestBar;
  final double largestBar;
  final double clear;
  final double realCover;
  final double squash;
  final ColumnSurfaces surfaces;
  private final Map<Plane, List<BarRow>> rows = new EnumMap<>(Plane.class);
  private final Map<Plane, Shear> webs = new EnumMap<>(Plane.class);

  ColumnStrength(Edition edition, Section section, Steel steel) {
    cage = ColumnCage.of(section);
    shape = section.shape();
    fc = section.concrete().fc();
    grossArea = shape.properties().area();
    steelArea = Rebar.area(cage.bars());
    smallestBar = cage.smallestBar();
    largestBar = cage.largestBar();
    clear = cage.clear();
    realCover = cage.realCover();
    ReinforcedSection reinforced =
        Flexure.section(edition, Outline.of(shape), cage.bars(), fc, steel.main());
    squash = reinforced.squash();
    surfaces = new ColumnSurfaces(edition, reinforced, isSpiral());
    for (Plane plane : Plane.BOTH) {
      rows.put(plane, cage.faces(plane == Plane.H));
      // 22.5.2.2: a circle's web is its diameter by 0.8 of it.
      webs.put(
          plane,
          new Shear(
              edition,
              fc,
              plane.other().size(shape),
              isRound() ? 0.8 * shape.width() : cage.effectiveDepth(plane == Plane.H),
              grossArea));
    }
  }

  boolean isRound() {
    return shape instanceof Shape.Circle;
  }

  boolean isSpiral() {
    return cage.stated().spiral();
  }

  /** Whether the layout of its hoops follows from their notation. */
  boolean hasKnownHoops() {
    return (isRound() || shape instanceof Shape.Rectangle)
        && cage.stated().end().isPresent()
        && cage.stated().middle().isPresent();
  }

  Phrase whyHoopsAreUnknown() {
    return Phrase.of(
        cage.stated().end().isPresent() && cage.stated().middle().isPresent()
            ? "the layout of hoops is known only in rectangles and circles"
            : "the section has no hoops");
  }

  double leastSize() {
    return Math.min(shape.width(), shape.depth());
  }

  /** The two rows of bars that the legs along a plane hold. */
  List<BarRow> heldBy(Plane plane) {
    return requireNonNull(rows.get(plane));
  }

  Shear web(Plane plane) {
    return requireNonNull(webs.get(plane));
  }

  public ColumnCage cage() {
    return cage;
  }

  public InteractionSurface designSurface() {
    return surfaces.design();
  }

  /** Works out ahead what needs no forces, if a section has a column's bars. */
  public static void prepare(Edition edition, Section section, Steel steel) {
    if (section.reinforcement().orElse(null) instanceof Reinforcement.OfColumn) {
      new ColumnStrength(edition, section, steel).surfaces.fill();
    }
  }
}
