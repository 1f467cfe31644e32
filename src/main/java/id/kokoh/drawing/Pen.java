package id.kokoh.drawing;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import id.kokoh.model.Ties;
import id.kokoh.model.Xy;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Collects the marks of one drawing. */
final class Pen {
  /** The height of the text, which also spaces notes and dimensions. */
  final double em;

  private final ImmutableList.Builder<Drawing.Mark> marks = ImmutableList.builder();

  Pen(double textHeight) {
    em = textHeight;
  }

  /** Through points given as x, y, x, y and so on. */
  void line(Drawing.Layer layer, double... xy) {
    marks.add(
        new Drawing.Lines(
            layer,
            IntStream.range(0, xy.length / 2)
                .mapToObj(i -> new Xy(xy[2 * i], xy[2 * i + 1]))
                .collect(toImmutableList()),
            false));
  }

  void outline(Drawing.Layer layer, List<Xy> corners) {
    marks.add(new Drawing.Lines(layer, ImmutableList.copyOf(corners), true));
  }

  void box(Drawing.Layer layer, double left, double bottom, double right, double top) {
    outline(
        layer,
        List.of(
            new Xy(left, bottom), new Xy(right, bottom), new Xy(right, top), new Xy(left, top)));
  }

  void ring(Drawing.Layer layer, double x, double y, double radius) {
    marks.add(new Drawing.Ring(layer, new Xy(x, y), radius));
  }

  void centred(double x, double y, String text) {
    marks.add(new Drawing.Label(new Xy(x, y), text, true));
  }

  void note(double x, double y, String text) {
    marks.add(new Drawing.Label(new Xy(x, y), text, false));
  }

  /** A level dimension, with its text above it. */
  void across(double from, double to, double y, String text) {
    line(Drawing.Layer.NOTES, from, y, to, y);
    tick(from, y);
    tick(to, y);
    centred((from + to) / 2, y + 0.5 * em, text);
  }

  /** An upright dimension, with its text to its right. */
  void upright(double x, double from, double to, String text) {
    line(Drawing.Layer.NOTES, x, from, x, to);
    tick(x, from);
    tick(x, to);
    note(x + 0.7 * em, (from + to - em) / 2, text);
  }

  private void tick(double x, double y) {
    line(Drawing.Layer.NOTES, x - 0.4 * em, y - 0.4 * em, x + 0.4 * em, y + 0.4 * em);
  }

  /** Places from one end of a zone to the other, no further apart than the ties' spacing. */
  static DoubleStream spaced(double from, double to, Optional<Ties> ties) {
    if (ties.isEmpty() || to <= from) {
      return DoubleStream.empty();
    }
    int gaps = (int) Math.ceil((to - from) / ties.get().spacing() - 1e-9);
    return IntStream.rangeClosed(0, gaps).mapToDouble(i -> from + (to - from) * i / gaps);
  }

  static String mm(double length) {
    return String.valueOf(Math.round(length));
  }

  Drawing drawn(String title) {
    return new Drawing(title, em, marks.build());
  }
}
