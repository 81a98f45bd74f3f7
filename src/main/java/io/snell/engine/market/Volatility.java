package io.snell.engine.market;

import io.snell.engine.math.Checks;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Volatilities per year, each holding from its time to the next; the first also holds before. */
public final class Volatility {
  private final double[] times;
  private final double[] values;

  /** By time, the variance gathered since the first of them. */
  private final double[] gathered;

  public Volatility(double[] times, double[] values) {
    Timeline.check("volatility", times, values);
    Arrays.stream(values).forEach(value -> Checks.notNegative("volatility", value));
    this.times = times;
    this.values = values;
    gathered = new double[times.length];
    for (int i = 1; i < times.length; i++) {
      gathered[i] = gathered[i - 1] + values[i - 1] * values[i - 1] * (times[i] - times[i - 1]);
    }
  }

  public static Volatility constant(double value) {
    return new Volatility(new double[] {0}, new double[] {value});
  }

  public double at(double time) {
    return values[Timeline.indexAt(times, time)];
  }

  /** Returns the integral of the squared volatility from today to a time. */
  public double variance(double time) {
    return sinceFirst(time) - sinceFirst(0);
  }

  private double sinceFirst(double time) {
    int i = Timeline.indexAt(times, time);
    return gathered[i] + values[i] * values[i] * (time - times[i]);
  }

  /** Returns the constant volatility that gathers the same variance up to a time. */
  public double average(double time) {
    return time > 0 && values.length > 1 ? Math.sqrt(Math.max(variance(time), 0) / time) : at(0);
  }

  /** Returns the times after today at which the volatility changes. */
  double[] changes() {
    return IntStream.range(1, times.length)
        .filter(i -> times[i] > 0 && values[i] != values[i - 1])
        .mapToDouble(i -> times[i])
        .toArray();
  }

  /** Returns this curve with an amount added at every time, but never below 0. */
  public Volatility plus(double amount) {
    return new Volatility(
        times, Arrays.stream(values).map(value -> Math.max(value + amount, 0)).toArray());
  }

  /** Returns the least volatility at any time. */
  public double least() {
    return Arrays.stream(values).min().orElseThrow();
  }
}
