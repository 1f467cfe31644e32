package id.kokoh.analysis;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import id.kokoh.model.Direction;
import id.kokoh.model.SpectrumCase;
import java.util.List;
import java.util.concurrent.ForkJoinTask;
import java.util.stream.Stream;

/** A structure with its solver's answers, checked. One solution serves every edition. */
public final class Solution {
  private final Structure structure;
  private final String solver;
  private final ImmutableMap<String, Response> statics;
  private final ImmutableList<Mode> modes;
  private final FloorLoadSolver floorLoads;

  private Solution(
      Structure structure,
      String solver,
      ImmutableMap<String, Response> statics,
      ImmutableList<Mode> modes) {
    this.structure = structure;
    this.solver = solver;
    this.statics = statics;
    this.modes = modes;
    Stream<Response> lateral =
        structure.cases().stream()
            .filter(StaticCase.OnFloors.class::isInstance)
            .map(c -> requireNonNull(statics.get(c.name())));
    floorLoads =
        new FloorLoadSolver(
            structure.space(),
            Stream.concat(
                    modes.stream().filter(mode -> structure.space().isRigid()).map(Mode::response),
                    lateral)
                .toList());
  }

  /**
   * Solves a structure.
   *
   * @throws SolverException if the solver fails or its answers do not pass {@link SelfCheck}
   */
  public static Solution of(Structure structure, Solver solver) {
    return of(structure, solver.solve(structure));
  }

  static Solution of(Structure structure, SolverOutput output) {
    SelfCheck check = new SelfCheck(structure, output);
    check.massesAndEigenvalues();
    ForkJoinTask<ImmutableList<Mode>> normalised =
        ForkJoinTask.adapt(() -> ModeBasis.of(structure, output)).fork();
    ImmutableMap.Builder<String, Response> statics = ImmutableMap.builder();
    for (int i = 0; i < structure.cases().size(); i++) {
      StaticCase loads = structure.cases().get(i);
      Response response =
          loads instanceof StaticCase.OnFloors lateral
              ? Response.of(
                  structure,
                  output.statics().get(i),
                  new FloorVector(structure.space(), lateral.floorLoads().toArray()),
                  List.of())
              : Response.of(
                  structure,
                  output.statics().get(i),
                  FloorVector.zero(structure.space()),
                  structure.loads().in(loads.name()));
      check.equilibrium(loads, response);
      statics.put(loads.name(), response);
    }
    ImmutableMap<String, Response> byName = statics.buildOrThrow();
    ImmutableList<Mode> modes = normalised.join();
    check.modes(modes, byName.values());
    return new Solution(structure, output.solver(), byName, modes);
  }

  public Structure structure() {
    return structure;
  }

  /** The solver's name and version. */
  public String solver() {
    return solver;
  }

  /** The response to a static case. */
  public Response response(String loadCase) {
    return requireNonNull(statics.get(loadCase), loadCase);
  }

  public ImmutableList<Mode> modes() {
    return modes;
  }

  public FloorLoadSolver floorLoads() {
    return floorLoads;
  }

  /** The mode with most mass in a direction; of equals, the first. */
  public Mode mainMode(Direction direction) {
    return modes.stream()
        .reduce(
            (best, next) ->
                next.massRatio().along(direction) > best.massRatio().along(direction) + 1e-9
                    ? next
                    : best)
        .orElseThrow();
  }

  /** The share of the mass that the computed modes carry in a direction. */
  public double massRatio(Direction direction) {
    return modes.stream().mapToDouble(mode -> mode.massRatio().along(direction)).sum();
  }

  /** By CQC, unscaled, kN. */
  public double baseShear(SpectrumCase spectrum) {
    return new SpectralResponse(this, spectrum.direction(), spectrum::acceleration).baseShear();
  }
}
