package id.kokoh.sni2847;

import id.kokoh.analysis.Element;
import id.kokoh.analysis.Frame;
import id.kokoh.analysis.Structure;
import id.kokoh.model.MemberKind;
import id.kokoh.model.Xyz;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/** The stretch of a column that nothing braces in one plane, around one of its elements. */
record Lift(Element bottom, Element top, double clear) {
  /** A joint braces it if a support, a slab or a beam that lies towards the plane is there. */
  static Lift of(Element column, Plane plane, Structure structure, Flanges slabs) {
    Frame frame = structure.frame();
    Xyz direction = plane.direction(column);
    IntPredicate braced =
        joint ->
            frame.at(joint).stream()
                    .anyMatch(
                        e ->
                            e.kind() == MemberKind.BEAM
                                && Math.abs(e.axes().one().dot(direction)) > 0.5)
                || structure.building().levels().at(frame.joints().get(joint).z()).stream()
                    .anyMatch(level -> slabs.isSlabAt(level, frame.joints().get(joint).plan()));
    Element bottom = column;
    Element top = column;
    double length = column.length();
    for (Optional<Element> next = below(frame, bottom.start());
        next.isPresent() && !braced.test(bottom.start());
        next = below(frame, bottom.start())) {
      bottom = next.get();
      length += bottom.length();
    }
    for (Optional<Element> next = above(frame, top.end());
        next.isPresent() && !braced.test(top.end());
        next = above(frame, top.end())) {
      top = next.get();
      length += top.length();
    }
    return new Lift(bottom, top, length - bottom.startFace() - top.endFace());
  }

  static Optional<Element> below(Frame frame, int joint) {
    return steepest(frame.at(joint).stream().filter(e -> e.end() == joint));
  }

  static Optional<Element> above(Frame frame, int joint) {
    return steepest(frame.at(joint).stream().filter(e -> e.start() == joint));
  }

  private static Optional<Element> steepest(Stream<Element> elements) {
    return elements
        .filter(e -> e.kind() == MemberKind.COLUMN)
        .max(Comparator.comparingDouble(e -> e.axes().one().z()));
  }

  boolean isOneElement() {
    return bottom.index() == top.index();
  }
}
