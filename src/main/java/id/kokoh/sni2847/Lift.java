package id.kokoh.sni2847;

import id.kokoh.analysis.Element;
import id.kokoh.analysis.Frame;
import id.kokoh.analysis.Structure;
import id.kokoh.model.MemberKind;
import id.kokoh.model.Xyz;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;

/**
 * The stretch of a column that nothing braces in one plane, around one of its elements, m.
 *
 * @param clear between the deepest beams at its ends, which is where hinges form
 * @param unbraced between the beams of its own plane, which may be shallower
 */
record Lift(Element bottom, Element top, double clear, double unbraced) {
  /** A slab braces it, and so does a beam that lies towards the plane and is no cantilever. */
  static Lift of(Element column, Plane plane, ReinforcedFrame model) {
    Structure structure = model.solution.structure();
    Frame frame = model.frame;
    Flanges slabs = model.slabs;
    Xyz direction = plane.direction(column);
    IntToDoubleFunction beamFace =
        joint -> {
          double face = 0;
          for (Element e : frame.at(joint)) {
            if (e.kind() == MemberKind.BEAM
                && Math.abs(e.axes().one().dot(direction)) > 0.5
                && !model.spanOf(e).isCantilever()) {
              face = Math.max(face, e.section().shape().depth() / 2000);
            }
          }
          return face;
        };
    IntPredicate braced =
        joint ->
            beamFace.applyAsDouble(joint) > 0
                || structure.building().levels().at(frame.joints().get(joint).z()).stream()
                    .anyMatch(level -> slabs.isSlabAt(level, frame.joints().get(joint).plan()));
    Element bottom = column;
    Element top = column;
    double length = column.length();
    for (Optional<Element> next = frame.columnBelow(bottom.start());
        next.isPresent() && !braced.test(bottom.start());
        next = frame.columnBelow(bottom.start())) {
      bottom = next.get();
      length += bottom.length();
    }
    for (Optional<Element> next = frame.columnAbove(top.end());
        next.isPresent() && !braced.test(top.end());
        next = frame.columnAbove(top.end())) {
      top = next.get();
      length += top.length();
    }
    return new Lift(
        bottom,
        top,
        length - bottom.startFace() - top.endFace(),
        length
            - Math.min(bottom.startFace(), beamFace.applyAsDouble(bottom.start()))
            - Math.min(top.endFace(), beamFace.applyAsDouble(top.end())));
  }

  boolean isOneElement() {
    return bottom.index() == top.index();
  }
}
