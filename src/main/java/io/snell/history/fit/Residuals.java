package io.snell.history.fit;

import io.snell.engine.market.filter.FactorFilter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/**
 * What a fit leaves unexplained, and the jumps that it found.
 *
 * @param scores for each price but the first, its normal score under the model's forecast
 * @param jumps the moves that were more likely than not a jump
 */
public record Residuals(double[] scores, List<Jump> jumps) {
  private static final int LAGS = 10;

  /** A likely jump in the step that leads to a price, and its expected size if it was one. */
  public record Jump(int price, double size, double chance) {}

  /**
   * Statistics of the scores, which are independent and standard normal if the model is true.
   *
   * @param normalityP of the Jarque–Bera test
   * @param independenceP of the Ljung–Box test
   */
  public record Summary(
      double mean,
      double standardDeviation,
      double skewness,
      double excessKurtosis,
      double autocorrelation,
      double squaredAutocorrelation,
      double normalityP,
      double independenceP) {}

  public static Residuals of(ObservedSeries sample, Fitted fit) {
    double[] scores = new double[sample.moves.length];
    List<Jump> jumps = new ArrayList<>();
    HistoryLikelihood likelihood = new HistoryLikelihood(sample, fit.form());
    FactorFilter filter = likelihood.start(fit.values);
    IntToDoubleFunction observer = likelihood.observer(fit.values, filter);
    for (int price = 1; price <= scores.length; price++) {
      double unused = observer.applyAsDouble(price);
      scores[price - 1] = filter.residual();
      if (filter.jumpChance() > 0.5) {
        jumps.add(new Jump(price, filter.jumpSize(), filter.jumpChance()));
      }
    }
    return new Residuals(scores, jumps);
  }

  public Summary summary() {
    int count = scores.length;
    DescriptiveStatistics moments = new DescriptiveStatistics(scores);
    double skewness = Statistics.orZero(moments.getSkewness());
    double kurtosis = Statistics.orZero(moments.getKurtosis());
    double[] correlations =
        IntStream.rangeClosed(1, LAGS)
            .mapToDouble(lag -> Statistics.autocorrelation(scores, lag))
            .toArray();
    double ljungBox =
        IntStream.range(0, LAGS)
            .mapToDouble(
                i -> count * (count + 2.0) * Math.pow(correlations[i], 2) / (count - i - 1))
            .sum();
    return new Summary(
        moments.getMean(),
        moments.getStandardDeviation(),
        skewness,
        kurtosis,
        correlations[0],
        Statistics.autocorrelation(Arrays.stream(scores).map(score -> score * score).toArray(), 1),
        chiSquaredTail(count * (skewness * skewness + kurtosis * kurtosis / 4) / 6, 2),
        chiSquaredTail(ljungBox, LAGS));
  }

  private static double chiSquaredTail(double statistic, int freedom) {
    return Gamma.regularizedGammaQ(freedom / 2.0, statistic / 2);
  }
}
