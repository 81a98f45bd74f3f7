package io.snell.engine.adaptive;

import io.snell.engine.adaptive.martingale.PathBlock;
import io.snell.engine.adaptive.martingale.Setting;
import io.snell.engine.adaptive.martingale.Surface;
import io.snell.engine.contract.Bellman;
import io.snell.engine.contract.ContractStates;
import java.util.Arrays;

/** Follows the fitted exercise policy along a block of paths. For one thread. */
final class PolicyWalk {

  /** Moves the paths across the period that ends on a date, holding the given states. */
  @FunctionalInterface
  interface Crossing {
    void cross(int date, int[] states, double[] totals);
  }

  /** Hears how many rights each path used on a date, while the paths are still on that date. */
  @FunctionalInterface
  interface Observer {
    void exercised(int date, int[] used, double[][] prices);
  }

  private final Setting setting;
  private final PathBlock paths;
  private final int[] states;
  private final int[] used;
  private final boolean[] finished;
  private final double[] rewards;
  private final double[][] prices;
  private final double[] totals;

  PolicyWalk(Setting setting, PathBlock paths, int lanes) {
    this.setting = setting;
    this.paths = paths;
    states = new int[lanes];
    used = new int[lanes];
    finished = new boolean[lanes];
    rewards = new double[lanes];
    prices = new double[lanes][setting.model().assets()];
    totals = new double[lanes];
  }

  /** Returns by path the rewards collected, plus whatever the crossings added. */
  double[] run(long key, Crossing crossing, Observer observer) {
    double[] results = new double[states.length];
    paths.start(key);
    Arrays.fill(states, setting.states().initial());
    Arrays.fill(finished, false);
    Arrays.fill(totals, 0);
    int running = states.length;
    for (int date = 0; running > 0; date++) {
      crossing.cross(date, states, totals);
      for (int lane = 0; lane < states.length; lane++) {
        if (!finished[lane]) {
          rewards[lane] = paths.reward(date, lane, prices[lane]);
        }
      }
      running = exercise(date, results);
      observer.exercised(date, used, prices);
    }
    return results;
  }

  /** Makes each running path's choice, enters the next period, and returns how many still run. */
  private int exercise(int date, double[] results) {
    Bellman bellman = setting.bellman();
    // After the last date no choice leads to a state, so the surface is never asked.
    Surface surface = date + 1 < setting.dates() ? paths.enterAndLocate(date + 1) : paths.surface();
    int running = 0;
    int anyState = 0;
    for (int lane = 0; lane < states.length; lane++) {
      used[lane] = 0;
      if (!finished[lane]) {
        int path = lane;
        used[lane] =
            bellman.choose(
                date, states[lane], rewards[lane], next -> surface.continuation(next, path));
        totals[lane] += bellman.cash(date, states[lane], used[lane], rewards[lane]);
        states[lane] = setting.states().next(date, states[lane], used[lane]);
        if (states[lane] == ContractStates.FINISHED) {
          finished[lane] = true;
          results[lane] = totals[lane];
        } else {
          anyState = states[lane];
          running++;
        }
      }
    }
    // A finished path keeps its lane, so that the random numbers stay those of the upper bound.
    for (int lane = 0; lane < states.length; lane++) {
      states[lane] = finished[lane] ? anyState : states[lane];
    }
    return running;
  }
}
