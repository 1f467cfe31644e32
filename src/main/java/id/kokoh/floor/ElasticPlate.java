package id.kokoh.floor;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.common.primitives.ImmutableDoubleArray;
import id.kokoh.model.Concrete;
import id.kokoh.model.Numbers;
import id.kokoh.model.Xy;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;

/**
 * A thin rectangular plate on rigid supports, by the Ritz method, in kN and m. Its edges are those
 * at the least x, the greatest x, the least y and the greatest y. With a free edge Poisson's ratio
 * is 0, so that a strip is a beam, and the twisting moment is added to the others.
 */
final class ElasticPlate {
  private static final int TERMS = 10;

  /** So many terms spread a concentrated load over about a twelfth of the shorter side. */
  private static final int FINE_TERMS = 16;

  private static final int PARTS = 16;

  private static final Cache<List<Object>, ElasticPlate> KNOWN =
      CacheBuilder.newBuilder()
          .maximumWeight(2_000_000)
          .<List<Object>, ElasticPlate>weigher((key, plate) -> plate.factor.getNumElements())
          .build();

  /** The greatest moments per metre, and the greatest deflection times EI. */
  record Peaks(Xy sagging, ImmutableDoubleArray hogging, double deflection) {
    static final Peaks NONE = new Peaks(new Xy(0, 0), ImmutableDoubleArray.of(0, 0, 0, 0), 0);

    Peaks plus(double factor, Peaks other) {
      return new Peaks(
          sagging.plus(other.sagging.times(factor)),
          ImmutableDoubleArray.copyOf(
              IntStream.range(0, 4)
                  .mapToDouble(side -> hogging.get(side) + factor * other.hogging.get(side))),
          deflection + factor * other.deflection);
    }
  }

  private final Xy size;
  private final boolean hasFreeEdge;
  private final RitzBasis alongX;
  private final RitzBasis alongY;

  /** The Cholesky factor of the stiffness. */
  private final DMatrixRMaj factor;

  private final Peaks uniform;

  /** It must not be a mechanism. */
  static ElasticPlate of(Xy size, List<Edge> edges, boolean fine) {
    Xy rounded = new Xy(Numbers.rounded(size.x(), 3), Numbers.rounded(size.y(), 3));
    return KNOWN
        .asMap()
        .computeIfAbsent(
            List.of(rounded, edges, fine), unused -> new ElasticPlate(rounded, edges, fine));
  }

  private ElasticPlate(Xy size, List<Edge> edges, boolean fine) {
    this.size = size;
    hasFreeEdge = edges.contains(Edge.FREE);
    double shorter = Math.min(size.x(), size.y());
    alongX =
        new RitzBasis(
            edges.get(0),
            edges.get(1),
            fine ? (int) (FINE_TERMS * Math.min(2.5, size.x() / shorter)) : TERMS);
    alongY =
        new RitzBasis(
            edges.get(2),
            edges.get(3),
            fine ? (int) (FINE_TERMS * Math.min(2.5, size.y() / shorter)) : TERMS);
    double[][][] x = alongX.integrals();
    double[][][] y = alongY.integrals();
    int across = alongY.count();
    int all = alongX.count() * across;
    double a2 = size.x() * size.x();
    double b2 = size.y() * size.y();
    factor = new DMatrixRMaj(all, all);
    double[] loads = new double[all];
    for (int row = 0; row < all; row++) {
      int i = row / across;
      int j = row % across;
      loads[row] = x[3][0][i] * y[3][0][j];
      for (int column = 0; column < all; column++) {
        int k = column / across;
        int l = column % across;
        factor.unsafe_set(
            row,
            column,
            x[2][i][k] * y[0][j][l] / (a2 * a2)
                + x[0][i][k] * y[2][j][l] / (b2 * b2)
                + 2 * x[1][i][k] * y[1][j][l] / (a2 * b2));
      }
    }
    checkState(
        new CholeskyDecompositionInner_DDRM(true).decompose(factor),
        "a plate of %s on %s is a mechanism",
        size,
        edges);
    uniform = solve(loads);
  }

  /** Under 1 kN/m². */
  Peaks uniform() {
    return uniform;
  }

  /** Under forces at points, each given by its shares of the two sides. */
  Peaks under(List<Map.Entry<Xy, Double>> forces) {
    double[] loads = new double[factor.numRows];
    for (Map.Entry<Xy, Double> force : forces) {
      double[] x = alongX.at(force.getKey().x())[0];
      double[] y = alongY.at(force.getKey().y())[0];
      Arrays.setAll(
          loads,
          row ->
              loads[row]
                  + force.getValue()
                      * x[row / y.length]
                      * y[row % y.length]
                      / (size.x() * size.y()));
    }
    return solve(loads);
  }

  private Peaks solve(double[] terms) {
    TriangularSolver_DDRM.solveL(factor.data, terms, terms.length);
    TriangularSolver_DDRM.solveTranL(factor.data, terms, terms.length);
    double poisson = hasFreeEdge ? 0 : Concrete.USUAL_POISSON;
    int parts = Math.max(PARTS, 2 * Math.max(alongX.count(), alongY.count()));
    List<double[][]> inY =
        IntStream.rangeClosed(0, parts).mapToObj(j -> alongY.at((double) j / parts)).toList();
    double[] most = new double[7];
    for (int i = 0; i <= parts; i++) {
      double[][] line = onLine(terms, alongX.at((double) i / parts));
      for (int j = 0; j <= parts; j++) {
        double xx = -dot(line[2], inY.get(j)[0]) / (size.x() * size.x());
        double yy = -dot(line[0], inY.get(j)[2]) / (size.y() * size.y());
        double twist =
            hasFreeEdge ? Math.abs(dot(line[1], inY.get(j)[1])) / (size.x() * size.y()) : 0;
        double mx = xx + poisson * yy;
        double my = yy + poisson * xx;
        double[] here = {
          mx + twist,
          my + twist,
          2 * i <= parts ? twist - mx : 0,
          2 * i >= parts ? twist - mx : 0,
          2 * j <= parts ? twist - my : 0,
          2 * j >= parts ? twist - my : 0,
          dot(line[0], inY.get(j)[0])
        };
        Arrays.setAll(most, k -> Math.max(most[k], Numbers.rounded(here[k], 6)));
      }
    }
    return new Peaks(
        new Xy(most[0], most[1]), ImmutableDoubleArray.copyOf(most).subArray(2, 6), most[6]);
  }

  /** The terms in y that remain on a line of constant x, for each derivative in x. */
  private double[][] onLine(double[] terms, double[][] inX) {
    double[][] line = new double[3][alongY.count()];
    for (int row = 0; row < terms.length; row++) {
      for (int order = 0; order <= 2; order++) {
        line[order][row % alongY.count()] += terms[row] * inX[order][row / alongY.count()];
      }
    }
    return line;
  }

  private static double dot(double[] first, double[] second) {
    double sum = 0;
    for (int i = 0; i < first.length; i++) {
      sum += first[i] * second[i];
    }
    return sum;
  }
}
