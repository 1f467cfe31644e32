package id.kokoh.analysis;

import com.google.common.collect.ImmutableList;
import com.google.common.primitives.ImmutableDoubleArray;
import id.kokoh.model.Xy;
import java.util.stream.IntStream;

/**
 * Level beams that bend and twist under downward load, apart from the frame: a floor's ribs, or a
 * footing on springs. In kN and m.
 */
public record Grillage(
    ImmutableList<Point> points, ImmutableList<Rib> ribs, ImmutableList<Load> loads) {
  /** What may be out of balance at a point, as a share of all the load. */
  private static final double BALANCE = 1e-4;

  /**
   * The share of its stiffness that a spring keeps in tension, so that the iteration always has a
   * matrix.
   */
  public static final double SLACK = 1e-8;

  /**
   * A node.
   *
   * @param held whether it cannot sink
   * @param spring under it, which takes no tension; 0 where there is none
   */
  public record Point(
      Xy at, boolean held, boolean fixedAboutX, boolean fixedAboutY, double spring) {}

  /** A beam between two points, with its EI and GJ. */
  public record Rib(int from, int to, double bending, double torsion) {}

  /** One case: downwards along each rib, downwards on each point, and about y on each point. */
  public record Load(
      ImmutableDoubleArray along, ImmutableDoubleArray onPoints, ImmutableDoubleArray moments) {}

  /** What one case gives: how far each point sinks, and the forces at the start of each rib. */
  public record Outcome(Load load, ImmutableDoubleArray sinking, ImmutableList<Forces> starts) {
    public Forces at(int rib, double station) {
      double along = load.along.get(rib);
      return starts
          .get(rib)
          .carried(station)
          .plus(along, new Forces(0, station, 0, 0, 0, -station * station / 2));
    }
  }

  public double length(Rib rib) {
    return points.get(rib.from).at.distance(points.get(rib.to).at);
  }

  /** What the spring under a point takes. */
  public double onSpring(Outcome outcome, int point) {
    return points.get(point).spring * Math.max(0, outcome.sinking.get(point));
  }

  /** Whether every point that is not held is in vertical equilibrium. */
  public boolean balances(Outcome outcome) {
    double[] left = outcome.load.onPoints.toArray();
    double all = 1 + outcome.load.onPoints.stream().map(Math::abs).sum();
    for (int i = 0; i < ribs.size(); i++) {
      left[ribs.get(i).from] -= outcome.at(i, 0).v2();
      left[ribs.get(i).to] += outcome.at(i, length(ribs.get(i))).v2();
      all += Math.abs(outcome.load.along.get(i)) * length(ribs.get(i));
    }
    double allowed = BALANCE * all;
    return IntStream.range(0, left.length)
        .allMatch(i -> points.get(i).held || Math.abs(left[i] - onSpring(outcome, i)) <= allowed);
  }
}
