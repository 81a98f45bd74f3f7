package io.snell.engine.adaptive.estimate;

import io.snell.engine.adaptive.grid.GridFitter;
import io.snell.engine.adaptive.martingale.Fit;
import io.snell.engine.adaptive.martingale.Fitter;
import io.snell.engine.adaptive.martingale.Resolution;
import io.snell.engine.adaptive.martingale.Setting;
import io.snell.engine.math.Moments;

/**
 * A problem whose bounds are found.
 *
 * @param lower the moments of the sample behind the lower bound
 * @param upper the same for the upper bound
 */
public record Solution(
    Setting setting, Fitter fitter, Fit fit, Resolution resolution, Moments lower, Moments upper) {

  Fitter.Cost cost() {
    return fitter.cost(resolution);
  }

  /** Returns about how much processor time the fit and its bounds took, from their sizes alone. */
  double nanos() {
    Fitter.Cost cost = cost();
    double steps = fit.periods().stream().mapToInt(period -> period.steps().size()).sum();
    double upperStep = cost.sharedNanos() + cost.nodeNanos() * fit.choices().width() / 2;
    return cost.fitNanos()
        + steps * lower.count() * (cost.stepNanos() + cost.hedgeNanos())
        + steps * upper.count() * (cost.stepNanos() + upperStep);
  }

  boolean isOnGrid() {
    return fitter instanceof GridFitter;
  }

  double price() {
    return (lower.mean() + upper.mean()) / 2;
  }
}
