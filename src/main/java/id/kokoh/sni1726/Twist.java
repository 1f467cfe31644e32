package id.kokoh.sni1726;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import id.kokoh.analysis.Floor;
import id.kokoh.analysis.FloorVector;
import id.kokoh.analysis.Solution;
import id.kokoh.model.Direction;
import id.kokoh.model.Xy;
import java.util.List;

/**
 * How a storey twists under the static forces placed 5 % off centre, either way (7.8.4).
 *
 * @param ratio the larger of the drifts at its two ends over their mean
 * @param amplification Ax, from the floor's total displacements, whether or not it applies
 */
public record Twist(double ratio, double amplification) {
  static final double ACCIDENTAL = 0.05;

  /** For each floor, from the base up. */
  static ImmutableList<Twist> of(Solution solution, LateralAction action) {
    Direction direction = action.direction();
    List<Floor> floors = solution.structure().floors();
    FloorVector turn =
        solution
            .floorLoads()
            .solve(
                FloorVector.of(
                    floors,
                    Floor.TURN,
                    floor -> action.force(floor) * ACCIDENTAL * floor.extent(direction.across())))
            .displacements();
    List<FloorVector> eitherWay =
        List.of(action.sway().plus(1, turn), action.sway().plus(-1, turn));
    return floors.stream()
        .map(
            floor -> {
              List<Xy> ends = floor.ends(direction);
              double ratio =
                  eitherWay.stream()
                      .mapToDouble(
                          u ->
                              peakOverMean(
                                  u.drift(floor, ends.get(0), direction),
                                  u.drift(floor, ends.get(1), direction)))
                      .max()
                      .orElseThrow();
              double total =
                  eitherWay.stream()
                      .mapToDouble(
                          u ->
                              peakOverMean(
                                  u.displacement(floor, ends.get(0), direction),
                                  u.displacement(floor, ends.get(1), direction)))
                      .max()
                      .orElseThrow();
              return new Twist(ratio, ax(total));
            })
        .collect(toImmutableList());
  }

  static double peakOverMean(double first, double second) {
    double peak = Math.max(Math.abs(first), Math.abs(second));
    return peak == 0 ? 1 : peak / Math.abs((first + second) / 2);
  }

  /** 7.8.4.3: Ax = (δmax / 1.2 δavg)², from 1 to 3. */
  static double ax(double peakOverMean) {
    return Math.max(1, Math.min(3, Math.pow(peakOverMean / 1.2, 2)));
  }
}
