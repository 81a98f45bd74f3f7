package io.snell.engine.published;

import io.snell.engine.contract.Bellman;
import io.snell.engine.contract.ContractStates;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Follows the fitted policy along a block of paths, for each holding, and adds up its rewards. */
final class Earnings implements Paths.Observer {
  private final Setup setup;
  private final FirstFit fit;

  /** By holding and lane. */
  private final int[][] states;

  private final double[][] totals;

  /** By holding, date and lane. */
  private final int[][][] used;

  /** By contract state and lane. */
  private final double[][] continuation;

  Earnings(Setup setup, FirstFit fit, int lanes) {
    this.setup = setup;
    this.fit = fit;
    states = new int[setup.holdings()][lanes];
    for (int holding = 0; holding < states.length; holding++) {
      Arrays.fill(states[holding], setup.starts()[holding]);
    }
    totals = new double[setup.holdings()][lanes];
    used = new int[setup.holdings()][setup.contract().dates()][lanes];
    continuation = new double[setup.states().count()][lanes];
  }

  @Override
  public void exercise(int date, Paths paths) {
    if (date < setup.lastDate()) {
      FirstFit.Continuation later = fit.continuation(date);
      int[] held = setup.held()[date + 1];
      for (int i = 0; i < held.length; i++) {
        paths.cells(later.fit()).evaluate(later.values()[i], continuation[held[i]]);
      }
    }
    Bellman bellman = setup.bellman();
    double[] rewards = paths.rewards(date);
    for (int i = 0; i < rewards.length; i++) {
      int lane = i;
      IntToDoubleFunction values = next -> continuation[next][lane];
      for (int holding = 0; holding < states.length; holding++) {
        int state = states[holding][i];
        if (state != ContractStates.FINISHED) {
          int count = bellman.choose(date, state, rewards[i], values);
          used[holding][date][i] = count;
          totals[holding][i] += bellman.cash(date, state, count, rewards[i]);
          states[holding][i] = setup.states().next(date, state, count);
        }
      }
    }
  }

  /** Returns what a holding has earned so far, by lane. */
  double[] total(int holding) {
    return totals[holding];
  }

  /** Returns the rights that a holding used, by date and lane. */
  int[][] used(int holding) {
    return used[holding];
  }
}
