package io.snell.engine.published;

import io.snell.engine.contract.Bellman;
import io.snell.engine.contract.ContractStates;
import io.snell.engine.contract.Moves;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Follows the fitted policy along a block of paths, for each holding, and adds up its rewards. */
final class Earnings implements Paths.Observer {
  private final PublishedProblem problem;
  private final FirstFit fit;
  private final Moves moves = new Moves();

  /** By holding and lane. */
  private final int[][] states;

  private final double[][] totals;

  /** By holding, date and lane. */
  private final int[][][] used;

  /** By contract state and lane. */
  private final double[][] continuation;

  Earnings(PublishedProblem problem, FirstFit fit, int lanes) {
    this.problem = problem;
    this.fit = fit;
    states = new int[problem.holdings()][lanes];
    for (int holding = 0; holding < states.length; holding++) {
      Arrays.fill(states[holding], problem.starts()[holding]);
    }
    totals = new double[problem.holdings()][lanes];
    used = new int[problem.holdings()][problem.contract().dates()][lanes];
    continuation = new double[problem.states().count()][lanes];
  }

  @Override
  public void exercise(int date, Paths paths) {
    if (date < problem.lastDate()) {
      FirstFit.Continuation later = fit.continuation(date);
      int[] held = problem.held()[date + 1];
      for (int i = 0; i < held.length; i++) {
        paths.cells(later.fit()).evaluate(later.values()[i], continuation[held[i]]);
      }
    }
    Bellman bellman = problem.bellman();
    double[] rewards = paths.rewards(date);
    for (int i = 0; i < rewards.length; i++) {
      int lane = i;
      IntToDoubleFunction values = next -> continuation[next][lane];
      for (int holding = 0; holding < states.length; holding++) {
        int state = states[holding][i];
        if (state != ContractStates.FINISHED) {
          int move = bellman.choose(date, state, rewards[i], values, moves);
          used[holding][date][i] = (int) moves.amount(move);
          totals[holding][i] += moves.cash(move, rewards[i]);
          states[holding][i] = moves.node(move);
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
