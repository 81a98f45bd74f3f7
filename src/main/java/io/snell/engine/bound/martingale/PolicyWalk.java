package io.snell.engine.bound.martingale;

import io.snell.engine.control.Choices;
import io.snell.engine.control.Holders;
import io.snell.engine.problem.PreparedProblem;
import io.snell.engine.problem.Rewards;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Follows the fitted policy along a block of paths, with their true positions. For one thread. */
public final class PolicyWalk {
  /** Moves the paths across the period that ends on a date, and adds to the holders' totals. */
  @FunctionalInterface
  public interface Crossing {
    void cross(int date, Holders held);
  }

  /** Hears of each date's moves. */
  @FunctionalInterface
  public interface Observer {
    void acted(int date, Holders holders);
  }

  private final Rewards rewards;
  private final Choices choices;
  private final PathBlock paths;
  private final Holders holders;
  private final double[][] prices;
  private final double[][] legs;
  private final double[] ofForwards;

  public PolicyWalk(PreparedProblem prepared, Choices choices, PathBlock paths, int lanes) {
    rewards = prepared.rewards();
    this.choices = choices;
    this.paths = paths;
    holders = new Holders(choices, lanes);
    prices = new double[lanes][prepared.assets()];
    legs = rewards.allocate(lanes);
    ofForwards = new double[lanes];
  }

  /** Returns the prices on the last date that was reached, by lane and price. */
  public double[][] prices() {
    return prices;
  }

  /** Returns by path the part of the last run's cash that forwards paid. */
  public double[] ofForwards() {
    return ofForwards;
  }

  /**
   * Returns by path the cash collected, plus whatever the crossings added.
   *
   * @param observer if there is one, every path's prices are carried on to the last date for it
   */
  public double[] run(long key, Crossing crossing, @Nullable Observer observer) {
    paths.start(key);
    holders.start(choices.initial());
    Arrays.fill(ofForwards, 0);
    int running = prices.length;
    for (int date = 0; observer == null ? goesOn(date, running) : date < choices.dates(); date++) {
      crossing.cross(date, holders);
      paths.rewards(date, prices, legs);
      rewards.addForwards(legs, holders.totals, prices.length);
      rewards.addForwards(legs, ofForwards, prices.length);
      // After the last date no move leads to a node, so the surface is never asked.
      if (date + 1 < choices.dates()) {
        paths.enterAndLocate(date + 1);
      }
      running = holders.act(date, legs, paths.surface()::continuation);
      if (observer != null) {
        observer.acted(date, holders);
      }
    }
    return holders.results.clone();
  }

  /** A path bets after it has finished too, and that must not depend on when the others finish. */
  private boolean goesOn(int date, int running) {
    return running > 0 || (paths.entropyBet() != null && holders.anyNode(date) != Choices.FINISHED);
  }
}
