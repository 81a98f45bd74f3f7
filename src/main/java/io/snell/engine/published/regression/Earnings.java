package io.snell.engine.published.regression;

import io.snell.engine.control.Holders;
import io.snell.engine.published.plan.PublishedProblem;
import java.util.Arrays;

/** Follows the fitted policy along a block of paths, for each holding, and adds up its rewards. */
public final class Earnings implements Paths.Observer {
  private final PublishedProblem problem;
  private final FirstFit fit;
  private final Holders[] holders;

  /** By holding, date and lane. */
  private final int[][][] used;

  /** By contract state and lane. */
  private final double[][] continuation;

  public Earnings(PublishedProblem problem, FirstFit fit, int lanes) {
    this.problem = problem;
    this.fit = fit;
    holders = new Holders[problem.holdings()];
    for (int holding = 0; holding < holders.length; holding++) {
      holders[holding] = new Holders(problem.states(), lanes);
      holders[holding].start(problem.starts()[holding]);
    }
    used = new int[problem.holdings()][problem.contract().dates()][lanes];
    continuation = new double[problem.states().width()][lanes];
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
    for (int holding = 0; holding < holders.length; holding++) {
      double[] amounts = holders[holding].amounts;
      holders[holding].act(date, paths.rewards(date), (node, lane) -> continuation[node][lane]);
      Arrays.setAll(used[holding][date], lane -> (int) amounts[lane]);
    }
  }

  /** Returns what a holding has earned so far, by lane. */
  public double[] total(int holding) {
    return holders[holding].totals;
  }

  /** Returns the rights that a holding used, by date and lane. */
  public int[][] used(int holding) {
    return used[holding];
  }
}
