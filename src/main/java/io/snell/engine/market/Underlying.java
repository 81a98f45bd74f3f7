package io.snell.engine.market;

import java.util.Arrays;

/** How several prices become the payoff's one argument. */
public enum Underlying {
  /** The only price. */
  SINGLE,
  MAX,
  MIN,
  AVERAGE,
  GEOMETRIC,
  /** The first price less the second. */
  SPREAD;

  public double of(double[] prices) {
    if (this == SINGLE || this == SPREAD) {
      return this == SINGLE ? prices[0] : prices[0] - prices[1];
    }
    if (this == MAX || this == MIN) {
      return prices[extreme(prices)];
    }
    double sum = 0;
    for (double price : prices) {
      sum += this == AVERAGE ? price : Math.log(price);
    }
    return this == AVERAGE ? sum / prices.length : Math.exp(sum / prices.length);
  }

  /** Writes the derivative of {@link #of} by each price. */
  public void gradient(double[] prices, double[] gradient) {
    Arrays.fill(gradient, 0);
    switch (this) {
      case SINGLE -> gradient[0] = 1;
      case MAX, MIN -> gradient[extreme(prices)] = 1;
      case AVERAGE -> Arrays.fill(gradient, 1.0 / prices.length);
      case GEOMETRIC -> {
        double share = of(prices) / prices.length;
        Arrays.setAll(gradient, i -> share / prices[i]);
      }
      case SPREAD -> {
        gradient[0] = 1;
        gradient[1] = -1;
      }
    }
  }

  private int extreme(double[] prices) {
    int best = 0;
    for (int i = 1; i < prices.length; i++) {
      if (this == MAX ? prices[i] > prices[best] : prices[i] < prices[best]) {
        best = i;
      }
    }
    return best;
  }
}
