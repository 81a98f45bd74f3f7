package io.snell.engine.math;

/**
 * A positive definite matrix that is zero away from its diagonal, as the normal equations of
 * splines are. It is filled, factored in place as L D Lᵀ with ones on the diagonal of L, and then
 * solved by any number of threads.
 *
 * <p>EJML has no banded solver. Its sparse one is 1.5 to 4 times slower on these bands, since it
 * cannot use vector instructions, and a pricing factors thousands of these matrices.
 */
public final class BandMatrix {
  /** The band of a regression on cubic splines in one variable, which has loops of its own. */
  private static final int CUBIC = 3;

  private static final int COLUMNS_BETWEEN_PAUSES = 256;

  private final int size;
  private final int band;

  /** Column j from its diagonal entry downwards; once factored, 1 / Dⱼ and then the column of L. */
  private final double[][] columns;

  /** Allocates a zero matrix whose entries lie at most {@code band} rows below the diagonal. */
  public BandMatrix(int size, int band) {
    this.size = size;
    this.band = band;
    columns = new double[size][band + 1];
  }

  /** Adds to an entry of the lower triangle; an entry above the diagonal is ignored. */
  public void add(int row, int column, double value) {
    if (row >= column) {
      columns[column][row - column] += value;
    }
  }

  /**
   * Replaces the matrix by its factors, calling {@code pause} now and then. An unknown that the
   * matrix does not determine, so that no positive pivot is left for it, will be solved as zero.
   */
  public void factor(Runnable pause) {
    double[] shifted = new double[band + 1];
    for (int j = 0; j < size; j++) {
      if ((j + 1) % COLUMNS_BETWEEN_PAUSES == 0) {
        pause.run();
      }
      double[] column = columns[j];
      double inverse = column[0] > 0 ? 1 / column[0] : 0;
      for (int k = 1; k <= reach(j); k++) {
        // The copy lets the loop that follows index both arrays alike, so that it vectorises.
        int length = band + 1 - k;
        System.arraycopy(column, k, shifted, 0, length);
        Lanes.add(columns[j + k], -inverse * column[k], shifted, length);
      }
      Lanes.set(column, inverse, column, band + 1);
      column[0] = inverse;
    }
  }

  /** Replaces a right-hand side by the solution, once the matrix is factored. */
  public void solve(double[] x) {
    solve(x, 0, 1, 1);
  }

  /** Solves for {@code sides} right-hand sides; entry i of side v is at start + i · stride + v. */
  public void solve(double[] x, int start, int stride, int sides) {
    if (band != CUBIC) {
      for (int side = 0; side < sides; side++) {
        solveAnyBand(x, start + side, stride);
      }
    } else if (stride == 1) {
      solveCubic(x, start);
    } else {
      solveCubic(x, start, stride, sides);
    }
  }

  private void solveAnyBand(double[] x, int start, int stride) {
    for (int j = 0, at = start; j < size; j++, at += stride) {
      double[] column = columns[j];
      double solved = x[at];
      for (int k = reach(j); k >= 1; k--) {
        x[at + k * stride] -= column[k] * solved;
      }
    }
    for (int j = size - 1, at = start + j * stride; j >= 0; j--, at -= stride) {
      double[] column = columns[j];
      double solved = column[0] * x[at];
      for (int k = reach(j); k >= 1; k--) {
        solved -= column[k] * x[at + k * stride];
      }
      x[at] = solved;
    }
  }

  /** The same, with the three neighbouring unknowns in registers. */
  private void solveCubic(double[] x, int start) {
    double near = 0;
    double middle = 0;
    double far = 0;
    for (int j = 0; j < size; j++) {
      double solved = x[start + j] - below(j, 3) * far - below(j, 2) * middle - below(j, 1) * near;
      x[start + j] = solved;
      far = middle;
      middle = near;
      near = solved;
    }
    // The last columns hold zeros where they would reach outside, so no reset is needed.
    for (int j = size - 1; j >= 0; j--) {
      double[] column = columns[j];
      double solved =
          column[0] * x[start + j] - column[3] * far - column[2] * middle - column[1] * near;
      x[start + j] = solved;
      far = middle;
      middle = near;
      near = solved;
    }
  }

  /** The same, a whole row of sides at a time. */
  private void solveCubic(double[] x, int start, int stride, int sides) {
    for (int j = 1; j < size; j++) {
      eliminate(x, start + j * stride, sides, -stride, j, 1, below(j, 1), below(j, 2), below(j, 3));
    }
    for (int j = size - 1; j >= 0; j--) {
      double[] c = columns[j];
      eliminate(x, start + j * stride, sides, stride, reach(j), c[0], c[1], c[2], c[3]);
    }
  }

  /**
   * Scales a row, and subtracts multiples of the next three a stride apart, of which some exist.
   */
  private static void eliminate(
      double[] x,
      int row,
      int sides,
      int stride,
      int existing,
      double scale,
      double first,
      double second,
      double third) {
    // A row that does not exist has the multiple zero, so any other can stand in for it.
    int near = row + Math.min(existing, 1) * stride;
    int middle = row + Math.min(existing, 2) * stride;
    int far = row + Math.min(existing, 3) * stride;
    for (int v = 0; v < sides; v++) {
      x[row + v] =
          scale * x[row + v] - first * x[near + v] - second * x[middle + v] - third * x[far + v];
    }
  }

  /** Returns the entry of L in a row that lies k places below the diagonal. */
  private double below(int row, int k) {
    return row >= k ? columns[row - k][k] : 0;
  }

  private int reach(int column) {
    return Math.min(band, size - 1 - column);
  }
}
