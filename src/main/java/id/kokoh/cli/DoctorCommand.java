package id.kokoh.cli;

import id.kokoh.adapters.files.ShellWords;
import id.kokoh.adapters.files.Version;
import id.kokoh.adapters.jobs.Jobs;
import id.kokoh.adapters.yaml.ModelFile;
import id.kokoh.analysis.Solution;
import id.kokoh.analysis.SolverException;
import id.kokoh.model.Numbers;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "doctor",
    description = "Say which solver is used, and test it against a known answer.")
final class DoctorCommand implements Callable<Integer> {
  /** 10 t on a weightless cantilever, 3 m high and 400 mm square, with E = 25 GPa. */
  private static final String CANTILEVER =
      """
      kokoh: 1
      analysis: {stiffness: {column: 1}, shear-deformation: false}
      concrete: {C: {fc: 30, e: 25000, weight: 0}}
      storeys: [{name: top, height: 3, mass: 10, inertia: 1, centre: [0, 0]}]
      sections: {K: {b: 400, h: 400}}
      columns: [{at: [0, 0], section: K}]
      """;

  /** 2π √(m L³ / 3EI). */
  private static final double PERIOD =
      2 * Math.PI * Math.sqrt(10 * 27 / (3 * 25e6 * Math.pow(0.4, 4) / 12));

  @Spec private CommandSpec spec;
  @Mixin private final SolverOptions solver = new SolverOptions();

  @Override
  public Integer call() {
    PrintWriter out = spec.commandLine().getOut();
    Jobs jobs = solver.jobs(spec);
    out.println("Kokoh    " + Version.NUMBER + " on Java " + Runtime.version());
    out.println("Solver   " + jobs.engine().description());
    out.println("Command  " + ShellWords.quoted(jobs.engine().command()));
    Solution solution =
        jobs.modes(ModelFile.parse(CANTILEVER, Path.of("cantilever")), Optional.empty());
    double period = solution.modes().get(0).period();
    out.println("Version  " + solution.solver());
    out.println(
        "Test     a cantilever's period is "
            + Numbers.fixed(period, 6)
            + " s; theory gives "
            + Numbers.fixed(PERIOD, 6)
            + " s");
    if (Math.abs(period / PERIOD - 1) > 1e-5) {
      throw new SolverException("The solver gives a wrong answer. Do not use it.");
    }
    out.println(
        "The solver works."
            + (solution.solver().contains("Mumps")
                ? ""
                : " It has no Mumps, so large buildings take longer."));
    return Main.PASS;
  }
}
