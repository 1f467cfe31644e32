package id.kokoh.floor;

import java.util.stream.IntStream;

/**
 * The shapes along one side of a plate: Legendre polynomials, times powers that meet its two edges.
 */
record RitzBasis(Edge start, Edge end, int count) {
  /** Each shape's value and its first two derivatives, at a share of the side. */
  double[][] at(double x) {
    double t = 2 * x - 1;
    double[][] p = new double[3][count];
    p[0][0] = 1;
    for (int n = 1; n < count; n++) {
      p[0][n] = ((2 * n - 1) * t * p[0][n - 1] - (n > 1 ? (n - 1) * p[0][n - 2] : 0)) / n;
      for (int k = 1; k <= 2; k++) {
        p[k][n] = 2 * (2 * n - 1) * p[k - 1][n - 1] + (n > 1 ? p[k][n - 2] : 0);
      }
    }
    double[] near = power(x, start.held, 1);
    double[] far = power(1 - x, end.held, -1);
    double[] both = product(near, far);
    for (int n = 0; n < count; n++) {
      double[] shape = product(both, new double[] {p[0][n], p[1][n], p[2][n]});
      for (int k = 0; k <= 2; k++) {
        p[k][n] = shape[k];
      }
    }
    return p;
  }

  private static double[] power(double x, int n, int sign) {
    return n == 0
        ? new double[] {1, 0, 0}
        : n == 1 ? new double[] {x, sign, 0} : new double[] {x * x, 2 * sign * x, 2};
  }

  private static double[] product(double[] f, double[] g) {
    return new double[] {
      f[0] * g[0], f[1] * g[0] + f[0] * g[1], f[2] * g[0] + 2 * f[1] * g[1] + f[0] * g[2]
    };
  }

  /**
   * By Fejér's rule, which is exact for these products: ∫ of each pair's derivatives of each order,
   * and last of each shape alone.
   */
  double[][][] integrals() {
    int points = 2 * count + 8;
    double[][][] sums = new double[4][count][count];
    for (int k = 0; k < points; k++) {
      double angle = Math.PI * (k + 0.5) / points;
      double weight =
          (1
                  - IntStream.rangeClosed(1, points / 2)
                      .mapToDouble(j -> 2 * StrictMath.cos(2 * j * angle) / (4.0 * j * j - 1))
                      .sum())
              / points;
      double[][] shapes = at((1 + StrictMath.cos(angle)) / 2);
      for (int i = 0; i < count; i++) {
        sums[3][0][i] += weight * shapes[0][i];
        for (int order = 0; order <= 2; order++) {
          for (int j = 0; j < count; j++) {
            sums[order][i][j] += weight * shapes[order][i] * shapes[order][j];
          }
        }
      }
    }
    return sums;
  }
}
