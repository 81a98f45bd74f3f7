package io.snell.engine.published.regression;

import io.snell.engine.math.Lanes;
import io.snell.engine.published.plan.PublishedProblem;
import io.snell.engine.published.plan.TimeGrid.TimeStep;
import java.util.Arrays;

/**
 * The best total with hindsight, along a block of paths and for each holding, of the rewards less
 * the first regression's martingale of whichever contract state is held.
 */
public final class PathwiseMaximum implements Paths.Observer {
  private final PublishedProblem problem;
  private final FirstFit fit;
  private final HedgeRatios hedge;
  private final ForwardRecursion[] recursions;

  /** The martingales' increments since the last date, by position among the held states. */
  private final double[][] increments;

  public PathwiseMaximum(PublishedProblem problem, FirstFit fit, int lanes) {
    this.problem = problem;
    this.fit = fit;
    hedge = new HedgeRatios(problem, lanes);
    increments = new double[problem.states().width()][lanes];
    recursions = new ForwardRecursion[problem.holdings()];
    Arrays.setAll(
        recursions,
        h -> new ForwardRecursion(problem.states(), problem.held(), problem.starts()[h], lanes));
  }

  @Override
  public void step(TimeStep step, double length, Paths paths) {
    StepFit stepFit = fit.step(step.index());
    for (int i = 0; i < stepFit.coefficients().length; i++) {
      hedge.set(paths.cells(stepFit), stepFit.coefficients()[i]);
      hedge.addIncrement(increments[i], paths.noise(), length);
    }
  }

  @Override
  public void exercise(int date, Paths paths) {
    int[] held = problem.held()[date];
    for (ForwardRecursion recursion : recursions) {
      for (int i = 0; i < held.length; i++) {
        Lanes.add(recursion.total(held[i]), -1, increments[i], paths.lanes());
      }
      recursion.exercise(date, paths.rewards(date));
    }
    for (int i = 0; i < held.length; i++) {
      Arrays.fill(increments[i], 0);
    }
  }

  /** Returns a holding's maximum by lane, once the last date has passed. */
  public double[] result(int holding) {
    return recursions[holding].result();
  }
}
