package io.snell.engine.policy;

import java.util.Arrays;
import java.util.List;

/**
 * How an amount is spread over paths.
 *
 * @param quantiles one for each of the {@link #PROBABILITIES}
 */
public record Distribution(double mean, double[] quantiles) {
  public static final List<Double> PROBABILITIES = List.of(0.05, 0.25, 0.5, 0.75, 0.95);

  /** Returns a sample's quantiles. Each is one of its values, so a full store reads as full. */
  public static double[] quantilesOf(double[] sample) {
    double[] sorted = sample.clone();
    Arrays.sort(sorted);
    double[] quantiles = new double[PROBABILITIES.size()];
    Arrays.setAll(quantiles, i -> sorted[(int) (PROBABILITIES.get(i) * sorted.length)]);
    return quantiles;
  }
}
