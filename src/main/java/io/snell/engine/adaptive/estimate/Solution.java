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
 * @param nanos the processor time of the fit and its bounds, as predicted from their sizes
 */
public record Solution(
    Setting setting,
    Fitter fitter,
    Fit fit,
    Resolution resolution,
    Moments lower,
    Moments upper,
    double nanos) {

  Fitter.Cost cost() {
    return fitter.cost(resolution);
  }

  boolean isOnGrid() {
    return fitter instanceof GridFitter;
  }

  double price() {
    return (lower.mean() + upper.mean()) / 2;
  }
}
