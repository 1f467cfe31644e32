package id.kokoh.sni1726;

import id.kokoh.analysis.Floor;
import id.kokoh.analysis.FloorVector;
import id.kokoh.model.Direction;
import id.kokoh.model.Xy;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * A storey's drift in one direction, mm (7.8.6).
 *
 * @param modal by CQC at the centre of mass, with Cd/Ie, unscaled and without accidental torsion
 * @param elastic under the reduced, unscaled forces, with torsion and P-delta: 2002's service drift
 * @param design what is checked
 * @param displacement δM, the design displacement of the floor's worst edge
 */
public record Drift(double modal, double elastic, double design, double displacement) {
  /**
   * Works out the drifts of one direction.
   *
   * @param sway the displacements under the static forces for drift, if they are the design method
   * @param turn the displacements under the accidental torques that go with those forces
   * @param factor Cd/Ie
   */
  record Source(
      LateralAction action,
      Optional<FloorVector> sway,
      FloorVector turn,
      double factor,
      double scale,
      boolean atEdges) {
    /** Amplified by the storey's own P-delta, and for the displacement by the largest below it. */
    Drift at(Floor floor, double amplification, double largestAmplification) {
      Direction direction = action.direction();
      List<Xy> points = atEdges ? floor.ends(direction) : List.of(floor.centre());
      double modal =
          action.modal().peak(mode -> mode.displacements().drift(floor, floor.centre(), direction));
      double elastic =
          points.stream()
              .mapToDouble(point -> peak(u -> u.drift(floor, point, direction), 1))
              .max()
              .orElseThrow();
      double scaled =
          points.stream()
              .mapToDouble(point -> peak(u -> u.drift(floor, point, direction), scale))
              .max()
              .orElseThrow();
      double edge =
          floor.ends(direction).stream()
              .mapToDouble(point -> peak(u -> u.displacement(floor, point, direction), scale))
              .max()
              .orElseThrow();
      return new Drift(
          1000 * factor * modal,
          1000 * amplification * elastic,
          1000 * factor * amplification * scaled,
          1000 * factor * largestAmplification * edge);
    }

    private double peak(ToDoubleFunction<FloorVector> quantity, double modalScale) {
      double lateral =
          sway.isPresent()
              ? Math.abs(quantity.applyAsDouble(sway.get()))
              : modalScale
                  * action.modal().peak(mode -> quantity.applyAsDouble(mode.displacements()));
      return lateral + Math.abs(quantity.applyAsDouble(turn));
    }
  }
}
