package io.snell.engine.adaptive;

import io.snell.engine.math.Checks;

/**
 * How tight the interval should be. It is tight enough when either tolerance is met.
 *
 * @param tolerance the largest width as a share of the price
 * @param absoluteTolerance the largest width in money
 * @param sensitivities whether to estimate gammas and vegas too
 */
public record AdaptiveSettings(
    double tolerance, double absoluteTolerance, long seed, boolean sensitivities) {
  public AdaptiveSettings {
    Checks.positive("tolerance", tolerance);
    Checks.notNegative("absolute tolerance", absoluteTolerance);
  }

  /** Returns the largest width that is tight enough for a price. */
  public double allowedWidth(double price) {
    return Math.max(tolerance * Math.abs(price), absoluteTolerance);
  }
}
