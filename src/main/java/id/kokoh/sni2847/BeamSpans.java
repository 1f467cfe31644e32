package id.kokoh.sni2847;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import id.kokoh.analysis.Element;
import id.kokoh.analysis.Forces;
import id.kokoh.analysis.Frame;
import id.kokoh.analysis.Response;
import id.kokoh.analysis.Solution;
import id.kokoh.analysis.Span;
import id.kokoh.model.Direction;
import id.kokoh.model.Items;
import id.kokoh.model.Levels;
import id.kokoh.model.Loads;
import id.kokoh.model.MemberKind;
import id.kokoh.sni1726.DesignBasis;
import id.kokoh.sni2847.BeamSpan.Bearing;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Finds the beams' spans. Where two beams cross, the dead load's shear tells which carries which.
 */
final class BeamSpans {
  /** A joint supports a beam if it takes this share of the beam's shear there. */
  private static final double SUPPORTS = 0.5;

  /** An end is free if it gets less than this share of the shear at the other end. */
  private static final double HOLDS = 0.15;

  private final Frame frame;
  private final Response dead;
  private final DesignBasis basis;
  private final Flanges flanges;
  private final Levels levels;
  private final Bends bends;

  private BeamSpans(Solution solution, DesignBasis basis, Flanges flanges) {
    frame = solution.structure().frame();
    dead = solution.response(Loads.DEAD);
    levels = solution.structure().building().levels();
    bends = new Bends(frame);
    this.basis = basis;
    this.flanges = flanges;
  }

  static ImmutableList<BeamSpan> of(Solution solution, DesignBasis basis, Flanges flanges) {
    BeamSpans finder = new BeamSpans(solution, basis, flanges);
    return finder.frame.spans().parallelStream().flatMap(finder::divide).collect(toImmutableList());
  }

  /** A run between two columns is one span, whatever crosses it. */
  private Stream<BeamSpan> divide(Span run) {
    List<Element> all = run.elements();
    boolean whole = frame.isPropped(run.first().start()) && frame.isPropped(run.last().end());
    List<BeamSpan> spans = new ArrayList<>();
    int from = 0;
    for (int i = 1; i <= all.size(); i++) {
      if (i == all.size()
          || (!whole && isSupported(all.get(i).start(), all.get(i - 1), all.get(i)))) {
        spans.add(span(all.subList(from, i), from > 0, i < all.size()));
        from = i;
      }
    }
    return spans.stream();
  }

  private boolean isSupported(int joint, Element before, Element after) {
    double left = lift(before, before.end() == joint);
    double right = lift(after, after.end() == joint);
    return frame.at(joint).size() > 2
        && left + right > SUPPORTS * (Math.abs(left) + Math.abs(right)) + 1e-6;
  }

  /** The upward force that a joint puts on one end of an element. */
  private double lift(Element element, boolean atEnd) {
    Forces forces = dead.forces(element, atEnd ? element.length() : 0);
    return (atEnd ? 1 : -1)
        * (forces.v2() * element.axes().two().z() + forces.v3() * element.axes().three().z());
  }

  private BeamSpan span(List<Element> elements, boolean runsOnAtStart, boolean runsOnAtEnd) {
    Element first = elements.get(0);
    Element last = Items.last(elements);
    double startLift = lift(first, false);
    double endLift = lift(last, true);
    BeamSpan.End start =
        end(
            first,
            false,
            runsOnAtStart,
            endLift > 0 && startLift < HOLDS * endLift && canBeRoot(last, true, endLift));
    BeamSpan.End end =
        end(
            last,
            true,
            runsOnAtEnd,
            startLift > 0 && endLift < HOLDS * startLift && canBeRoot(first, false, startLift));
    double length = elements.stream().mapToDouble(Element::length).sum();
    boolean lateral =
        elements.stream().allMatch(e -> e.member().lateral())
            && start.bearing() != Bearing.FREE
            && end.bearing() != Bearing.FREE
            && Stream.of(start, end)
                .anyMatch(
                    e ->
                        e.isFramed()
                            && (frame.isOnWall(e.joint())
                                || frame.at(e.joint()).stream()
                                    .anyMatch(
                                        other ->
                                            other.kind() == MemberKind.COLUMN
                                                && other.member().lateral())));
    Stream<Direction> directions =
        Direction.BOTH.stream()
            .filter(d -> Math.abs(first.axes().one().plan().unit().along(d)) > 0.25);
    return new BeamSpan(
        ImmutableList.copyOf(elements),
        start,
        end,
        length,
        flanges.of(elements, length, length - start.face() - end.face(), levels),
        BeamAtWall.couples(frame, start, end) && PierUnderCheck.areSpecial(basis)
            ? Detailing.SPECIAL
            : Detailing.of(basis, lateral, directions));
  }

  /**
   * A shell leads shear past a beam's end, which then only seems free. A cantilever hogs at its
   * root.
   */
  private boolean canBeRoot(Element element, boolean atEnd, double lift) {
    return element.nodes().isEmpty()
        || -dead.forces(element, atEnd ? element.length() : 0).m3()
            > HOLDS * lift * element.length();
  }

  private BeamSpan.End end(Element element, boolean atEnd, boolean runsOn, boolean unloaded) {
    int joint = atEnd ? element.end() : element.start();
    boolean hinged = (atEnd ? element.member().toRelease() : element.member().fromRelease()).m3();
    if (frame.isPropped(joint)) {
      return new BeamSpan.End(
          joint,
          element,
          Bearing.COLUMN,
          atEnd ? element.endFace() : element.startFace(),
          hinged,
          !hinged);
    }
    if (!runsOn
        && bends.joinsColumns(element)
        && !isSupported(joint, element, bends.onward(element, joint).orElseThrow())) {
      return new BeamSpan.End(joint, element, Bearing.BEND, 0, false, true);
    }
    boolean free = !runsOn && (unloaded || frame.at(joint).size() == 1);
    return new BeamSpan.End(joint, element, free ? Bearing.FREE : Bearing.BEAM, 0, hinged, runsOn);
  }
}
