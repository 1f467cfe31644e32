package id.kokoh.drawing;

import com.google.common.collect.ImmutableList;
import id.kokoh.model.Xy;
import java.util.List;
import java.util.stream.Stream;

/** One view at full size, in mm with y up. All its text has one height. */
public record Drawing(String title, double textHeight, ImmutableList<Mark> marks) {
  /** About how wide a character is, as a share of the text's height. */
  private static final double CHARACTER = 0.8;

  /** What a mark stands for. */
  public enum Layer {
    CONCRETE,
    BARS,
    HOOPS,
    NOTES
  }

  /** A thing that is drawn. */
  public sealed interface Mark {}

  /** Straight lines through points. */
  public record Lines(Layer layer, ImmutableList<Xy> points, boolean closed) implements Mark {}

  /** A circle; on the layer of bars it is a bar that is cut. */
  public record Ring(Layer layer, Xy centre, double radius) implements Mark {}

  /** Text whose baseline starts at a point, or is centred on it. */
  public record Label(Xy at, String text, boolean centred) implements Mark {}

  public Xy lowerLeft() {
    return corner(-1);
  }

  public Xy upperRight() {
    return corner(1);
  }

  private Xy corner(int sign) {
    List<Xy> all = marks.stream().flatMap(this::extremes).map(p -> p.times(sign)).toList();
    return new Xy(
            all.stream().mapToDouble(Xy::x).max().orElseThrow() + textHeight,
            all.stream().mapToDouble(Xy::y).max().orElseThrow() + textHeight)
        .times(sign);
  }

  private Stream<Xy> extremes(Mark mark) {
    if (mark instanceof Ring ring) {
      Xy reach = new Xy(ring.radius, ring.radius);
      return Stream.of(ring.centre.minus(reach), ring.centre.plus(reach));
    }
    if (mark instanceof Label label) {
      double width = CHARACTER * textHeight * label.text.length();
      Xy start = label.at.minus(new Xy(label.centred ? width / 2 : 0, 0));
      return Stream.of(start, start.plus(new Xy(width, textHeight)));
    }
    return ((Lines) mark).points.stream();
  }
}
