package id.kokoh.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.google.common.base.Suppliers;
import id.kokoh.adapters.files.OutputFolder;
import id.kokoh.adapters.jobs.Jobs;
import id.kokoh.adapters.opensees.Engine;
import id.kokoh.adapters.opensees.Runs;
import id.kokoh.adapters.yaml.ModelFile;
import id.kokoh.analysis.Element;
import id.kokoh.analysis.Forces;
import id.kokoh.analysis.Solution;
import id.kokoh.analysis.Solver;
import id.kokoh.analysis.Structure;
import id.kokoh.check.Check;
import id.kokoh.model.BadInputException;
import id.kokoh.model.Building;
import id.kokoh.model.Edition;
import id.kokoh.study.Assessment;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** Small buildings for tests, and the real solver to run them. */
public final class Models {
  /** No stiffness reduction, shear deformation or self weight, so that textbook formulas apply. */
  public static final String BARE =
      """
      kokoh: 1
      analysis: {stiffness: {beam: 1, column: 1}, shear-deformation: false}
      concrete: {C: {fc: 30, e: 25000, weight: 0}}
      """;

  /** E of {@link #BARE}, kN/m². */
  public static final double E = 25e6;

  /** A regular frame of three bays each way and four storeys, in category D. */
  public static final String REGULAR =
      """
      kokoh: 1
      site:
        class: SD
        hazard: {2002: {zone: 4}, 2012: {ss: 0.9, s1: 0.4}, 2019: {ss: 0.9, s1: 0.4, tl: 20}}
      seismic: {risk-category: II, system: SRPMK}
      concrete: {C: {fc: 30}}
      grid: {x: {A: 0, B: 6, C: 12, D: 18}, y: {1: 0, 2: 6, 3: 12, 4: 18}}
      storeys: [{name: L1, height: 3.5}, {name: L2, height: 3.5}, {name: L3, height: 3.5}, {name: L4, height: 3.5}]
      sections:
        B: {b: 300, h: 600}
        K: {b: 550, h: 550}
        #sections
      columns:
        - {at: A/1..D/4, section: K}
        #columns
      beams:
        - {within: A/1..D/4, section: B}
        #beams
      slabs:
        - {within: A/1..D/4, thickness: 120, dead: 1.5, live: 2.4}
        #slabs
      """;

  private static final Jobs JOBS =
      new Jobs(Optional.empty(), Optional.empty(), System.err::println);
  private static final Supplier<Engine> ENGINE = Suppliers.memoize(JOBS::engine);

  private Models() {}

  /** A model with pieces of its text replaced, in pairs; each piece must be there. */
  public static String edit(String model, String... pairs) {
    String edited = model;
    for (int i = 0; i < pairs.length; i += 2) {
      assertThat(edited).contains(pairs[i]);
      edited = edited.replace(pairs[i], pairs[i + 1]);
    }
    return edited;
  }

  /** The regular frame with more keys in its {@code seismic}. */
  public static String regularWith(String seismicKeys) {
    return edit(REGULAR, "system: SRPMK", "system: SRPMK, " + seismicKeys);
  }

  public static Building building(String model) {
    return ModelFile.parse(model, Path.of("model.yaml"));
  }

  public static Structure structure(String model) {
    return Structure.of(building(model));
  }

  public static Engine engine() {
    return ENGINE.get();
  }

  public static <T> T withSolver(Function<Solver, T> job) {
    try (OutputFolder folder = new OutputFolder(Files.createTempDirectory("kokoh-test"), true)) {
      return job.apply(new Runs(ENGINE, Optional.empty(), folder));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Solution solve(String model) {
    return withSolver(solver -> Solution.of(structure(model), solver));
  }

  public static Assessment assess(String model, Edition edition) {
    return withSolver(solver -> Assessment.of(building(model), List.of(edition), solver).get(0));
  }

  public static Assessment assess(String model) {
    return assess(model, Edition.SNI_2019);
  }

  public static Element element(Structure structure, String name) {
    return structure.frame().elements().stream()
        .filter(e -> e.name().equals(name))
        .findFirst()
        .orElseThrow(() -> new AssertionError("no member " + name));
  }

  public static Forces forces(Solution solution, String loadCase, String member, double station) {
    return solution.response(loadCase).forces(element(solution.structure(), member), station);
  }

  public static Check check(Assessment assessment, String member, String id) {
    return assessment.checks().stream()
        .filter(c -> c.subject().member().equals(member) && c.provision().id().equals(id))
        .findFirst()
        .orElseThrow(() -> new AssertionError("no " + id + " for " + member));
  }

  public static List<String> irregularities(Assessment assessment) {
    return assessment.seismic().irregularities().all().stream()
        .map(found -> found.type().label())
        .toList();
  }

  /** What is wrong with a model, up to its analysis model. */
  public static List<String> problems(String model) {
    BadInputException refusal =
        catchThrowableOfType(BadInputException.class, () -> structure(model));
    assertThat(refusal).as("a refusal").isNotNull();
    return refusal.problems();
  }
}
