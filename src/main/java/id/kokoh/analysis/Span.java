package id.kokoh.analysis;

import com.google.common.collect.ImmutableList;
import id.kokoh.model.Direction;
import id.kokoh.model.Items;
import id.kokoh.model.MemberKind;
import id.kokoh.model.Xy;
import java.util.BitSet;
import java.util.Optional;

/** Beam elements in one straight run, from a column, a hinge or a free end to the next. */
public record Span(ImmutableList<Element> elements) {
  private static final double STRAIGHT = Math.cos(Math.toRadians(1));

  static ImmutableList<Span> of(Frame frame) {
    ImmutableList.Builder<Span> spans = ImmutableList.builder();
    BitSet taken = new BitSet();
    // Elements are in the order of their start joints, so a run is met at its first element.
    for (Element first : frame.elements()) {
      if (first.kind() == MemberKind.BEAM && !taken.get(first.index())) {
        ImmutableList.Builder<Element> run = ImmutableList.builder();
        for (Optional<Element> next = Optional.of(first);
            next.isPresent();
            next = after(frame, next.get()).filter(e -> !taken.get(e.index()))) {
          taken.set(next.get().index());
          run.add(next.get());
        }
        spans.add(new Span(run.build()));
      }
    }
    return spans.build();
  }

  private static Optional<Element> after(Frame frame, Element element) {
    if (element.member().toRelease().m3() || frame.isPropped(element.end())) {
      return Optional.empty();
    }
    return frame.at(element.end()).stream()
        .filter(
            next ->
                next.start() == element.end()
                    && next.kind() == MemberKind.BEAM
                    && !next.member().fromRelease().m3()
                    && next.axes().one().dot(element.axes().one()) > STRAIGHT)
        .findFirst();
  }

  public Element first() {
    return elements.get(0);
  }

  public Element last() {
    return Items.last(elements);
  }

  public boolean touches(int joint) {
    return first().start() == joint || elements.stream().anyMatch(e -> e.end() == joint);
  }

  /** Whether it is a bay of a moment frame: it joins two columns, rigidly at one end or both. */
  public boolean isFrameBay(Frame frame) {
    return frame.hasColumnBelow(first().start())
        && frame.hasColumnBelow(last().end())
        && !(first().member().fromRelease().m3() && last().member().toRelease().m3());
  }

  /** The angle in plan between it and a direction, 0 to 90 degrees. */
  public double angleTo(Direction direction) {
    Xy along = first().axes().one().plan();
    return Math.toDegrees(
        Math.atan2(Math.abs(along.along(direction.across())), Math.abs(along.along(direction))));
  }
}
