package id.kokoh.design;

import com.google.common.collect.ImmutableList;
import id.kokoh.model.Bars;
import id.kokoh.model.Reinforcement;
import id.kokoh.model.Section;
import id.kokoh.model.Shape;
import id.kokoh.model.Ties;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The practical sizes and spacings, from the lightest. */
final class Ladders {
  static final ImmutableList<Integer> MAIN_BARS = ImmutableList.of(13, 16, 19, 22, 25, 29, 32);
  static final double COVER = 40;
  private static final ImmutableList<Integer> SPACINGS =
      ImmutableList.of(300, 250, 200, 175, 150, 125, 100, 75);
  private static final int MOST_ON_A_FACE = 12;

  private Ladders() {}

  /** With no more legs than can stand 60 mm apart. */
  static List<Ties> stirrups(Section beam) {
    int most =
        Math.max(
            2,
            Math.min(6, (int) ((beam.shape().width() - 2 * beam.cover().orElse(COVER)) / 60) + 1));
    return byWeight(
        beam,
        IntStream.rangeClosed(2, most)
            .boxed()
            .flatMap(legs -> ties(legs, legs, List.of(10, 13), SPACINGS)),
        true);
  }

  /** With no more legs than bars to hold, and as many each way in a square. */
  static List<Ties> hoops(Section column, Reinforcement.Layout layout) {
    List<Integer> sizes = List.of(10, 13, 16);
    if (column.shape() instanceof Shape.Circle) {
      return byWeight(
          column,
          ties(2, 2, sizes, Stream.concat(SPACINGS.stream(), Stream.of(60, 50)).toList()),
          false);
    }
    int onB =
        layout instanceof Reinforcement.ByFace faces
            ? faces.alongB().count()
            : ((Reinforcement.Spread) layout).bars().count() / 4 + 1;
    int onH = layout instanceof Reinforcement.ByFace faces ? faces.alongH().count() : onB;
    boolean square = column.shape().width() == column.shape().depth();
    return byWeight(
        column,
        IntStream.rangeClosed(2, onB)
            .boxed()
            .flatMap(
                alongH ->
                    IntStream.rangeClosed(2, onH)
                        .filter(alongB -> !square || alongB == alongH)
                        .boxed()
                        .flatMap(alongB -> ties(alongH, alongB, sizes, SPACINGS))),
        false);
  }

  private static Stream<Ties> ties(
      int alongH, int alongB, List<Integer> sizes, List<Integer> spacings) {
    return sizes.stream()
        .flatMap(
            size ->
                spacings.stream().map(spacing -> new Ties(alongH, alongB, size, spacing, false)));
  }

  private static List<Ties> byWeight(Section section, Stream<Ties> ties, boolean ofBeam) {
    return ties.sorted(Comparator.comparingDouble(each -> Quantities.ties(section, each, ofBeam)))
        .toList();
  }

  /** None, then pairs of small bars. */
  static List<Optional<Bars>> sideBars() {
    Stream<Bars> pairs =
        Stream.of(10, 13, 16)
            .flatMap(
                size ->
                    IntStream.rangeClosed(1, 8).mapToObj(rows -> new Bars(2 * rows, size, false)))
            .sorted(Comparator.comparingDouble(bars -> bars.area()));
    return Stream.concat(Stream.of(Optional.<Bars>empty()), pairs.map(Optional::of)).toList();
  }

  /** From 1 % to 8 %: as many bars on each face, or as near to even spacing as can be. */
  static List<Reinforcement.Layout> columnBars(Section column) {
    Shape shape = column.shape();
    double inset = 2 * (column.cover().orElse(COVER) + 20);
    double area = shape.properties().area();
    return MAIN_BARS.stream()
        .<Reinforcement.Layout>flatMap(
            size ->
                IntStream.rangeClosed(2, MOST_ON_A_FACE)
                    .boxed()
                    .flatMap(
                        count -> {
                          if (shape instanceof Shape.Circle) {
                            return Stream.of(4 * count - 2, 4 * count)
                                .map(all -> new Reinforcement.Spread(new Bars(all, size, false)));
                          }
                          double even =
                              1
                                  + (count - 1)
                                      * Math.max(1, shape.depth() - inset)
                                      / Math.max(1, shape.width() - inset);
                          return Stream.of(count, (int) Math.floor(even), (int) Math.ceil(even))
                              .distinct()
                              .filter(onH -> onH >= 2 && onH <= MOST_ON_A_FACE)
                              .map(
                                  onH ->
                                      onH.equals(count)
                                          ? new Reinforcement.Spread(
                                              new Bars(4 * count - 4, size, false))
                                          : new Reinforcement.ByFace(
                                              new Bars(count, size, false),
                                              new Bars(onH, size, false)));
                        }))
        .filter(layout -> layout.area() >= 0.01 * area && layout.area() <= 0.08 * area)
        .sorted(Comparator.comparingDouble(Reinforcement.Layout::area))
        .toList();
  }
}
