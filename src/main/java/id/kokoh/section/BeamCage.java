package id.kokoh.section;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import id.kokoh.model.Bars;
import id.kokoh.model.Items;
import id.kokoh.model.Reinforcement;
import id.kokoh.model.Section;
import id.kokoh.model.Ties;
import id.kokoh.model.Xy;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The bars of one stretch of a beam, laid out in a web of b by h that is centred on the origin.
 *
 * @param inset from the concrete's faces to the inside of the stirrups
 */
public record BeamCage(
    double b,
    double h,
    double cover,
    double inset,
    Reinforcement.Zone zone,
    ImmutableList<ImmutableList<Rebar>> top,
    ImmutableList<ImmutableList<Rebar>> bottom,
    ImmutableList<Rebar> side) {
  /** The clear distance between layers. */
  public static final double BETWEEN_LAYERS = 25;

  /** What ties that are not given are taken to be, to place the bars inside them. */
  public static final double USUAL_TIE = 10;

  public static BeamCage of(Section section, Reinforcement.Zone zone) {
    return of(
        section.shape().width(),
        section.shape().depth(),
        section.cover().orElseThrow(),
        zone,
        USUAL_TIE);
  }

  /** Takes the size of tie that lies outside the bars where the zone has none. */
  public static BeamCage of(double b, double h, double cover, Reinforcement.Zone zone, double tie) {
    double inset = cover + zone.stirrups().map(Ties::diameter).orElse(tie);
    ImmutableList<ImmutableList<Rebar>> top = layers(zone.top(), b / 2 - inset, h / 2 - inset, 1);
    ImmutableList<ImmutableList<Rebar>> bottom =
        layers(zone.bottom(), b / 2 - inset, h / 2 - inset, -1);
    ImmutableList<Rebar> side =
        zone.side().stream()
            .filter(unused -> !top.isEmpty() && !bottom.isEmpty())
            .flatMap(
                bars -> {
                  int rows = bars.count() / 2;
                  double x = b / 2 - inset - bars.diameter() / 2;
                  double low = Items.last(bottom).get(0).y();
                  double step = (Items.last(top).get(0).y() - low) / (rows + 1);
                  return IntStream.rangeClosed(1, rows)
                      .boxed()
                      .flatMap(
                          i ->
                              Rebar.row(
                                  2,
                                  bars.diameter(),
                                  new Xy(-x, low + i * step),
                                  new Xy(x, low + i * step)));
                })
            .collect(toImmutableList());
    return new BeamCage(b, h, cover, inset, zone, top, bottom, side);
  }

  private static ImmutableList<ImmutableList<Rebar>> layers(
      List<Bars> layers, double halfWidth, double halfDepth, int sign) {
    ImmutableList.Builder<ImmutableList<Rebar>> rows = ImmutableList.builder();
    double free = halfDepth;
    for (Bars layer : layers) {
      double x = halfWidth - layer.diameter() / 2;
      double y = sign * (free - layer.diameter() / 2);
      rows.add(
          Rebar.row(layer.count(), layer.diameter(), new Xy(-x, y), new Xy(x, y))
              .collect(toImmutableList()));
      free -= layer.diameter() + BETWEEN_LAYERS;
    }
    return rows.build();
  }

  /** Top and bottom, without the side bars. */
  public ImmutableList<Rebar> mainBars() {
    return Stream.concat(top.stream(), bottom.stream())
        .flatMap(List::stream)
        .collect(toImmutableList());
  }

  /** d: from the opposite face to the centroid of a face's bars. */
  public double effectiveDepth(boolean upper) {
    List<Rebar> bars = (upper ? top : bottom).stream().flatMap(List::stream).toList();
    return h / 2
        + (upper ? 1 : -1)
            * bars.stream().mapToDouble(bar -> bar.area() * bar.y()).sum()
            / Rebar.area(bars);
  }

  /**
   * A face's layers, the outermost first. Bars too many for the width overlap, with a negative gap.
   */
  public List<BarRow> rows(boolean upper) {
    return (upper ? top : bottom).stream().map(layer -> BarRow.of(layer, Rebar::x)).toList();
  }

  /**
   * The spacing of the bars up a side, from the innermost bottom layer to the innermost top one.
   */
  public double sideSpacing() {
    int rows = side.size() / 2;
    return (Items.last(top).get(0).y() - Items.last(bottom).get(0).y()) / (rows + 1);
  }
}
