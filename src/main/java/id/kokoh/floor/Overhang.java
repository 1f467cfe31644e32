package id.kokoh.floor;

import id.kokoh.analysis.Bay;
import id.kokoh.model.Combination;
import id.kokoh.model.Plans;
import id.kokoh.model.Xy;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.locationtech.jts.densify.Densifier;

/** A cantilever of any shape, taken as a strip of its longest reach. Forces are per metre. */
final class Overhang {
  /** From the face of the nearest support, m. */
  final double length;

  private final SlabPanel panel;

  private Overhang(SlabPanel panel) {
    this.panel = panel;
    length =
        Plans.corners(Densifier.densify(panel.bay.area(), 0.5)).stream()
            .mapToDouble(this::reach)
            .max()
            .orElseThrow();
  }

  /** Nothing unless it is a cantilever throughout, with no column under it. */
  static Optional<Overhang> of(SlabPanel panel) {
    return panel.bay.overhangs() && panel.bay.posts().isEmpty()
        ? Optional.of(new Overhang(panel))
        : Optional.empty();
  }

  double moment(Combination combination) {
    return panel.pressure(combination) * length * length / 2 + spots(combination, this::reach);
  }

  double shear(Combination combination) {
    return panel.pressure(combination) * length + spots(combination, at -> 1);
  }

  private double reach(Xy at) {
    return Math.max(
        0,
        panel.bay.bearings().stream()
            .mapToDouble(
                bearing ->
                    at.at(0)
                            .distanceToSegment(
                                bearing.ends().toList().get(0).at(0),
                                bearing.ends().toList().get(1).at(0))
                        - bearing.element().section().shape().width() / 2000)
            .min()
            .orElse(Double.NaN));
  }

  /** The worst group of concentrated loads, each times an arm, spread over the length. */
  private double spots(Combination combination, ToDoubleFunction<Xy> arm) {
    List<Bay.Spot> spots = panel.bay.spots();
    return spots.stream()
            .mapToDouble(
                centre ->
                    spots.stream()
                        .filter(spot -> spot.at().distance(centre.at()) <= Math.max(0.5, length))
                        .mapToDouble(
                            spot -> spot.loads().under(combination) * arm.applyAsDouble(spot.at()))
                        .sum())
            .max()
            .orElse(0)
        / Math.max(1, length);
  }
}
