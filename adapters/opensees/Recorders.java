package id.kokoh.adapters.opensees;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import com.google.common.primitives.Doubles;
import com.google.common.primitives.ImmutableDoubleArray;
import id.kokoh.analysis.Floor;
import id.kokoh.analysis.SolverOutput;
import id.kokoh.analysis.Structure;
import id.kokoh.model.BadInputException;
import id.kokoh.model.Items;
import id.kokoh.model.Origin;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the folder in which a script ran, and accepts it only if it is whole and of this model. */
final class Recorders {
  private static final String STATIC = "static";
  private static final String MODAL = "modal";
  static final ImmutableList<String> PARTS = ImmutableList.of(STATIC, MODAL);
  private static final String SUMMARY = ".txt";

  private final Path folder;
  private final Structure structure;
  private final RunFolder files;

  private Recorders(Path folder, Structure structure) {
    this.folder = folder;
    this.structure = structure;
    files = new RunFolder(folder);
  }

  /**
   * Reads a run that the user made.
   *
   * @throws BadInputException if nothing ran there, or another model did
   */
  static SolverOutput ofUser(Path folder, Structure structure) {
    Script script = Script.of(structure);
    Recorders recorders = new Recorders(folder, structure);
    if (!Files.isRegularFile(folder.resolve(STATIC + SUMMARY))) {
      throw new BadInputException(
          Origin.of(folder),
          "no script has run here; write one with `kokoh export`, then run `OpenSees "
              + Script.FILE
              + "`");
    }
    if (PARTS.stream()
        .flatMap(part -> recorders.summary(part).stream().limit(1))
        .anyMatch(first -> !first.equals("model " + script.fingerprint()))) {
      throw new BadInputException(
          Origin.of(folder),
          "these recorders are of another model than "
              + structure.building().origin().file()
              + ", or of another version of it; export and run it again");
    }
    if (Files.exists(folder.resolve(Script.FILE))
        && !Script.fingerprintOf(recorders.files.text(Script.FILE)).equals(script.fingerprint())) {
      throw new BadInputException(
          Origin.of(folder.resolve(Script.FILE)),
          "this script's commands are not those exported for "
              + structure.building().origin().file()
              + "; export and run it again");
    }
    return recorders.read();
  }

  /** Reads a run that Kokoh made in a new folder. */
  static SolverOutput ofOwnRun(Path folder, Structure structure) {
    return new Recorders(folder, structure).read();
  }

  private List<String> summary(String part) {
    return Files.exists(folder.resolve(part + SUMMARY))
        ? files.text(part + SUMMARY).lines().toList()
        : List.of();
  }

  private SolverOutput read() {
    for (String part : PARTS) {
      List<String> lines = summary(part);
      if (lines.isEmpty()) {
        throw files.failure("OpenSees ended without running the " + part + " analysis.");
      }
      String last = Items.last(lines);
      if (!last.equals("finished")) {
        throw files.failure(
            last.startsWith("failed")
                ? "OpenSees failed:" + last.substring("failed".length())
                : "OpenSees stopped before the end of the " + part + " analysis.");
      }
    }
    List<String> summary = summary(MODAL);
    ImmutableDoubleArray masses = numbers(summary, "mass");
    if (masses.length() != structure.masses().length()) {
      throw files.failure(MODAL + SUMMARY + " does not give the mass of every floor.");
    }
    ImmutableDoubleArray eigenvalues = numbers(summary, "eigenvalues");
    String solver =
        "OpenSees "
            + field(summary, "version").collect(joining(" "))
            + " ("
            + field(summary, "system").collect(joining(" "))
            + ")";
    return new SolverOutput(
        solver,
        files.log(),
        masses,
        eigenvalues,
        steps(STATIC, structure.cases().size()),
        steps(MODAL, eigenvalues.length()));
  }

  private static Stream<String> field(List<String> summary, String key) {
    return summary.stream()
        .filter(line -> line.startsWith(key + " "))
        .flatMap(line -> Splitter.on(' ').omitEmptyStrings().splitToStream(line).skip(1));
  }

  private ImmutableDoubleArray numbers(List<String> summary, String key) {
    return ImmutableDoubleArray.copyOf(
        field(summary, key)
            .mapToDouble(
                word -> {
                  Double number = Doubles.tryParse(word);
                  if (number == null || !Double.isFinite(number)) {
                    throw files.failure(
                        MODAL + SUMMARY + " has '" + word + "' among its " + key + ".");
                  }
                  return number;
                }));
  }

  private ImmutableList<SolverOutput.Step> steps(String prefix, int rows) {
    boolean isStatic = prefix.equals(STATIC);
    List<double[]> none = Collections.nCopies(rows, new double[0]);
    int elements = structure.frame().pieceCount();
    List<Tags.Reacting> reacting = new Tags(structure).reacting();
    // Of an element's twelve end forces the first six are enough: it carries no load of its own.
    List<double[]> forces =
        files.rows(
            prefix + "-forces.bin",
            rows,
            12 * elements,
            row -> {
              double[] starts = new double[6 * elements];
              for (int element = 0; element < elements; element++) {
                System.arraycopy(row, 12 * element, starts, 6 * element, 6);
              }
              return starts;
            });
    int shells = structure.frame().shellForceCount();
    List<double[]> onShells =
        shells == 0 ? none : files.rows(prefix + "-shells.bin", rows, shells, double[]::clone);
    List<double[]> floors =
        files.rows(
            prefix + "-floors.bin",
            rows,
            Floor.FREEDOMS * structure.bodies().size(),
            double[]::clone);
    List<double[]> reactions =
        !isStatic
            ? none
            : files.rows(
                "static-reactions.bin",
                rows,
                6 * reacting.size(),
                row -> {
                  double[] sums = new double[6 * structure.restraints().size()];
                  for (int i = 0; i < row.length; i++) {
                    Tags.Reacting node = reacting.get(i / 6);
                    sums[6 * node.restraint() + i % 6] += node.holds().test(i % 6) ? row[i] : 0;
                  }
                  return sums;
                });
    List<double[]> turns =
        isStatic
            ? files.rows(
                "static-joints.bin", rows, 3 * structure.frame().memberJoints(), double[]::clone)
            : none;
    return IntStream.range(0, rows)
        .mapToObj(
            i ->
                new SolverOutput.Step(
                    forces.get(i), onShells.get(i), floors.get(i), reactions.get(i), turns.get(i)))
        .collect(toImmutableList());
  }
}
