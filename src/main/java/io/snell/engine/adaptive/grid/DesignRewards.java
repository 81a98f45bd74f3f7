package io.snell.engine.adaptive.grid;

import io.snell.engine.adaptive.martingale.Setting;
import io.snell.engine.contract.Underlying;
import io.snell.engine.math.Matrices;
import io.snell.engine.model.Scale;
import java.util.Arrays;

/** The reward of one exercise at every design point, date after date. */
final class DesignRewards {
  private final Setting setting;

  /** By asset and point, the price if the level were 0. The points are those that differ in it. */
  private final double[][] relativePrices;

  private final double[] rewards;

  DesignRewards(Setting setting, Projection projection, Design design) {
    this.setting = setting;
    rewards = new double[design.size()];
    int distinct = design.pointsOfFirstAxes(projection.priced());
    double[][] exposure = Matrices.times(setting.model().exposure(), projection.lift());
    relativePrices = new double[exposure.length][distinct];
    for (int i = 0; i < distinct; i++) {
      double[] point = design.point(i * (rewards.length / distinct));
      for (int asset = 0; asset < exposure.length; asset++) {
        relativePrices[asset][i] =
            setting.model().scale().toPrice(Matrices.dot(exposure[asset], point));
      }
    }
  }

  /** Returns the rewards on a date, in an array that the next call overwrites. */
  double[] on(int date) {
    Scale scale = setting.model().scale();
    Underlying underlying = setting.contract().underlying();
    double[] base = Arrays.stream(setting.rewards().levels(date)).map(scale::toPrice).toArray();
    double[] prices = new double[base.length];
    int repeats = rewards.length / relativePrices[0].length;
    for (int i = 0; i < relativePrices[0].length; i++) {
      for (int asset = 0; asset < prices.length; asset++) {
        prices[asset] =
            scale == Scale.LOG
                ? base[asset] * relativePrices[asset][i]
                : base[asset] + relativePrices[asset][i];
      }
      Arrays.fill(
          rewards,
          i * repeats,
          (i + 1) * repeats,
          setting.rewards().atPrice(date, underlying.of(prices)));
    }
    return rewards;
  }
}
