package io.snell.engine.adaptive.estimate;

import io.snell.engine.Bracket;
import io.snell.engine.adaptive.grid.GridFitter;
import io.snell.engine.adaptive.martingale.Fit;
import io.snell.engine.adaptive.martingale.Fitter;
import io.snell.engine.adaptive.martingale.Resolution;
import io.snell.engine.adaptive.martingale.Setting;

/**
 * A problem whose bounds are found.
 *
 * @param nanos the processor time of the fit and its bounds, as predicted from their sizes
 */
public record Solution(
    Setting setting, Fitter fitter, Fit fit, Resolution resolution, Bracket bounds, double nanos) {

  Fitter.Cost cost() {
    return fitter.cost(resolution);
  }

  boolean isOnGrid() {
    return fitter instanceof GridFitter;
  }
}
