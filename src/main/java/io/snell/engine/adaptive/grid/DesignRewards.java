package io.snell.engine.adaptive.grid;

import io.snell.engine.adaptive.martingale.Setting;
import io.snell.engine.contract.Underlying;
import io.snell.engine.math.Matrices;
import io.snell.engine.model.Scale;
import java.util.Arrays;

/** The reward of one exercise at every design point, date after date. */
final class DesignRewards {
  /** A coordinate with a smaller weight than this in every price is there only by rounding. */
  private static final double NO_WEIGHT = 1e-12;

  private final Setting setting;
  private final Design design;
  private final Scale scale;
  private final double[] rewards;
  private double[][] exposure = {};

  /** By asset and point, the price if the level were 0. The points are those that differ in it. */
  private double[][] relativePrices = {};

  DesignRewards(Setting setting, Design design) {
    this.setting = setting;
    this.design = design;
    scale = setting.model().scale();
    rewards = new double[design.size()];
  }

  /** Returns the rewards on a date, in an array that the next call overwrites. */
  double[] on(int date, Projection projection, Runs runs) {
    double[][] weights = Matrices.times(setting.rewards().exposure(date), projection.lift());
    if (!Arrays.deepEquals(weights, exposure)) {
      exposure = weights;
      int axes = axesThatMatter();
      relativePrices =
          Arrays.stream(weights).map(row -> prices(row, axes)).toArray(double[][]::new);
    }
    Underlying underlying = setting.contract().underlying();
    double[] base = Arrays.stream(setting.rewards().levels(date)).map(scale::toPrice).toArray();
    int repeats = rewards.length / relativePrices[0].length;
    runs.over(
        relativePrices[0].length,
        base.length,
        (run, from, to) -> {
          double[] prices = new double[base.length];
          for (int i = from; i < to; i++) {
            for (int asset = 0; asset < prices.length; asset++) {
              prices[asset] = joined(base[asset], relativePrices[asset][i]);
            }
            double reward = setting.rewards().atPrice(date, underlying.of(prices));
            Arrays.fill(rewards, i * repeats, (i + 1) * repeats, reward);
          }
        });
    return rewards;
  }

  private double joined(double price, double other) {
    return scale == Scale.LOG ? price * other : price + other;
  }

  private int axesThatMatter() {
    int axes = 1;
    for (double[] row : exposure) {
      for (int a = axes; a < row.length; a++) {
        axes = Math.abs(row[a]) > NO_WEIGHT ? a + 1 : axes;
      }
    }
    return axes;
  }

  private double[] prices(double[] weights, int axes) {
    double[] prices = {scale.toPrice(0)};
    for (int a = 0; a < axes; a++) {
      double weight = weights[a];
      double[] along =
          Arrays.stream(design.points(a)).map(u -> scale.toPrice(weight * u)).toArray();
      double[] longer = new double[prices.length * along.length];
      for (int i = 0; i < prices.length; i++) {
        for (int k = 0; k < along.length; k++) {
          longer[i * along.length + k] = joined(prices[i], along[k]);
        }
      }
      prices = longer;
    }
    return prices;
  }
}
