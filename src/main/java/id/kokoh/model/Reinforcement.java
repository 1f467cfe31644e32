package id.kokoh.model;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The bars of a section, as drawn. */
public sealed interface Reinforcement {
  /** Why these bars cannot be laid out in a shape, if they cannot. */
  Optional<String> misfit(Shape shape);

  /** All its stirrups or hoops. */
  Stream<Ties> ties();

  /**
   * A beam's bars near its supports and at midspan.
   *
   * @param diagonals each of the two crossing groups of a coupling beam
   */
  record OfBeam(Zone support, Zone midspan, Optional<Bars> diagonals) implements Reinforcement {
    public OfBeam(Zone support, Zone midspan) {
      this(support, midspan, Optional.empty());
    }

    @Override
    public Stream<Ties> ties() {
      return Stream.concat(support.stirrups.stream(), midspan.stirrups.stream());
    }

    @Override
    public Optional<String> misfit(Shape shape) {
      return shape instanceof Shape.Rectangle || shape instanceof Shape.Flanged
          ? Optional.empty()
          : Optional.of("a beam's bars need a rectangle, a T or an L");
    }
  }

  /**
   * One stretch of a beam. Layers are listed from the face inwards, and side bars count both faces.
   */
  record Zone(
      ImmutableList<Bars> top,
      ImmutableList<Bars> bottom,
      Optional<Bars> side,
      Optional<Ties> stirrups) {
    public ImmutableList<Bars> face(boolean upper) {
      return upper ? top : bottom;
    }

    public Stream<Bars> mainBars() {
      return Stream.concat(top.stream(), bottom.stream());
    }
  }

  /** A column's bars, with its hoops near the ends, between them, and inside the joints. */
  record OfColumn(
      Layout bars, Optional<Ties> end, Optional<Ties> middle, Optional<Ties> joint, boolean spiral)
      implements Reinforcement {
    @Override
    public Stream<Ties> ties() {
      return Stream.of(end, middle, joint).flatMap(Optional::stream);
    }

    @Override
    public Optional<String> misfit(Shape shape) {
      boolean round = shape instanceof Shape.Circle;
      if (shape instanceof Shape.General) {
        return Optional.of("a general section has no outline to hold bars");
      }
      if (spiral && !round) {
        return Optional.of("only a circular section can have a spiral");
      }
      if (bars instanceof Placed placed) {
        return placed.bars.size() < 3
            ? Optional.of("a column needs at least three bars")
            : placed.bars.stream()
                .filter(bar -> shape.depthOf(bar.at) < bar.diameter / 2)
                .findFirst()
                .map(
                    bar ->
                        "the bar at ["
                            + Numbers.readable(bar.at.x())
                            + ", "
                            + Numbers.readable(bar.at.y())
                            + "] is outside the section");
      }
      if (!(shape instanceof Shape.Rectangle) && !(round && bars instanceof Spread)) {
        return Optional.of(
            "in this shape, list the bars one by one: [{at: [x, y], size: D22}, ...]");
      }
      if (bars instanceof Spread spread
          && (round ? spread.bars.count() < 3 : spread.bars.count() % 4 != 0)) {
        return Optional.of(
            spread.bars.count()
                + " bars cannot be spread equally "
                + (round
                    ? "round a circle"
                    : "over four faces; give each face, corners included, as along-b and along-h"));
      }
      return bars instanceof ByFace faces
              && Math.min(faces.alongB.count(), faces.alongH.count()) < 2
          ? Optional.of("each face has at least its two corner bars")
          : Optional.empty();
    }
  }

  /** Where a column's longitudinal bars lie. */
  sealed interface Layout {
    /** Every bar, in groups of one size. */
    List<Bars> sizes();

    /** Ast, mm². */
    default double area() {
      return Bars.area(sizes());
    }

    /** As in {@code 16D25}, or {@code 8D25+4D22}. */
    default String notation() {
      Map<String, Integer> counts = new LinkedHashMap<>();
      sizes()
          .forEach(
              bars ->
                  counts.merge(
                      Bars.size(bars.diameter(), bars.plain()), bars.count(), Integer::sum));
      return counts.entrySet().stream()
          .map(size -> size.getValue() + size.getKey())
          .collect(joining("+"));
    }
  }

  /** Spread equally over four faces, or round a circle. */
  record Spread(Bars bars) implements Layout {
    @Override
    public List<Bars> sizes() {
      return List.of(bars);
    }
  }

  /**
   * The bars of each face of length b and of length h. Both count the corners, which are of the
   * first size.
   */
  record ByFace(Bars alongB, Bars alongH) implements Layout {
    @Override
    public List<Bars> sizes() {
      Bars ends = new Bars(2 * alongB.count(), alongB.diameter(), alongB.plain());
      return alongH.count() > 2
          ? List.of(ends, new Bars(2 * alongH.count() - 4, alongH.diameter(), alongH.plain()))
          : List.of(ends);
    }
  }

  /** Each bar on its own. */
  record Placed(ImmutableList<PlacedBar> bars) implements Layout {
    @Override
    public List<Bars> sizes() {
      return bars.stream().map(bar -> new Bars(1, bar.diameter, bar.plain)).toList();
    }
  }

  /** One bar, in the coordinates of the section's {@link Shape}. */
  record PlacedBar(Xy at, double diameter, boolean plain) {}
}
