package id.kokoh.sni2847;

import com.google.common.collect.ImmutableList;
import id.kokoh.analysis.Element;
import java.util.List;
import java.util.function.Predicate;

/** A beam from one support to the next, or to its free end. Stations along it are in m. */
public record BeamSpan(
    ImmutableList<Element> elements,
    End start,
    End end,
    double length,
    ImmutableList<Flange> flanges,
    Detailing detailing) {
  /** What holds an end. */
  public enum Bearing {
    COLUMN,
    BEAM,
    /** Nothing: it turns there, and runs on to a column. */
    BEND,
    FREE
  }

  /**
   * One end.
   *
   * @param face from the joint to the face of the column
   * @param continuous whether it is fixed to a column, or runs on into another span
   */
  public record End(
      int joint,
      Element element,
      Bearing bearing,
      double face,
      boolean hinged,
      boolean continuous) {
    /** Whether the frame's sway bends it. */
    boolean isFramed() {
      return bearing == Bearing.COLUMN && !hinged;
    }
  }

  public List<End> ends() {
    return List.of(start, end);
  }

  Flange flange(Element element) {
    for (int i = 0; ; i++) {
      if (elements.get(i).index() == element.index()) {
        return flanges.get(i);
      }
    }
  }

  boolean isBent() {
    return start.bearing == Bearing.BEND || end.bearing == Bearing.BEND;
  }

  /** ln. */
  public double clear() {
    return length - start.face - end.face;
  }

  public boolean isCantilever() {
    return start.bearing == Bearing.FREE || end.bearing == Bearing.FREE;
  }

  /**
   * How far from a support's face its bars count: a quarter of the span, or half of a cantilever.
   */
  public double barZone() {
    return clear() / (isCantilever() ? 2 : 4);
  }

  /** How far its stirrups do: as far, and at least over a hinge zone of 2h. */
  public double stirrupZone(double depth) {
    return Math.max(barZone(), detailing.hasHingeZones() ? 2 * depth / 1000 : 0);
  }

  /** The distance from a station to the face of the nearest support, or of the nearest column. */
  double toFace(double station, boolean columnsOnly) {
    Predicate<End> counts =
        e -> e.bearing == Bearing.COLUMN || (!columnsOnly && e.bearing == Bearing.BEAM);
    return Math.min(
        counts.test(start) ? station - start.face : Double.MAX_VALUE,
        counts.test(end) ? length - end.face - station : Double.MAX_VALUE);
  }
}
