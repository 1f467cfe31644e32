package id.kokoh.adapters.opensees;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import com.google.common.primitives.Doubles;
import com.google.common.primitives.ImmutableDoubleArray;
import id.kokoh.adapters.files.FileErrors;
import id.kokoh.analysis.Floor;
import id.kokoh.analysis.SolverException;
import id.kokoh.analysis.SolverOutput;
import id.kokoh.analysis.Structure;
import id.kokoh.model.BadInputException;
import id.kokoh.model.Items;
import id.kokoh.model.Origin;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the folder in which a script ran, and accepts it only if it is whole and of this model. */
public final class Recorders {
  private static final String STATIC = "static";
  private static final String MODAL = "modal";
  static final ImmutableList<String> PARTS = ImmutableList.of(STATIC, MODAL);
  private static final String SUMMARY = ".txt";
  static final String LOG = "opensees.log";

  private final Path folder;
  private final Structure structure;
  private final Optional<Path> log;

  private Recorders(Path folder, Structure structure) {
    this.folder = folder;
    this.structure = structure;
    log = Optional.of(folder.resolve(LOG)).filter(Files::exists);
  }

  /**
   * Reads a run that the user made.
   *
   * @throws BadInputException if nothing ran there, or another model did
   */
  public static SolverOutput ofUser(Path folder, Structure structure) {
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
        && !Script.fingerprintOf(recorders.text(Script.FILE)).equals(script.fingerprint())) {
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
        ? text(part + SUMMARY).lines().toList()
        : List.of();
  }

  private SolverOutput read() {
    for (String part : PARTS) {
      List<String> lines = summary(part);
      if (lines.isEmpty()) {
        throw failure("OpenSees ended without running the " + part + " analysis.");
      }
      String last = Items.last(lines);
      if (!last.equals("finished")) {
        throw failure(
            last.startsWith("failed")
                ? "OpenSees failed:" + last.substring("failed".length())
                : "OpenSees stopped before the end of the " + part + " analysis.");
      }
    }
    List<String> summary = summary(MODAL);
    ImmutableDoubleArray masses = numbers(summary, "mass");
    if (masses.length() != structure.masses().length()) {
      throw failure(MODAL + SUMMARY + " does not give the mass of every floor.");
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
        log,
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
                    throw failure(MODAL + SUMMARY + " has '" + word + "' among its " + key + ".");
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
        rows(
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
        shells == 0 ? none : rows(prefix + "-shells.bin", rows, shells, double[]::clone);
    List<double[]> floors =
        rows(
            prefix + "-floors.bin",
            rows,
            Floor.FREEDOMS * structure.bodies().size(),
            double[]::clone);
    List<double[]> reactions =
        !isStatic
            ? none
            : rows(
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
            ? rows("static-joints.bin", rows, 3 * structure.frame().memberJoints(), double[]::clone)
            : none;
    return IntStream.range(0, rows)
        .mapToObj(
            i ->
                new SolverOutput.Step(
                    forces.get(i), onShells.get(i), floors.get(i), reactions.get(i), turns.get(i)))
        .collect(toImmutableList());
  }

  /** A binary row is its doubles and one newline byte. */
  private List<double[]> rows(String name, int count, int columns, UnaryOperator<double[]> keep) {
    ByteBuffer bytes =
        ByteBuffer.allocate(Double.BYTES * columns + 1).order(ByteOrder.LITTLE_ENDIAN);
    double[] row = new double[columns];
    List<double[]> rows = new ArrayList<>();
    try (InputStream in = Files.newInputStream(folder.resolve(name))) {
      long size = Files.size(folder.resolve(name));
      if (size != (long) count * bytes.capacity()) {
        throw failure(
            "The recorder "
                + name
                + " is not whole: it should have "
                + count
                + " rows of "
                + bytes.capacity()
                + " bytes, but has "
                + size
                + " bytes.");
      }
      while (rows.size() < count) {
        int read = in.readNBytes(bytes.array(), 0, bytes.capacity());
        bytes.asDoubleBuffer().get(row);
        if (read != bytes.capacity() || bytes.get(read - 1) != '\n' || !allFinite(row)) {
          throw failure(
              "Row "
                  + (rows.size() + 1)
                  + " of the recorder "
                  + name
                  + " does not hold "
                  + columns
                  + " numbers.");
        }
        rows.add(keep.apply(row));
      }
      return rows;
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  private static boolean allFinite(double[] row) {
    for (double value : row) {
      if (!(Math.abs(value) < 1e100)) {
        return false;
      }
    }
    return true;
  }

  private String text(String name) {
    try {
      return new String(Files.readAllBytes(folder.resolve(name)), UTF_8);
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  private SolverException unreadable(String name, IOException cause) {
    return failure(
        "The solver's file " + name + " cannot be read: " + FileErrors.describe(cause) + ".");
  }

  private SolverException failure(String cause) {
    return new SolverException(
        log.isPresent() ? cause : cause + " The run is in " + folder + ".", log.orElse(null));
  }
}
