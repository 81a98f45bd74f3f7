package io.snell.engine.adaptive.martingale;

import io.snell.engine.Execution;

/** A way to fit a problem's value function at any resolution, and what that costs. */
public interface Fitter {

  /**
   * Fits backwards from the last date.
   *
   * @param resolution about the steps per period; the basis is refined in step with it
   * @param checkpoint receives the share done, often, and may throw to stop the fit
   */
  Fit fit(
      double resolution,
      long key,
      Execution execution,
      java.util.function.DoubleConsumer checkpoint);

  /** Returns p such that the gap and the noise fall about as the resolution to the power −p. */
  double order();

  /** Predicts from the sizes alone, so that plans do not depend on the machine. */
  Cost cost(double resolution);

  /**
   * Predicted memory, and processor time on a typical core.
   *
   * @param fitNanos the whole fit
   * @param stepNanos one step of one path, before any contract state is hedged
   * @param hedgeNanos one step of one path, for each contract state hedged
   */
  record Cost(long bytes, double fitNanos, double stepNanos, double hedgeNanos) {}
}
