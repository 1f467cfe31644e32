package id.kokoh.sni1726;

import id.kokoh.analysis.Floor;
import id.kokoh.analysis.FloorVector;
import id.kokoh.model.Direction;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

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
    Drift at(Floor floor, Floor below, double amplification, double largestAmplification) {
      Direction direction = action.direction();
      List<ToDoubleFunction<FloorVector>> drifts = drifts(floor, below);
      double modal =
          action.modal().peak(mode -> mode.displacements().drift(floor, floor.centre(), direction));
      double elastic = drifts.stream().mapToDouble(drift -> peak(drift, 1)).max().orElseThrow();
      double scaled = drifts.stream().mapToDouble(drift -> peak(drift, scale)).max().orElseThrow();
      double edge =
          DoubleStream.concat(
                  floor.ends(direction).stream()
                      .mapToDouble(
                          point -> peak(u -> u.displacement(floor, point, direction), scale)),
                  floor.plumbs().stream()
                      .mapToDouble(
                          line ->
                              peak(u -> u.displacement(line.head(), line.at(), direction), scale)))
              .max()
              .orElseThrow();
      return new Drift(
          1000 * factor * modal,
          1000 * amplification * elastic,
          1000 * factor * amplification * scaled,
          1000 * factor * largestAmplification * edge);
    }

    /**
     * Where floors are not rigid each column and wall counts, less the storey's twist if drift is
     * taken at the centre.
     */
    private List<ToDoubleFunction<FloorVector>> drifts(Floor floor, Floor below) {
      Direction d = action.direction();
      if ((floor.isRigid() && below.isRigid()) || floor.plumbs().isEmpty()) {
        return (atEdges ? floor.ends(d) : List.of(floor.centre()))
            .stream()
                .<ToDoubleFunction<FloorVector>>map(point -> u -> u.drift(floor, point, d))
                .toList();
      }
      boolean untwisted = !atEdges && floor.isOnePiece() && below.isOnePiece();
      return floor.plumbs().stream()
          .<ToDoubleFunction<FloorVector>>map(
              line ->
                  u ->
                      floor.storey().height() * u.lean(line, d)
                          - (untwisted
                              ? u.drift(floor, line.at(), d) - u.drift(floor, floor.centre(), d)
                              : 0))
          .toList();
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
