package id.kokoh.analysis;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import id.kokoh.model.Building;
import id.kokoh.model.Levels;
import id.kokoh.model.Loads;
import id.kokoh.model.MassSource;
import id.kokoh.model.Member;
import id.kokoh.model.MemberKind;
import id.kokoh.model.Origin;
import id.kokoh.model.Physics;
import id.kokoh.model.Problems;
import id.kokoh.model.Xyz;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Weight at the joints of the levels. What lies between two levels is shared by the lever rule. */
final class JointWeights {
  private JointWeights() {}

  /**
   * A membrane's weight goes to its beams, but its mass stays where it is, unless mass is lumped as
   * ETABS does: a membrane's on the joints of its beams, and a beam's own with its line loads on
   * its two ends.
   */
  static double[] seismic(Building building, Frame frame, List<Plate> plates) {
    MassSource source = building.analysis().mass();
    Levels levels = building.levels();
    Predicate<Plate> byMesh =
        plate ->
            source.atJoints() ? plate.slab().isShell() : SlabMesh.isMeshed(plate.slab(), levels);
    double[] weights =
        of(
            frame,
            levels,
            new LoadTakeDown(building, frame, plates, byMesh, new Problems()).loads(),
            source::weightOf,
            List.of());
    if (source.atJoints()) {
      GravityLoads bare =
          new LoadTakeDown(building, frame, List.of(), plate -> false, new Problems()).loads();
      double[] split = of(frame, levels, bare, source::weightOf, List.of());
      double[] whole =
          of(
              frame,
              levels,
              bare,
              source::weightOf,
              building.members().stream()
                  .filter(member -> member.kind() == MemberKind.BEAM)
                  .toList());
      Arrays.setAll(weights, joint -> weights[joint] + whole[joint] - split[joint]);
    }
    return weights;
  }

  /**
   * For each joint, whatever part of each load {@code counted} picks. What lies along one of the
   * whole beams goes to its two ends, however it is split; any other member's goes to its nearest
   * joints.
   */
  static double[] of(
      Frame frame,
      Levels levels,
      GravityLoads loads,
      ToDoubleFunction<Loads> counted,
      List<Member> wholeBeams) {
    JointForces direct = loads.onJoints(counted, frame.joints().size());
    double[] weights =
        IntStream.range(0, frame.joints().size())
            .mapToDouble(joint -> -direct.get(joint, 2))
            .toArray();
    List<SpanForces> spans = loads.along(counted);
    ListMultimap<Origin, Member> byOrigin = Multimaps.index(wholeBeams, Member::origin);
    for (Element element : frame.elements()) {
      Optional<List<Integer>> ends =
          byOrigin.get(element.member().origin()).stream()
              .flatMap(whole -> endsIfHolding(whole, element, frame).stream())
              .findFirst();
      for (Element.Piece piece : element.pieces()) {
        Element part = piece.element();
        SpanForces span = spans.get(element.index()).on(piece);
        double atStart = span.force(1, part.length()) / part.length();
        double[] sizes = {atStart, span.force(0, part.length()) - atStart};
        List<Integer> own = List.of(part.start(), part.end());
        List<Integer> to = ends.orElse(own);
        Xyz first = frame.joints().get(to.get(0));
        for (int i = 0; i < 2; i++) {
          double share =
              first.distance(frame.joints().get(own.get(i)))
                  / first.distance(frame.joints().get(to.get(1)));
          weights[to.get(0)] += (1 - share) * sizes[i];
          weights[to.get(1)] += share * sizes[i];
        }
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

  private static Optional<List<Integer>> endsIfHolding(Member whole, Element element, Frame frame) {
    return Optional.of(
            Stream.of(whole.from(), whole.to())
                .flatMap(end -> frame.jointAt(end).stream().boxed())
                .toList())
        .filter(
            ends ->
                ends.size() == 2
                    && element
                            .pointAt(element.length() / 2)
                            .distanceToSegment(whole.from(), whole.to())
                        <= Physics.TOLERANCE);
  }
}
