package io.snell.engine.adaptive.grid;

import io.snell.engine.math.Matrices;
import java.util.Arrays;

/**
 * The coordinates w = A y of the grid in one period. {@link Projections} chooses them.
 *
 * @param matrix A, by coordinate and factor
 * @param lift by factor and coordinate, factors that have given coordinates
 * @param kinked how many leading coordinates cross the kinks of the value, and so need fine cells
 * @param spikes how many trailing coordinates move by jumps alone
 */
record Projection(double[][] matrix, double[][] lift, int kinked, int spikes) {

  /** Returns the rows of the coordinates that have Brownian noise, and so cubic splines. */
  double[][] diffusing() {
    return Arrays.copyOf(matrix, matrix.length - spikes);
  }

  int dimension() {
    return matrix.length;
  }

  /**
   * Returns the map from the coordinates of the period before, on its date, to these at the start
   * of this period. Only its diagonal and its first row are nonzero.
   */
  double[][] carry(Projection before, double[] decay) {
    return Matrices.times(Matrices.scaledColumns(matrix, decay), before.lift);
  }
}
