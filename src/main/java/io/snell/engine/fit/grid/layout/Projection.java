package io.snell.engine.fit.grid.layout;

import io.snell.engine.math.Matrices;
import io.snell.engine.problem.Period;
import java.util.Arrays;

/**
 * The coordinates w = A y of the grid in one period. {@link Coordinates} chooses them.
 *
 * @param matrix A, by coordinate and factor
 * @param lift by factor and coordinate, factors that have given coordinates
 * @param kinked how many leading coordinates cross the kinks of the value, and so need fine cells
 * @param spikes how many trailing coordinates move by jumps alone
 * @param merges whether factors that act differently share a coordinate
 */
public record Projection(
    double[][] matrix, double[][] lift, int kinked, int spikes, boolean merges) {

  /** With more coordinates than this, a grid must be sparing along the later ones. */
  public static final int FEW_COORDINATES = 3;

  /** Returns the rows of the coordinates that have Brownian noise, and so cubic splines. */
  public double[][] diffusing() {
    return Arrays.copyOf(matrix, matrix.length - spikes);
  }

  /** Returns whether there are spikes, and a direction of the factors moves no other coordinate. */
  public boolean movesSpikesAlone(double[] direction) {
    return spikes > 0
        && Arrays.stream(diffusing()).allMatch(row -> Matrices.dot(row, direction) == 0);
  }

  public int dimension() {
    return matrix.length;
  }

  /**
   * Returns the map from the coordinates of the period before, on its date, to these at the start
   * of this period. It is upper triangular, unless an index is fixed.
   */
  public double[][] carry(Projection before, Period period) {
    return Matrices.times(period.entered(matrix), before.lift);
  }
}
