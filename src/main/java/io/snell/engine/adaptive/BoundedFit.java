package io.snell.engine.adaptive;

import io.snell.engine.bound.BetSize;
import io.snell.engine.bound.BoundSample;
import io.snell.engine.fit.Fit;
import io.snell.engine.fit.Resolution;

/**
 * Valid bounds and the fit behind them.
 *
 * @param settled whether they are from fresh paths, as opposed to a pilot that shaped the plan
 * @param error a measure of the fit's error that is steady even in a small sample
 */
record BoundedFit(
    Fit fit,
    Resolution resolution,
    BoundSample.Summary summary,
    boolean settled,
    double error,
    BetSize bet) {
  double width() {
    return summary.bounds().width();
  }

  /**
   * Returns the share of the width that another sample may be expected to show. The bounds grow as
   * the square of one wild path, so a pilot whose gap exceeds its steadier error was only unlucky.
   */
  double typicalShare() {
    return !settled && summary.bounds().gap() > error ? error / width() : 1;
  }

  BoundedFit asPilot() {
    return new BoundedFit(fit, resolution, summary, false, error, bet);
  }
}
