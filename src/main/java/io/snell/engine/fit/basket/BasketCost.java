package io.snell.engine.fit.basket;

import io.snell.engine.fit.Fitter;
import io.snell.engine.fit.Workload;
import io.snell.engine.problem.PreparedProblem;
import java.util.Arrays;
import java.util.List;

/**
 * Predicts the memory and the processor time of a basket's fit from its sizes. The constants are
 * nanoseconds or bytes for the thing that each multiplies, on one core of a current server. They
 * only steer plans.
 */
final class BasketCost {
  /**
   * For each asset on a step: drawing it, its part in a feature, and a correlation with another.
   */
  private static final double DRAW_NANOS = 4;

  private static final double FEATURE_NANOS = 4;
  private static final double CORRELATION_NANOS = 0.1;

  /** One block of splines in a hedge, and in the fit, which hedges and then regresses. */
  private static final double HEDGE_NANOS = 25;

  private static final double TRAINING_NANOS = 2 * HEDGE_NANOS;

  /** Under ambiguity, for each asset: its exposure through a feature, and through another asset. */
  private static final double FEATURE_EXPOSURE_NANOS = 3;

  private static final double ASSET_EXPOSURE_NANOS = 0.3;

  /** For each jump: placing a feature, each asset's part in that, and reading a block. */
  private static final double PLACING_NANOS = 1200;

  private static final double PLACING_ASSET_NANOS = 250;
  private static final double READING_NANOS = 500;

  /** Solving a regression, for each function and square of the functions across the first axis. */
  private static final double SOLVING_NANOS = 10;

  /** The threads' lanes, for each asset and copy of the features. */
  private static final double WORKSPACE_BYTES = 3e5;

  private BasketCost() {}

  static Fitter.Cost of(
      PreparedProblem prepared,
      List<Workload.GroupSizes> workload,
      int featureCount,
      int states,
      double resolution) {
    int assets = prepared.assets();
    double allSteps = 0;
    double stateSteps = 0;
    // Like periods share their steps, each of which holds three matrices over the assets.
    double distinctSteps = 0;
    for (Workload.GroupSizes group : workload) {
      distinctSteps += group.steps();
      allSteps += (double) group.dates() * group.steps();
      stateSteps += group.nodes() * group.dates() * group.steps();
    }
    double paths = BasketFitter.blocksOfPaths(resolution) * TrainingPaths.LANES;
    int blocks = featureCount - 1;
    // A cubic axis has three functions more than it has cells.
    double width = blocks * (BasketFitter.contrastCells(resolution) + 3.0);
    double functions = (BasketFitter.cells(resolution) + 3) * width;
    double copies =
        1
            + prepared.model().jumps().stream()
                .mapToDouble(jump -> JumpEffects.sizesOf(jump).size())
                .sum();
    double stepNanos =
        assets * (DRAW_NANOS + FEATURE_NANOS * featureCount * copies + CORRELATION_NANOS * assets);
    double exposure = FEATURE_EXPOSURE_NANOS * featureCount + ASSET_EXPOSURE_NANOS * assets;
    double hedgeNanos =
        HEDGE_NANOS * blocks * copies + (prepared.isAmbiguous() ? assets * exposure : 0);
    // Each jump has the fit placed at its other sizes, and read there for each state.
    double jumpsPerStep =
        Arrays.stream(prepared.model().intensities()).sum()
            * prepared.maturity()
            / Math.max(allSteps, 1);
    double placingNanos =
        jumpsPerStep * featureCount * (PLACING_NANOS + PLACING_ASSET_NANOS * assets);
    double readingNanos = jumpsPerStep * READING_NANOS * blocks;
    double fitNanos =
        paths
                * (allSteps * (2 * stepNanos + placingNanos + width * width)
                    + stateSteps * (TRAINING_NANOS * blocks * copies + readingNanos))
            + allSteps * functions * width * width * SOLVING_NANOS;
    // Each step's features, the shared steps, the paths, and each group's banded equations.
    double doubles =
        allSteps * assets * 2 * featureCount
            + distinctSteps * 3 * assets * assets
            + paths * (3 * assets + featureCount + states)
            + (BasketFitter.GROUPS + 1) * functions * (4 * width + states);
    double bytes =
        Float.BYTES * stateSteps * functions
            + Double.BYTES * doubles
            + WORKSPACE_BYTES * assets * copies;
    double eachNanos = hedgeNanos + readingNanos;
    return new Fitter.Cost(
        (long) bytes, fitNanos, stepNanos + placingNanos, eachNanos, 0, eachNanos);
  }
}
