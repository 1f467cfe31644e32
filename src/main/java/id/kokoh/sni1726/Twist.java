package id.kokoh.sni1726;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import id.kokoh.analysis.Body;
import id.kokoh.analysis.Floor;
import id.kokoh.analysis.FloorVector;
import id.kokoh.analysis.Plumb;
import id.kokoh.analysis.Solution;
import id.kokoh.model.Direction;
import id.kokoh.model.Items;
import id.kokoh.model.Xy;
import java.util.Comparator;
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
                solution
                    .structure()
                    .floorLoads(
                        Floor.TURN,
                        floor ->
                            action.force(floor) * ACCIDENTAL * floor.extent(direction.across())))
            .displacements();
    List<FloorVector> eitherWay =
        List.of(action.sway().plus(1, turn), action.sway().plus(-1, turn));
    return floors.stream()
        .map(
            floor -> {
              if (floor.parts().size() > 1) {
                return ofParts(floor, direction, eitherWay);
              }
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

  /** The worst of a floor's separate parts, each between its own outermost columns. */
  private static Twist ofParts(Floor floor, Direction direction, List<FloorVector> eitherWay) {
    double ratio = 1;
    double total = 1;
    for (List<Body> part : floor.parts()) {
      List<Plumb> lines =
          floor.plumbs().stream()
              .filter(line -> part.contains(line.head()))
              .sorted(Comparator.comparingDouble(line -> line.at().along(direction.across())))
              .toList();
      for (FloorVector u : lines.isEmpty() ? List.<FloorVector>of() : eitherWay) {
        Plumb first = lines.get(0);
        Plumb last = Items.last(lines);
        ratio = Math.max(ratio, peakOverMean(u.lean(first, direction), u.lean(last, direction)));
        total =
            Math.max(
                total,
                peakOverMean(
                    u.displacement(first.head(), first.at(), direction),
                    u.displacement(last.head(), last.at(), direction)));
      }
    }
    return new Twist(ratio, ax(total));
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
