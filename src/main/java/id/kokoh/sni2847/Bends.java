package id.kokoh.sni2847;

import id.kokoh.analysis.Element;
import id.kokoh.analysis.Frame;
import id.kokoh.model.MemberKind;
import id.kokoh.model.Xyz;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** Finds where a beam changes direction between two columns, as a faceted edge or a gable does. */
record Bends(Frame frame) {
  /** Beams that meet at a sharper corner than this are two cantilevers. */
  private static final double ONWARD = Math.cos(Math.toRadians(75));

  /** Whether a beam runs on, rigidly, to a column or a support in both directions. */
  boolean joinsColumns(Element element) {
    return reachesProp(element, element.start()) && reachesProp(element, element.end());
  }

  private boolean reachesProp(Element element, int towards) {
    Element current = element;
    int joint = towards;
    for (int steps = 0; steps < frame.elements().size(); steps++) {
      if (frame.isPropped(joint)) {
        return true;
      }
      Optional<Element> next = onward(current, joint);
      if (next.isEmpty()) {
        return false;
      }
      current = next.get();
      joint = current.start() == joint ? current.end() : current.start();
    }
    return false;
  }

  /** The beam that most nearly continues another past a joint. */
  Optional<Element> onward(Element element, int joint) {
    ToDoubleFunction<Element> straightness =
        other -> -leaving(element, joint).dot(leaving(other, joint));
    return frame.at(joint).stream()
        .filter(other -> other.kind() == MemberKind.BEAM)
        .filter(other -> !isHinged(element, joint) && !isHinged(other, joint))
        .filter(other -> straightness.applyAsDouble(other) > ONWARD)
        .max(Comparator.comparingDouble(straightness));
  }

  private static Xyz leaving(Element element, int joint) {
    return element.axes().one().times(element.start() == joint ? 1 : -1);
  }

  private static boolean isHinged(Element element, int joint) {
    return (element.start() == joint
            ? element.member().fromRelease()
            : element.member().toRelease())
        .m3();
  }
}
