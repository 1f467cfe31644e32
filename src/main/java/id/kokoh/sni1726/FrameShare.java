package id.kokoh.sni1726;

import id.kokoh.analysis.Floor;
import id.kokoh.analysis.Response;
import id.kokoh.analysis.Solution;
import id.kokoh.analysis.Structure;
import id.kokoh.model.ByDirection;
import id.kokoh.model.Direction;
import java.util.function.BiFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;

/** How a storey's design shear is shared between its columns and its walls (7.2.5.1). */
public final class FrameShare {
  /** What the moment frames of a dual system must be able to resist. */
  public static final double LEAST = 0.25;

  /** Below this share, raising the frame's own forces says nothing of what it could resist. */
  static final double TOO_SMALL = 0.025;

  private final DesignBasis basis;
  private final int seismicBase;
  private final ByDirection<double[]> frames;
  private final ByDirection<double[]> walls;

  FrameShare(
      Solution solution,
      DesignBasis basis,
      ByDirection<DirectionResponse> directions,
      ByDirection<Response> lateral) {
    this.basis = basis;
    Structure structure = solution.structure();
    seismicBase = structure.building().levels().seismicBase();
    boolean none = structure.walls().piers().isEmpty();
    BiFunction<Direction, ToDoubleBiFunction<Response, Floor>, double[]> share =
        (d, shear) ->
            directions.get(d).storeys().stream()
                .mapToDouble(
                    storey -> {
                      ToDoubleFunction<Response> part =
                          response -> shear.applyAsDouble(response, storey.floor());
                      // A sum of peaks has lost its sign, so the static forces give it.
                      double statical = part.applyAsDouble(lateral.get(d));
                      return directions.get(d).lateralForceMethod()
                          ? statical / storey.staticShear()
                          : Math.copySign(directions.get(d).action().modal().peak(part), statical)
                              / storey.modalShear();
                    })
                .toArray();
    frames =
        ByDirection.of(
            d ->
                none
                    ? structure.floors().stream().mapToDouble(floor -> 1).toArray()
                    : share.apply(
                        d, (response, floor) -> structure.columnShear(response, floor, d)));
    walls =
        ByDirection.of(
            d ->
                none
                    ? new double[structure.floors().size()]
                    : share.apply(d, (response, floor) -> structure.wallShear(response, floor, d)));
  }

  /** Of the columns that stand free of walls. */
  public double ofFrames(int level, Direction direction) {
    return frames.get(direction)[level - 1];
  }

  public double ofWalls(int level, Direction direction) {
    return walls.get(direction)[level - 1];
  }

  /** On the earthquake forces of a dual system's frame, to bring it to its share. */
  public double raise(int level, Direction direction) {
    return basis.systems().get(direction).system().isDual() && level > seismicBase
        ? Math.max(1, LEAST / Math.max(TOO_SMALL, ofFrames(level, direction)))
        : 1;
  }
}
