package org.wsnsap.memetic.internal.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Weighted least squares in a few unknowns. Slight ridge regularisation settles the unknowns that
 * the data do not determine.
 */
final class LeastSquares {
  /** Relative to each column's own size: large enough to keep the equations regular. */
  private static final double RIDGE = 1e-10;

  /** A coefficient that explains less than this share of the response is rounding, and is 0. */
  private static final double NEGLIGIBLE = 1e-6;

  private final int unknowns;
  private final List<double[]> rows = new ArrayList<>();

  LeastSquares(int unknowns) {
    this.unknowns = unknowns;
  }

  /**
   * Adds an observation: the regressors, then the response. Its residual is multiplied by the
   * weight.
   */
  void observe(double[] values, double weight) {
    rows.add(Arrays.stream(values).map(value -> value * weight).toArray());
  }

  /**
   * Solves the normal equations, with each column scaled to at most 1 so that no square overflows.
   */
  double[] solve() {
    double[] scale = new double[unknowns + 1];
    Arrays.fill(scale, Double.MIN_NORMAL);
    for (double[] row : rows) {
      Arrays.setAll(scale, i -> Math.max(scale[i], Math.abs(row[i])));
    }
    double[][] equations = new double[unknowns][unknowns + 1];
    for (int i = 0; i < unknowns; i++) {
      equations[i][i] = RIDGE;
      for (double[] row : rows) {
        for (int j = 0; j <= unknowns; j++) {
          equations[i][j] += (row[i] / scale[i]) * (row[j] / scale[j]);
        }
      }
    }
    eliminate(equations);
    double[] solution = new double[unknowns];
    for (int i = 0; i < unknowns; i++) {
      double scaled = equations[i][unknowns] / equations[i][i];
      double coefficient = scaled * (scale[unknowns] / scale[i]);
      solution[i] = Math.abs(scaled) > NEGLIGIBLE && Double.isFinite(coefficient) ? coefficient : 0;
    }
    return solution;
  }

  /** Gauss-Jordan elimination. The matrix is positive definite, so it needs no pivoting. */
  private void eliminate(double[][] equations) {
    for (int pivot = 0; pivot < unknowns; pivot++) {
      for (int i = 0; i < unknowns; i++) {
        double factor = i == pivot ? 0 : equations[i][pivot] / equations[pivot][pivot];
        for (int j = pivot; j <= unknowns; j++) {
          equations[i][j] -= factor * equations[pivot][j];
        }
      }
    }
  }
}
