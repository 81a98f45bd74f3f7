package io.snell.engine.adaptive;

import io.snell.engine.adaptive.martingale.Fit;
import io.snell.engine.adaptive.martingale.Resolution;

/**
 * Valid bounds and the fit behind them.
 *
 * @param settled whether they are from fresh paths, as opposed to a pilot that shaped the plan
 * @param error a measure of the fit's error that is steady even in a small sample
 */
record Finding(
    Fit fit,
    Resolution resolution,
    BoundSample.Summary summary,
    boolean settled,
    double error,
    Bet bet) {
  double width() {
    return summary.bounds().width();
  }

  Finding asPilot() {
    return new Finding(fit, resolution, summary, false, error, bet);
  }
}
