package io.snell.engine.estimate;

import io.snell.engine.Bracket;
import io.snell.engine.fit.Fit;
import io.snell.engine.fit.Fitter;
import io.snell.engine.fit.Resolution;
import io.snell.engine.problem.PreparedProblem;

/**
 * A problem whose bounds are found.
 *
 * @param nanos the processor time of the fit and its bounds, as predicted from their sizes
 */
public record Solution(
    PreparedProblem prepared,
    Fitter fitter,
    Fit fit,
    Resolution resolution,
    Bracket bounds,
    double nanos) {

  Fitter.Cost cost() {
    return fitter.cost(resolution);
  }
}
