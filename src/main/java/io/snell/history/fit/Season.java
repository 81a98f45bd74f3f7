package io.snell.history.fit;

import static io.snell.history.fit.Spacing.DAY;

import io.snell.engine.math.Matrices;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.FDistribution;
import org.apache.commons.math3.linear.SingularMatrixException;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;

/**
 * The yearly pattern of a price: a wave of one year and one of half a year.
 *
 * <p>A price that wanders slowly looks seasonal to a plain regression. So the waves are fitted to
 * monthly means, each less ρ times the one before, where ρ is the autocorrelation of what the waves
 * leave. They are removed if an F test of that regression passes.
 */
final class Season {
  private static final double YEAR = 365.25 * DAY;
  private static final int WAVES = 4;

  /** Nearly two years of months that follow one another. */
  private static final int FEWEST_MONTHS = 22;

  /** The share of histories with no season in which the test should find one. */
  private static final double FALSE_ALARMS = 0.002;

  private static final int ROUNDS = 4;

  private Season() {}

  /** Returns the series without its season, if it shows one. */
  static Optional<double[]> removed(double[] series, long[] clock) {
    double[][] months = monthlyMeans(series, clock);
    int[] following =
        IntStream.range(1, months.length)
            .filter(m -> months[m] != null && months[m - 1] != null)
            .toArray();
    if (following.length < FEWEST_MONTHS) {
      return Optional.empty();
    }
    OLSMultipleLinearRegression regression = new OLSMultipleLinearRegression(1e-9);
    double[] amplitudes = new double[WAVES];
    for (int round = 0; round < ROUNDS; round++) {
      double memory = autocorrelation(months, following, amplitudes);
      double[][] waves = new double[following.length][WAVES];
      double[] moves = new double[following.length];
      for (int i = 0; i < following.length; i++) {
        double[] now = months[following[i]];
        double[] before = months[following[i] - 1];
        Arrays.setAll(waves[i], wave -> now[wave] - memory * before[wave]);
        moves[i] = now[WAVES] - memory * before[WAVES];
      }
      try {
        regression.newSampleData(moves, waves);
        amplitudes = Arrays.copyOfRange(regression.estimateRegressionParameters(), 1, WAVES + 1);
      } catch (SingularMatrixException tooFewMonthsOfTheYear) {
        return Optional.empty();
      }
    }
    int freedom = following.length - WAVES - 2;
    double explained = regression.calculateRSquared();
    double ratio = explained / WAVES / ((1 - explained) / freedom);
    if (!(ratio
        > new FDistribution(WAVES, freedom).inverseCumulativeProbability(1 - FALSE_ALARMS))) {
      return Optional.empty();
    }
    double[] fitted = amplitudes;
    return Optional.of(
        IntStream.range(0, series.length)
            .mapToDouble(i -> series[i] - Matrices.dot(fitted, waves(clock[i])))
            .toArray());
  }

  /** Returns by month the means of the waves and then of the series; null for an empty month. */
  private static double[][] monthlyMeans(double[] series, long[] clock) {
    int[] month = Arrays.stream(clock).mapToInt(time -> monthsBetween(clock[0], time)).toArray();
    int count = Arrays.stream(month).max().orElseThrow() + 1;
    double[][] means = new double[count][];
    int[] prices = new int[count];
    for (int i = 0; i < series.length; i++) {
      double[] point = Arrays.copyOf(waves(clock[i]), WAVES + 1);
      point[WAVES] = series[i];
      double[] mean = prices[month[i]]++ == 0 ? new double[WAVES + 1] : means[month[i]];
      for (int j = 0; j <= WAVES; j++) {
        mean[j] += (point[j] - mean[j]) / prices[month[i]];
      }
      means[month[i]] = mean;
    }
    return means;
  }

  /** Rounding keeps monthly prices in months of their own, although months differ in length. */
  private static int monthsBetween(long first, long time) {
    return (int) Math.max(Math.round(12 * (time - first) / YEAR), 0);
  }

  private static double autocorrelation(double[][] months, int[] following, double[] amplitudes) {
    double[] now = Arrays.stream(following).mapToDouble(m -> rest(months[m], amplitudes)).toArray();
    double[] before =
        Arrays.stream(following).mapToDouble(m -> rest(months[m - 1], amplitudes)).toArray();
    double measured = Statistics.correlation(now, before);
    // The sample autocorrelation is too low by about (1 + 3ρ) / n.
    return Math.max(0, Math.min(1, measured + (1 + 3 * measured) / following.length));
  }

  private static double rest(double[] month, double[] amplitudes) {
    return month[WAVES] - Matrices.dot(amplitudes, month);
  }

  private static double[] waves(long time) {
    double cos = Math.cos(2 * Math.PI * time / YEAR);
    double sin = Math.sin(2 * Math.PI * time / YEAR);
    return new double[] {cos, sin, cos * cos - sin * sin, 2 * sin * cos};
  }
}
