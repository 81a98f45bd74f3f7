package io.snell.engine.adaptive.grid;

import io.snell.engine.math.Checks;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.sparse.csc.decomposition.chol.CholeskyUpLooking_DSCC;

/**
 * A positive definite matrix with three bands on each side of the diagonal, factored once by EJML
 * and then solved in place, by any number of threads.
 */
final class BandedCholesky {
  private final int size;

  /** For each row of L in turn: 1 / Lᵢᵢ, then the three entries to its left, each over Lᵢᵢ. */
  private final double[] forward;

  /** The same for the rows of Lᵀ, with the entries to the right. */
  private final double[] backward;

  /** Factors the matrix whose entry (i, i − k) is {@code bands[i][k]}. */
  BandedCholesky(double[][] bands) {
    size = bands.length;
    DMatrixSparseTriplet entries = new DMatrixSparseTriplet(size, size, 7 * size);
    for (int i = 0; i < size; i++) {
      for (int j = Math.max(i - 3, 0); j < Math.min(i + 4, size); j++) {
        entries.addItem(i, j, bands[Math.max(i, j)][Math.abs(i - j)]);
      }
    }
    CholeskyUpLooking_DSCC cholesky = new CholeskyUpLooking_DSCC();
    Checks.that(
        cholesky.decompose(DConvertMatrixStruct.convert(entries, new DMatrixSparseCSC(size, size))),
        "the design is too thin for its basis");
    DMatrixSparseCSC lower = cholesky.getL();
    forward = new double[4 * size];
    backward = new double[4 * size];
    for (int i = 0; i < size; i++) {
      double inverse = 1 / lower.get(i, i);
      forward[4 * i] = inverse;
      backward[4 * i] = inverse;
      for (int k = 1; k < 4; k++) {
        forward[4 * i + k] = i - k >= 0 ? lower.get(i, i - k) * inverse : 0;
        backward[4 * i + k] = i + k < size ? lower.get(i + k, i) * inverse : 0;
      }
    }
  }

  /** Solves for {@code stride} right-hand sides; entry i of side v is at start + i · stride + v. */
  void solve(double[] x, int start, int stride) {
    substitute(forward, 0, 1, x, start, stride);
    substitute(backward, size - 1, -1, x, start, stride);
  }

  private void substitute(
      double[] factor, int firstRow, int direction, double[] x, int start, int stride) {
    if (stride == 1) {
      double near = 0;
      double middle = 0;
      double far = 0;
      for (int n = 0, i = firstRow; n < size; n++, i += direction) {
        double solved =
            factor[4 * i] * x[start + i]
                - factor[4 * i + 3] * far
                - factor[4 * i + 2] * middle
                - factor[4 * i + 1] * near;
        x[start + i] = solved;
        far = middle;
        middle = near;
        near = solved;
      }
      return;
    }
    for (int n = 0, i = firstRow; n < size; n++, i += direction) {
      int row = start + i * stride;
      // The first rows have zeros where they would reach outside, so any row will do there.
      int near = row - Math.min(n, 1) * direction * stride;
      int middle = row - Math.min(n, 2) * direction * stride;
      int far = row - Math.min(n, 3) * direction * stride;
      for (int v = 0; v < stride; v++) {
        x[row + v] =
            factor[4 * i] * x[row + v]
                - factor[4 * i + 1] * x[near + v]
                - factor[4 * i + 2] * x[middle + v]
                - factor[4 * i + 3] * x[far + v];
      }
    }
  }
}
