package io.snell.engine.published;

import io.snell.engine.Estimate;
import io.snell.engine.Execution;
import io.snell.engine.math.Moments;
import io.snell.engine.math.RandomStream;
import io.snell.engine.published.plan.Attempt;
import io.snell.engine.published.plan.Phase;
import io.snell.engine.published.plan.PublishedProblem;
import io.snell.engine.published.plan.TimeGrid.TimeStep;
import io.snell.engine.published.regression.FirstFit;
import io.snell.engine.published.regression.HedgeRatios;
import io.snell.engine.published.regression.Paths;
import io.snell.engine.published.regression.PathwiseMaximum;
import io.snell.engine.published.regression.SecondFit;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Y + K ‖U − Û‖, where U is the {@link PathwiseMaximum} and Û is Y plus the second regression's
 * martingale. The price is at most the worst-case mean of U, that of Û is exactly Y, and no rival
 * sets the two further apart than K ‖U − Û‖.
 *
 * <p>A sample's root mean square is biased low. With A and B the mean squares of two independent
 * halves, A / √B is biased high, and is used in its place.
 *
 * @param approximate Y
 * @param factor K = exp(ℓ²T / 2)
 * @param first the moments of (U − Û)² on the first half
 * @param second the same on the second half
 * @param maximum the moments of U on the first half
 */
record UpperBound(
    double approximate, double factor, Moments first, Moments second, Moments maximum) {

  /** These paths are few and long, so short blocks share them better among threads. */
  private static final int MOST_LANES = 250;

  double trackingError() {
    return Math.sqrt(first.mean());
  }

  /** Returns the bound, with the standard error that both halves give it to first order. */
  Estimate estimate() {
    // Any positive divisor gives a bound; the first half's serves where the second saw no error.
    double divisor = second.mean() > 0 ? second.mean() : first.mean();
    if (divisor == 0) {
      return new Estimate(approximate, 0);
    }
    double weight = factor / Math.sqrt(divisor);
    double error =
        Math.hypot(first.standardError(), first.mean() * second.standardError() / (2 * divisor));
    return new Estimate(approximate + weight * first.mean(), weight * error);
  }

  /** Returns the bound of each holding. */
  static List<UpperBound> of(Attempt attempt, FirstFit first, SecondFit second) {
    long setKey = attempt.begin(Phase.UPPER_BOUND);
    PublishedProblem problem = attempt.problem();
    int half = attempt.sizes().upperPaths();
    int mostLanes = Math.min(problem.lanes(), MOST_LANES);
    double[][] maxima = new double[problem.holdings()][2 * half];
    double[][] squares = new double[problem.holdings()][2 * half];
    Execution execution = attempt.execution();
    execution.forEach(
        Paths.blocksOf(2 * half, mostLanes),
        (worker, block) -> {
          int lanes = Paths.lanesOf(block, 2 * half, mostLanes);
          PathwiseMaximum maximum = new PathwiseMaximum(problem, first, lanes);
          double[][] gains = new double[problem.holdings()][lanes];
          Replica replica = new Replica(second, new HedgeRatios(problem, lanes), gains);
          new Paths(attempt, RandomStream.key(setKey, block), lanes)
              .walk(attempt.sizes().refinement(), List.of(maximum, replica));
          for (int h = 0; h < maxima.length; h++) {
            for (int i = 0; i < lanes; i++) {
              double value = maximum.result(h)[i];
              double miss = value - second.maximumToday(h) - gains[h][i];
              maxima[h][block * mostLanes + i] = value;
              squares[h][block * mostLanes + i] = miss * miss;
            }
          }
        });
    double factor =
        Math.exp(problem.ambiguity().divergenceRate() * problem.contract().maturity() / 2);
    return IntStream.range(0, problem.holdings())
        .mapToObj(
            h ->
                new UpperBound(
                    second.maximumToday(h),
                    factor,
                    Moments.of(Arrays.copyOf(squares[h], half)),
                    Moments.of(Arrays.copyOfRange(squares[h], half, 2 * half)),
                    Moments.of(Arrays.copyOf(maxima[h], half))))
        .toList();
  }

  /** Accumulates Û − Y in {@code gains}, by holding and lane. */
  private record Replica(SecondFit fit, HedgeRatios hedge, double[][] gains)
      implements Paths.Observer {
    @Override
    public void step(TimeStep step, double length, Paths paths) {
      for (int holding = 0; holding < gains.length; holding++) {
        fit.hedgeMaximum(holding, step, paths, hedge);
        hedge.addIncrement(gains[holding], paths.noise(), length);
      }
    }
  }
}
