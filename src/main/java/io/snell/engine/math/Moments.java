package io.snell.engine.math;

import java.util.Arrays;

/** The first moments of a sample. */
public record Moments(int count, double mean, double variance, double kurtosis) {

  public static Moments of(double[] sample) {
    int count = sample.length;
    double mean = Arrays.stream(sample).sum() / count;
    double second = 0;
    double fourth = 0;
    for (double value : sample) {
      double square = (value - mean) * (value - mean);
      second += square;
      fourth += square * square;
    }
    double kurtosis = second * second > 0 ? count * fourth / (second * second) : 0;
    return new Moments(count, mean, second / Math.max(count - 1, 1), kurtosis);
  }

  public double deviation() {
    return Math.sqrt(variance);
  }

  public double standardError() {
    return Math.sqrt(variance / count);
  }
}
