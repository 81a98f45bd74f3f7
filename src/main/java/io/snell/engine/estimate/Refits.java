package io.snell.engine.estimate;

import io.snell.engine.Execution;
import io.snell.engine.OutOfTime;
import io.snell.engine.fit.Fitter;
import io.snell.engine.fit.Resolution;
import io.snell.engine.market.Market;
import io.snell.engine.problem.PreparedProblem;
import io.snell.engine.problem.Problem;

/** Fits a solved problem again, or a nearby one, within the time and memory that are left. */
final class Refits {
  /** The limits of a refit's fineness, as a resolution. */
  private static final double COARSEST = 0.25;

  private static final double FINEST = 64;

  /**
   * On a log scale a value grows as exp(x), which needs narrow cells however wide a period's noise.
   * With one factor the resolution is at least that noise's variance over this, to the power 0.7.
   */
  private static final double RESOLVED_VARIANCE = 0.0064;

  /**
   * With few dates a kink's error does not average out, so the limit is then this over the dates.
   */
  private static final double FINEST_FOR_ONE_DATE = 400;

  /** The rank's resolution is at least this times the root of that of the cells. */
  private static final double RANK_PER_CELLS = 1.5;

  private static final double LADDER_STEP = Math.pow(2, 0.25);

  /** This share of the time that is left at the start is kept for the paths and for storing. */
  private static final double RESERVE = 0.3;

  private final Solution solution;
  private final long key;
  private final Execution execution;
  private final double reserveSeconds;
  private final long freeBytes;

  /** Of the log price. A step with much more than 1 would lose its tail, so there are enough. */
  private final double periodVariance;

  Refits(Solution solution, long key, Execution execution) {
    this.solution = solution;
    this.key = key;
    this.execution = execution;
    reserveSeconds = Math.max(Math.min(RESERVE * execution.monitor().secondsLeft(), 10), 0);
    PreparedProblem prepared = solution.prepared();
    periodVariance = Oversampling.logVariance(prepared) / prepared.dates();
    freeBytes = execution.memoryBytes() - solution.cost().bytes();
  }

  /** Returns the solution's resolution, finer by a factor. */
  Resolution scaled(double factor) {
    Resolution own = solution.resolution();
    return new Resolution(
        Math.max(own.steps() * factor, Math.max(periodVariance, COARSEST)),
        Math.max(own.cells() * factor, COARSEST),
        Math.max(own.smoothCells() * factor, COARSEST),
        Math.max(own.positions() * factor, COARSEST));
  }

  double nanos(Resolution resolution) {
    return solution.fitter().cost(resolution).fitNanos();
  }

  boolean fitsInMemory(Resolution resolution) {
    return solution.fitter().cost(resolution).bytes() <= freeBytes;
  }

  /** Returns the finest resolution whose fit takes at most so long, or else the coarsest. */
  Resolution finestWithin(double nanos) {
    Resolution own = solution.resolution();
    double largest = Math.max(own.cells(), Math.max(own.steps(), own.positions()));
    double finest = Math.max(FINEST, FINEST_FOR_ONE_DATE / solution.prepared().dates());
    double factor = COARSEST / largest;
    while (own.cells() * factor < finest
        && nanos(inCells(factor * LADDER_STEP)) <= nanos
        && fitsInMemory(inCells(factor * LADDER_STEP))) {
      factor *= LADDER_STEP;
    }
    return inCells(factor);
  }

  /**
   * The steps never go beyond the solution's own. The errors of the cells and of the rank differ
   * from fit to fit, so those do.
   */
  private Resolution inCells(double factor) {
    Resolution rest = scaled(Math.min(factor, 1));
    Resolution grid = scaled(factor);
    PreparedProblem prepared = solution.prepared();
    double fewest =
        prepared.model().factors() == 1 ? Math.pow(periodVariance / RESOLVED_VARIANCE, 0.7) : 0;
    return new Resolution(
        rest.steps(),
        Math.max(grid.cells(), fewest),
        grid.smoothCells(),
        Math.max(
            Math.max(rest.positions(), 1),
            factor > 1 ? Math.sqrt(grid.cells()) * RANK_PER_CELLS : 0));
  }

  /**
   * Fits the contract under a model, on the solution's design and always with the same random
   * numbers.
   *
   * @throws OutOfTime if the answer is nearly due
   */
  ValueToday fit(Market model, Resolution resolution) {
    check();
    PreparedProblem prepared = solution.prepared();
    Fitter fitter = solution.fitter();
    Problem problem = prepared.problem();
    if (model != problem.market()) {
      prepared = PreparedProblem.of(problem.with(model));
      fitter = fitter.nearby(prepared);
    }
    return new ValueToday(prepared, fitter.fit(resolution, key, execution, done -> check()));
  }

  private void check() {
    execution.checkCancelled();
    if (execution.monitor().secondsLeft() < reserveSeconds) {
      throw new OutOfTime();
    }
  }
}
