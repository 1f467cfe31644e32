package id.kokoh.adapters.opensees;

import static java.nio.charset.StandardCharsets.UTF_8;

import id.kokoh.adapters.files.FileErrors;
import id.kokoh.analysis.SolverException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** The files that a run left, and its log if it has one. */
record RunFolder(Path folder, Optional<Path> log) {
  static final String LOG = "opensees.log";

  RunFolder(Path folder) {
    this(folder, Optional.of(folder.resolve(LOG)).filter(Files::exists));
  }

  /** A binary row is its doubles and one newline byte. */
  List<double[]> rows(String name, int count, int columns, UnaryOperator<double[]> keep) {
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

  String text(String name) {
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

  SolverException failure(String cause) {
    return new SolverException(
        log.isPresent() ? cause : cause + " The run is in " + folder + ".", log.orElse(null));
  }
}
