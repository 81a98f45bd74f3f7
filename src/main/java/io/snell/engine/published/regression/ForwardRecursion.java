package io.snell.engine.published.regression;

import io.snell.engine.control.Choices;
import io.snell.engine.control.Moves;
import java.util.Arrays;

/**
 * The best total, over all ways to use the rights along a known path, of the rewards less the
 * martingale increments of the states held. It runs forwards, as the path is drawn, for a block of
 * paths at once, and its cost is linear in the number of states. The default method's runs
 * backwards, and would need every date's increments at once.
 *
 * <p>For each date in turn, subtract the period's increments from {@link #total} for every state
 * that is held, then call {@link #exercise}. After the last date, read {@link #result}.
 */
final class ForwardRecursion {
  private final Choices states;
  private final int[][] held;
  private final int paths;
  private final Moves moves = new Moves();
  private final double[] finished;
  private double[][] totals;
  private double[][] nextTotals;

  /** Starts a block of paths in a state, given by date all the states that it can lead to. */
  ForwardRecursion(Choices states, int[][] held, int start, int paths) {
    this.states = states;
    this.held = held;
    this.paths = paths;
    finished = new double[paths];
    totals = new double[states.width()][paths];
    nextTotals = new double[states.width()][paths];
    Arrays.fill(finished, Double.NEGATIVE_INFINITY);
    for (int state : held[0]) {
      Arrays.fill(totals[state], state == start ? 0 : Double.NEGATIVE_INFINITY);
    }
  }

  /** Returns, by path, the best total so far among the choices that lead to a state. */
  double[] total(int state) {
    return totals[state];
  }

  /** Tries every choice on a date, given the legs' values by leg and path. */
  void exercise(int date, double[][] legs) {
    for (int state : date + 1 < held.length ? held[date + 1] : new int[0]) {
      Arrays.fill(nextTotals[state], Double.NEGATIVE_INFINITY);
    }
    for (int state : held[date]) {
      states.list(date, state, moves);
      for (int move = 0; move < moves.size(); move++) {
        double[] target = moves.node(move) >= 0 ? nextTotals[moves.node(move)] : finished;
        improve(
            target, totals[state], moves.multiple(move), legs[moves.leg(move)], moves.fixed(move));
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
