package io.snell.history.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.snell.history.Simulated;
import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.math3.distribution.MultivariateNormalDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;

final class LikelihoodTest {
  private static ObservedSeries sample(double[] values, long[] days) {
    long[] seconds = Arrays.stream(days).map(day -> day * 86_400).toArray();
    return new ObservedSeries(values, new Spacing(seconds, seconds), true);
  }

  private static double logLikelihood(ObservedSeries sample, Form form, double... values) {
    return Arrays.stream(new HistoryLikelihood(sample, form).terms(values)).sum();
  }

  /** The prices less the first are jointly normal, whatever the unknown level is. */
  @Test
  void withoutSpikesItIsTheJointNormalDensity() {
    long[] days = LongStream.range(0, 50).filter(day -> day % 11 != 5).toArray();
    double[] values = Simulated.factor(new Random(1), days.length, Simulated.DAY, 30, i -> 0.8);
    ObservedSeries sample = sample(values, days);
    double[] times = new double[days.length];
    for (int i = 1; i < times.length; i++) {
      times[i] = times[i - 1] + sample.spacing.length(i);
      assertThat(times[i]).isCloseTo(days[i] / 365.0, within(1e-4));
    }
    DoubleUnaryOperator reverting = lag -> 0.8 * 0.8 / 60 * Math.exp(-30 * Math.abs(lag));
    int moves = days.length - 1;
    double[][] covariance = new double[moves][moves];
    for (int i = 0; i < moves; i++) {
      for (int j = 0; j < moves; j++) {
        double s = times[i + 1];
        double t = times[j + 1];
        covariance[i][j] =
            reverting.applyAsDouble(s - t)
                - (reverting.applyAsDouble(s) + reverting.applyAsDouble(t))
                + reverting.applyAsDouble(0)
                + 0.3 * 0.3 * Math.min(s, t);
      }
    }
    double density =
        new MultivariateNormalDistribution(new double[moves], covariance)
            .density(Arrays.copyOfRange(values, 1, values.length));

    assertThat(logLikelihood(sample, new Form(false, 2, false, false), 30, 0.8, 0.3))
        .isCloseTo(Math.log(density), within(1e-7));
  }

  /** The filter counts up to four jumps a day, which leaves out a chance of 1e-10. */
  @Test
  void withNormalJumpsItIsMertonsDensity() {
    double[] values = {0, 0.01, -0.2, -0.19, -0.25, 0.1};
    PoissonDistribution jumps = new PoissonDistribution(10 / 365.0);
    double expected = 0;
    for (int i = 1; i < values.length; i++) {
      double move = values[i] - values[i - 1];
      expected +=
          Math.log(
              IntStream.range(0, 20)
                  .mapToDouble(
                      n ->
                          jumps.probability(n)
                              * new NormalDistribution(
                                      0.05 / 365 - 0.1 * n, Math.sqrt(0.09 / 365 + 0.04 * n))
                                  .density(move))
                  .sum());
    }
    ObservedSeries sample = sample(values, LongStream.range(0, values.length).toArray());

    assertThat(logLikelihood(sample, new Form(true, 1, true, false), 0.05, 0.3, 10, -0.1, 0.2))
        .isCloseTo(expected, within(1e-6));
  }

  @Test
  void withSpikesEachPricesDensityAddsUpToOne() {
    double total = 0;
    Form form = new Form(false, 2, true, false);
    double[] parameters = {20, 0.9, 0.3, 30, 150, 0.3};
    double before =
        logLikelihood(sample(new double[] {0, 0.5}, new long[] {0, 1}), form, parameters);
    for (int i = -200; i < 1200; i++) {
      ObservedSeries sample = sample(new double[] {0, 0.5, 0.005 * i}, new long[] {0, 1, 2});
      total += 0.005 * Math.exp(logLikelihood(sample, form, parameters) - before);
    }
    assertThat(total).isCloseTo(1, within(1e-6));
  }
}
