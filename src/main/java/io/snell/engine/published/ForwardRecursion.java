package io.snell.engine.published;

import io.snell.engine.contract.ContractStates;
import java.util.Arrays;

/**
 * The best total, over all ways to use the rights along a known path, of the rewards less the
 * martingale increments of the states held. It runs forwards, as the path is drawn, for a block of
 * paths at once, and its cost is linear in the number of states. It shares nothing with the default
 * method's backward recursion, so that each checks the other.
 *
 * <p>For each date in turn, subtract the period's increments from {@link #total} for every state in
 * {@link #held}, then call {@link #exercise}. After the last date, read {@link #result}.
 */
final class ForwardRecursion {
  private final ContractStates states;
  private final double shortfallCost;
  private final int[][] reachable;
  private final int paths;
  private final double[] finished;
  private double[][] totals;
  private double[][] nextTotals;

  /** Allocates for a block of paths; {@code reachable} is {@link ContractStates#reachable}. */
  ForwardRecursion(ContractStates states, double shortfallCost, int[][] reachable, int paths) {
    this.states = states;
    this.shortfallCost = shortfallCost;
    this.reachable = reachable;
    this.paths = paths;
    finished = new double[paths];
    totals = new double[states.count()][paths];
    nextTotals = new double[states.count()][paths];
  }

  /** Begins a new block of paths. */
  void start() {
    Arrays.fill(finished, Double.NEGATIVE_INFINITY);
    Arrays.fill(totals[states.initial()], 0);
  }

  /** Returns the states that can be held on the way to a date. */
  int[] held(int date) {
    return reachable[date];
  }

  /** Returns, by path, the best total so far among the choices that lead to a state. */
  double[] total(int state) {
    return totals[state];
  }

  /** Tries every choice on a date, given the reward of one exercise on each path. */
  void exercise(int date, double[] rewards) {
    if (date + 1 < reachable.length) {
      for (int state : reachable[date + 1]) {
        Arrays.fill(nextTotals[state], Double.NEGATIVE_INFINITY);
      }
    }
    for (int state : reachable[date]) {
      for (int used = 0; used <= states.mostUsable(state); used++) {
        int next = states.next(date, state, used);
        if (next != ContractStates.FORBIDDEN) {
          double[] target = next >= 0 ? nextTotals[next] : finished;
          improve(
              target,
              totals[state],
              used,
              rewards,
              -shortfallCost * states.shortfall(date, state, used));
        }
      }
    }
    double[][] spent = totals;
    totals = nextTotals;
    nextTotals = spent;
  }

  private void improve(
      double[] target, double[] total, double used, double[] rewards, double fixed) {
    for (int i = 0; i < paths; i++) {
      target[i] = Math.max(target[i], total[i] + used * rewards[i] + fixed);
    }
  }

  /** Returns, by path, the best total among the choices that have finished the contract. */
  double[] result() {
    return finished;
  }
}
