package io.snell.engine.adaptive;

import io.snell.engine.Side;
import io.snell.engine.adaptive.martingale.Compensator;
import io.snell.engine.adaptive.martingale.Fit;
import io.snell.engine.adaptive.martingale.PathBlock;
import io.snell.engine.adaptive.martingale.Setting;
import io.snell.engine.contract.DualRecursion;

/** Draws the values, one for each path, whose means lead to the two bounds. For one thread. */
final class BoundSampler {
  private final Setting setting;
  private final Runnable checkpoint;
  private final PathBlock paths;
  private final PolicyWalk walk;
  private final DualRecursion dual;
  private final double[] rewards;
  private final double[] prices;

  /** The checkpoint runs on every date and may throw to abandon the block. */
  BoundSampler(Setting setting, int[][] reachable, Fit fit, int lanes, Runnable checkpoint) {
    this.setting = setting;
    this.checkpoint = checkpoint;
    paths = new PathBlock(setting, fit, lanes);
    walk = new PolicyWalk(setting, paths, lanes);
    dual = new DualRecursion(setting.bellman(), reachable, lanes);
    rewards = new double[lanes];
    prices = new double[setting.model().assets()];
  }

  /**
   * Returns the policy's hedged rewards. The seller's are drawn under the fitted worst-case model,
   * and their mean is a lower bound. The buyer's are drawn under the reference model, and their
   * mean under every rival is at most that of the rewards.
   */
  double[] lower(long key) {
    boolean seller = setting.problem().side() == Side.SELLER;
    PolicyWalk.Crossing crossing =
        (date, states, totals) -> {
          checkpoint.run();
          if (seller) {
            paths.crossInWorstCase(date, states, totals);
          } else {
            paths.crossInReference(date, states, totals, Compensator.BELOW_ALL);
          }
        };
    return walk.run(key, crossing, (date, used, market) -> {});
  }

  /** Returns U, the best hedged total with hindsight, under the reference model. */
  double[] upper(long key) {
    Compensator compensator =
        setting.problem().side() == Side.SELLER
            ? Compensator.ABOVE_ALL
            : Compensator.ABOVE_FITTED_WORST;
    paths.start(key);
    dual.start();
    for (int date = 0; date < setting.dates(); date++) {
      checkpoint.run();
      if (date > 0) {
        paths.enter(date);
      }
      paths.crossInAll(date, dual, compensator);
      for (int lane = 0; lane < rewards.length; lane++) {
        rewards[lane] = paths.reward(date, lane, prices);
      }
      dual.exercise(date, rewards);
    }
    return dual.result().clone();
  }
}
