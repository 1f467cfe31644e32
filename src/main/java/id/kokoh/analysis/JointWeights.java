package id.kokoh.analysis;

import id.kokoh.model.Levels;
import id.kokoh.model.Loads;
import id.kokoh.model.Xyz;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Weight at the joints of the levels. What lies between two levels is shared by the lever rule. */
final class JointWeights {
  private JointWeights() {}

  /** For each joint, whatever part of each load {@code counted} picks. */
  static double[] of(
      Frame frame, Levels levels, GravityLoads loads, ToDoubleFunction<Loads> counted) {
    JointForces direct = loads.onJoints(counted, frame.joints().size());
    double[] weights =
        IntStream.range(0, frame.joints().size())
            .mapToDouble(joint -> -direct.get(joint, 2))
            .toArray();
    List<SpanForces> spans = loads.along(counted);
    for (Element element : frame.elements()) {
      for (Element.Piece piece : element.pieces()) {
        SpanForces span = spans.get(element.index()).on(piece);
        double length = piece.element().length();
        double atStart = span.force(1, length) / length;
        weights[piece.element().start()] += atStart;
        weights[piece.element().end()] += span.force(0, length) - atStart;
      }
    }
    for (int joint = 0; joint < weights.length; joint++) {
      Xyz at = frame.joints().get(joint);
      if (weights[joint] != 0 && levels.at(at.z()).isEmpty()) {
        int above = levels.reaching(at.z());
        double share =
            above == 0
                ? 1
                : Math.min(
                    1,
                    (at.z() - levels.elevation(above - 1))
                        / levels.storeys().get(above - 1).height());
        double weight = weights[joint];
        weights[joint] = 0;
        nearest(frame, above, at).ifPresent(other -> weights[other] += share * weight);
        nearest(frame, Math.max(0, above - 1), at)
            .ifPresent(other -> weights[other] += (1 - share) * weight);
      }
    }
    return weights;
  }

  private static Optional<Integer> nearest(Frame frame, int level, Xyz to) {
    return frame.jointsAt(level).stream()
        .min(Comparator.comparingDouble(joint -> frame.joints().get(joint).distance(to)));
  }
}
