package io.snell.engine.market.filter;

import java.util.Arrays;
import java.util.function.UnaryOperator;

/**
 * The law of a model's factors, spikes last, given the price.
 *
 * @param points a few sets of factors, each of which gives that price; with their weights they have
 *     the law's mean and covariance, both with and without a recent jump
 * @param weights by point, adding up to 1
 * @param mean the expected factors, which give that price too
 * @param spikeChance the chance that a spike is under way, which means that a spike's factor is at
 *     least a quarter of the root mean square size of its jumps
 * @param prices those that were seen, which even a price without factors may differ by; or none
 */
public record FactorLaw(
    double[][] points, double[] weights, double[] mean, double spikeChance, double[] prices) {
  /** Returns the law of factors that are known exactly. */
  public static FactorLaw known(double[] factors) {
    return new FactorLaw(new double[][] {factors}, new double[] {1}, factors, 0, new double[0]);
  }

  /** Returns this law beside the prices that it follows from, with every set of factors mapped. */
  FactorLaw at(double[] seen, UnaryOperator<double[]> mapping) {
    double[][] mapped = Arrays.stream(points).map(mapping).toArray(double[][]::new);
    return new FactorLaw(mapped, weights, mapping.apply(mean), spikeChance, seen);
  }
}
