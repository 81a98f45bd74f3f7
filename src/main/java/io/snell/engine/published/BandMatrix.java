package io.snell.engine.published;

/**
 * A positive definite matrix that is zero away from its diagonal, and its Cholesky factor in place.
 * EJML has no banded solver, and this one runs thousands of times in a pricing.
 */
final class BandMatrix {
  private final int size;
  private final int band;

  /** Column j from its diagonal entry downwards. */
  private final double[][] columns;

  /** Allocates a zero matrix whose entries lie at most {@code band} rows below the diagonal. */
  BandMatrix(int size, int band) {
    this.size = size;
    this.band = band;
    columns = new double[size][band + 1];
  }

  /** Adds to an entry of the lower triangle; an entry above the diagonal is ignored. */
  void add(int row, int column, double value) {
    if (row >= column) {
      columns[column][row - column] += value;
    }
  }

  /** Replaces the matrix by its factor, calling {@code pause} now and then. */
  void factor(Runnable pause) {
    double[] shifted = new double[band + 1];
    for (int j = 0; j < size; j++) {
      if (j % 256 == 255) {
        pause.run();
      }
      double[] column = columns[j];
      // Where rounding has left no pivot, an infinite one sets that unknown to zero.
      double pivot = column[0] > 0 ? Math.sqrt(column[0]) : Double.POSITIVE_INFINITY;
      for (int i = 1; i <= band; i++) {
        column[i] /= pivot;
      }
      column[0] = pivot;
      for (int k = 1; k <= reach(j); k++) {
        // The copy lets the loop below index both arrays alike, so that it vectorises.
        int length = band + 1 - k;
        System.arraycopy(column, k, shifted, 0, length);
        double[] later = columns[j + k];
        double multiplier = column[k];
        for (int i = 0; i < length; i++) {
          later[i] -= multiplier * shifted[i];
        }
      }
    }
  }

  /** Replaces a right-hand side by the solution, once the matrix is factored. */
  void solve(double[] x) {
    for (int j = 0; j < size; j++) {
      x[j] /= columns[j][0];
      for (int k = 1; k <= reach(j); k++) {
        x[j + k] -= columns[j][k] * x[j];
      }
    }
    for (int j = size - 1; j >= 0; j--) {
      double rest = x[j];
      for (int k = 1; k <= reach(j); k++) {
        rest -= columns[j][k] * x[j + k];
      }
      x[j] = rest / columns[j][0];
    }
  }

  private int reach(int column) {
    return Math.min(band, size - 1 - column);
  }
}
