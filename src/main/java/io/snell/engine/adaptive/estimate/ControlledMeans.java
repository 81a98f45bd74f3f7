package io.snell.engine.adaptive.estimate;

import io.snell.engine.Estimate;
import io.snell.engine.math.Lanes;
import io.snell.engine.math.Matrices;
import java.util.Arrays;

/**
 * Several means, each estimated with the help of control variates: variables of mean zero that move
 * with it. The estimate is the intercept of a least-squares fit on the controls.
 */
final class ControlledMeans {
  /** A control of which the others leave less than this share of the variance adds nothing. */
  private static final double REDUNDANT = 1e-9;

  /** Controls are used once there are this many samples; with fewer, they would fit the noise. */
  private static final int FEWEST_SAMPLES = 64;

  /** The variables of one sample: 1, the controls, and last the variable itself. */
  private final int width;

  /** By mean, the lower triangle of the variables' sums of products. */
  private final double[] sums;

  private final int triangle;

  ControlledMeans(int means, int controls) {
    width = controls + 2;
    triangle = width * (width + 1) / 2;
    sums = new double[means * triangle];
  }

  /** Adds samples to one mean. The rows are all ones, each control, and the variable. */
  void add(int mean, double[][] rows) {
    int at = mean * triangle;
    for (int a = 0; a < width; a++) {
      for (int b = 0; b <= a; b++) {
        sums[at++] += Matrices.dot(rows[a], rows[b]);
      }
    }
  }

  void add(ControlledMeans other) {
    Lanes.add(sums, 1, other.sums, sums.length);
  }

  /** Returns a mean, which is exactly 0 if it was given no samples. */
  Estimate estimate(int mean) {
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
    double variance = Math.max(covariance[size - 1][size - 1], Math.ulp(squares[size - 1]));
    return new Estimate(means[size - 1], Math.sqrt(variance / Math.max(count - size, 1)));
  }
}
