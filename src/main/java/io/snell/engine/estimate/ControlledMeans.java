package io.snell.engine.estimate;

import io.snell.engine.Estimate;
import io.snell.engine.math.Lanes;
import io.snell.engine.math.Matrices;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Several means, each estimated with the help of control variates: variables of mean zero that move
 * with it. The estimate is the intercept of a least-squares fit on the controls.
 */
final class ControlledMeans {
  /** A control of which the others leave less than this share of the variance adds nothing. */
  private static final double REDUNDANT = 1e-9;

  /** Sums of squares blur a variance by about this share of the mean square. */
  private static final double ROUNDING = 1e-15;

  /** Controls are used once there are this many samples; with fewer, they would fit the noise. */
  private static final int FEWEST_SAMPLES = 64;

  /** The variables of one sample: 1, the controls, and last the variable itself. */
  private final int width;

  /** By mean, the lower triangle of the variables' sums of products. */
  private final double[] sums;

  private final int triangle;
  private final double[][] byPair;

  ControlledMeans(int means, int controls, int lanes) {
    width = controls + 2;
    triangle = width * (width + 1) / 2;
    sums = new double[means * triangle];
    byPair = new double[width][lanes / 2];
    Arrays.fill(byPair[0], 1);
  }

  /**
   * Adds a block of {@link RivalPaths} to one mean; each pair of lanes is one sample.
   *
   * @param rows by lane, each control and then the variable
   */
  void add(int mean, double[]... rows) {
    int pairs = byPair[0].length;
    for (int row = 0; row < rows.length; row++) {
      for (int pair = 0; pair < pairs; pair++) {
        byPair[row + 1][pair] = (rows[row][pair] + rows[row][pairs + pair]) / 2;
      }
    }
    int at = mean * triangle;
    for (int a = 0; a < width; a++) {
      for (int b = 0; b <= a; b++) {
        sums[at++] += Matrices.dot(byPair[a], byPair[b]);
      }
    }
  }

  void add(ControlledMeans other) {
    Lanes.add(sums, 1, other.sums, sums.length);
  }

  /** Returns the means. One that was given no samples is exactly 0. */
  List<Estimate> estimates() {
    return IntStream.range(0, sums.length / triangle).mapToObj(this::estimate).toList();
  }

  private Estimate estimate(int mean) {
    int start = mean * triangle;
    double count = sums[start];
    if (count == 0) {
      return new Estimate(0, 0);
    }
    int size = width - 1;
    double[] means = new double[size];
    double[][] covariance = new double[size][size];
    int at = start + 1;
    for (int a = 0; a < size; a++) {
      means[a] = sums[at++] / count;
      for (int b = 0; b <= a; b++) {
        covariance[a][b] = sums[at++] / count - means[a] * means[b];
      }
    }
    double[] squares = new double[size];
    Arrays.setAll(squares, a -> covariance[a][a] + means[a] * means[a]);
    // Each control in turn is taken out of the later ones and of the variable.
    for (int c = 0; c < size - 1 && count >= FEWEST_SAMPLES; c++) {
      boolean useful = covariance[c][c] > REDUNDANT * squares[c];
      for (int a = c + 1; a < size && useful; a++) {
        double slope = covariance[a][c] / covariance[c][c];
        means[a] -= slope * means[c];
        for (int b = c + 1; b <= a; b++) {
          covariance[a][b] -= slope * covariance[b][c];
        }
      }
    }
    double variance = Math.max(covariance[size - 1][size - 1], ROUNDING * squares[size - 1]);
    return new Estimate(means[size - 1], Math.sqrt(variance / Math.max(count - size, 1)));
  }
}
