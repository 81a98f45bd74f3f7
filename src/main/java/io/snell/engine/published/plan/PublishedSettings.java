package io.snell.engine.published.plan;

import io.snell.engine.market.MeanReverting;
import io.snell.engine.math.Checks;
import io.snell.engine.problem.PreparedProblem;
import io.snell.engine.problem.Problem;

/**
 * The sizes of the paper's estimators.
 *
 * @param paths the paths in each of the two sets that regressions are run on
 * @param lowerPaths the fresh paths behind the lower bound
 * @param upperPaths the fresh paths in each half of the upper bound's split sample
 * @param steps the time steps to maturity, shared among the periods by length, at least one each
 * @param quantiles the inner knots for each price, which then has two more functions than knots
 * @param refinement the parts into which the upper bound's paths cut each step
 */
public record PublishedSettings(
    int paths,
    int lowerPaths,
    int upperPaths,
    int steps,
    int quantiles,
    int refinement,
    long seed) {

  public static final int FEWEST_PATHS = 100;
  public static final int MOST_PATHS = 10_000_000;
  public static final int MOST_STEPS = 100_000;
  public static final int MOST_QUANTILES = 200;
  public static final int MOST_REFINEMENT = 10_000;

  public PublishedSettings {
    within("paths", paths, FEWEST_PATHS, MOST_PATHS);
    within("lowerPaths", lowerPaths, FEWEST_PATHS, MOST_PATHS);
    within("upperPaths", upperPaths, FEWEST_PATHS, MOST_PATHS);
    within("steps", steps, 1, MOST_STEPS);
    within("quantiles", quantiles, 1, MOST_QUANTILES);
    within("refinement", refinement, 1, MOST_REFINEMENT);
  }

  /**
   * Returns the sizes of the paper's example that is most like a problem. Two assets have fewer
   * knots each, and swings and mean-reverting prices have fewer paths for the lower bound.
   */
  public static PublishedSettings defaults(Problem problem, long seed) {
    boolean swing =
        problem.market() instanceof MeanReverting
            || PreparedProblem.of(problem).positions().units() > 1;
    int quantiles = problem.market().prices().size() == 1 ? 50 : 19;
    return new PublishedSettings(
        100_000, swing ? 100_000 : 400_000, 1_000, 1_000, quantiles, 100, seed);
  }

  private static void within(String name, int value, int least, int most) {
    Checks.that(
        value >= least && value <= most,
        name + " must be from " + least + " to " + most + ", but is " + value);
  }
}
