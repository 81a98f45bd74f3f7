package io.snell.engine.adaptive.estimate;

import io.snell.engine.adaptive.martingale.PolicyWalk;
import io.snell.engine.adaptive.martingale.Setting;
import io.snell.engine.contract.Payoff;
import io.snell.engine.contract.Underlying;
import io.snell.engine.model.Scale;

/**
 * The derivative of a date's cash by each (log) price, with the move held fixed. For one thread.
 */
final class CashSlopes {
  /** Hears of one derivative. */
  @FunctionalInterface
  interface Receiver {
    void add(int asset, int lane, double slope);
  }

  private final Setting setting;
  private final boolean log;
  private final double[] gradient;

  CashSlopes(Setting setting) {
    this.setting = setting;
    log = setting.model().scale() == Scale.LOG;
    gradient = new double[setting.model().assets()];
  }

  /** Reports the derivatives, times their lane's weight, in each lane whose cash has any. */
  void forEach(int date, PolicyWalk.Actions actions, double[] weights, Receiver receiver) {
    Underlying underlying = setting.contract().underlying();
    Payoff payoff = setting.contract().payoff();
    double discount = setting.rewards().weight(date);
    for (int lane = 0; lane < weights.length; lane++) {
      if (actions.perReward()[lane] != 0) {
        double[] prices = actions.prices()[lane];
        double slope = payoff.slope(date, underlying.of(prices));
        double scale = weights[lane] * actions.perReward()[lane] * discount * slope;
        underlying.gradient(prices, gradient);
        for (int asset = 0; asset < gradient.length; asset++) {
          receiver.add(asset, lane, scale * gradient[asset] * (log ? prices[asset] : 1));
        }
      }
    }
  }
}
