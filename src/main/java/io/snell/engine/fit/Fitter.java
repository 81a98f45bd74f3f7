package io.snell.engine.fit;

import io.snell.engine.Execution;
import io.snell.engine.problem.PreparedProblem;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;

/** A way to fit a problem's value function at any resolution, and what that costs. */
public interface Fitter {

  /**
   * Fits backwards from the last date.
   *
   * @param checkpoint receives the share done, often, and may throw to stop the fit
   */
  Fit fit(Resolution resolution, long key, Execution execution, DoubleConsumer checkpoint);

  /**
   * Returns the fitter for the same contract under a slightly different model. It keeps this one's
   * design as far as it can, so that the errors of two fits cancel in their difference.
   */
  Fitter nearby(PreparedProblem other);

  /** Returns p such that the gap and the noise fall about as the resolution to the power −p. */
  double order();

  /** Returns the parts of a resolution that matter to a fit at it. */
  default Set<Resolution.Part> parts(Resolution resolution) {
    return EnumSet.of(Resolution.Part.STEPS, Resolution.Part.CELLS);
  }

  /** Returns whether a fit is smooth enough for its slopes and differences to be read. */
  boolean isSmooth();

  /**
   * Returns a sentence on why this problem is hard to fit, if the fitter knows.
   *
   * @param stalled whether finer fits have stopped helping
   */
  Optional<String> weakness(boolean stalled);

  /** Predicts from the sizes alone, so that plans do not depend on the machine. */
  Cost cost(Resolution resolution);

  /**
   * Predicted memory, and processor time on a typical core.
   *
   * @param fitNanos the whole fit
   * @param stepNanos one step of one path, before any position is hedged
   * @param hedgeNanos one step of one path, to hedge its own position
   * @param sharedNanos one step of one path, once, if many nodes are hedged
   * @param nodeNanos one step of one path, for each of those nodes
   */
  record Cost(
      long bytes,
      double fitNanos,
      double stepNanos,
      double hedgeNanos,
      double sharedNanos,
      double nodeNanos) {}
}
