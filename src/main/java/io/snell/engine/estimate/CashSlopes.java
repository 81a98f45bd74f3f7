package io.snell.engine.estimate;

import io.snell.engine.control.Holders;
import io.snell.engine.problem.PreparedProblem;
import io.snell.engine.problem.Rewards;
import io.snell.engine.product.Leg;
import java.util.List;

/**
 * The derivative of a date's cash by each (log) price, with the move held fixed. For one thread.
 */
final class CashSlopes {
  /** Hears of one derivative. */
  @FunctionalInterface
  interface Receiver {
    void add(int asset, int lane, double slope);
  }

  private final Rewards rewards;
  private final List<Leg> legs;
  private final double[] gradient;

  CashSlopes(PreparedProblem prepared) {
    rewards = prepared.rewards();
    legs = rewards.legs();
    gradient = new double[prepared.assets()];
  }

  /** Reports the derivatives, times their lane's weight, in each lane whose cash has any. */
  void forEach(int date, Holders holders, double[][] prices, double[] weights, Receiver receiver) {
    Leg forwards = rewards.forwards();
    for (int lane = 0; lane < weights.length; lane++) {
      if (holders.multiples[lane] != 0) {
        legs.get(holders.legs[lane]).gradient(date, prices[lane], gradient);
        report(lane, weights[lane] * holders.multiples[lane], prices[lane], receiver);
      }
      if (forwards != null) {
        forwards.gradient(date, prices[lane], gradient);
        report(lane, weights[lane], prices[lane], receiver);
      }
    }
  }

  private void report(int lane, double scale, double[] prices, Receiver receiver) {
    for (int asset = 0; asset < gradient.length; asset++) {
      receiver.add(
          asset, lane, scale * gradient[asset] * (rewards.isLog(asset) ? prices[asset] : 1));
    }
  }
}
