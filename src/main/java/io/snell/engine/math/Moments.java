package io.snell.engine.math;

import java.util.Arrays;

/** The first moments of a sample. */
public record Moments(int count, double mean, double variance, double skewness, double kurtosis) {
  /**
   * The first Cornish–Fisher term widens a 97.5% limit by 0.74 times the skewness of the mean. The
   * samples that err are those that understate their skewness, so twice that is taken.
   */
  private static final double PER_SKEWNESS = 1.5;

  public static Moments of(double[] sample) {
    int count = sample.length;
    double mean = Arrays.stream(sample).sum() / count;
    double second = 0;
    double third = 0;
    double fourth = 0;
    for (double value : sample) {
      double square = (value - mean) * (value - mean);
      second += square;
      third += square * (value - mean);
      fourth += square * square;
    }
    boolean spreads = second * second > 0;
    return new Moments(
        count,
        mean,
        second / Math.max(count - 1, 1),
        spreads ? Math.sqrt(count / second) * third / second : 0,
        spreads ? count * fourth / (second * second) : 0);
  }

  public double deviation() {
    return Math.sqrt(variance);
  }

  public double standardError() {
    return Math.sqrt(variance / count);
  }

  /**
   * Returns the standard error to allow for if the true mean may lie on one side, +1 or −1. A
   * sample that misses part of a long tail on that side errs in its mean and in its spread at once.
   */
  public double standardErrorTowards(double side) {
    return standardError() * widening(side, count);
  }

  /**
   * Returns the factor by which that exceeds the plain standard error, in a sample of some size.
   */
  public double widening(double side, double size) {
    return 1 + PER_SKEWNESS * Math.max(side * skewness, 0) / Math.sqrt(size);
  }
}
