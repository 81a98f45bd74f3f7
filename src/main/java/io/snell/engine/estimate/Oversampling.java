package io.snell.engine.estimate;

import io.snell.engine.math.Lanes;
import io.snell.engine.math.Matrices;
import io.snell.engine.math.RandomStream;
import io.snell.engine.problem.PreparedProblem;
import io.snell.engine.problem.Step;
import io.snell.engine.product.Product;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Draws high prices more often than the model does, and weighs the paths to make up for it.
 *
 * <p>The mean of a very volatile price rests on paths too rare to meet. So each pair of paths
 * follows one of several laws, picked at random: the model's own, or that law with each path's
 * chance multiplied by Lᵢ, the Brownian part of asset i's last price over its mean. The weight 1 /
 * mean(1, L₁, L₂, …) undoes that, and a price times its weight stays bounded.
 */
final class Oversampling {
  /** Above this variance of a log price, its plain sample mean is too skewed to trust. */
  private static final double HEAVY_VARIANCE = 1;

  private final PreparedProblem prepared;
  private final int lanes;

  /** By lane, the asset whose law it follows, or the number of assets for the model's own. */
  private final int[] laws;

  private final double[][] logRatios;
  private final double[] scratch;
  private final double[] weights;

  Oversampling(PreparedProblem prepared, int lanes) {
    this.prepared = prepared;
    this.lanes = lanes;
    laws = new int[lanes];
    logRatios = new double[prepared.assets()][lanes];
    scratch = new double[lanes];
    weights = new double[lanes];
  }

  /** Returns the law under which to sample derivatives of the cash. */
  static Simulation.Law lawFor(PreparedProblem prepared) {
    return isNeeded(prepared) ? Simulation.Law.OVERSAMPLED : Simulation.Law.WORST_CASE;
  }

  static boolean isNeeded(PreparedProblem prepared) {
    return logVariance(prepared) > HEAVY_VARIANCE;
  }

  /** Returns the largest Brownian variance of a log price on the last date; 0 if it has no log. */
  static double logVariance(PreparedProblem prepared) {
    double[][] covariance = prepared.dynamics().covariance(0, prepared.maturity());
    return IntStream.range(0, prepared.assets())
        .filter(prepared.rewards()::isLog)
        .mapToObj(asset -> prepared.rewards().exposure(prepared.dates() - 1)[asset])
        .mapToDouble(row -> Matrices.dot(row, Matrices.times(covariance, row)))
        .max()
        .orElse(0);
  }

  void start(long key) {
    RandomStream random = new RandomStream(key);
    for (int lane = 0; lane < lanes / 2; lane++) {
      laws[lane] = (int) (random.uniform() * (logRatios.length + 1));
      laws[lanes / 2 + lane] = laws[lane];
    }
    Arrays.stream(logRatios).forEach(row -> Arrays.fill(row, 0));
  }

  /** Moves the mean of a step's noise, by factor and lane, to where each lane's law has it. */
  void shift(int date, Step step, double[][] noise) {
    Product contract = prepared.product();
    double[] decay = prepared.model().decay(contract.maturity() - contract.times()[date]);
    double[][] tilts =
        Matrices.scaledColumns(prepared.rewards().exposure(prepared.dates() - 1), decay);
    double[][] means = Matrices.times(tilts, step.covariance());
    for (int lane = 0; lane < lanes; lane++) {
      for (int i = 0; i < noise.length && laws[lane] < means.length; i++) {
        noise[i][lane] += means[laws[lane]][i];
      }
    }
    for (int asset = 0; asset < tilts.length; asset++) {
      Lanes.combine(scratch, tilts[asset], noise, lanes);
      Lanes.add(logRatios[asset], 1, scratch, lanes);
      Lanes.add(logRatios[asset], -Matrices.dot(tilts[asset], means[asset]) / 2, lanes);
    }
  }

  /** Returns each lane's weight so far, in an array that the next call overwrites. */
  double[] weights() {
    for (int lane = 0; lane < lanes; lane++) {
      double sum = 1;
      for (double[] logRatio : logRatios) {
        sum += Math.exp(logRatio[lane]);
      }
      weights[lane] = (logRatios.length + 1) / sum;
    }
    return weights;
  }
}
