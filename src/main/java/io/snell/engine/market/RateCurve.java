package io.snell.engine.market;

import io.snell.engine.math.Checks;
import java.util.Arrays;

/** Continuous zero rates, linear between their times and flat outside them. */
public record RateCurve(double[] times, double[] rates) {
  public RateCurve {
    Timeline.check("rate", times, rates);
    Arrays.stream(rates).forEach(rate -> Checks.finite("rate", rate));
  }

  public static RateCurve flat(double rate) {
    return new RateCurve(new double[] {0}, new double[] {rate});
  }

  public double zeroRate(double time) {
    int i = Timeline.indexAt(times, time);
    if (i == times.length - 1 || time <= times[i]) {
      return rates[i];
    }
    return rates[i] + (rates[i + 1] - rates[i]) * (time - times[i]) / (times[i + 1] - times[i]);
  }

  /** Returns today's value of 1 paid at a time. */
  public double discount(double time) {
    return Math.exp(-zeroRate(time) * time);
  }

  /** Returns today's value of an amount that is paid at each of some times. */
  public double[] discounted(double amount, double[] when) {
    return Arrays.stream(when).map(time -> amount * discount(time)).toArray();
  }
}
