package id.kokoh.report;

import id.kokoh.analysis.Body;
import id.kokoh.analysis.Mode;
import id.kokoh.analysis.Solution;
import id.kokoh.analysis.Structure;
import id.kokoh.model.AnalysisOptions;
import id.kokoh.model.Keywords;
import id.kokoh.model.Xy;
import java.util.ArrayList;
import java.util.List;

/** The results that need no edition. */
public final class ModalFields {
  private ModalFields() {}

  public static Fields of(Solution solution, String version) {
    Structure structure = solution.structure();
    return new Fields()
        .with("kokoh", version)
        .with("solver", solution.solver())
        .with("name", structure.building().name())
        .with(
            "inputs",
            structure.building().inputs().stream()
                .map(file -> new Fields().with("file", file.name()).with("sha256", file.sha256()))
                .toList())
        .with("analysis", options(structure.building().analysis()))
        .with("weight", structure.weight())
        .with("floors", floors(solution))
        .with("diaphragms", diaphragms(structure))
        .with("modes", modes(solution))
        .with(
            "spectrumCases",
            structure.building().loading().spectra().stream()
                .map(
                    each ->
                        new Fields()
                            .with("name", each.name())
                            .with("direction", each.direction().label())
                            .with("baseShear", solution.baseShear(each)))
                .toList());
  }

  /** As {@link #of}, for a run that stops at the modes. */
  public static Fields alone(Solution solution, String version) {
    return of(solution, version)
        .with("warnings", solution.structure().warnings())
        .with("notes", solution.structure().notes());
  }

  public static List<Table> tables(Solution solution) {
    return List.of(Table.of("floors", floors(solution)), Table.of("modes", modes(solution)));
  }

  private static Fields options(AnalysisOptions options) {
    return new Fields()
        .with(
            "stiffness",
            new Fields()
                .with("beam", options.transformed() ? Double.NaN : options.beamStiffness())
                .with("column", options.transformed() ? Double.NaN : options.columnStiffness())
                .with("wall", options.wallStiffness())
                .with("slab", options.slabStiffness())
                .with("transformed", options.transformed()))
        .with("shear-deformation", options.shearDeformation())
        .with("rigid-zone", options.rigidZone())
        .with("modes", options.allModes() ? "all" : "auto")
        .with("damping", options.damping())
        .with("second-order", options.secondOrder())
        .with("live-mass", options.mass().liveInWeight())
        .with("self-mass", options.mass().stated() ? options.mass().selfWeight() : 1)
        .with("mass-at", options.mass().atJoints() ? "joints" : "loads")
        .with("beam-weight", options.clearBeamWeight() ? "clear-span" : "centre-line")
        .with("mesh", options.mesh());
  }

  private static List<Fields> floors(Solution solution) {
    return solution.structure().floors().stream()
        .map(
            floor -> {
              Xy rigidity = solution.floorLoads().rigidityCentre(floor);
              return new Fields()
                  .with("name", floor.name())
                  .with("elevation", floor.storey().top())
                  .with("weight", floor.weight())
                  .with("x", tidy(floor.centre().x()))
                  .with("y", tidy(floor.centre().y()))
                  .with("inertia", floor.inertia())
                  .with(
                      "diaphragm",
                      floor.isRigid() ? "rigid" : Keywords.of(floor.storey().diaphragm()))
                  .with("rigidityX", tidy(rigidity.x()))
                  .with("rigidityY", tidy(rigidity.y()))
                  .with("eccentricityX", tidy(floor.centre().x() - rigidity.x()))
                  .with("eccentricityY", tidy(floor.centre().y() - rigidity.y()));
            })
        .toList();
  }

  private static List<Fields> modes(Solution solution) {
    List<Fields> modes = new ArrayList<>();
    Xy sum = new Xy(0, 0);
    for (Mode mode : solution.modes()) {
      sum = sum.plus(mode.massRatio());
      modes.add(
          new Fields()
              .with("mode", modes.size() + 1)
              .with("period", mode.period())
              .with("ux", tidy(mode.massRatio().x()))
              .with("uy", tidy(mode.massRatio().y()))
              .with("sumUx", tidy(sum.x()))
              .with("sumUy", tidy(sum.y())));
    }
    return modes;
  }

  /** Without the noise that stands for zero in a symmetric building. */
  private static double tidy(double value) {
    return Math.rint(value * 1e9) / 1e9;
  }

  /** Each rigid floor, or rigid part of one. */
  private static List<Fields> diaphragms(Structure structure) {
    return structure.floors().stream()
        .flatMap(
            floor ->
                floor.bodies().stream()
                    .filter(Body::rigid)
                    .map(
                        body ->
                            new Fields()
                                .with("storey", floor.name())
                                .with("name", body.name())
                                .with("mass", body.mass())
                                .with("x", tidy(body.centre().x()))
                                .with("y", tidy(body.centre().y()))
                                .with("inertia", body.inertia())))
        .toList();
  }
}
