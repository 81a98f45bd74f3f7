package io.snell.pricing.backtest;

import io.snell.engine.math.Lanes;
import io.snell.engine.problem.Problem;
import io.snell.engine.product.Forwards;
import java.util.Arrays;
import java.util.function.IntFunction;

/** The forwards that one way of trading holds, and the cash that they have paid. */
final class ForwardBook {
  /** By date, in the valuation date's money. */
  final double[] cash;

  /** Its rows are replaced as the forwards are rolled. */
  private final Forwards held;

  ForwardBook(Problem problem) {
    int dates = problem.product().dates();
    cash = new double[dates];
    held =
        Forwards.of(
            new double[dates][problem.market().prices().size()],
            problem.market(),
            problem.product());
  }

  /**
   * Closes the forwards for the dates from one on at a curve, and sells other volumes there. The
   * gain is booked on the date before, and returned.
   */
  double roll(int first, IntFunction<double[]> curve, IntFunction<double[]> volumes) {
    double gain = 0;
    for (int date = first; date < cash.length; date++) {
      double[] forwards = curve.apply(date);
      gain += held.value(date, forwards);
      held.sold()[date] = volumes.apply(date);
      held.strikes()[date] = forwards;
    }
    cash[Math.max(first - 1, 0)] += gain;
    return gain;
  }

  /** Settles a date's forwards against the prices that came, and returns their gain. */
  double deliver(int date, double[] prices) {
    double gain = held.value(date, prices);
    cash[date] += gain;
    return gain;
  }

  /** Returns by price the net volume that is sold for the dates from one on. */
  double[] netSold(int first) {
    double[] net = new double[held.sold()[0].length];
    Arrays.stream(held.sold(), first, cash.length)
        .forEach(row -> Lanes.add(net, 1, row, net.length));
    return net;
  }
}
