package io.snell.pricing.backtest;

import io.snell.engine.math.Matrices;
import io.snell.engine.problem.Problem;
import java.util.Arrays;
import java.util.function.IntFunction;

/** The forwards that one way of trading holds, and the cash that they have paid. */
final class ForwardBook {
  /** By date, in the valuation date's money. */
  final double[] cash;

  private final double[] discounts;

  /** By date and price. */
  private final double[][] sold;

  private final double[][] strikes;

  ForwardBook(Problem problem) {
    int dates = problem.product().dates();
    cash = new double[dates];
    discounts = problem.market().rates().discounted(1, problem.product().paymentTimes());
    sold = new double[dates][problem.market().prices().size()];
    strikes = new double[dates][problem.market().prices().size()];
  }

  /**
   * Closes the forwards for the dates from one on at a curve, and sells other volumes there. The
   * gain is booked on the date before, and returned.
   */
  double roll(int first, IntFunction<double[]> curve, IntFunction<double[]> volumes) {
    double gain = 0;
    for (int date = first; date < sold.length; date++) {
      double[] forwards = curve.apply(date);
      gain += worth(date, forwards);
      sold[date] = volumes.apply(date);
      strikes[date] = forwards;
    }
    cash[Math.max(first - 1, 0)] += gain;
    return gain;
  }

  /** Settles a date's forwards against the prices that came, and returns their gain. */
  double deliver(int date, double[] prices) {
    double gain = worth(date, prices);
    cash[date] += gain;
    return gain;
  }

  private double worth(int date, double[] prices) {
    return discounts[date]
        * (Matrices.dot(sold[date], strikes[date]) - Matrices.dot(sold[date], prices));
  }

  /** Returns the net volume that is sold for the dates from one on. */
  double netSold(int first) {
    return Arrays.stream(sold, first, sold.length).flatMapToDouble(Arrays::stream).sum();
  }
}
