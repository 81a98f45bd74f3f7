package io.snell.engine.published;

import io.snell.engine.math.Lanes;
import java.util.Arrays;

/**
 * The best total with hindsight, along a block of paths and for each holding, of the rewards less
 * the first regression's martingale of whichever contract state is held.
 */
final class PathwiseMaximum implements Paths.Observer {
  private final PublishedProblem problem;
  private final FirstFit fit;
  private final HedgeRatios hedge;
  private final ForwardRecursion[] recursions;

  /** The martingales' increments since the last date, by position among the held states. */
  private final double[][] increments;

  PathwiseMaximum(PublishedProblem problem, FirstFit fit, int lanes) {
    this.problem = problem;
    this.fit = fit;
    hedge = new HedgeRatios(problem, lanes);
    increments = new double[problem.states().count()][lanes];
    recursions = new ForwardRecursion[problem.holdings()];
    for (int holding = 0; holding < recursions.length; holding++) {
      ForwardRecursion recursion =
          new ForwardRecursion(
              problem.states(), problem.rewards().shortfallCost(), problem.held(), lanes);
      recursion.start();
      for (int state : problem.held()[0]) {
        boolean isStart = state == problem.starts()[holding];
        Arrays.fill(recursion.total(state), isStart ? 0 : Double.NEGATIVE_INFINITY);
      }
      recursions[holding] = recursion;
    }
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
  double[] result(int holding) {
    return recursions[holding].result();
  }
}
