package id.kokoh.analysis;

import com.google.common.collect.ImmutableList;
import com.google.common.primitives.ImmutableDoubleArray;
import id.kokoh.model.Direction;
import id.kokoh.model.Physics;
import id.kokoh.model.Xy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Normalises a solver's modes. Modes of equal period come mixed in any proportion, so they are
 * turned until the first has all their motion in x and the next all that is left in y.
 */
final class ModeBasis {
  /** Eigenvalues that differ by less than this share are equal. */
  private static final double EQUAL = 1e-7;

  private final Structure structure;
  private final ImmutableDoubleArray masses;
  private final List<FloorVector> groundMotions;

  private ModeBasis(Structure structure) {
    this.structure = structure;
    masses = structure.masses();
    groundMotions =
        Arrays.stream(Direction.values())
            .map(
                d ->
                    FloorVector.zero(structure.space())
                        .map(i -> i % Floor.FREEDOMS == d.freedom() ? 1 : 0))
            .toList();
  }

  static ImmutableList<Mode> of(Structure structure, SolverOutput output) {
    ModeBasis basis = new ModeBasis(structure);
    ImmutableDoubleArray eigenvalues = output.eigenvalues();
    ImmutableList.Builder<Mode> modes = ImmutableList.builder();
    List<Response> equal = new ArrayList<>();
    for (int i = 0; i < eigenvalues.length(); i++) {
      double eigenvalue = eigenvalues.get(i);
      SolverOutput.Step step = output.modes().get(i);
      equal.add(
          Response.of(
              structure,
              step,
              basis.timesMass(new FloorVector(structure.space(), step.floors)).times(eigenvalue),
              List.of()));
      if (i + 1 == eigenvalues.length() || eigenvalues.get(i + 1) > eigenvalue * (1 + EQUAL)) {
        basis.aligned(equal).forEach(shape -> modes.add(basis.mode(eigenvalue, shape)));
        equal.clear();
      }
    }
    return modes.build();
  }

  private List<Response> aligned(List<Response> mixed) {
    List<Response> unit = new ArrayList<>();
    mixed.forEach(shape -> extend(unit, shape, 0));
    if (unit.size() < 2) {
      return unit;
    }
    List<Response> aligned = new ArrayList<>();
    double root = Math.sqrt(structure.weight() / Physics.G);
    for (FloorVector motion : groundMotions) {
      extend(
          aligned,
          Response.sum(
              unit,
              unit.stream()
                  .mapToDouble(shape -> product(shape.displacements(), motion) / root)
                  .toArray()),
          1e-12);
    }
    unit.forEach(shape -> extend(aligned, shape, 0.01));
    return aligned;
  }

  /** Adds the part of a shape that is orthogonal to a basis, if its modal mass exceeds a floor. */
  private void extend(List<Response> basis, Response shape, double least) {
    double[] factors = new double[basis.size() + 1];
    FloorVector rest = shape.displacements();
    for (int i = 0; i < basis.size(); i++) {
      factors[i] = -product(basis.get(i).displacements(), shape.displacements());
      rest = rest.plus(factors[i], basis.get(i).displacements());
    }
    factors[basis.size()] = 1;
    double mass = product(rest, rest);
    if (mass > least) {
      List<Response> parts = Stream.concat(basis.stream(), Stream.of(shape)).toList();
      basis.add(
          Response.sum(parts, Arrays.stream(factors).map(f -> f / Math.sqrt(mass)).toArray()));
    }
  }

  private Mode mode(double eigenvalue, Response shape) {
    double x = product(shape.displacements(), groundMotions.get(0));
    double y = product(shape.displacements(), groundMotions.get(1));
    return new Mode(
        eigenvalue,
        new Xy(x, y),
        new Xy(x * x, y * y).times(Physics.G / structure.weight()),
        shape);
  }

  private double product(FloorVector first, FloorVector second) {
    return timesMass(first).dot(second);
  }

  private FloorVector timesMass(FloorVector shape) {
    return shape.map(i -> masses.get(i) * shape.at(i));
  }
}
