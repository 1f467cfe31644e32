package id.kokoh.section;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import id.kokoh.model.Bars;
import id.kokoh.model.Reinforcement;
import id.kokoh.model.Section;
import id.kokoh.model.Shape;
import id.kokoh.model.Ties;
import id.kokoh.model.Xy;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The bars of a column, laid out in its section. */
public record ColumnCage(
    Shape shape, double cover, Reinforcement.OfColumn stated, ImmutableList<Rebar> bars) {
  public static ColumnCage of(Section section) {
    Reinforcement.OfColumn stated = (Reinforcement.OfColumn) section.reinforcement().orElseThrow();
    double cover = section.cover().orElseThrow();
    return new ColumnCage(
        section.shape(),
        cover,
        stated,
        lay(section.shape(), cover + tie(stated), stated.bars()).collect(toImmutableList()));
  }

  private static double tie(Reinforcement.OfColumn stated) {
    return Stream.of(stated.end(), stated.middle())
        .flatMap(Optional::stream)
        .mapToDouble(Ties::diameter)
        .max()
        .orElse(BeamCage.USUAL_TIE);
  }

  private static Stream<Rebar> lay(Shape shape, double inset, Reinforcement.Layout layout) {
    if (layout instanceof Reinforcement.Placed placed) {
      return placed.bars().stream()
          .map(bar -> new Rebar(bar.at().x(), bar.at().y(), bar.diameter()));
    }
    if (layout instanceof Reinforcement.ByFace faces) {
      return round(shape, inset, faces.alongB(), faces.alongH());
    }
    Bars all = ((Reinforcement.Spread) layout).bars();
    if (shape instanceof Shape.Circle circle) {
      double radius = circle.diameter() / 2 - inset - all.diameter() / 2;
      return IntStream.range(0, all.count())
          .mapToDouble(i -> 2 * Math.PI * i / all.count())
          .mapToObj(
              angle ->
                  new Rebar(radius * Math.sin(angle), radius * Math.cos(angle), all.diameter()));
    }
    Bars face = new Bars(all.count() / 4 + 1, all.diameter(), all.plain());
    return round(shape, inset, face, face);
  }

  private static Stream<Rebar> round(Shape shape, double inset, Bars alongB, Bars alongH) {
    double x = shape.width() / 2 - inset - alongB.diameter() / 2;
    double y = shape.depth() / 2 - inset - alongB.diameter() / 2;
    double side = shape.width() / 2 - inset - alongH.diameter() / 2;
    return Stream.of(-1, 1)
        .flatMap(
            sign ->
                Stream.concat(
                    Rebar.row(
                        alongB.count(),
                        alongB.diameter(),
                        new Xy(-x, sign * y),
                        new Xy(x, sign * y)),
                    Rebar.row(
                            alongH.count(),
                            alongH.diameter(),
                            new Xy(sign * side, -y),
                            new Xy(sign * side, y))
                        .skip(1)
                        .limit(alongH.count() - 2L)));
  }

  public double smallestBar() {
    return bars.stream().mapToDouble(Rebar::diameter).min().orElseThrow();
  }

  public double largestBar() {
    return bars.stream().mapToDouble(Rebar::diameter).max().orElseThrow();
  }

  public boolean hasPlainBars() {
    return stated.bars().sizes().stream().anyMatch(Bars::plain);
  }

  /** The least clear distance between two bars. */
  public double clear() {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < bars.size(); i++) {
      Rebar bar = bars.get(i);
      for (int j = 0; j < i; j++) {
        Rebar other = bars.get(j);
        double dx = bar.x() - other.x();
        double dy = bar.y() - other.y();
        least =
            Math.min(least, Math.sqrt(dx * dx + dy * dy) - (bar.diameter() + other.diameter()) / 2);
      }
    }
    return least;
  }

  /** The cover over the hoops that the bars really leave. */
  public double realCover() {
    return Math.min(
        cover,
        bars.stream()
                .mapToDouble(bar -> shape.depthOf(new Xy(bar.x(), bar.y())) - bar.diameter() / 2)
                .min()
                .orElseThrow()
            - tie(stated));
  }

  /** In a rectangle, the bars of the two faces of length b, or of length h. */
  public List<BarRow> faces(boolean alongB) {
    ToDoubleFunction<Rebar> across = alongB ? Rebar::y : Rebar::x;
    return Stream.of(-1, 1)
        .map(
            sign -> {
              double outermost =
                  bars.stream()
                      .mapToDouble(bar -> sign * across.applyAsDouble(bar))
                      .max()
                      .orElseThrow();
              return BarRow.of(
                  bars.stream()
                      .filter(bar -> sign * across.applyAsDouble(bar) >= outermost - bar.diameter())
                      .toList(),
                  alongB ? Rebar::x : Rebar::y);
            })
        .toList();
  }

  /** In a rectangle, d for shear along h or along b: to the outermost bars of the nearer face. */
  public double effectiveDepth(boolean alongH) {
    DoubleSummaryStatistics places =
        bars.stream().mapToDouble(alongH ? Rebar::y : Rebar::x).summaryStatistics();
    return (alongH ? shape.depth() : shape.width()) / 2
        + Math.min(places.getMax(), -places.getMin());
  }
}
